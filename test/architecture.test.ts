import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder may import those listed here, and whatever they may import. */
const ARROWS: Record<string, string[]> = {
  source: [],
  engine: ['source'],
  syntax: ['engine'],
  macros: ['syntax'],
  stdlib: [],
  lookup: ['syntax', 'stdlib'],
  types: ['lookup'],
  check: ['types', 'macros'],
  workbench: ['syntax'],
  'index.ts': ['check', 'workbench'],
};
const FOLDERS_WITH_IO = ['build', 'cli', 'lsp', 'playground'];
const IMPORT = /^(?:(?:import|export)\b[^;'"]*\bfrom|import) '([^']+)'|\bimport\('([^']+)'\)/gm;

const folderOf = (path: string): string => path.split('/')[0];
const reachableFrom = (folder: string): string[] => [folder, ...ARROWS[folder].flatMap(reachableFrom)];

function forbiddenImports(path: string, text: string): string[] {
  const allowed = reachableFrom(folderOf(path));
  return Array.from(text.matchAll(IMPORT), (match) => match[1] ?? match[2]).filter((specifier) => {
    if (!specifier.startsWith('.')) return isBuiltin(specifier);
    return !allowed.includes(folderOf(posix.join(posix.dirname(path), specifier)));
  });
}

const libraryFiles = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'))
  .filter((path) => !FOLDERS_WITH_IO.includes(folderOf(path)));

test('every folder of the library has its place', () => {
  expect(Object.keys(ARROWS)).toEqual(expect.arrayContaining(libraryFiles.map(folderOf)));
});

test('imports follow the arrows, and the library uses nothing of Node', () => {
  const breaches = libraryFiles.flatMap((path) =>
    forbiddenImports(path, readFileSync(`src/${path}`, 'utf8')).map((specifier) => `${path} imports ${specifier}`),
  );
  expect(breaches).toEqual([]);
});

test.each([
  ["import {\n  a,\n} from '../check/a.js';", '../check/a.js'],
  ["export type { A } from '../syntax/a.js';", '../syntax/a.js'],
  ["const fs = await import('node:fs');", 'node:fs'],
])('the breach in %j is seen', (text, specifier) => {
  expect(forbiddenImports('engine/a.ts', text)).toEqual([specifier]);
});
