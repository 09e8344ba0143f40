import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { swiftGrammar } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { diffGrammars } from '../../src/workbench/diff/index.js';
import type { DiffReport } from '../../src/workbench/diff/tally.js';
import { TINY } from './grammars.js';

type Edit = readonly [string | RegExp, string];

const RESERVE_IF: Edit = ['word<"in">', 'word<"in"> | word<"if">'];
const CALL_ACROSS_LINES: Edit = ['Call ~#lineBreak', 'Call'];
const ALLOW_MINUS: Edit = ['Sum "+" Call', 'Sum ("+" | "-") Call'];
const PROGRAM = "let a = f(1, 'x{b + 0x1}') # note\nlet b = (a + 2)\ng(a)\n";

const sourcesOf = (texts: readonly string[]): SourceText[] =>
  texts.map((text, index) => new SourceText(`${index}`, text));
const groupsOf = ({ groups }: DiffReport): string[] => groups.map(({ kind, rule }) => `${kind} ${rule}`);

function diffTiny(edits: readonly Edit[], texts?: readonly string[]): DiffReport {
  const edited = edits.reduce((text, [from, to]) => text.replaceAll(from, to), TINY);
  expect(edited).not.toBe(TINY);
  return diffGrammars(loadGrammar(TINY), loadGrammar(edited), { sources: texts && sourcesOf(texts) });
}

test('each change is put down to the edit that caused it, and shrunk', () => {
  const tails = ['let c = 1 + if', 'let c = h\n  (1 + 2)', 'let c = f(3 - 4)', 'f(if)', '', ')'];
  const report = diffTiny(
    [RESERVE_IF, CALL_ACROSS_LINES, ALLOW_MINUS],
    tails.map((tail) => PROGRAM + tail),
  );
  expect(report.counts).toEqual({
    'parsed-differently': 1,
    'newly-rejected': 2,
    'newly-accepted': 1,
    unchanged: 1,
    'rejected-by-both': 1,
  });
  expect(report.groups).toMatchObject([
    { kind: 'parsed-differently', rule: 'Call_call', places: [{ file: '1', line: 4 }], example: { text: 'h\n(1)' } },
    {
      kind: 'newly-rejected',
      rule: 'keyword',
      count: 2,
      example: { text: 'if', new: { error: expect.stringMatching(/^1:1/) } },
    },
    {
      kind: 'newly-accepted',
      rule: 'Sum_plus',
      places: [{ file: '2', line: 4, column: 13 }],
      example: { text: '3 - 4' },
    },
  ]);
});

describe('an edit that leaves the language alone is no change', () => {
  test.each<[string, Edit[]]>([
    ['renaming a rule', [[/\bAtom\b/g, 'Primary']]],
    [
      'renaming the start rule and a case',
      [
        ['Program', 'File'],
        ['-- plus', '-- add'],
      ],
    ],
    [
      'renaming rules that use each other',
      [
        [/\bSum\b/g, 'E'],
        [/\bCall\b/g, 'P'],
        [/\bname\b/g, 'id'],
        [/\bword\b/g, 'kw'],
      ],
    ],
    [
      'moving a rule',
      [
        ['  lineBreak = " "* "\\n"\n', ''],
        ['  Atom =', '  lineBreak = " "* "\\n"\n  Atom ='],
      ],
    ],
    [
      'extracting a rule',
      [
        ['"(" ListOf<Sum, ","> ")"', 'Arguments'],
        ['  Atom =', '  Arguments = "(" ListOf<Sum, ","> ")"\n  Atom ='],
      ],
    ],
    [
      'inlining a rule',
      [
        ['~keyword', '~(word<"let"> | word<"in">)'],
        [/ {2}keyword =.*\n/g, ''],
      ],
    ],
  ])('%s', (_name, edits) => {
    expect(diffTiny(edits, [PROGRAM]).counts.unchanged).toBe(1);
  });

  test('renaming rules of Swift, whose actions go by name', () => {
    const text = swiftGrammar.model.source.text
      .replace(/\bVariableBinding\b/g, 'Binder')
      .replace(/\bidentifier\b/g, 'name_');
    const sources = sourcesOf([readFileSync('examples/inventory.swift', 'utf8')]);
    const renamed = loadGrammar(text);
    expect(diffGrammars(swiftGrammar, renamed, { sources }).counts.unchanged).toBe(1);
    expect(diffGrammars(renamed, swiftGrammar, { sources }).counts.unchanged).toBe(1);
  });
});

