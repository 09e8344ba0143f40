// The flags that say how code is to be read, which `check` and `lsp` share.
import type { CheckOptions } from '../driver/index.js';
import { configurationFor } from '../driver/target.js';
import { UsageError } from '../host/errors.js';
import { isFolder } from '../host/inputs.js';
import type { LoadedGrammar } from '../syntax/index.js';
import { resolveGrammar } from './grammars.js';
import { interfaceReader } from './interfaces.js';
import { loadMacroFiles, type MacroFlags } from './macro-files.js';

export interface LanguageSettings extends MacroFlags {
  readonly define?: readonly string[];
  readonly target?: string;
  readonly swiftVersion?: string;
  readonly compilerVersion?: string;
  /** The folders to search for `.swiftinterface` files. */
  readonly interfaces?: readonly string[];
  readonly memberImportVisibility?: boolean;
}

export interface LanguageFlags extends LanguageSettings {
  readonly grammar?: readonly string[];
}

/** Validates the flags, and returns the grammar that they select. */
export async function resolveSwift(flags: LanguageFlags): Promise<LoadedGrammar> {
  const grammar = await resolveGrammar(flags.grammar);
  if (!grammar.isSwift)
    throw new UsageError(`only Swift and its dialects can be checked, and ${grammar.name} is neither`);
  requireConfiguration(flags);
  for (const folder of flags.interfaces ?? []) {
    if (!isFolder(folder)) throw new UsageError(`-I takes a folder, and '${folder}' is none`);
  }
  return grammar;
}

export async function checkOptionsOf(grammar: LoadedGrammar, settings: LanguageSettings): Promise<CheckOptions> {
  const { define: defines, target, swiftVersion, compilerVersion, interfaces, memberImportVisibility } = settings;
  const interfaceOf = interfaces && interfaceReader(interfaces, target ?? 'x86_64-linux');
  const macros = await loadMacroFiles(settings);
  return { grammar, macros, defines, target, swiftVersion, compilerVersion, interfaceOf, memberImportVisibility };
}

export function requireConfiguration(settings: LanguageSettings): void {
  try {
    configurationFor(settings, () => false);
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}
