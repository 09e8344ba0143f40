import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';
import {
  applyEdits,
  automaticFixIts,
  choice,
  correction,
  insertion,
  replacement,
} from '../../src/diagnostics/fix-its.js';
import { check } from '../../src/driver/index.js';
import { cases } from './cases.js';

/** Without what any text with a placeholder, or with an unknown import, gets. */
function diagnosticsOf(text: string): Diagnostic[] {
  const [{ diagnostics }] = check([{ name: 'main.swift', text }]).files;
  return diagnostics.filter(({ code }) => code !== 'editor-placeholder' && code !== 'unknown-import');
}

describe.each(Object.entries(cases))('%s', (_, group) => {
  test.each(group)('$text', ({ code, given = '', text, fixed }) => {
    const diagnostics = diagnosticsOf(given + text);
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
    const [{ fixIts }] = diagnostics;
    const results = fixIts.map(({ edits }) => applyEdits(given + text, edits));
    expect(results.map((result) => result.slice(given.length))).toEqual([fixed].flat());
    expect(fixIts.map(({ isAutomatic }) => isAutomatic)).toEqual(results.map(() => typeof fixed === 'string'));
    expect(results.flatMap(diagnosticsOf).map(({ message }) => message)).toEqual([]);
  });
});

const fixtures = ['test/check/declarations', 'test/check/bodies']
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)))
  .filter((name) => name.endsWith('.swift'));

test('each kind of fix-it in the fixtures for declarations and bodies removes its diagnostic', {
  timeout: 120_000,
}, () => {
  const tried = new Set<string>();
  const useless: string[] = [];
  for (const name of fixtures.sort()) {
    const text = readFileSync(name, 'utf8');
    const before = diagnosticsOf(text);
    for (const { code, message, line, fixIts } of before) {
      const count = (found: Diagnostic[]): number => found.filter((each) => each.message === message).length;
      for (const fixIt of fixIts) {
        const kind = `${code} ${fixIt.message.split("'")[0]}`;
        if (tried.has(kind)) continue;
        tried.add(kind);
        if (count(diagnosticsOf(applyEdits(text, fixIt.edits))) >= count(before))
          useless.push(`${name}:${line} ${kind}`);
      }
    }
  }
  expect(useless).toEqual([]);
  expect(tried.size).toBeGreaterThan(20);
});

test('choices, repeats and edits that touch are not applied together', () => {
  const [diagnostic] = diagnosticsOf('x');
  const [first, far] = [correction('a', replacement({ start: 0, end: 2 }, 'a')), correction('b', insertion(5, 'b'))];
  const fixIts = [far, first, first, correction('c', insertion(2, 'c')), choice('d', insertion(9, 'd'))];
  expect(automaticFixIts(fixIts.map((fixIt) => ({ ...diagnostic, fixIts: [fixIt] })))).toEqual([first, far]);
});
