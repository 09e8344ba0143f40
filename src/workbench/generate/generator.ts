import { indentByMarks } from '../../engine/indentation.js';
import { lineage } from '../../engine/index.js';
import { FAILED, Interpreter, type InterpreterProgram } from '../../engine/interpreter/index.js';
import { type Measure, measureCosts, measureDistances, type Target } from './measures.js';
import { Random } from './random.js';
import { SentenceWriter, type Steering } from './writer.js';

export interface SentenceOptions {
  /** A rule or an alternative of the program's grammar that the sentence's match must use, outside lookaheads. */
  readonly through?: Target;
  /** About how many tokens a sentence may have beyond the fewest possible. */
  readonly size?: number;
  /** How often to start again before giving up. */
  readonly tries?: number;
  /** Makes the empty sentence unlikely. */
  readonly avoidsEmpty?: boolean;
}

/** Writes random sentences that a grammar accepts. The same seed gives the same sentences. */
export class SentenceGenerator {
  readonly random: Random;
  private readonly costOf: Measure;
  private steering: Steering | undefined;

  constructor(
    readonly program: InterpreterProgram,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.costOf = measureCosts(program);
  }

  /** Undefined if none was found, which does not prove that there is none. */
  sentenceOf(rule: string, options: SentenceOptions = {}): string | undefined {
    const { through, size = 16, tries = 200, avoidsEmpty } = options;
    const whole = this.program.wholeText(rule);
    const steering = through && this.steeringTo(through);
    if (!Number.isFinite(this.costOf(whole) + (steering?.distanceOf(whole) ?? 0))) return undefined;
    for (let count = 0; count < tries; count++) {
      const writer = new SentenceWriter(this.program, this.costOf, this.random, size, avoidsEmpty);
      const sentence = writer.sentenceOf(whole, steering);
      if (sentence === undefined || new Interpreter(this.program, sentence).match(whole, 0) === FAILED) continue;
      return lineage(this.program.grammar)[0].isIndentationSensitive ? indentByMarks(sentence) : sentence;
    }
    return undefined;
  }

  private steeringTo(target: Target): Steering {
    if (this.steering?.target !== target)
      this.steering = { target, distanceOf: measureDistances(this.program, target) };
    return this.steering;
  }
}
