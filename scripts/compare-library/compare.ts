import type { Declaration } from '../../src/syntax/ast/index.js';
import { type Inventory, takeInventory } from './inventory.js';
import { TypeTable } from './type-table.js';

/** The top-level declarations of each module, by its name. */
export type Modules = ReadonlyMap<string, Declaration[]>;

/** The signatures of one full name that only one side has. */
export interface Discrepancy {
  readonly name: string;
  readonly toolchain: string[];
  readonly library: string[];
}

export interface ModuleComparison {
  readonly module: string;
  /** How many signatures the toolchain declares. */
  readonly total: number;
  /** How many of those the library has too. */
  readonly matched: number;
  readonly discrepancies: Discrepancy[];
}

/** Compares each of the toolchain's modules with the library's module of the same name. */
export function compareModules(toolchain: Modules, library: Modules): ModuleComparison[] {
  const names = new Set([...toolchain.keys(), ...library.keys()]);
  const toolchainTypes = new TypeTable([...toolchain.values()].flat(), names);
  const libraryTypes = new TypeTable([...library.values()].flat(), names);
  return [...toolchain].map(([module, declarations]) => {
    const expected = takeInventory(declarations, toolchainTypes, 'marked');
    const actual = takeInventory(library.get(module) ?? [], libraryTypes, 'all-public');
    return compareInventories(module, expected, actual);
  });
}

function compareInventories(module: string, expected: Inventory, actual: Inventory): ModuleComparison {
  const discrepancies: Discrepancy[] = [];
  let total = 0;
  let matched = 0;
  for (const name of [...new Set([...expected.keys(), ...actual.keys()])].sort()) {
    const theirs = [...(expected.get(name) ?? [])];
    const ours = [...(actual.get(name) ?? [])];
    const toolchain = theirs.filter((signature) => !ours.includes(signature));
    const library = ours.filter((signature) => !theirs.includes(signature));
    total += theirs.length;
    matched += theirs.length - toolchain.length;
    if (toolchain.length > 0 || library.length > 0) discrepancies.push({ name, toolchain, library });
  }
  return { module, total, matched, discrepancies };
}
