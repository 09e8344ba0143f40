import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fragmentOf, workInFragment } from '../../src/playground/link.js';

const WORK = { grammar: 'G { A = "é" }', macros: 'export const rewrites = {};', source: 'let 🐦 = 1\n', rule: 'A' };
const packed = (text: string): string => `#v1.${deflateSync(text).toString('base64url')}`;

// People keep links. Never change this one.
test('a link of version 1 opens', async () => {
  const link =
    '#v1.eJwVyLEJwzAQBdBVPr9W41ZBhSsvoUaIIwQsy5xkbBDaIRukC3iOLJQRjF_5Gp8aUgpKywkNIxw8f6cnOg1TiJoLLeVYs1bEvJQKlV1fVQocWn_QsORNo9Bylor_5_2Fw-AXGuo23z-yX066IxA';
  expect(await workInFragment(link)).toEqual(WORK);
});

test('a new link is what the manual says: JSON, packed by zlib, in base64url', async () => {
  const [, payload] = /^#v1\.([\w-]+)$/.exec(await fragmentOf(WORK)) ?? [];
  expect(JSON.parse(inflateSync(Buffer.from(payload, 'base64url')).toString())).toEqual(WORK);
});

test('any text comes back as it was', async () => {
  const work = { ...WORK, source: `\ufeff\0\r\n\ud800${'日本語'.repeat(50_000)}` };
  expect(await workInFragment(await fragmentOf(work))).toEqual(work);
});

test('missing fields are empty, and unknown ones are dropped', async () => {
  const work = await workInFragment(packed('{"source":"1","mayRunMacros":true}'));
  expect(work).toEqual({ grammar: '', macros: '', source: '1', rule: '' });
});

test.each([
  ['#top', 'does not begin with a version'],
  ['#v2.abc', 'it is in format 2'],
  ['#v1.', 'damaged'],
  ['#v1.%%%', 'damaged'],
  [packed(JSON.stringify(WORK)).slice(0, -3), 'damaged'],
  [packed('not JSON'), 'damaged'],
  [packed('null'), 'damaged'],
  [packed('{"source":1}'), 'damaged'],
  [packed(`{"source":"${' '.repeat(5_000_000)}"}`), 'more than 4 MB'],
])('bad link %# is refused with its cause', async (fragment, cause) => {
  await expect(workInFragment(fragment)).rejects.toThrow(cause);
});

test('no link is made that could not be opened', async () => {
  await expect(fragmentOf({ ...WORK, source: ' '.repeat(5_000_000) })).rejects.toThrow('more than 4 MB');
});
