import type { Range } from './source-text.js';

/** How a text was stored, so that it can be written back the same way. */
export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasByteOrderMark: boolean;
}

/** Why bytes are no valid text, and where in the decoded text that shows. */
export interface DecodingError {
  readonly range: Range;
  readonly cause: string;
}

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly error?: DecodingError;
}

const BYTE_ORDER_MARK = '\ufeff';
const REPLACEMENT_CHARACTER = '\ufffd';
const SNIFFED_BYTES = 512;

/** Decodes UTF-8 or UTF-16. Anything else is an error, because a legacy code page can only be guessed. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  if (isUtf32(bytes))
    return { text: '', encoding, error: { range: { start: 0, end: 0 }, cause: 'this text is in UTF-32' } };
  const text = new TextDecoder(encoding.charset).decode(bytes);
  return { text, encoding, error: findInvalidByte(text, bytes, encoding) };
}

export function encodeText(text: string, { charset, hasByteOrderMark }: Encoding): Uint8Array {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (charset === 'utf-8') return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(2 * marked.length));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(2 * index, marked.charCodeAt(index), charset === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function hasBytesAt(bytes: Uint8Array, offset: number, expected: ArrayLike<number>): boolean {
  return Array.from(expected).every((byte, index) => bytes[offset + index] === byte);
}

function isUtf32(bytes: Uint8Array): boolean {
  return hasBytesAt(bytes, 0, [0xff, 0xfe, 0, 0]) || hasBytesAt(bytes, 0, [0, 0, 0xfe, 0xff]);
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (hasBytesAt(bytes, 0, [0xef, 0xbb, 0xbf])) return { charset: 'utf-8', hasByteOrderMark: true };
  if (hasBytesAt(bytes, 0, [0xff, 0xfe])) return { charset: 'utf-16le', hasByteOrderMark: true };
  if (hasBytesAt(bytes, 0, [0xfe, 0xff])) return { charset: 'utf-16be', hasByteOrderMark: true };
  return { charset: sniffCharset(bytes.subarray(0, SNIFFED_BYTES)), hasByteOrderMark: false };
}

/** Source code is mostly ASCII, so in UTF-16 most pairs of bytes hold one zero, always on the same side. */
function sniffCharset(bytes: Uint8Array): Encoding['charset'] {
  let littleEndianPairs = 0;
  let bigEndianPairs = 0;
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) littleEndianPairs++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) bigEndianPairs++;
  }
  const threshold = Math.max(2, bytes.length / 4);
  if (littleEndianPairs > threshold) return 'utf-16le';
  return bigEndianPairs > threshold ? 'utf-16be' : 'utf-8';
}

/** The decoder marks an invalid byte with U+FFFD, which a file may also hold in its own right. */
function findInvalidByte(text: string, bytes: Uint8Array, encoding: Encoding): DecodingError | undefined {
  const unmarked = { ...encoding, hasByteOrderMark: false };
  const replacementBytes = encodeText(REPLACEMENT_CHARACTER, unmarked);
  let byteOffset = encodeText('', encoding).length;
  let counted = 0;
  for (let at = text.indexOf(REPLACEMENT_CHARACTER); at >= 0; at = text.indexOf(REPLACEMENT_CHARACTER, at + 1)) {
    byteOffset += encodeText(text.slice(counted, at), unmarked).length;
    counted = at;
    if (hasBytesAt(bytes, byteOffset, replacementBytes)) continue;
    return { range: { start: at, end: at + 1 }, cause: describeInvalidByte(bytes, byteOffset, encoding) };
  }
  return undefined;
}

function describeInvalidByte(bytes: Uint8Array, offset: number, { charset }: Encoding): string {
  const byte = bytes[offset].toString(16).toUpperCase().padStart(2, '0');
  const cause = `the byte 0x${byte} at offset ${offset} is not valid ${charset.toUpperCase()}`;
  if (charset !== 'utf-8') return cause;
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return `${cause}, and the file seems not to be text`;
  return `${cause}, so the text may be in a legacy encoding such as Windows-1252 or Shift JIS`;
}
