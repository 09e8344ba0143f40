import { decodeText, type Encoding } from '../source/encoding.js';
import { SourceText } from '../source/source-text.js';
import { createDiagnostic, type Diagnostic } from './diagnostic.js';

export interface DecodedFile {
  /** Without the byte-order mark. If `fault` is set, the text serves only for that diagnostic's excerpt. */
  readonly source: SourceText;
  readonly encoding: Encoding;
  readonly fault?: Diagnostic;
}

/** Decodes UTF-8 or UTF-16. Anything else is an `invalid-encoding` error. */
export function decodeSource(name: string, bytes: Uint8Array): DecodedFile {
  const { text, encoding, error } = decodeText(bytes);
  const source = new SourceText(name, text);
  return { source, encoding, fault: error && createDiagnostic(source, error.range, 'invalid-encoding', error.cause) };
}
