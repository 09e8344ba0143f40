import { spawnSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../host/errors.js';
import type { Input } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';

const MOST_BYTES = 64 * 1024 * 1024;

/** Runs git in the folder of a file that is wanted at a revision. */
function git(path: string, revision: string, ...command: string[]): Buffer {
  const failed = (cause: string): UsageError =>
    new UsageError(`cannot read '${path}' at revision '${revision}': ${cause}`);
  if (revision === '' || revision.startsWith('-')) throw failed('that is not a revision');
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', dirname(path), ...command], {
    maxBuffer: MOST_BYTES,
  });
  if (error) throw failed(`cannot run git: ${causeOf(error)}`);
  if (status !== 0)
    throw failed(
      stderr
        .toString()
        .split('\n')[0]
        .replace(/^fatal: /, ''),
    );
  return stdout;
}

/** A file as it was at a revision of the repository that holds it. */
export function inputAtRevision(path: string, revision: string): Input {
  const bytes = git(path, revision, 'cat-file', 'blob', `${revision}:./${basename(path)}`);
  return { name: `${revision}:${path}`, size: bytes.length, bytes };
}

/** The paths of the other files that the file's folder had at a revision. */
export function filesBesideAtRevision(path: string, revision: string): string[] {
  const names = git(path, revision, 'ls-tree', '-z', '--name-only', revision).toString().split('\0');
  return names.filter((name) => name !== '' && name !== basename(path)).map((name) => join(dirname(path), name));
}
