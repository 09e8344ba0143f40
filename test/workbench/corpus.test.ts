import { describe, expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { inputOf, readCorpusFile } from '../../src/workbench/testing/corpus-file.js';
import { formatJUnit, formatResults } from '../../src/workbench/testing/report.js';
import { type CorpusOptions, type CorpusRun, runCorpusTests } from '../../src/workbench/testing/run-corpus.js';
import { runExamples } from '../../src/workbench/testing/run-examples.js';
import { diffTrees } from '../../src/workbench/testing/tree-diff.js';
import { TINY } from './grammars.js';

const grammar = loadGrammar(TINY);
const ONE = '(Program statement: (number text: "1"))';

function run(text: string, options: CorpusOptions = {}): CorpusRun {
  return runCorpusTests(new SourceText('a.txt', text), { grammar, platform: 'linux', ...options });
}

describe('the layout of a corpus file', () => {
  test.each([
    ['blank lines around the input are dropped', '===\na\n===\n\n\n x\n\ny\n\n---\n(T)', [['a', ' x\n\ny', '(T)']]],
    ['line ends are normalized', '===\r\na\r\n===\r\nx\r\ny\r\n---\r\n(T)\r\n', [['a', 'x\ny', '(T)']]],
    ['the longest line of dashes divides', '===\na\n===\nx\n---\ny\n-----\n(T)', [['a', 'x\n---\ny', '(T)']]],
    ['a suffix frees plain fences', '===|\na\n===|\n===\nb\n===\n---\n---|\n(T)', [['a', '===\nb\n===\n---', '(T)']]],
    ['a lone fence is input', '===\na\n===\nx\n=======\ny\n\n---\n(T)', [['a', 'x\n=======\ny', '(T)']]],
    [
      'a lone fence is input, even close above a test',
      '===\na\n===\n=======\n---\n===\nb\n===\ny',
      [
        ['a', '=======', ''],
        ['b', 'y', ''],
      ],
    ],
    ['an attribute may stand apart from the name', '===\na\n\n:skip\n===\nx', [['a', 'x', '']]],
    ['comments in a tree are dropped', 'Notes.\n===\na\n===\n---\n; why\n(T)', [['a', '', '(T)']]],
    [
      'the divider may be missing',
      '===\na\n===\nx\n===\nb\n===\ny',
      [
        ['a', 'x', ''],
        ['b', 'y', ''],
      ],
    ],
  ])('%s', (_name, text, expected) => {
    const source = new SourceText('a.txt', text);
    const { tests, errors } = readCorpusFile(source);
    expect(errors).toEqual([]);
    expect(tests.map((found) => [found.name, inputOf(found, source), found.tree])).toEqual(expected);
  });
});

describe('a corpus test', () => {
  test.each([
    ['', '1', ONE, 'passed'],
    ['', '1', '( Program\n  children:(number  text: "1" ) )', 'passed'],
    [':rule(name)', 'ab', '(name text: "ab")', 'passed'],
    [':error', ')', '', 'passed'],
    [':error', ')', '(Error)', 'passed'],
    [':error', ') # expected-error {{)}}', '', 'passed'],
    [':skip', ')', '', 'skipped'],
    ['', '2', ONE, 'The tree differs'],
    ['', '1', ONE.replace('"1"', '" 1"'), 'The tree differs'],
    ['', '1', '', 'no tree yet'],
    ['', ')', '(Error)', 'does not parse'],
    [':error', '1', '', "marked ':error'"],
    [':error', ')', ONE, 'The tree differs'],
    [':error', ') # expected-error {{other}}', '', 'not as expected'],
    [':rule(nope)', '1', ONE, "no rule 'nope'"],
    [':fail-fast', '1', ONE, 'passed'],
    [':platform(linux)\n:language(tiny)', '1', ONE, 'passed'],
    [':platform(windows)', '1', ONE, 'skipped'],
    [':language(rust)', '1', ONE, 'skipped'],
    [':fail-slow', '1', ONE, 'cannot be read'],
    ['', '1', ONE.slice(0, -1), 'cannot be read'],
    ['', '1', 'A note.', 'cannot be read'],
  ])('%s %j with the tree %j: %s', (attribute, input, tree, outcome) => {
    const [{ status, failure }] = run(`===\n${`name\n${attribute}`.trim()}\n===\n${input}\n---\n${tree}\n`).results;
    expect(failure?.summary ?? status).toContain(outcome);
  });

  test('whose header is broken fails, rather than vanish', () => {
    for (const text of ['===\nname\n\n===\n1\n---\n', `===\na\n===\n1\n---\n${ONE}\n\n===\nb\n\n1\n---\n${ONE}\n`]) {
      const { results, updatedText } = run(text, { update: true });
      expect([results.at(-1)?.status, updatedText]).toEqual(['failed', undefined]);
    }
  });

  test('places its diagnostics in the file', () => {
    const text = '===\r\na\r\n===\r\n\r\n1\r\n2 )\r\n---\r\n';
    expect(run(text).results[0].failure?.diagnostics).toMatchObject([{ line: 6, column: 3, start: text.indexOf(')') }]);
  });
});

test('an update touches only the wrong trees of the chosen tests, and keeps their comments', () => {
  const kept = `Notes.\n===\nright\n===\n1\n---\n${ONE}\n===\nunparsed\n===\n)\n---\n(Old)\n===\nnot chosen\n===\n1\n---\n`;
  const { results, updatedText } = run(`${kept}===\nwrong\n===\n1\n-----\n; why\n(Old)`, {
    update: true,
    filter: /^[ruw]/,
  });
  expect(results.map(({ status }) => status)).toEqual(['passed', 'failed', 'updated']);
  expect(updatedText).toBe(`${kept}===\nwrong\n===\n1\n-----\n; why\n(Program\n  statement: (number text: "1"))`);
  expect(run(updatedText ?? '', { filter: /wrong/ }).results[0].status).toBe('passed');
});

test('an update keeps a note and a test with a damaged header, and reports both', () => {
  const file = (tree: string): string =>
    `=====\nOne\n=====\n\n1\n\n-----\n\n${tree}\n\nA note.\n\n==\nTwo\n==\n\n2\n\n---\n\n(Old)\n`;
  const { results, updatedText } = run(file('(Old)'), { update: true });
  expect(results.map(({ line, status }) => `${line} ${status}`)).toEqual(['2 updated', '11 failed', '13 failed']);
  expect(updatedText).toBe(file(ONE.replace(' ', '\n  ')));
});

test('a failure under :fail-fast skips the rest of its file', () => {
  const { results } = run(`===\na\n:fail-fast\n===\n2\n---\n${ONE}\n===\nb\n===\n1\n---\n${ONE}\n`);
  expect(results.map(({ status }) => status)).toEqual(['failed', 'skipped']);
});

describe('an input that must end in a line break', () => {
  const lines = loadGrammar('Lines { file = line+\n line = " "* letter* "\\r"? "\\n" }');

  test.each([
    ['has one for each surplus blank line', '===\na\n===\nabc\n\n\n---\n', String.raw`"abc\n"`],
    ['is taken as it stands under :exact', '===\na\n:exact\n===\n  \r\n\n---\n', String.raw`"  \r\n"`],
    ['keeps it when the divider is added', '===\na\n:exact\n===\nabc\n', String.raw`"abc\n"`],
  ])('%s', (_name, text, expected) => {
    const { updatedText = '' } = run(text, { grammar: lines, update: true });
    expect(updatedText).toContain(`(file text: ${expected})`);
    expect(run(updatedText, { grammar: lines }).results).toMatchObject([{ status: 'passed' }]);
  });
});

test('a tree in the older form passes with a notice, and an update makes it catch a changed token', () => {
  const options = { grammar: loadGrammar('Calc { Sum = number (("+" | "-") number)*\n number = digit+ }') };
  const old = '===\nplus\n===\n1 + 2\n---\n(Sum children: (number text: "1") children: (number text: "2"))\n';
  expect(formatResults(run(old, options).results, false)).toMatch(/^1 tree in the older form.*\n1 passed, 0 failed\n$/);
  const { updatedText = '' } = run(old, { ...options, update: true });
  expect(formatResults(run(updatedText, options).results, false)).toBe('1 passed, 0 failed\n');
  const [changed] = run(updatedText.replace('1 + 2', '1 - 2'), options).results;
  expect(changed.failure?.treeDiff).toEqual(expect.arrayContaining(['-   token: "+"', '+   token: "-"']));
});

test('a tree diff shows the changed nodes with some context', () => {
  const list = (last: string): string => `(List ${'items: (A) '.repeat(6)}${last})`;
  expect(diffTrees(list('items: (B name: "x y")'), list('items: (B name: "x") items: (C)'))).toEqual([
    '  …',
    ...Array(3).fill('    items: (A)'),
    '-   items: (B name: "x y"))',
    '+   items: (B name: "x")',
    '+   items: (C))',
  ]);
  expect(diffTrees('(A (B)', '(A (B))')).toEqual(['  (A', '-   (B)', '+   (B))']);
});

test('JUnit output keeps names and messages as text', () => {
  const xml = formatJUnit(run('===\n<a & "b">\u0001\n===\n]]>\n---\n===\nlater\n:skip\n===\n').results);
  expect(xml).toContain('<testsuite name="a.txt" tests="2" failures="1" errors="0" skipped="1">');
  expect(xml).toContain('name="&lt;a &amp; &quot;b&quot;&gt;\ufffd"');
  expect(xml).toContain(']]&gt;');
  expect(xml).toContain('<skipped/>');
});

test("the examples in a grammar's comments belong to the rule below", () => {
  const commented = loadGrammar(String.raw`
    Other {
      //+ "elsewhere"
      other = "o"
    }
    //+ "ab"
    G {
      start = a "b"
      //------
      //+ "a", "\u0061" // both the same
      //- "a", "b"
      //+ "c" "d"
      a = "a"
      //+ "x"
      twice<e> = e e
    }`);
  expect(runExamples(commented).map(({ line, status, name }) => `${line} ${status} ${name}`)).toEqual([
    '12 failed the layout of the file',
    "6 passed start accepts 'ab'",
    "10 passed a accepts 'a'",
    "10 passed a accepts 'a'",
    "11 failed a rejects 'a'",
    "11 passed a rejects 'b'",
    "14 failed twice accepts 'x'",
  ]);
});
