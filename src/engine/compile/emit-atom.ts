import type { Atom } from '../ir/ops.js';
import { only, type SymbolSet } from '../ir/symbol-set.js';
import { END_OF_TEXT, NON_ASCII } from '../runtime/symbols.js';

/** A condition under which an atom matches at `pos`, and its length then. */
export interface AtomCode {
  readonly condition: string;
  readonly length: number | string;
}

const CODE_POINT_LENGTH = '(text.codePointAt(pos) > 0xffff ? 2 : 1)';
const MAX_UNROLLED_LENGTH = 24;

function literalCondition(text: string, known: SymbolSet): string {
  const codes = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  if (codes.length > MAX_UNROLLED_LENGTH || codes.some((code) => code >= NON_ASCII)) {
    return `text.startsWith(${JSON.stringify(text)}, pos)`;
  }
  // The end marker differs from every character, so no comparison reads past it.
  const comparisons = codes.map((code, index) => `symbols[${index === 0 ? 'pos' : `pos + ${index}`}] === ${code}`);
  const open = codes.length > 0 && known === only(codes[0]) ? comparisons.slice(1) : comparisons;
  return open.length === 0 ? 'true' : `(${open.join(' && ')})`;
}

function rangeCode({ from, to, byCodePoint }: Atom & { kind: 'range' }): AtomCode {
  if (to < NON_ASCII) return { condition: `(symbols[pos] >= ${from} && symbols[pos] <= ${to})`, length: 1 };
  const code = byCodePoint ? 'text.codePointAt(pos)' : 'text.charCodeAt(pos)';
  return {
    condition: `(symbols[pos] !== ${END_OF_TEXT} && ${code} >= ${from} && ${code} <= ${to})`,
    length: byCodePoint ? CODE_POINT_LENGTH : 1,
  };
}

export function atomCode(atom: Atom, known: SymbolSet): AtomCode {
  switch (atom.kind) {
    case 'literal':
      return { condition: literalCondition(atom.text, known), length: atom.text.length };
    case 'caseless':
      return {
        condition: `support.startsWithCaseless(text, pos, ${JSON.stringify(atom.text)})`,
        length: atom.text.length,
      };
    case 'range':
      return rangeCode(atom);
    case 'category':
      return { condition: `support.isInCategory(text, pos, '${atom.category}')`, length: CODE_POINT_LENGTH };
    case 'any':
      return { condition: `(symbols[pos] !== ${END_OF_TEXT})`, length: CODE_POINT_LENGTH };
    case 'end':
      return { condition: `(symbols[pos] === ${END_OF_TEXT})`, length: 0 };
  }
}
