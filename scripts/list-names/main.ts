// Writes `src/stdlib/MODULE/linux.names` from a toolchain's symbol graphs and C headers.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../build/files.js';
import { symbolsInHeader } from './c-header.js';
import { listNames } from './lists.js';
import { type RealLibrary, readSymbolGraphs } from './symbols.js';

/** Each built-in module, and the toolchain's modules that make it up. */
const SOURCES: Record<string, readonly string[]> = {
  Foundation: ['Foundation', 'FoundationEssentials', 'FoundationInternationalization'],
  FoundationEssentials: ['FoundationEssentials'],
  FoundationInternationalization: ['FoundationInternationalization'],
  FoundationNetworking: ['FoundationNetworking'],
  FoundationXML: ['FoundationXML'],
  Dispatch: ['Dispatch'],
  Glibc: ['Glibc', 'SwiftGlibc', '_Builtin_float'],
  XCTest: ['XCTest'],
};

/** Members are visible from all that a module imports, and these import Foundation, whose list has theirs. */
const PARTS_OF_FOUNDATION = ['FoundationEssentials', 'FoundationInternationalization'];

const HEADER =
  '# Written by `npm run list-names`: the names that the module has on Linux and that are not declared here.\n';

function writeLists(real: RealLibrary): void {
  const topLevel = { ...real, symbols: real.symbols.filter(({ owner }) => owner === '') };
  for (const [module, sources] of Object.entries(SOURCES)) {
    const list = listNames(module, sources, PARTS_OF_FOUNDATION.includes(module) ? topLevel : real);
    writeFileSync(join(projectRoot, 'src/stdlib', module, 'linux.names'), HEADER + list);
  }
}

function readToolchain(folder: string): RealLibrary {
  const { symbols, supertypes } = readSymbolGraphs(folder);
  const header = join(folder, 'SwiftGlibc.i');
  const ofC = existsSync(header) ? symbolsInHeader('SwiftGlibc', readFileSync(header, 'utf8')) : [];
  return { symbols: [...symbols, ...ofC], supertypes };
}

const [folder] = process.argv.slice(2);
const real = folder && existsSync(folder) ? readToolchain(folder) : null;
const found = new Set(real?.symbols.map(({ module }) => module));
const missing = [...new Set(Object.values(SOURCES).flat())].filter((module) => !found.has(module));
if (real && missing.length === 0) {
  writeLists(real);
} else {
  console.error(
    `Usage: npm run list-names -- FOLDER\nFOLDER has nothing for ${missing.join(', ')}; see docs/standard-library.md.`,
  );
  process.exitCode = 2;
}
