import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../driver/index.js';
import type { InterfaceReader } from '../driver/libraries.js';
import { readInput } from '../host/inputs.js';

const EXTENSION = '.swiftinterface';
/** `x86_64-apple-macos.private.swiftinterface` and `.package.swiftinterface` files also hold non-public API. */
const RESTRICTED = /\.(private|package)\.swiftinterface$/;

const readers = new Map<string, InterfaceReader>();

/** Searches the folders in order, once for each module. `target` chooses among a module's several interfaces. */
export function interfaceReader(folders: readonly string[], target: string): InterfaceReader {
  const key = JSON.stringify([folders, target]);
  const files = new Map<string, InputFile | undefined>();
  const reader: InterfaceReader =
    readers.get(key) ??
    ((module) => {
      if (!files.has(module)) files.set(module, readInterface(folders, module, target));
      return files.get(module);
    });
  readers.set(key, reader);
  return reader;
}

function readInterface(folders: readonly string[], module: string, target: string): InputFile | undefined {
  // A name in backticks can hold anything, and must not lead out of the folders.
  if (/[/\\\0]/.test(module)) return undefined;
  for (const folder of folders) {
    const name = pathIn(folder, module, target);
    if (!name) continue;
    const { source, fault } = readInput({ name, size: statSync(name).size });
    if (fault) throw new Error(`'${name}': ${fault.message}`);
    return source;
  }
  return undefined;
}

function pathIn(folder: string, module: string, target: string): string | undefined {
  const plain = join(folder, module + EXTENSION);
  if (statSync(plain, { throwIfNoEntry: false })?.isFile()) return plain;
  const bundle = join(folder, `${module}.swiftmodule`);
  if (!statSync(bundle, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const names = readdirSync(bundle).filter((name) => name.endsWith(EXTENSION) && !RESTRICTED.test(name));
  const words = target
    .toLowerCase()
    .replace('macosx', 'macos')
    .split('-')
    .map((word) => word.replace(/(?<=os)[\d.]+$/, ''));
  const matchingWords = (name: string): number => name.split(/[-.]/).filter((word) => words.includes(word)).length;
  const [best] = names.sort().sort((left, right) => matchingWords(right) - matchingWords(left));
  return best && join(bundle, best);
}
