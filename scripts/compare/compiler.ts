import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { causeOf } from '../../src/host/system-error.js';
import type { Checker, ReportedError, SourceFile } from './errors.js';

/** The compiler gave no verdict: it is missing, crashed, ran out of time, or failed without an error in a file. */
export class CompilerFailure extends Error {}

const ERROR_LINE = /^(?<path>.+?):(?<line>\d+):\d+: error: (?<message>.*)$/gm;
const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Runs a shell command with copies of the files as its last arguments, and reads `FILE:LINE:COLUMN: error:` lines. */
export function compilerErrors(command: string, timeoutSeconds: number): Checker {
  return (files) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'martlet-compare-')));
    try {
      const paths = files.map((file, index) => writeCopy(join(folder, String(index)), file));
      const { output, status } = runCommand(command, paths, timeoutSeconds);
      const errors = Array.from(output.matchAll(ERROR_LINE)).flatMap(({ groups = {} }): ReportedError[] => {
        const file = files[paths.indexOf(resolve(groups.path))]?.name;
        return file ? [{ reporter: 'the compiler', file, line: Number(groups.line), message: groups.message }] : [];
      });
      if (status === 0 || errors.length > 0) return errors;
      const [firstLine] = output.trim().split('\n');
      throw new CompilerFailure(`the compiler exited with status ${status} and no error in a file: ${firstLine}`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}

/** The base name is kept, because `main.swift` may hold top-level code. */
function writeCopy(folder: string, { name, text }: SourceFile): string {
  const path = join(folder, name.endsWith('.swift') ? basename(name) : `${basename(name)}.swift`);
  mkdirSync(folder);
  writeFileSync(path, text);
  return path;
}

function runCommand(command: string, paths: readonly string[], seconds: number): { output: string; status: number } {
  // With `exec`, the timeout ends the compiler and not only its shell.
  const { error, signal, status, stdout, stderr } = spawnSync('sh', ['-c', `exec ${command} "$@"`, 'sh', ...paths], {
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MOST_OUTPUT_BYTES,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') {
    throw new CompilerFailure(`the compiler did not finish in ${seconds} s`);
  }
  if (error) throw new CompilerFailure(`cannot run the compiler: ${causeOf(error)}`);
  if (status === null) throw new CompilerFailure(`the compiler was ended by ${signal}`);
  return { output: stripVTControlCharacters(`${stderr}\n${stdout}`), status };
}
