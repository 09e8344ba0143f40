// What a compiled parser holds besides its grammar. The build bundles this file into one expression.
import { GeneratedMatcher } from '../../engine/runtime/generated-matcher.js';
import type { MatcherProgram } from '../../engine/runtime/program.js';
import { type Parser, parserOf } from '../../syntax/grammars/loaded-grammar.js';
import { type ParseResult, parseWith } from '../../syntax/parse-with.js';

interface CompiledGrammar {
  readonly name: string;
  readonly startRule: string;
  readonly genericRules: Parser['genericRules'];
}

export function createParse(
  { name, startRule, genericRules }: CompiledGrammar,
  programs: Readonly<Record<'parse' | 'explain' | 'expand', MatcherProgram>>,
): (text: string, options?: { rule?: string }) => ParseResult {
  const matcher = new GeneratedMatcher(programs.parse, (purpose) => programs[purpose]);
  const grammar = {
    name,
    hasRule: (rule: string) => matcher.hasRule(rule),
    strict: parserOf(matcher, {}, genericRules),
  };
  return (text, { rule = startRule } = {}) => parseWith(text, grammar, rule);
}
