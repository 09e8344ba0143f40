/** One declaration's text. A type or extension has an empty body here, and its members apart. */
export interface IndexedDeclaration {
  readonly text: string;
  readonly members?: DeclarationsByName;
}

export type DeclarationsByName = Record<string, IndexedDeclaration[]>;

/** A library module, cut up so that a run parses only the declarations that it looks up. */
export interface ModuleIndex {
  readonly name: string;
  readonly imports: string[];
  readonly declarations: DeclarationsByName;
  /** By the dotted name of the extended type. */
  readonly extensions: DeclarationsByName;
  /** For each operator, the dotted names of the types that have a function for it. */
  readonly operatorOwners: Record<string, string[]>;
  readonly operators: DeclarationsByName;
  readonly precedenceGroups: DeclarationsByName;
}

/** The tables are plain JSON, so a Swift name such as `constructor` must not reach the prototype. */
export function entriesNamed<Entry>(table: Record<string, Entry[]>, name: string): Entry[] {
  return Object.hasOwn(table, name) ? table[name] : [];
}
