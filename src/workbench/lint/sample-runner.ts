import { type Grammar, lineage, type Rule } from '../../engine/index.js';
import { Interpreter, InterpreterProgram, type Observer, type Op } from '../../engine/interpreter/index.js';
import { SourceText } from '../../source/source-text.js';
import { type Measure, measureCosts } from '../generate/measures.js';
import { Random } from '../generate/random.js';
import { SentenceWriter } from '../generate/writer.js';

/** Fixed, so that a grammar always has the same findings. */
export const SEED = 1;

/** Generates sample texts for the lint checks, and runs them on the grammar. */
export class SampleRunner {
  readonly program: InterpreterProgram;
  private readonly costOf: Measure;
  private readonly sources: ReadonlyMap<string, SourceText>;

  constructor(
    readonly grammar: Grammar,
    /** Absent if the grammar has no rule to start from. */
    readonly startRule: string | undefined,
  ) {
    this.program = new InterpreterProgram(grammar);
    this.costOf = measureCosts(this.program);
    const written = lineage(grammar).slice(1);
    this.sources = new Map(written.map(({ name, source }) => [name, new SourceText(source.name, source.text)]));
  }

  /** Undefined for a rule that is built into Ohm. */
  sourceOf(rule: Rule): SourceText | undefined {
    return this.sources.get(rule.grammar);
  }

  /** Distinct texts generated from the op, the shortest first. None starts with a match of an `avoided` op. */
  *textsOf(op: Op, tries: number, avoided: readonly Op[] = []): Generator<string> {
    if (!Number.isFinite(this.costOf(op))) return;
    const random = new Random(SEED);
    const seen = new Set<string>();
    for (let count = 0; count < tries; count++) {
      const writer = new SentenceWriter(this.program, this.costOf, random, Math.floor(count / 4));
      const text = writer.sentenceOf(op, undefined, avoided);
      if (text === undefined || seen.has(text)) continue;
      seen.add(text);
      yield text;
    }
  }

  /** The end of the op's match at the start of the text, or `FAILED`. */
  match(op: Op, text: string, onMatch?: Observer['matched']): number {
    return new Interpreter(this.program, text, { matched: onMatch }).match(op, 0);
  }

  accepts(rule: string, text: string, onMatch?: Observer['matched']): boolean {
    return this.match(this.program.wholeText(rule), text, onMatch) >= 0;
  }
}

export function shortestOf(texts: Iterable<string>): string | undefined {
  return [...texts].sort((a, b) => a.length - b.length)[0];
}
