import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import envPaths from 'env-paths';
import { buildId } from './generated/build-id.js';

const MOST_ENTRIES = 64;
const ENTRY_NAME = /^[0-9a-f]{64}\.entry/;

/** The text that `compute` gives for this key, from the disk if it has been computed before by the same build. */
export async function cached(key: readonly string[], compute: () => string | Promise<string>): Promise<string> {
  const folder = process.env.MARTLET_CACHE_DIR || envPaths('martlet', { suffix: '' }).cache;
  const name = `${hashOf(JSON.stringify([buildId, ...key]))}.entry`;
  const stored = read(folder, name);
  if (stored !== undefined) return stored;
  const value = await compute();
  store(folder, name, value);
  return value;
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** An entry begins with a hash of its name and value, which tells a damaged or misplaced one. */
function entryOf(name: string, value: string): string {
  return `${hashOf(name + value)}\n${value}`;
}

function read(folder: string, name: string): string | undefined {
  try {
    const entry = readFileSync(join(folder, name), 'utf8');
    const value = entry.slice(entry.indexOf('\n') + 1);
    return entry === entryOf(name, value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function store(folder: string, name: string, value: string): void {
  try {
    // Entries hold code that will be run, so the folder is for its owner alone.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const draft = join(folder, `${name}.${process.pid}-${threadId}`);
    writeFileSync(draft, entryOf(name, value));
    renameSync(draft, join(folder, name));
    dropOldest(folder);
  } catch {
    // Without a cache the next run is slower, and that is all.
  }
}

function dropOldest(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of entries.slice(MOST_ENTRIES)) rmSync(path, { force: true });
}
