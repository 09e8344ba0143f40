import type * as Ast from '../syntax/ast/index.js';
import type { Bindings } from './binding/bindings.js';
import type { CallableDecl, Container, Decl, GenericDecl, VariableDecl } from './declarations.js';
import type { FileUnit } from './module.js';

/** Code that runs as a unit: what `return`, `try` and captures are relative to. */
export type LocalContext =
  | { readonly kind: 'top-level' }
  | { readonly kind: 'callable'; readonly decl: CallableDecl; readonly outer: LocalContext | null }
  | ClosureContext
  /** The initial value of a property, or a default argument. */
  | { readonly kind: 'initial-value'; readonly outer: LocalContext | null };

export interface ClosureContext {
  readonly kind: 'closure';
  readonly node: Ast.ClosureExpression;
  /** Those that are named, or `$0` up to the highest one used. */
  readonly parameters: VariableDecl[];
  readonly captures: VariableDecl[];
  readonly outer: LocalContext | null;
}

interface Entry {
  readonly decl: Decl;
  /** The entry is visible to scopes whose horizon is at least this. */
  readonly since: number;
}

/** What a scope takes from its parent unless it says otherwise. */
interface Context {
  readonly file: FileUnit;
  readonly bindings: Bindings;
  readonly generic: GenericDecl | null;
  readonly container: Container | null;
  readonly local: LocalContext | null;
}

/**
 * One level of the scope tree. The statements of a block share a table of names, and each sees it up to its own
 * horizon, so a block of any length is one level deep.
 */
export class Scope implements Context {
  readonly file: FileUnit;
  /** The table of the body that this scope is in, or else the program's. */
  readonly bindings: Bindings;
  /** The innermost declaration that may have generic parameters. */
  readonly generic: GenericDecl | null;
  /** The innermost type or extension. */
  readonly container: Container | null;
  readonly local: LocalContext | null;

  private constructor(
    readonly parent: Scope | null,
    context: Context,
    /** The type or extension whose members this level holds. */
    readonly membersOf: Container | null,
    private readonly entries: Map<string, Entry[]>,
    private readonly horizon: number,
  ) {
    this.file = context.file;
    this.bindings = context.bindings;
    this.generic = context.generic;
    this.container = context.container;
    this.local = context.local;
  }

  static ofFile(file: FileUnit, bindings: Bindings): Scope {
    return new Scope(null, { file, bindings, generic: null, container: null, local: null }, null, new Map(), 0);
  }

  nested({ bindings = this.bindings, generic = this.generic, local = this.local }: Partial<Context> = {}): Scope {
    return new Scope(
      this,
      { file: this.file, bindings, generic, container: this.container, local },
      null,
      new Map(),
      0,
    );
  }

  withMembersOf(container: Container): Scope {
    const { file, bindings, generic } = this;
    return new Scope(this, { file, bindings, generic, container, local: null }, container, new Map(), 0);
  }

  /** The same level and names, for code in another body, or for a library member whose text is a file of its own. */
  copy({ file = this.file, bindings = this.bindings }: Partial<Context>): Scope {
    const { generic, container, local } = this;
    return new Scope(
      this.parent,
      { file, bindings, generic, container, local },
      this.membersOf,
      this.entries,
      this.horizon,
    );
  }

  /** Makes a name visible in the whole of this level, before its declaration too. */
  declare(decl: Decl): void {
    this.add({ decl, since: 0 });
  }

  /** The same level, as seen after these variables are declared. */
  after(variables: readonly VariableDecl[]): Scope {
    if (variables.length === 0) return this;
    const horizon = this.horizon + 1;
    for (const decl of variables) this.add({ decl, since: horizon });
    return new Scope(this.parent, this, this.membersOf, this.entries, horizon);
  }

  /** What this level alone declares under a name. The latest variable hides everything else. */
  visible(name: string): Decl[] | undefined {
    const entries = this.entries.get(name);
    if (!entries) return undefined;
    const variable = entries.findLast(({ since }) => since > 0 && since <= this.horizon);
    if (variable) return [variable.decl];
    const hoisted = entries.filter(({ since }) => since === 0);
    return hoisted.length > 0 ? hoisted.map(({ decl }) => decl) : undefined;
  }

  /** A variable that this level declares further down. */
  upcoming(name: string): Decl | undefined {
    return this.entries.get(name)?.find(({ since }) => since > this.horizon)?.decl;
  }

  /** Everything that this level declares under a name, wherever in it. */
  declared(name: string): Decl[] {
    return this.entries.get(name)?.map(({ decl }) => decl) ?? [];
  }

  /** The names that this level declares, the latest first. */
  names(): string[] {
    return [...this.entries.keys()].reverse();
  }

  private add(entry: Entry): void {
    const { name } = entry.decl;
    if (name === '_') return;
    const sameName = this.entries.get(name);
    if (sameName) sameName.push(entry);
    else this.entries.set(name, [entry]);
  }
}
