import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { UsageError } from '../host/errors.js';
import type { Input } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';

const MOST_BYTES = 64 * 1024 * 1024;

/** A file as it was at a revision of the repository that holds it. */
export function inputAtRevision(path: string, revision: string): Input {
  const failed = (cause: string): UsageError =>
    new UsageError(`cannot read '${path}' at revision '${revision}': ${cause}`);
  if (revision === '' || revision.startsWith('-')) throw failed('that is not a revision');
  const command = ['-C', dirname(path), 'cat-file', 'blob', `${revision}:./${basename(path)}`];
  const { error, status, stdout, stderr } = spawnSync('git', command, { maxBuffer: MOST_BYTES });
  if (error) throw failed(`cannot run git: ${causeOf(error)}`);
  if (status !== 0)
    throw failed(
      stderr
        .toString()
        .split('\n')[0]
        .replace(/^fatal: /, ''),
    );
  return { name: `${revision}:${path}`, size: stdout.length, bytes: stdout };
}
