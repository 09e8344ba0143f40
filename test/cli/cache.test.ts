import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const PARSE = 'printf ab | martlet parse - --grammar g.ohm';
const PARSED = { status: 0, stdout: '(pair text: "ab")\n', stderr: '' };

function entriesOf({ cacheFolder }: Workspace): string[] {
  return readdirSync(cacheFolder).map((name) => join(cacheFolder, name));
}

test('an unchanged grammar comes from the cache, and an edited one does not', () => {
  const workspace = new Workspace({ 'g.ohm': 'G { pair = "a" "b" }' });
  const inodes = (): number[] => entriesOf(workspace).map((path) => statSync(path).ino);
  expect(workspace.run(PARSE)).toEqual(PARSED);
  const written = inodes();
  expect(workspace.run(PARSE)).toEqual(PARSED);
  expect(written).not.toEqual([]);
  expect(inodes()).toEqual(written);
  workspace.write('g.ohm', 'G { pair = "a" "c" }');
  expect(workspace.run(PARSE).status).toBe(1);
});

test.each([
  ['cut short', (entry: string) => entry.slice(0, entry.length / 2)],
  ['emptied', () => ''],
  ['altered', (entry: string) => entry.replaceAll('pair', 'pear')],
])('an entry that was %s is made again', (_name, damage) => {
  const workspace = new Workspace({ 'g.ohm': 'G { pair = "a" "b" }' });
  workspace.run(PARSE);
  const sound = entriesOf(workspace).map((path) => readFileSync(path, 'utf8'));
  for (const path of entriesOf(workspace)) writeFileSync(path, damage(readFileSync(path, 'utf8')));
  expect(workspace.run(PARSE)).toEqual(PARSED);
  expect(entriesOf(workspace).map((path) => readFileSync(path, 'utf8'))).toEqual(sound);
});

test('a cache that cannot be written is no fault', () => {
  const workspace = new Workspace({ 'g.ohm': 'G { pair = "a" "b" }' });
  expect(workspace.run(`export MARTLET_CACHE_DIR=g.ohm/cache; ${PARSE}`)).toEqual(PARSED);
});

test('old entries make room, and other files stay', () => {
  const oldEntries = Array.from({ length: 70 }, (_, index) => [`cache/${String(index).padStart(64, '0')}.entry`, '']);
  const workspace = new Workspace({
    'g.ohm': 'G { pair = "a" "b" }',
    'cache/keep.txt': '',
    ...Object.fromEntries(oldEntries),
  });
  workspace.run(`touch -t 200001010000 cache/*; export MARTLET_CACHE_DIR=cache; ${PARSE}`);
  const names = readdirSync(join(workspace.folder, 'cache'));
  expect(names).toHaveLength(65);
  expect(names).toContain('keep.txt');
});
