// The line hashes by which GitHub's code scanning follows an alert from one commit to the next.
import type { SourceText } from '../source/source-text.js';

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

const fingerprints = new WeakMap<SourceText, readonly string[]>();

/** A hash of the 100 characters from the line's start on, without spaces and tabs, and how often it has occurred. */
export function fingerprintOf(source: SourceText, line: number): string {
  const all = fingerprints.get(source) ?? fingerprintsOf(source);
  fingerprints.set(source, all);
  return all[line - 1];
}

function fingerprintsOf(source: SourceText): string[] {
  const lines = source.text.split(/\r\n?|\n/).map((line) => line.replace(/[ \t]/g, ''));
  const text = lines.join('\n') + END_OF_FILE;
  const counts = new Map<string, number>();
  let start = 0;
  return lines.map(({ length }) => {
    const hash = hashOf(text.slice(start, start + WINDOW));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    start += length + 1;
    return `${hash}:${count}`;
  });
}

function hashOf(text: string): string {
  let hash = 0n;
  for (let index = 0; index < WINDOW; index++)
    hash = BigInt.asUintN(64, hash * BASE + BigInt(text.charCodeAt(index) || 0));
  return hash.toString(16);
}
