import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childrenOf, type Node, parse, printSource, walk } from '../../src/syntax/index.js';
import { outline, samples } from './helpers.js';

const files = samples.filter(({ rule, isBroken }) => rule === 'SourceFile' && !isBroken).map(({ text }) => text);

const PIECES = [
  ...'(){}[]<>,.:;=?!@#\\/"\'`$&-_ \n\r\t\0',
  ...['"""', '/*', '*/', '//', '\\(', '->', '::', '<#', '#>', '#if ', '#else', '#endif', '\uD83D', '🐦', '0x'],
  ...['let ', 'func ', 'case ', 'if ', 'else ', 'in ', 'for ', 'try ', 'class ', 'throws ', 'where ', 'init', 'get '],
];

const mutation = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(1), fc.nat(12)),
  inserted: fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }),
});

const mutant = fc
  .tuple(fc.constantFrom(...files), fc.array(mutation, { minLength: 1, maxLength: 3 }))
  .map(([file, edits]) =>
    edits.reduce((text, { at, removed, inserted }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted.join('') + text.slice(start + removed);
    }, file),
  );

const noise = fc.array(fc.constantFrom(...PIECES, 'a', '1'), { maxLength: 30 }).map((pieces) => pieces.join(''));

/** The kinds of the nodes that reach outside their parent, or overlap a sibling. */
function misplacedNodes(root: Node): string[] {
  const misplaced: string[] = [];
  walk(root, (node) => {
    const children = node.kind === 'SourceFile' ? node.statements : childrenOf(node);
    let position = node.start;
    for (const child of children.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (child.start < position || child.end < child.start || child.end > node.end) misplaced.push(child.kind);
      position = child.end;
    }
  });
  return misplaced;
}

function expectSoundParse(text: string): void {
  const { ast, diagnostics } = parse(text);
  expect(printSource(ast, text)).toBe(text);
  expect(misplacedNodes(ast)).toEqual([]);
  expect(diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
  const isRefused = swiftRefuses(text);
  expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(isRefused);
  const ranges = diagnostics.flatMap((each) => [each, ...each.notes, ...each.fixIts.flatMap(({ edits }) => edits)]);
  expect(ranges.filter(({ start, end }) => start < 0 || end < start || end > text.length)).toEqual([]);
}

function swiftRefuses(text: string): boolean {
  return parse(text, { recover: false }).diagnostics.some(({ severity }) => severity === 'error');
}

test('any mutation of a valid file gives a sound tree that prints back exactly', { timeout: 60_000 }, () => {
  fc.assert(fc.property(mutant, expectSoundParse), { seed: 1, numRuns: 2000 });
});

test('so does any run of tokens', { timeout: 60_000 }, () => {
  fc.assert(fc.property(noise, expectSoundParse), { seed: 2, numRuns: 1000 });
});

test('no node but the file starts or ends in space', () => {
  for (const text of files) {
    walk(parse(text).ast, ({ kind, start, end }) => {
      if (kind !== 'SourceFile' && kind !== 'StringText') expect(text.slice(start, end), kind).not.toMatch(/^\s|\s$/);
    });
  }
});

test.each([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('line ends in %s give the same tree', (_name, lineEnd) => {
  for (const text of files) {
    const { ast } = parse(text.replaceAll('\n', lineEnd));
    expect(outline(ast).replaceAll(JSON.stringify(lineEnd).slice(1, -1), '\\n')).toBe(
      outline(parse(text).ast).replaceAll(JSON.stringify(lineEnd).slice(1, -1), '\\n'),
    );
  }
});

/** Without the spellings that docs/syntax.md lists as giving one tree. */
function withoutSpellings(text: string): string {
  return text
    .replace(/(operator\s*\S+\s*:\s*\w+)(\s*,\s*\w+)+/g, '$1')
    .replace(/,\s*(?=[)\]>])|\(\s*\)|\[\s*\]|`|\.(?=\s*[[?!])/g, '')
    .replace(/\b(try|await|unsafe)(\s+\1)+/g, '$1')
    .replace(/::|\./g, '.')
    .replace(/(\w)\s*:(?=\s*\d)/g, '$1')
    .replace(/\s/g, '');
}

test('texts that differ in a token print differently', { timeout: 60_000 }, () => {
  const TOKEN = /[\p{L}\d_]+|\S/gu;
  let compared = 0;
  const edit = fc.tuple(fc.constantFrom(...files), fc.nat(), fc.option(fc.nat(), { freq: 2 }));
  const property = fc.property(edit, ([text, at, other]) => {
    const tokens = [...text.matchAll(TOKEN)];
    if (tokens.length === 0) return;
    const { 0: token, index } = tokens[at % tokens.length];
    const edited =
      text.slice(0, index) +
      (other === null ? '' : tokens[other % tokens.length][0]) +
      text.slice(index + token.length);
    const { ast, diagnostics } = parse(edited, { recover: false });
    if (diagnostics.length > 0 || withoutSpellings(edited) === withoutSpellings(text)) return;
    compared++;
    expect(outline(ast), edited).not.toBe(outline(parse(text).ast));
  });
  fc.assert(property, { seed: 1, numRuns: 4000, endOnFailure: true });
  expect(compared).toBeGreaterThan(500);
});

test('a closure with an empty list of parameters prints differently from one with none', () => {
  expect(outline(parse('_ = { [a] () in }').ast)).not.toBe(outline(parse('_ = { [a] in }').ast));
});
