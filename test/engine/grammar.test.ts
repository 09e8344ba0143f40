import { describe, expect, test } from 'vitest';
import { compileMatcher, type Grammar, rulesOf, subexpressionsOf } from '../../src/engine/index.js';
import { readGrammars } from '../../src/engine/ohm/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { grammarOf } from './helpers.js';

const base = grammarOf('Base {\n  Item (an item) = "(" Item* ")" -- list\n    | word\n  word = letter+\n}');

describe('the model', () => {
  test('keeps rules in source order, with their cases and ranges', () => {
    const rules = base.rules.map(({ name, caseOf, description, body }) => ({
      name,
      caseOf,
      description,
      parts: subexpressionsOf(body).map(({ range }) => base.source.text.slice(range.start, range.end)),
    }));
    expect(rules).toEqual([
      { name: 'Item', description: 'an item', parts: ['"(" Item* ")"', 'word'] },
      { name: 'Item_list', caseOf: 'Item', parts: ['"("', 'Item*', '")"'] },
      { name: 'word', parts: ['letter'] },
    ]);
  });

  test('ends a rule at its last token', () => {
    const rules = ['empty =', 'last (see http://a) = ~"//" |', 'next = "x"'];
    const grammar = grammarOf(`G {\n${rules[0]}\n// About last.\n${rules[1]} /* About next. */ ${rules[2]} }`);
    expect(grammar.rules.map(({ range }) => grammar.source.text.slice(range.start, range.end))).toEqual(rules);
  });

  test('can be inherited from after a trip through JSON', () => {
    const parent: Grammar = JSON.parse(JSON.stringify(base));
    const middle = grammarOf('Middle <: Base { word := "!" | ... | "?" }', { Base: parent });
    const derived = grammarOf('Derived <: Base { word += digit }', { Base: middle });
    expect(rulesOf(derived).get('word')).toMatchObject({ grammar: 'Derived', operation: 'extend' });
    expect(compileMatcher(derived).match('(a ! (1 ?))').status).toBe('matched');
    expect(compileMatcher(middle).match('(1)').status).toBe('failed');
  });

  test('a file may declare a grammar under the name of a parent on offer', () => {
    const derived = grammarOf('// Base {\nBase { start = "x" }\nDerived <: Base { start += "y" }', { Base: base });
    expect(derived.parent?.rules.map(({ name }) => name)).toEqual(['start']);
  });
});

test.each([
  ['G {\n  a = "x\n}', 'grammar-syntax', 2, 9, 'expected'],
  ['G {\n  a = b\n}', 'invalid-grammar', 2, 7, 'rule b is not declared in grammar G'],
  ['G {\n  a = b\n  c = d\n}', 'invalid-grammar', 2, 7, /^rule b is not declared in grammar G$/],
  ['G {\n  a = "x" | "y" "z"\n}', 'invalid-grammar', 2, 13, 'inconsistent arity'],
  ['G <: Other {}', 'invalid-grammar', 1, 6, /^grammar Other is not declared$/],
  ['G {\n  a = b<"x">\n  b<p> = p b<("y" | p)>\n}', 'invalid-grammar', 3, 3, "the rule 'b' grow without end"],
  ['G {\n  a = b<"x">\n  b<p> = p b<(p | p)>\n}', 'invalid-grammar', 3, 3, "the rule 'b' grow without end"],
  ['// Nothing', 'invalid-grammar', 1, 1, 'declares no grammar'],
  [`G { a = ${'('.repeat(5000)}`, 'invalid-grammar', 1, 1, 'nested too deeply'],
])('reports the error in grammar %#', (text, code, line, column, message) => {
  const { grammars, diagnostics } = readGrammars(new SourceText('g.ohm', text), { Base: base });
  expect(grammars).toEqual([]);
  expect(diagnostics).toMatchObject([{ file: 'g.ohm', code, line, column }]);
  expect(diagnostics[0].message).toMatch(message);
});
