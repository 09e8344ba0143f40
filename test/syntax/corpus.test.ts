import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { errorMessages } from '../../src/syntax/errors/index.js';
import { recoveryModel } from '../../src/syntax/grammars/built-in.js';
import { parse, swiftGrammar } from '../../src/syntax/index.js';
import { interpreted, loadGrammar } from '../../src/syntax/load-grammar.js';
import { CoverageMeter } from '../../src/workbench/coverage/meter.js';
import { pointsOf } from '../../src/workbench/coverage/points.js';
import { examplesOf } from '../../src/workbench/examples.js';
import { formatResults } from '../../src/workbench/testing/report.js';
import type { TestResult } from '../../src/workbench/testing/result.js';
import { runCorpusTests } from '../../src/workbench/testing/run-corpus.js';
import { runExamples } from '../../src/workbench/testing/run-examples.js';
import { corpusFiles, samples } from './helpers.js';

const regexText = readFileSync(new URL('../../grammar/regex.ohm', import.meta.url), 'utf8');
const grammars = [swiftGrammar, loadGrammar(new SourceText('regex.ohm', regexText))];

function expectToPass(results: readonly TestResult[]): void {
  expect(results).not.toEqual([]);
  const failed = results.filter(({ status }) => status !== 'passed');
  expect(failed.length, formatResults(failed, false)).toBe(0);
}

test.each(corpusFiles)('the corpus file $name', (file) => expectToPass(runCorpusTests(file).results));

describe.each(grammars)('the grammar $name', (grammar) => {
  const { rules, source } = grammar.model;
  const written = rules.filter(({ caseOf }) => caseOf === undefined);

  test('agrees with its examples', () => expectToPass(runExamples(grammar)));

  test('has a comment above every rule', () => {
    const hasComment = (start: number): boolean =>
      /\/\/ .*\.\n(?: *\/\/[+-].*\n)* *$/.test(source.text.slice(0, start));
    expect(written.filter(({ range }) => !hasComment(range.start)).map(({ name }) => name)).toEqual([]);
  });

  test('has an example for every rule that can start a match', () => {
    const shown = new Set(examplesOf(grammar.model).examples.map(({ rule }) => rule));
    const bare = written.filter(({ name, parameters }) => parameters.length === 0 && !shown.has(name));
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});

test('the corpus and the examples reach every rule and alternative of swift.ohm', () => {
  const { model } = swiftGrammar;
  const meter = new CoverageMeter(model);
  for (const { text, rule } of [...samples, ...examplesOf(model).examples]) meter.add(text, rule);
  const reached = new Set(meter.takeNewlyReached());
  const missed = pointsOf(model).filter((_, index) => !reached.has(index));
  expect(missed.map(({ rule }) => rule.name)).toEqual([]);
});

test('every rule gives a node when a parse starts from it', () => {
  const accepted = examplesOf(swiftGrammar.model).examples.filter(({ shouldMatch }) => shouldMatch);
  for (const { text, rule } of accepted) {
    const { ast, diagnostics } = parse(text, { rule });
    expect(
      diagnostics.filter(({ code }) => code === 'internal-error'),
      rule,
    ).toEqual([]);
    expect(ast.end, rule).toBeLessThanOrEqual(text.length);
  }
});

test("ohm-js's interpreter gives the same trees and diagnostics", { timeout: 60_000 }, () => {
  const grammar = interpreted();
  for (const { name, text, rule } of samples)
    expect(parse(text, { rule, grammar }), name).toEqual(parse(text, { rule }));
});

test('the recovery grammar reads valid code as the strict one does', () => {
  const { strict, recovery } = swiftGrammar;
  for (const { name, text, rule } of samples.filter(({ isBroken }) => !isBroken)) {
    const [expected, actual] = [strict, recovery].map((parser) => {
      const match = parser?.matcher.match(text, rule);
      return parser && match?.status === 'matched' ? match.evaluate(parser.actions) : 'no match';
    });
    expect(expected, name).not.toBe('no match');
    expect(actual, name).toEqual(expected);
  }
});

test('the marks of the recovery grammar and the messages for them agree', () => {
  const names = recoveryModel().rules.map(({ name }) => name);
  const marks = names.filter((name) => /^(?:missing|skipped|unexpected)/.test(name));
  expect(Object.keys(errorMessages)).toEqual(expect.arrayContaining(marks));
  expect(names).toEqual(expect.arrayContaining(Object.keys(errorMessages)));
});
