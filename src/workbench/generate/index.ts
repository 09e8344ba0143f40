// Generates random sentences from a grammar's intermediate form. Each is checked against the grammar before it is given.
import { InterpreterProgram } from '../../engine/interpreter/index.js';
import { type LoadedGrammar, parse, swiftGrammar } from '../../syntax/index.js';
import { SentenceGenerator } from './generator.js';

export { SentenceGenerator } from './generator.js';

export interface GenerateOptions {
  /** The default is Swift. */
  readonly grammar?: LoadedGrammar;
  readonly rule?: string;
  /** The same seed gives the same sentences. */
  readonly seed?: number;
  /** About how many tokens a sentence may have beyond the fewest possible. */
  readonly size?: number;
}

const MOST_FAILURES_IN_A_ROW = 200;
const MOST_REPEATS_IN_A_ROW = 10;
const MOST_REMEMBERED = 10_000;

/**
 * Random sentences that `parse` accepts without a diagnostic. They repeat only when others are hard to find,
 * and end only when none can be found.
 */
export function* generateSentences(options: GenerateOptions = {}): Generator<string, void> {
  const { grammar = swiftGrammar, rule = grammar.startRule, seed = 1, size } = options;
  const generator = new SentenceGenerator(new InterpreterProgram(grammar.model), seed);
  const seen = new Set<string>();
  let failures = 0;
  let repeats = 0;
  let blanks = 0;
  let avoidsEmpty = false;
  while (failures < MOST_FAILURES_IN_A_ROW) {
    const sentence = generator.sentenceOf(rule, { size, tries: 5, avoidsEmpty });
    if (sentence === undefined || parse(sentence, { grammar, rule, recover: false }).diagnostics.length > 0) {
      failures++;
      continue;
    }
    failures = 0;
    blanks = sentence.trim() === '' ? blanks + 1 : 0;
    avoidsEmpty ||= blanks > 0;
    if (blanks > 0 ? blanks <= MOST_REPEATS_IN_A_ROW : seen.has(sentence) && repeats++ < MOST_REPEATS_IN_A_ROW)
      continue;
    repeats = 0;
    if (seen.size < MOST_REMEMBERED) seen.add(sentence);
    yield sentence;
  }
}
