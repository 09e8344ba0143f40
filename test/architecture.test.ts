import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder may import those listed here, and whatever they may import. */
const ARROWS: Record<string, string[]> = {
  source: [],
  diagnostics: ['source'],
  engine: ['diagnostics'],
  syntax: ['engine'],
  macros: ['syntax'],
  stdlib: [],
  lookup: ['macros', 'stdlib'],
  types: ['lookup'],
  infer: ['types'],
  check: ['infer'],
  driver: ['check'],
  ide: ['driver'],
  workbench: ['syntax'],
  'index.ts': ['driver', 'workbench'],
  host: ['driver'],
  lsp: ['host', 'ide'],
  playground: ['index.ts'],
  cli: ['lsp', 'playground'],
};
const FOLDERS_WITH_NODE = ['host', 'lsp', 'cli'];
const IMPORT = /^(?:(?:import|export)\b( type\b)?[^;'"]*\bfrom|import) '([^']+)'|\bimport\('([^']+)'\)/gm;

const folderOf = (path: string) => path.split('/')[0];
const reachableFrom = (folder: string): string[] => [folder, ...ARROWS[folder].flatMap(reachableFrom)];
const resolve = (path: string, specifier: string) => posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts');

function forbiddenImports(path: string, text: string): string[] {
  const allowed = reachableFrom(folderOf(path));
  return Array.from(text.matchAll(IMPORT), (match) => match[2] ?? match[3]).filter((specifier) => {
    if (!specifier.startsWith('.')) return isBuiltin(specifier) && !FOLDERS_WITH_NODE.includes(folderOf(path));
    return !specifier.endsWith('/package.json') && !allowed.includes(folderOf(resolve(path, specifier)));
  });
}

/** One cycle for each import that closes one. `import type` is erased and `import()` comes later, so neither counts. */
function runTimeCycles(texts: ReadonlyMap<string, string>): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (path: string, trail: string[]) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' -> '));
    if (trail.includes(path) || finished.has(path)) return;
    for (const [, isType, specifier] of texts.get(path)?.matchAll(IMPORT) ?? []) {
      if (!isType && specifier?.startsWith('.')) visit(resolve(path, specifier), [...trail, path]);
    }
    finished.add(path);
  };
  for (const path of texts.keys()) visit(path, []);
  return cycles;
}

const sources = new Map(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'))
    .map((path) => [path, readFileSync(`src/${path}`, 'utf8')]),
);

test('every folder has its place', () => {
  expect(Object.keys(ARROWS).sort()).toEqual([...new Set([...sources.keys()].map(folderOf))].sort());
});

test('imports follow the arrows, and only the folders with I/O use Node', () => {
  const breaches = [...sources].flatMap(([path, text]) =>
    forbiddenImports(path, text).map((specifier) => `${path} imports ${specifier}`),
  );
  expect(breaches).toEqual([]);
});

test('no files import each other in a cycle at run time', () => {
  expect(runTimeCycles(sources)).toEqual([]);
});

test.each([
  ["import {\n  a,\n} from '../check/a.js';", '../check/a.js'],
  ["export type { A } from '../syntax/a.js';", '../syntax/a.js'],
  ["const fs = await import('node:fs');", 'node:fs'],
])('the breach in %j is seen', (text, specifier) => {
  expect(forbiddenImports('engine/a.ts', text)).toEqual([specifier]);
});

test.each([
  ["import { a } from './a.js';", ['a.ts -> b.ts -> a.ts']],
  ["import { type A } from './a.js';", ['a.ts -> b.ts -> a.ts']],
  ["import type { A } from './a.js';", []],
])('with %j in b.ts, the cycles are %j', (text, cycles) => {
  const texts = new Map([
    ['a.ts', "export { b } from './b.js';"],
    ['b.ts', text],
  ]);
  expect(runTimeCycles(texts)).toEqual(cycles);
});
