import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { breakingChanges } from '../../scripts/surface/breaking-changes.js';
import { currentSurface, SNAPSHOT_FILE } from '../../scripts/surface/current.js';
import { describeExports } from '../../scripts/surface/exports.js';
import { describeCommands, type Surface } from '../../scripts/surface/surface.js';
import { Workspace } from '../support/workspace.js';

const released: Surface = JSON.parse(readFileSync(SNAPSHOT_FILE, 'utf8'));
const EMPTY: Surface = { exports: {}, internalTypes: {}, commands: {}, codes: {} };

test('nothing that was released is removed or changed', () => {
  const advice = "Users rely on these. Restore them; if a change breaks no caller, run 'npm run snapshot-surface'";
  expect(breakingChanges(released, currentSurface()), advice).toEqual([]);
});

test('every released value is still exported at run time', async () => {
  const library = await import(/* @vite-ignore */ resolve('dist/index.js'));
  const values = Object.entries(released.exports).flatMap(([name, parts]) => ('type' in parts ? [] : name));
  expect(Object.keys(library)).toEqual(expect.arrayContaining(values));
});

const LIBRARY = {
  'index.d.ts': `import type { Result } from './result.js';
    export interface RunOptions { readonly mode?: 'fast' | 'slow'; }
    export type Level = 'low' | 'high';
    export declare function run(text: string, options?: RunOptions): Result;`,
  'result.d.ts': `interface Span<Unit> { start: Unit; }
    interface Item extends Span<number> { name: string; }
    export interface Result { items: Item[]; }`,
};

function surfaceAfter(from: string, to: string): Surface {
  const edit = (text: string) => text.replaceAll(from, to);
  const files = Object.entries(LIBRARY).map(([name, text]) => [edit(name), edit(text)]);
  return { ...EMPTY, ...describeExports(join(new Workspace(Object.fromEntries(files)).folder, 'index.d.ts')) };
}

test.each([
  ['result.', 'moved.', []],
  ['Item', 'Entry', []],
  ['text:', 'source:', []],
  ['extends Span<number> {', '{ /** From 0. */ start: number;', []],
  ['name: string;', 'name: string; size: number;', []],
  ["'high'", "'high' | 'highest'", []],
  ['function run', 'function start', ["the export 'run' was removed"]],
  ["'high'", "'top'", [`the export 'Level': '| "high"' was removed`]],
  ['name: string;', '', ["the type 'Item' (used by the export 'run'): '.name' was removed"]],
  [
    'Span<number>',
    'Span<string>',
    ["the type 'Item' (used by the export 'run'): '.start' changed from `: number` to `: string`"],
  ],
  ['readonly mode', 'size: number; readonly mode', ["the export 'RunOptions': '.size' is new and required"]],
  ['options?', 'options', [expect.stringContaining("the export 'run': 'signature' changed")]],
])('in declarations, turning %j into %j gives %j', (from, to, changes) => {
  expect(breakingChanges(surfaceAfter('', ''), surfaceAfter(from, to))).toEqual(changes);
});

test('changes to flags and codes are named', () => {
  const commandsWith = (option: Option) => describeCommands(new Command('go').addOption(option));
  const before = commandsWith(new Option('-f, --format <f>').choices(['a', 'b']).default('a'));
  const after = commandsWith(new Option('--format <f>').choices(['b', 'c']).default('b'));
  expect(
    breakingChanges(
      { ...EMPTY, commands: before, codes: { one: 'error', two: 'error' } },
      { ...EMPTY, commands: after, codes: { one: 'warning', three: 'error' } },
    ),
  ).toEqual([
    'the command \'go\': \'--format\' changed from `takes a value, default "a"` to `takes a value, default "b"`',
    "the command 'go': '-f' was removed",
    "the command 'go': '--format a' was removed",
    "the diagnostic codes: 'one' changed from `error` to `warning`",
    "the diagnostic codes: 'two' was removed",
  ]);
});
