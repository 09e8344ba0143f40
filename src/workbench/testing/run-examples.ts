import { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { type Example, examplesOf } from '../examples.js';
import { quoted } from '../wording.js';
import { errorResults, type TestResult } from './result.js';

/** Runs the `//+` and `//-` examples in a grammar's comments. Only the grammar judges them, not the passes after it. */
export function runExamples(grammar: LoadedGrammar, filter?: RegExp): TestResult[] {
  const source = new SourceText(grammar.model.source.name, grammar.model.source.text);
  const { examples, errors } = examplesOf(grammar.model);
  const results = examples.flatMap((example): TestResult[] => {
    const name = `${example.rule} ${example.shouldMatch ? 'accepts' : 'rejects'} ${quoted(example.text)}`;
    if (filter && name.search(filter) < 0) return [];
    const identity = { name, source, line: source.positionAt(example.range.start).line };
    const summary = errorOf(example, grammar);
    if (summary === undefined) return [{ ...identity, status: 'passed' }];
    return [{ ...identity, status: 'failed', failure: { summary } }];
  });
  return [...errorResults(source, errors), ...results];
}

function errorOf({ rule, text, shouldMatch }: Example, grammar: LoadedGrammar): string | undefined {
  if (!grammar.hasRule(rule)) return `${rule} takes arguments; put the example on a rule that applies it.`;
  const match = grammar.strict.matcher.match(text, rule);
  if (match.status === 'matched') return shouldMatch ? undefined : 'The rule accepts it.';
  if (match.status === 'too-deep') return 'The text is nested too deeply.';
  if (!shouldMatch) return undefined;
  const rest = text.slice(match.rightmostFailure().position);
  return `The rule gets no further than ${rest === '' ? 'the end of the text' : quoted(rest)}.`;
}
