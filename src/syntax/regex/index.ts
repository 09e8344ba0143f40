// Finds the captures and the first error of a regular expression literal, as the Swift compiler's _RegexParser does.
import { createMatcher, loadProgram } from '../../engine/index.js';
import type { RegexLiteral } from '../ast/index.js';
import { regexCode, regexModelJson } from '../generated/regex.js';
import { once } from '../grammars/loaded-grammar.js';
import { type RegexAnalysis, type RegexCapture, RegexReader } from './reader.js';

export type { RegexCapture } from './reader.js';

const matcher = once(() => createMatcher(loadProgram(regexCode), () => JSON.parse(regexModelJson)));

/** Parses the inside of a literal with `regex.ohm`. Ranges are offsets in the literal's file. */
export function analyzeRegex(literal: RegexLiteral): RegexAnalysis {
  const { pattern, hashes, start, end } = literal;
  const match = matcher().match(pattern);
  // The grammar takes any text, so depth is the only way to fail.
  if (match.status !== 'matched') return { captures: [], errors: [{ start, end, reason: 'it is nested too deeply' }] };
  const analysis = new RegexReader(start + hashes + 1).read(match.root);
  match.release();
  return analysis;
}

/** The captures of a literal in the order of their `(`, which is their order in its output after the whole match. */
export function regexCaptures(literal: RegexLiteral): readonly RegexCapture[] {
  return analyzeRegex(literal).captures;
}
