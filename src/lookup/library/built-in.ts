import { importableIndexes, standardIndexes } from '../generated/library-index.js';
import { IMPLICIT_IMPORTS } from '../shadowing.js';
import type { ModuleIndex } from './index-format.js';

/** The command reads each of the two groups when it is first used, so code without imports pays for one only. */
export function builtInIndex(name: string): ModuleIndex | undefined {
  const indexes = IMPLICIT_IMPORTS.includes(name) ? standardIndexes : importableIndexes;
  return indexes.find((index) => index.name === name);
}

export function builtInIndexes(): ModuleIndex[] {
  return [...standardIndexes, ...importableIndexes];
}
