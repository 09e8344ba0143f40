import { compareVersions, type Version } from '../configuration.js';
import type { ImportRequest } from '../imports.js';
import type { NameListText } from './name-list.js';

/** The compilers that have a declaration, if `#if compiler(…)` keeps it from some. */
export interface Releases {
  readonly since?: Version;
  /** The first that lacks it. */
  readonly until?: Version;
}

/** One declaration's text. A type or extension has an empty body here, and its members apart. */
export interface IndexedDeclaration extends Releases {
  readonly text: string;
  readonly members?: DeclarationsByName;
  /** For an extension, the module that is written before the type's name. */
  readonly qualifier?: string;
}

export type DeclarationsByName = Record<string, IndexedDeclaration[]>;

/** A type that has an operator function. Most operators have dozens, of which the operands rule out nearly all. */
export interface OperatorOwner {
  /** The type's dotted name. */
  readonly path: string;
  /** The positions of the operands that must be of this very type. None for a protocol or a class. */
  readonly ownOperands: number[];
}

/** A library module, cut up so that a run parses only the declarations that it looks up. */
export interface ModuleIndex {
  readonly name: string;
  readonly imports: ImportRequest[];
  readonly declarations: DeclarationsByName;
  /** By the dotted name of the extended type. */
  readonly extensions: DeclarationsByName;
  readonly operatorOwners: Record<string, OperatorOwner[]>;
  /** The names of all nested types, aliases and associated types. Any other name is not worth seeking among members. */
  readonly memberTypeNames: string[];
  readonly operators: DeclarationsByName;
  readonly precedenceGroups: DeclarationsByName;
  /** For a module that is declared in part, the rest of its names, and those that it has on Apple's systems only. */
  readonly rest?: { readonly linux: NameListText; readonly apple: NameListText };
}

export function emptyIndex(name: string): ModuleIndex {
  return {
    name,
    imports: [],
    declarations: {},
    extensions: {},
    operatorOwners: {},
    memberTypeNames: [],
    operators: {},
    precedenceGroups: {},
  };
}

/** The tables are plain JSON, so a Swift name such as `constructor` must not reach the prototype. */
export function entriesNamed<Entry>(table: Record<string, Entry[]>, name: string): Entry[] {
  return Object.hasOwn(table, name) ? table[name] : [];
}

export function isInRelease({ since, until }: Releases, compiler: Version): boolean {
  return (!since || compareVersions(compiler, since) >= 0) && (!until || compareVersions(compiler, until) < 0);
}
