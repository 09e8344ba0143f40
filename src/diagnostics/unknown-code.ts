import { catalogue } from './catalogue/index.js';

/** Says that no diagnostic has the code, and suggests the closest one that exists. */
export function describeUnknownCode(code: string): string {
  const closest = closestCode(code.toLowerCase());
  return `no diagnostic has the code '${code}'${closest ? `; did you mean '${closest}'?` : ''}`;
}

/** Prefers a code that differs by a typing error, then the shortest code that contains every word of the text. */
function closestCode(text: string): string | undefined {
  const codes = Object.keys(catalogue).sort((a, b) => a.length - b.length);
  const mostEdits = Math.ceil(text.length / 5);
  const [misspelled] = codes
    .filter((code) => Math.abs(code.length - text.length) <= mostEdits)
    .map((code) => ({ code, edits: editDistance(text, code) }))
    .filter(({ edits }) => edits <= mostEdits)
    .sort((a, b) => a.edits - b.edits);
  if (misspelled) return misspelled.code;
  const words = text.match(/[a-z]+/g);
  return words ? codes.find((code) => words.every((word) => code.includes(word))) : undefined;
}

/** The Levenshtein distance. */
function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const substitution = previous[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(substitution, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[to.length];
}
