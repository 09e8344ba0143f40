// Generated code decides nearly everything from one byte for each UTF-16 unit: an ASCII code, or one of these two.
export const NON_ASCII = 128;
export const END_OF_TEXT = 129;
export const SYMBOL_COUNT = 130;

const encoder = new TextEncoder();
const CHUNK_LENGTH = 4096;

/** Writes the symbols of `text`, and the end marker, to the start of `symbols`. */
export function writeSymbols(text: string, symbols: Uint8Array): void {
  let wasAscii = true;
  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    const end = Math.min(start + CHUNK_LENGTH, text.length);
    // ASCII is its own UTF-8, and only ASCII fits in as many bytes as it has units. Other text tends to come in runs.
    if (wasAscii && encoder.encodeInto(text.slice(start, end), symbols.subarray(start, end)).read === end - start)
      continue;
    let bits = 0;
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      bits |= code;
      symbols[index] = Math.min(code, NON_ASCII);
    }
    wasAscii = bits < NON_ASCII;
  }
  symbols[text.length] = END_OF_TEXT;
}
