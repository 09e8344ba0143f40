const CHUNK_LENGTH = 1 << 16;

/** One line of JSON, for plain data of any depth and size. */
export function jsonLine(value: object): string[] {
  try {
    return [JSON.stringify(value), '\n'];
  } catch (error) {
    // The tree is deeper than the stack, or its text longer than a string may be.
    if (!(error instanceof RangeError)) throw error;
    return [...jsonChunks(value), '\n'];
  }
}

function* jsonChunks(root: object): Generator<string> {
  const pending: (string | object)[] = [root];
  let pieces: string[] = [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') pieces.push(next);
    else for (const part of partsOf(next).reverse()) pending.push(part);
    if (pieces.length >= CHUNK_LENGTH) {
      yield pieces.join('');
      pieces = [];
    }
  }
  yield pieces.join('');
}

/** One level of an array or object: finished text, and the arrays and objects within it. */
function partsOf(container: object): (string | object)[] {
  const isArray = Array.isArray(container);
  const parts: (string | object)[] = [isArray ? '[' : '{'];
  for (const [key, value] of Object.entries(container) as [string, unknown][]) {
    if (value === undefined && !isArray) continue;
    if (parts.length > 1) parts.push(',');
    if (!isArray) parts.push(`${JSON.stringify(key)}:`);
    parts.push(typeof value === 'object' && value !== null ? value : JSON.stringify(value ?? null));
  }
  parts.push(isArray ? ']' : '}');
  return parts;
}
