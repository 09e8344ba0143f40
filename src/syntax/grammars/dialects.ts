import type { Grammar } from '../../engine/index.js';
import { dialectModelsJson } from '../generated/dialects.js';
import { swiftGrammar } from './built-in.js';
import { grammarFromModel } from './from-model.js';
import type { LoadedGrammar } from './loaded-grammar.js';

/** The dialects in grammar/dialects/, by the names of their files. */
export const DIALECT_NAMES = ['dex', 'swift2013'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export function isDialectName(name: string): name is DialectName {
  return DIALECT_NAMES.some((known) => known === name);
}

export function dialectModel(name: DialectName): Grammar {
  return { ...(JSON.parse(dialectModelsJson[name]) as Grammar), parent: swiftGrammar.model };
}

/** The built-in grammars that a text may be inheriting from. Each costs time to prepare, so the others are left out. */
export function builtInParents(text: string): Record<string, Grammar> {
  const mentioned = DIALECT_NAMES.filter((name) => new RegExp(`<:\\s*${name}\\b`, 'i').test(text)).map(dialectModel);
  return Object.fromEntries([swiftGrammar.model, ...mentioned].map((model) => [model.name, model]));
}

/** One of the built-in dialects. Throws a `RangeError` for any other name. */
export function loadDialect(name: DialectName): LoadedGrammar {
  if (!isDialectName(name))
    throw new RangeError(`there is no dialect '${name}'; there are ${DIALECT_NAMES.join(' and ')}`);
  return grammarFromModel(dialectModel(name));
}
