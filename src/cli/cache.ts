import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import envPaths from 'env-paths';
import { buildId } from './generated/build-id.js';

const MOST_ENTRIES = 64;
const ENTRY_NAME = /^[0-9a-f]{64}\.entry/;

/** One file of the disk cache. Its name is a hash of the key and of this build's ID. */
export class CacheEntry {
  private readonly folder: string = process.env.MARTLET_CACHE_DIR || envPaths('martlet', { suffix: '' }).cache;
  private readonly name: string;

  constructor(...key: string[]) {
    this.name = `${hashOf(JSON.stringify([buildId, ...key]))}.entry`;
  }

  /** Undefined if the entry is missing or fails its checksum. */
  read(): string | undefined {
    try {
      const stored = readFileSync(join(this.folder, this.name), 'utf8');
      const value = stored.slice(stored.indexOf('\n') + 1);
      return stored.startsWith(this.checksumLineOf(value)) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns the value. */
  write(value: string): string {
    const { folder, name } = this;
    try {
      // Entries hold code that will be run, so the folder is for its owner alone.
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      const temporary = join(folder, `${name}.${process.pid}-${threadId}`);
      writeFileSync(temporary, this.checksumLineOf(value) + value);
      renameSync(temporary, join(folder, name));
      dropOldest(folder);
    } catch {
      // A failed write only makes the next run slower.
    }
    return value;
  }

  /** The entry's first line. It covers the name too, so it detects a renamed entry as well as a damaged one. */
  private checksumLineOf(value: string): string {
    return `${hashOf(this.name + value)}\n`;
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

function dropOldest(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of entries.slice(MOST_ENTRIES)) rmSync(path, { force: true });
}
