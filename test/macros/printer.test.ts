import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expand } from '../../src/driver/expand.js';
import type { AnyNode, MacroModule } from '../../src/macros/api.js';
import { SourceText } from '../../src/source/source-text.js';
import { type Node, parse, printSExpression, type SourceFile } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { inputOf, readCorpusFile } from '../../src/workbench/testing/corpus-file.js';

const FOLDER = 'test/syntax/corpus';

/** Every whole file of the syntax corpus that parses. Between them they have every kind of node. */
const programs = readdirSync(FOLDER).flatMap((name) => {
  const file = new SourceText(name, readFileSync(`${FOLDER}/${name}`, 'utf8'));
  return readCorpusFile(file)
    .tests.map((each) => ({ name: `${name}: ${each.name}`, text: inputOf(each, file) }))
    .filter(({ text }) => parse(text).diagnostics.length === 0);
});

/** Parentheses that only group are left out, as the printer may add them. */
function shapeOf(text: string): string {
  const { ast, diagnostics } = parse(text);
  expect(
    diagnostics.map(({ message }) => message),
    text,
  ).toEqual([]);
  const ungrouped = (_key: string, value: Node): unknown => {
    let node = value;
    for (;;) {
      if (node?.kind === 'TupleExpression' && node.elements.length === 1 && !node.elements[0].label)
        node = node.elements[0].value;
      else if (node?.kind === 'TupleType' && node.elements.length === 1 && !node.elements[0].label)
        node = node.elements[0].type;
      else return node;
    }
  };
  return printSExpression(JSON.parse(JSON.stringify({ ...ast, comments: [] }, ungrouped)));
}

const commentsOf = (text: string): string[] =>
  parse(text)
    .ast.comments.map((comment) => comment.text)
    .sort();
const expanded = (text: string, options: Parameters<typeof expand>[1]): string =>
  expand([{ name: 'main.swift', text }], options).files[0].text;

const idle: MacroModule = { rewrites: {} };
const rebuilding: MacroModule = {
  rewrites: {
    SourceFile: (file: SourceFile): AnyNode => ({ ...file, statements: structuredClone(file.statements) }),
  },
};
const sameSyntax = loadGrammar('Same <: Swift { }');

test('the corpus has programs', () => {
  expect(programs.length).toBeGreaterThan(50);
});

test.each(programs)('$name', ({ text }) => {
  expect(expanded(text, { macros: [idle] })).toBe(text);
  for (const printed of [expanded(text, { macros: [rebuilding] }), expanded(text, { grammar: sameSyntax })]) {
    expect(shapeOf(printed), printed).toBe(shapeOf(text));
    expect(commentsOf(printed)).toEqual(commentsOf(text));
  }
});
