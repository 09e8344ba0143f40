// The file system, for the command and the language server: finding and reading inputs (this file), and the targets
// and dependencies of a package (`packages.ts`).
//
// Nothing here writes a file or runs a manifest. Files come in the same order on every machine. A bad path throws a
// `UsageError`; a file that cannot be read or decoded gives a diagnostic.
//
// In the Swift toolchain: `FrontendInputsAndOutputs`, and the package manager's search for a target's sources.
import { createReadStream, lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { type DecodedFile, decodeSource } from '../diagnostics/decoding.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceText } from '../source/source-text.js';
import { InputError, UsageError } from './errors.js';
import { causeOf } from './system-error.js';

/** A file to read. Plain data, so that it can be sent to a worker thread. */
export interface Input {
  readonly name: string;
  readonly size: number;
  /** Whether it was found in a folder, rather than named. */
  readonly isFromFolder?: boolean;
  /** Whether it is a link to a file that does not exist. */
  readonly isDangling?: boolean;
  /** Present for a stream, which can be read only once. */
  readonly bytes?: Uint8Array;
}

type PathTest = (path: string) => boolean;

export const STANDARD_INPUT = '-';
/** Stands for every extension but that of grammars. */
const ANY_EXTENSION = '*';
const LIMIT_MEBIBYTES = 32;
const LIMIT_BYTES = LIMIT_MEBIBYTES * 1024 * 1024;

/** Which files hold code, given `--extension`. For a language other than Swift, the default is all files. */
export function codeExtension(isSwift: boolean, chosen: string | undefined): string {
  return chosen ?? (isSwift ? '.swift' : ANY_EXTENSION);
}

export function hasExtension(name: string, extension: string): boolean {
  return extension === ANY_EXTENSION ? extname(name) !== '.ohm' : extname(name) === extension;
}

/** The files that the paths name, each once. A folder stands for the files under it that have one of the extensions. */
export async function findInputs(paths: readonly string[], extensions: readonly string[]): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const path of paths) {
    if (inputs.has(resolve(path))) continue;
    for (const input of await inputsAt(path, extensions)) {
      if (!inputs.has(resolve(input.name))) inputs.set(resolve(input.name), input);
    }
  }
  return [...inputs.values()];
}

/** Never throws: a file that cannot be read has a `fault`, and the other files go on. */
export function readInput({ name, size, bytes }: Input): DecodedFile {
  const nowhere = { start: 0, end: 0 };
  const empty = decodeSource(name, new Uint8Array());
  const failed = (error: Diagnostic): DecodedFile => ({ ...empty, fault: error });
  if (size > LIMIT_BYTES) return failed(createDiagnostic(empty.source, nowhere, 'file-too-large', LIMIT_MEBIBYTES));
  try {
    return decodeSource(name, bytes ?? readFileSync(name));
  } catch (error) {
    return failed(createDiagnostic(empty.source, nowhere, 'unreadable-file', causeOf(error)));
  }
}

/** Throws an `InputError` if the file cannot be read or decoded. */
export function requireText(input: Input): SourceText {
  const { source, fault } = readInput(input);
  if (fault) throw new InputError(source, [fault]);
  return source;
}

/** One file or stream. A folder is an error. */
export async function findInput(path: string): Promise<Input> {
  if (path === STANDARD_INPUT) return readStream(path, process.stdin);
  const stats = statOf(path);
  if (stats.isDirectory()) throw new UsageError(`'${path}' is a folder, not a file`);
  return stats.isFile() ? { name: path, size: stats.size } : readStream(path, createReadStream(path));
}

export function isFolder(path: string): boolean {
  return path !== STANDARD_INPUT && statOf(path).isDirectory();
}

/** `isSkipped` is asked about each file and folder on the way. */
export function filesIn(folder: string, extensions: readonly string[], isSkipped: PathTest = () => false): Input[] {
  return [...filesUnder(folder, extensions, isSkipped, new Set())];
}

async function inputsAt(path: string, extensions: readonly string[]): Promise<Input[]> {
  if (!isFolder(path)) return [await findInput(path)];
  const inputs = filesIn(path, extensions);
  const kind = extensions.includes(ANY_EXTENSION) ? 'file' : `${extensions.join(' or ')} file`;
  if (inputs.length === 0) throw new UsageError(`there is no ${kind} in '${path}'`);
  return inputs;
}

/** Sorted by name. Hidden entries (`.build`, `.git`) are left out, and a folder is entered once despite links. */
function* filesUnder(
  folder: string,
  extensions: readonly string[],
  isSkipped: PathTest,
  entered: Set<string>,
): Generator<Input> {
  const realPath = attempt(folder, () => realpathSync.native(folder));
  if (entered.has(realPath)) return;
  entered.add(realPath);
  for (const entry of attempt(folder, () => readdirSync(folder)).sort()) {
    if (entry.startsWith('.') || entry === 'node_modules') continue;
    const name = join(folder, entry);
    if (isSkipped(name)) continue;
    const isWanted = extensions.some((extension) => hasExtension(entry, extension));
    const stats = statIfPossible(name);
    if (stats?.isDirectory()) yield* filesUnder(name, extensions, isSkipped, entered);
    else if (isWanted && stats?.isFile()) yield { name, size: stats.size, isFromFolder: true };
    else if (isWanted && !stats) yield { name, size: 0, isFromFolder: true, isDangling: isLink(name) };
  }
}

function isLink(path: string): boolean {
  return attempt(path, () => lstatSync(path)).isSymbolicLink();
}

function statOf(path: string): Stats {
  return attempt(path, () => statSync(path));
}

function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function attempt<Result>(path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): UsageError {
  return new UsageError(`cannot read '${path}': ${causeOf(error)}`);
}

/** Stops just past the limit, since a stream may have no end. */
async function readStream(name: string, stream: Readable): Promise<Input> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > LIMIT_BYTES) return { name, size };
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(name, error);
  }
  return { name, size, bytes: Buffer.concat(chunks) };
}
