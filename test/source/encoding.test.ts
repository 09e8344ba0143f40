import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeSource } from '../../src/diagnostics/decoding.js';
import { encodeText } from '../../src/source/encoding.js';

const TEXT = 'let name = "é 😀 \ufffd"\r\nprint(name)';
const utf16be = (text: string): Buffer => Buffer.from(text, 'utf16le').swap16();

describe('a file decodes to the same text and encodes to the same bytes', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', utf16be(TEXT)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${TEXT}`)],
  ])('in %s', (_name, bytes) => {
    const { source, encoding, fault } = decodeSource('a.swift', bytes);
    expect(fault).toBeUndefined();
    expect(source.text).toBe(TEXT);
    expect(Buffer.from(encodeText(source.text, encoding))).toEqual(bytes);
  });
});

describe('a fault names the encoding and the place', () => {
  const afterReplacement = Buffer.concat([Buffer.from('\ufffd\n'), Buffer.from([0xc3])]);
  test.each([
    ['Latin-1', Buffer.from('let a = 1\nlet café = 2', 'latin1'), 2, 8, '0xE9 at offset 17 is not valid UTF-8'],
    ['after a real U+FFFD', afterReplacement, 2, 1, '0xC3 at offset 4'],
    ['a lone surrogate', Buffer.from('\ufeffab\ud800c', 'utf16le'), 1, 3, 'not valid UTF-16LE'],
    ['half a UTF-16 unit', Buffer.from([0xff, 0xfe, 0x61, 0, 0x62]), 1, 2, 'not valid UTF-16LE'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1, 1, 'UTF-32'],
    ['an image', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), 1, 1, 'not to be text'],
  ])('%s', (_name, bytes, line, column, message) => {
    const { fault } = decodeSource('a.swift', bytes);
    expect(fault).toMatchObject({ code: 'invalid-encoding', line, column, message: expect.stringContaining(message) });
  });
});

test('any bytes give a fault or survive the round trip', () => {
  const pieces = fc.constantFrom(0, 0x0a, 0x61, 0xbb, 0xbd, 0xbf, 0xc3, 0xd8, 0xdc, 0xef, 0xfd, 0xfe, 0xff);
  const property = fc.property(fc.array(pieces, { maxLength: 10 }), (values) => {
    const { source, encoding, fault } = decodeSource('a.swift', Uint8Array.from(values));
    if (!fault) expect([...encodeText(source.text, encoding)]).toEqual(values);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
