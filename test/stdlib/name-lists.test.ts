import { expect, it } from 'vitest';
import { symbolsInHeader } from '../../scripts/list-names/c-header.js';
import { listNames } from '../../scripts/list-names/lists.js';
import { check } from '../../src/driver/index.js';
import { builtInIndexes } from '../../src/lookup/library/built-in.js';
import { NameList, parseNameList, TOP_LEVEL } from '../../src/lookup/library/name-list.js';

const list = new NameList(
  parseNameList('# A comment.\n#macro close\n[Box]\nsize put(_:at?:) all(of...:then:) init(localized:*)\n'),
);

/** `_` is an argument without a label, and `{}` a trailing closure. */
const argumentsOf = (labels) =>
  labels.map((label) => ({ label: label === '_' || label === '{}' ? null : label, isTrailing: label === '{}' }));

it('reads the names of each owner', () => {
  expect(list.namesIn(TOP_LEVEL)).toEqual(['#macro', 'close']);
  expect(list.namesIn('Box')).toEqual(['size', 'put', 'all', 'init']);
  expect(list.namesIn('constructor')).toEqual([]);
});

it.each([
  ['Box', 'put', ['_'], true],
  ['Box', 'put', ['_', 'at'], true],
  ['Box', 'put', ['at'], false],
  ['Box', 'put', ['_', 'in'], false],
  ['Box', 'all', ['of', '_', '_', '{}'], true],
  ['Box', 'all', ['of'], false],
  ['Box', 'init', ['localized', 'comment'], true],
  ['Box', 'init', ['comment'], false],
  ['Box', 'size', ['anything'], true],
  [TOP_LEVEL, 'close', ['_', '_'], true],
  [TOP_LEVEL, 'close', ['file'], false],
])('%s %s takes %j: %s', (owner, name, labels, isTaken) => {
  expect(list.has(owner, name, argumentsOf(labels))).toBe(isTaken);
});

it('lists members only for types that the library declares', () => {
  const owners = builtInIndexes().flatMap(({ rest }) => Object.keys({ ...rest?.linux, ...rest?.apple }));
  const extensions = [...new Set(owners)].filter(Boolean).map((owner) => `extension ${owner} {}`);
  const text = ['import XCTest', ...extensions].join('\n');
  const [{ diagnostics }] = check([{ name: 'main.swift', text: `${text}\nextension Nonsense {}` }]).files;
  expect(diagnostics.map(({ line }) => line)).toEqual([extensions.length + 2]);
});

it('lists what a real module has and the library lacks', () => {
  const symbol = (owner, name, declaration, kind = 'swift.method') => ({
    module: 'Real',
    owner,
    name,
    kind,
    declaration,
  });
  const symbols = [
    symbol('', 'Date', 'struct Date'),
    symbol('', 'Clockwork', 'protocol Clockwork'),
    symbol('Clockwork', 'wind()', 'func wind()'),
    symbol('Date', 'compare(_:)', 'func compare(_ other: Date) -> ComparisonResult'),
    symbol('Date', 'snap(to:units:)', 'func snap(to grid: Int = 1, units: Int...)'),
  ];
  const supertypes = new Map([['Date', ['Clockwork']]]);
  expect(listNames('Foundation', ['Real'], { symbols, supertypes })).toBe(
    'Clockwork\n[Date]\nsnap(to?:units...:) wind()\n',
  );
});

it('finds the names that a C header declares', () => {
  const header = `#define LIMIT 8
#define MAX(a, b) a
typedef struct point { int x; } point_t;
enum colour { RED = 1, GREEN };
typedef void (*handler)(int code);
extern int draw(const char *text) __asm__("draw64");`;
  const names = symbolsInHeader('C', header).map(({ name }) => name);
  expect(names).toEqual(['LIMIT', 'point', 'point_t', 'colour', 'RED', 'GREEN', 'handler', 'draw']);
});
