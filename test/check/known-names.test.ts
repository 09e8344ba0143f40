import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtInIndexes } from '../../src/lookup/library/built-in.js';
import { KNOWN_NAMES } from '../../src/types/known.js';

const libraryTypes = new Set(
  builtInIndexes().flatMap(({ declarations }) =>
    Object.keys(declarations).filter((name) => declarations[name][0].members),
  ),
);

/** The library's types that stand alone in a string or in a regular expression of the code. */
function namedIn(code: string): string[] {
  const withoutComments = code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
  const inStrings = Array.from(withoutComments.matchAll(/'(\w+)'/g), ([, name]) => name);
  const inPatterns = withoutComments
    .match(/(?<=[=(!] ?)\/.*?\/(?=[a-z]*[.;,)])/g)
    ?.flatMap((each) => each.match(/\w+/g) ?? []);
  return [...inStrings, ...(inPatterns ?? [])].filter((name) => libraryTypes.has(name));
}

it('declares every known name in the library', () => {
  expect(KNOWN_NAMES.filter((name) => !libraryTypes.has(name))).toEqual([]);
});

it('names no other type of the library in the checker', () => {
  // The reader of manifests has no part in checking.
  const paths = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter(
    (path) => /^(lookup|types|infer|check|driver|ide)\b.*\.ts$/.test(path) && !/generated|manifest/.test(path),
  );
  const unlisted = paths.flatMap((path) =>
    namedIn(readFileSync(`src/${path}`, 'utf8'))
      // These are also the names of a kind of node, a module and an attribute.
      .filter((name) => !KNOWN_NAMES.includes(name) && !['Capture', 'XCTest', 'NSCopying'].includes(name))
      .map((name) => `${path}: ${name}`),
  );
  expect(unlisted).toEqual([]);
});

it('sees a name in a string and in a pattern', () => {
  expect(namedIn("decl.name === 'Result' || (/^(Task|Nonsense)$/.test(name)) // 'Range'")).toEqual(['Result', 'Task']);
});
