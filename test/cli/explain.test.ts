import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue } from '../../src/diagnostics/catalogue/index.js';
import { explanations } from '../../src/diagnostics/explanations/index.js';
import { Workspace } from '../support/workspace.js';

test('a code without an example has only its rule', () => {
  expect(new Workspace().run('martlet explain defer-at-end')).toEqual({
    status: 0,
    stdout: 'defer-at-end (warning)\n\nA `defer` block at the end of its scope executes immediately.\n',
    stderr: '',
  });
});

test('without a code, all are listed', () => {
  const { status, stdout } = new Workspace().run('martlet explain');
  const listed = Array.from(stdout.matchAll(/^ {2}(.*)$/gm), ([, line]) => line);
  const codes = Object.entries(catalogue).map(([code, { severity }]) => `${code} (${severity})`);
  expect([status, listed.sort()]).toEqual([0, codes.sort()]);
});

test('an unknown code is a wrong call', () => {
  expect(new Workspace().run('martlet explain missing-tyr')).toEqual({
    status: 2,
    stdout: '',
    stderr:
      "martlet: no diagnostic has the code 'missing-tyr'; did you mean 'missing-try'?\n'martlet explain' lists the codes.\n",
  });
});

test.each(['dist/parse.js', 'dist/all-commands.js', 'dist/index.js'])('%s starts without the explanations', (file) => {
  const script = readFileSync(file, 'utf8').replaceAll('\\\n', '');
  expect(script.includes(explanations['invalid-name'].rule)).toBe(false);
});
