import type { Decl } from './declarations.js';

/** Declarations that are read only when their name is asked for. */
export interface LazyDecls {
  names(): readonly string[];
  has(name: string): boolean;
  load(name: string): Decl[];
}

const NONE: readonly Decl[] = [];

/** The declarations of a module, type or extension, by base name. */
export class DeclTable {
  private readonly byName = new Map<string, Decl[]>();
  private readonly inOrder: Decl[] = [];
  private lazy: LazyDecls | null = null;

  add(decl: Decl): void {
    this.inOrder.push(decl);
    const sameName = this.byName.get(decl.name);
    if (sameName) sameName.push(decl);
    else this.byName.set(decl.name, [decl]);
  }

  loadFrom(lazy: LazyDecls): void {
    this.lazy = lazy;
  }

  named(name: string): readonly Decl[] {
    const known = this.byName.get(name);
    if (known || !this.lazy?.has(name)) return known ?? NONE;
    const loaded = this.lazy.load(name);
    this.byName.set(name, loaded);
    return loaded;
  }

  names(): readonly string[] {
    return this.lazy ? this.lazy.names() : [...this.byName.keys()];
  }

  all(): readonly Decl[] {
    return this.lazy ? this.lazy.names().flatMap((name) => this.named(name)) : this.inOrder;
  }
}
