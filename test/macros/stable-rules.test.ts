import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { swiftGrammar } from '../../src/syntax/index.js';

const read = (path: string) => readFileSync(path, 'utf8');
const filesIn = (folder: string, extension: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

const swiftRules = new Set(swiftGrammar.model.rules.map(({ name }) => name));
const table = read('docs/dialects.md').split('## Rules that a dialect may rely on')[1].split('\n## ')[0];
const rows = table.split('\n').filter((line) => line.startsWith('|'));
const listed = Array.from(rows.join().matchAll(/`(\w+)/g), ([, name]) => name);

test('the rules that dialects may rely on exist', () => {
  expect(listed).toContain('Expression');
  expect(listed.filter((name) => !swiftRules.has(name))).toEqual([]);
});

test("they include all that the docs' and the examples' dialects use", () => {
  const pages = ['README.md', ...filesIn('docs', '.md'), ...filesIn('examples', '.md')].map(read);
  const blocks = pages.flatMap((page) => Array.from(page.matchAll(/```ohm.*\n([^`]*)```/g), ([, text]) => text));
  const dialects = [...filesIn('examples', '.ohm').map(read), ...blocks].filter((text) => text.includes('<: Swift'));
  const words = dialects.flatMap((text) => text.replace(/"(\\.|[^"\n])*"|\/\/.*|--.*/g, '').match(/\w+/g) ?? []);
  const used = new Set(words.filter((word) => swiftRules.has(word)));
  expect(used).toContain('ControlStatement');
  expect([...used].filter((name) => !listed.includes(name))).toEqual([]);
});
