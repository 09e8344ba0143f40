import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { verifyDiagnostics } from '../../src/diagnostics/verify/index.js';
import type { ExpandOptions } from '../../src/driver/expand.js';
import { expand } from '../../src/driver/expand.js';
import { check } from '../../src/driver/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { loadDialect } from '../../src/syntax/grammars/dialects.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { formatResults } from '../../src/workbench/testing/report.js';
import { runCorpusTests } from '../../src/workbench/testing/run-corpus.js';
import { runExamples } from '../../src/workbench/testing/run-examples.js';

const read = (path: string): SourceText => new SourceText(path, readFileSync(`examples/${path}`, 'utf8'));
const macrosIn = async (path: string): Promise<ExpandOptions['macros']> => [await import(resolve('examples', path))];

const dialectIn = async (name: string): Promise<ExpandOptions> => ({
  grammar: loadGrammar(read(`${name}/${name}.ohm`)),
  macros: await macrosIn(`${name}/${name}.mjs`),
});

const examples: Record<string, ExpandOptions> = {
  unless: await dialectIn('unless'),
  comprehensions: await dialectIn('comprehensions'),
  'for-else': await dialectIn('for-else'),
  'is-case': await dialectIn('is-case'),
  'guard-catch': await dialectIn('guard-catch'),
  'doc-comments': { macros: await macrosIn('doc-comments/preconditions.mjs') },
  'swift-macros': { macros: await macrosIn('swift-macros/macros.mjs') },
  dex: { grammar: loadDialect('dex') },
  swift2013: { grammar: loadDialect('swift2013') },
};

describe.each(Object.entries(examples))('%s', (name, options) => {
  const { grammar } = options;

  test('its corpus and the examples in its grammar pass', () => {
    const { results } = runCorpusTests(read(`${name}/test/syntax.txt`), { grammar });
    const all = [...results, ...(grammar ? runExamples(grammar) : [])];
    expect(
      all.map(({ status }) => status),
      formatResults(all, false),
    ).toEqual(all.map(() => 'passed'));
    expect(results).not.toHaveLength(0);
  });

  test('its program checks, and expands to Swift that checks', async () => {
    const program = read(`${name}/main.swift`);
    expect(check([program], options).files[0].diagnostics).toEqual([]);
    const [{ text }] = expand([program], options).files;
    await expect(text).toMatchFileSnapshot(`expanded/${name}.swift.txt`);
    const errors = check([{ name, text }]).files[0].diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toEqual([]);
  });

  test('errors are reported where they were planted', () => {
    const program = read(`${name}/test/errors.swift`);
    const mismatches = verifyDiagnostics(program, check([program], options).files[0].diagnostics);
    expect(mismatches.map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
  });
});

test.each(['float-equality', 'switch-census'])('the rules of %s report where expected', async (name) => {
  const program = read(`${name}/test/findings.swift`);
  const { diagnostics } = check([program], { macros: await macrosIn(`${name}/${name}.mjs`) }).files[0];
  expect(diagnostics).not.toHaveLength(0);
  expect(verifyDiagnostics(program, diagnostics).map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
});
