import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diagnosticsPage, PAGE_FILE } from '../../scripts/diagnostics-page/page.js';
import { explanations } from '../../src/diagnostics/explanations/index.js';
import { describeUnknownCode } from '../../src/diagnostics/unknown-code.js';
import { check } from '../../src/driver/index.js';

const examples = Object.entries(explanations).flatMap(([code, { example }]) => (example ? { code, ...example } : []));

function codesOf(lines: readonly string[]) {
  return check([{ name: 'main.swift', text: lines.join('\n') }]).files[0].diagnostics.map(({ code }) => code);
}

test.each(examples)('the example of $code fails with it alone, and is mended', ({ code, failing, mended }) => {
  expect(codesOf(failing)).toEqual([code]);
  expect(codesOf(mended)).toEqual([]);
});

test('every rule is a sentence or two', () => {
  const sentencesIn = (rule: string) => rule.replace(/`[^`]*`/g, 'code').match(/\.( |$)/g)?.length ?? 0;
  expect(Object.values(explanations).filter(({ rule }) => ![1, 2].includes(sentencesIn(rule)))).toEqual([]);
});

test('the reference page is current', () => {
  expect(readFileSync(PAGE_FILE, 'utf8'), "run 'npm run diagnostics-page'").toBe(diagnosticsPage());
});

test.each([
  ['type-mismach', 'type-mismatch'],
  ['Type_Mismatch', 'type-mismatch'],
  ['[missing-try]', 'missing-try'],
  ['exhaustive', 'switch-not-exhaustive'],
  ['try-missing', 'missing-try'],
  ['zebra', undefined],
  ['', undefined],
])('for %j the suggestion is %s', (text, code) => {
  expect(/did you mean '(.*)'/.exec(describeUnknownCode(text))?.[1]).toBe(code);
});
