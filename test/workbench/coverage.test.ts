import { expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { type CoverageOptions, measureCoverage } from '../../src/workbench/coverage/index.js';

function unreached(grammar: string, texts: readonly string[], options?: CoverageOptions): string[] {
  const sources = texts.map((text) => new SourceText('input', text));
  const report = measureCoverage(loadGrammar(grammar), sources, options);
  return report.unreached.map(({ rule, alternative }) => (alternative === null ? rule : `${rule}: ${alternative}`));
}

test.each([
  ['an alternative', 's = "a" | "b"', ['a'], ['s: "b"']],
  ['a whole rule, reported once', 's = "a" | t  t = "b" -- one\n | "c" -- two\n', ['a'], ['t']],
  ['what was tried and given up', 's = t "x" | "a" "y"  t = "a"', ['ay'], ['s: t "x"', 't']],
  ['all of a rejected input', 's = "a" | "b"', ['ax'], ['s']],
  ['not what a lookahead refused', 's = ~k any+ | "if"  k = "if" | "do"', ['a', 'if'], ['k: "do"']],
  ['not what was skipped as space', 'S = "a"  space += "#" | "%"', ['# a'], ['space: "%"']],
  ['an alternative in an argument', 's = two<("a" | "b")>  two<e> = e e', ['aa'], ['s: "b"']],
])('unreached is %s', (_name, rules, texts, expected) => {
  expect(unreached(`G { ${rules} }`, texts)).toEqual(expected);
});

test("a dialect's own rules are reported, and the inherited ones on request", () => {
  const dialect = 'B <: Swift { Statement += "%a" | "%b" }';
  expect(unreached(dialect, ['%a'])).toEqual(['Statement: "%b"']);
  expect(unreached(dialect, ['%a'], { inherited: true })).toContain('GuardStatement');
}, 60_000);
