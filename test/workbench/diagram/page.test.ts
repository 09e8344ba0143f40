import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { drawDiagrams, loadGrammar, swiftGrammar } from '../../../src/index.js';
import { Contents } from '../../../src/workbench/diagram/contents.js';
import { modelOf } from './helpers.js';

const COMMENTED = `// Sums.

// A language of sums.
//
// It is small.
Sums { // Not about Program.
  Program = Sum // Nor about Sum.

  // ## Expressions

  // A remark on the section.

  // Adds \`a + b\`,
  // from the left.
  //+ "1 + 2"
  //- "+"
  // lint-allow: unreachable-rule
  Sum = Sum "+" number -- plus
    | number

  // ----- Tokens -----

  /**
   * Digits.
   */
  number = digit+

  // Leftovers

  nothing =

  // The rule after an empty one.
  last = nothing
}`;

describe('contents', () => {
  test('sections, comments and examples come from the comments', () => {
    const { sections, entries } = new Contents(modelOf(COMMENTED));
    expect(
      sections.map(({ title, remarks, entries }) => [title, ...remarks, ...entries.map(({ rule }) => rule.name)]),
    ).toEqual([
      ['Rules', 'Program'],
      ['Expressions', 'A remark on the section.', 'Sum'],
      ['Tokens', 'number'],
      ['Leftovers', 'nothing', 'last'],
      ['Built into Ohm', 'digit'],
    ]);
    expect(Object.fromEntries(Array.from(entries, ([name, { comment }]) => [name, comment]))).toEqual({
      Program: [],
      Sum: ['Adds `a + b`, from the left.'],
      number: ['Digits.'],
      nothing: [],
      last: ['The rule after an empty one.'],
      digit: [],
    });
    expect(entries.get('Sum')).toMatchObject({
      examples: [{ text: '1 + 2' }, { text: '+', shouldMatch: false }],
      uses: ['Sum', 'number'],
      usedBy: ['Program', 'Sum'],
    });
  });

  test("a dialect's changes stand in their parent's places, and its new rules after them", () => {
    const dialect = 'More <: Sums {\n // Or a name.\n Sum += name\n number := "0"\n name = "x" }';
    const { sections, entries } = new Contents(modelOf(`${COMMENTED}\n${dialect}`));
    expect(sections.map(({ title }) => title)).toEqual(['Sums', 'Expressions', 'Tokens', 'Leftovers', 'More']);
    expect(entries.get('Sum')).toMatchObject({
      comment: ['Adds `a + b`, from the left.', 'Or a name.'],
      uses: ['name', 'Sum', 'number'],
    });
    expect(entries.get('number')).toMatchObject({
      comment: ['Digits.'],
      declarations: [{ rule: { grammar: 'More' } }],
    });
  });
});

const attributes = (html: string, name: string): string[] =>
  Array.from(html.matchAll(new RegExp(`<[^<>]* ${name}="([^"]*)"`, 'g')), ([, value]) => value);

describe('the page', () => {
  test.each([false, true])(
    'of Swift has every rule, links that all lead to one, and no other address (raw: %s)',
    (raw) => {
      const diagrams = drawDiagrams(swiftGrammar, { raw });
      const page = diagrams.page();
      const declared = swiftGrammar.model.rules.filter(({ caseOf }) => caseOf === undefined).map(({ name }) => name);
      expect(diagrams.rules.slice(0, declared.length)).toEqual(declared);
      expect(attributes(page, 'id').filter((id) => !id.startsWith('-'))).toEqual(diagrams.rules);
      expect(new Set(attributes(page, 'href'))).toEqual(
        new Set(['data:,', ...diagrams.rules.map((rule) => `#${rule}`)]),
      );
      expect(attributes(page, 'src')).toEqual([]);
      expect(page.match(/url\(|@import/)).toBeNull();
      const ruleBoxes = page.slice(page.indexOf('<section')).match(/<g class="rule">.*/g);
      expect(ruleBoxes?.filter((box) => !box.includes('<a href'))).toEqual([]);
    },
    60_000,
  );

  test('shows the comment, the example and the source, with links', () => {
    const page = drawDiagrams(loadGrammar(COMMENTED)).page();
    expect(page).toContain('<h1>The Sums grammar</h1>\n<p>A language of sums.</p>');
    expect(page).toContain('<p>Adds <code>a + b</code>, from the left.</p>');
    expect(page).toContain('<dt>Example</dt><dd><samp>1 + 2</samp></dd><dt>But not</dt><dd><samp>+</samp></dd>');
    const number = '<a href="#number">number</a>';
    expect(page).toContain(`Sum = <a href="#Sum">Sum</a> &quot;+&quot; ${number} -- plus\n  | ${number}</pre>`);
    expect(() => new Script(/<script>(.*)<\/script>/s.exec(page)?.[1] ?? '(')).not.toThrow();
  });

  test("a grammar's text stays text", () => {
    const markup = "</text></script><b x='&amp;'>";
    const diagrams = drawDiagrams(
      loadGrammar(`// ${markup}
        G {
          // ## ${markup}
          // \`${markup}\` ${markup}
          //+ "${markup}"
          r = "${markup}" ~"${markup}${'-'.repeat(200)}" #stop "\\u0000"
          stop (${markup}) = &end
        }`),
    );
    for (const text of [diagrams.page(), diagrams.svg('r')]) {
      expect(text).toContain('&lt;/text&gt;&lt;/script&gt;&lt;b');
      expect(text).not.toMatch(/<b |'&amp;'|\0/);
    }
  });
});

// After a change to the grammar or the drawing, `vitest run --update` rewrites these.
describe('the pictures in the documentation are current', () => {
  test('a rule of Swift', async () => {
    await expect(drawDiagrams(swiftGrammar).svg('ForStatement')).toMatchFileSnapshot(
      '../../../docs/images/for-statement.svg',
    );
  });

  test('a change', async () => {
    const source = /title="until.ohm"\n(.*?)```/s.exec(readFileSync('docs/diagrams.md', 'utf8'))?.[1] ?? '';
    const svg = drawDiagrams(loadGrammar(source), { against: swiftGrammar }).svg('RepeatStatement');
    await expect(svg).toMatchFileSnapshot('../../../docs/images/repeat-until.svg');
  });
});