test('every occurrence is counted, each under its own rule', () => {
  const silent = diffTiny([CALL_ACROSS_LINES], ["f\n(1)\nlet a = 2\nlet b = g\n('{h\n}')\nlet c = k\n(3)"]);
  expect(silent.groups).toMatchObject([
    { count: 1, occurrences: 3, places: [{ line: 1 }, { text: 'let b = g' }, { line: 7 }] },
  ]);
  const rejected = diffTiny([RESERVE_IF, ['\n    | string', '']], ["let a = if\nlet b = 'x'\nlet c = if"]);
  expect(rejected.groups.map(({ rule, occurrences }) => `${rule} ${occurrences}`)).toEqual(['keyword 2', 'Atom 1']);
});

test('a renaming that changes generic nodes is reported, though nothing matches differently', () => {
  expect(diffTiny([[/\bAtom\b/g, 'Primary']], [PROGRAM]).reshaped).toContain('Atom_group is now Primary_group');
  const extracted = loadGrammar('D <: Swift { GuardStatement := G\n G = kw<"guard"> ConditionList ElseClause }');
  const sources = sourcesOf(['guard x else { return }']);
  expect(diffGrammars(swiftGrammar, extracted, { sources })).toMatchObject({ reshaped: [], counts: { unchanged: 1 } });
});

test('a rule that is renamed and edited is blamed under its new name', () => {
  const report = diffTiny([RESERVE_IF, [/\bkeyword\b/g, 'reserved']], [PROGRAM, 'if']);
  expect([report.counts.unchanged, ...groupsOf(report)]).toEqual([1, 'newly-rejected reserved']);
});

test('a renaming that stops a rule from skipping spaces is a change', () => {
  const [syntactic, lexical] = ['Pair', 'pair'].map((name) => loadGrammar(`G { Start = ${name}  ${name} = "a" "b" }`));
  expect(groupsOf(diffGrammars(syntactic, lexical, { sources: sourcesOf(['a b']) }))).toEqual(['newly-rejected Start']);
});

test('an edit is not blamed for being near another', () => {
  const report = diffTiny([RESERVE_IF, CALL_ACROSS_LINES], ["f('{if}')"]);
  expect(groupsOf(report)).toEqual(['newly-rejected keyword']);
});

test('edits that go with a change of parameters are compared all the same', () => {
  const edits: Edit[] = [
    ['word<text> = text ~alnum', 'word<text, rest> = text ~rest'],
    [/(word<"\w+")>/g, '$1, letter>'],
    ALLOW_MINUS,
  ];
  expect(groupsOf(diffTiny(edits, ['let1', '1 - 2']))).toEqual([
    'newly-rejected Statement_let',
    'newly-accepted Sum_plus',
  ]);
});

test('each grammar starts from its own first rule, unless one is named', () => {
  const [before, after] = ['G { a = "a" }', 'G { signed = "-" a  a = "a" }'].map((text) => loadGrammar(text));
  expect(groupsOf(diffGrammars(before, after))).toEqual(['newly-rejected null', 'newly-accepted null']);
  expect(groupsOf(diffGrammars(before, after, { rule: 'a' }))).toEqual([]);
});

test('trees of any depth are compared', () => {
  const chain = `f${'()'.repeat(20_000)}`;
  const report = diffTiny([CALL_ACROSS_LINES], [chain, `${chain}\n(1)`]);
  expect(report.counts).toMatchObject({ unchanged: 1, 'parsed-differently': 1 });
});

describe('without inputs, generated ones find', () => {
  test.each<[string, Edit, string[]]>([
    ['a new keyword, which only a lookahead uses', RESERVE_IF, ['newly-rejected keyword']],
    ['a lookahead that is gone', CALL_ACROSS_LINES, ['parsed-differently Call_call', 'newly-accepted Call_call']],
    ['a new operator', ALLOW_MINUS, ['newly-accepted Sum_plus']],
    ['a removed alternative', ['\n    | string', ''], ['newly-rejected Atom']],
    [
      'nothing where only the order of disjoint alternatives changed',
      ['word<"let"> | word<"in">', 'word<"in"> | word<"let">'],
      [],
    ],
  ])('%s', (_name, edit, groups) => {
    const report = diffTiny([edit]);
    expect(groupsOf(report)).toEqual(groups);
    expect(report.counts.unchanged).toBeGreaterThan(20);
  });
});
