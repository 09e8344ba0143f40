import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../host/errors.js';
import { causeOf } from '../host/system-error.js';

/** Writes nothing if that would replace a file without the command's signature. */
export function writeOwnFiles(folder: string, signature: string, files: ReadonlyMap<string, string>): void {
  for (const name of files.keys()) {
    const path = join(folder, name);
    const existing = attempt(path, () => (existsSync(path) ? readFileSync(path, 'utf8') : ''));
    if (existing === '' || existing.includes(signature)) continue;
    throw new UsageError(
      `will not replace '${path}', which this command did not write: move it, or choose another folder`,
    );
  }
  attempt(folder, () => mkdirSync(folder, { recursive: true }));
  for (const [name, text] of files) attempt(join(folder, name), () => writeFileSync(join(folder, name), text));
}

function attempt<Result>(path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    throw new UsageError(`cannot write '${path}': ${causeOf(error)}`);
  }
}
