import { expect, test } from 'vitest';
import { rulesOf } from '../../../src/engine/index.js';
import { swiftGrammar } from '../../../src/syntax/index.js';
import { Contents } from '../../../src/workbench/diagram/contents.js';
import { DiagramSet, type DiagramSetOptions } from '../../../src/workbench/diagram/diagram-set.js';
import { directivesOf } from '../../../src/workbench/diagram/directives.js';
import { pageOf } from '../../../src/workbench/diagram/page/index.js';
import { modelOf, spell, trackOf } from './helpers.js';

const RULES = 'S = ~"x" Pair Tail\n //PAIR\n Pair = n | Pair "," n -- more\n Tail = ":" n\n n = digit+';

function drawn(comment: string, options: DiagramSetOptions = {}): string {
  const diagram = new DiagramSet(modelOf(`G { ${RULES.replace('//PAIR', comment)} }`), options).diagramOf('S');
  return diagram ? spell(diagram.track) : '';
}

test.each<[string, DiagramSetOptions, string]>([
  ['', {}, '<not "x"> Pair ":" n'],
  ['', { keep: ['Tail'] }, '<not "x"> Pair Tail'],
  ['// diagram-keep: Tail\n // diagram-hide-lookaheads', {}, 'Pair Tail'],
  ['// diagram-inline', {}, '<not "x"> (n | Pair "," n) ":" n'],
  ['// diagram-inline', { keep: ['Pair'] }, '<not "x"> Pair ":" n'],
  ['', { inline: ['Tail', 'n'] }, '<not "x"> Pair ":" «lexical: {digit}»'],
])('%j with %j', (comment, options, expected) => expect(drawn(comment, options)).toBe(expected));

test("Swift's directives name its rules, and its postfix expression shows its punctuation", () => {
  const { model } = swiftGrammar;
  expect([...directivesOf(model).nesting.keys()].filter((name) => !rulesOf(model).has(name))).toEqual([]);
  expect(spell(trackOf(model, 'PostfixExpression'))).toMatch(/"\(".*"\[".*"\?".*"\."/);
  expect(spell(trackOf(model, 'Expression'))).not.toContain('lopsidedOperator');
});

test('the lists of uses agree with the boxes, and the exact rule is there too', () => {
  const page = pageOf(new DiagramSet(modelOf(`G { ${RULES} }`)));
  const articleOf = (rule: string): string => page.split(`<article id="${rule}"`)[1].split('</article>')[0];
  const listed = (rule: string, term: string): string | undefined =>
    new RegExp(`<dt>${term}</dt><dd>(.*?)</dd>`).exec(articleOf(rule))?.[1].replace(/<.*?>/g, '');
  expect([listed('S', 'Uses'), listed('Tail', 'Used by'), listed('Tail', 'Part of')]).toEqual([
    'Pair n',
    undefined,
    'S',
  ]);
  expect(articleOf('S')).toMatch(/Exact rule.*<svg.*>Tail</s);
});

test.each(['// end of the lexical rules', '// TODO: more', '// Old = "a" b', '// Seems fine'])(
  'the stray comment %j is no heading',
  (comment) => {
    const { sections } = new Contents(modelOf(`G {\n a = b\n\n ${comment}\n\n b = "b"\n}`));
    expect(sections.map(({ title }) => title)).toEqual(['Rules']);
  },
);
