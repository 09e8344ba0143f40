import { type Decl, isTypeDecl } from '../../lookup/declarations.js';

export type CompletionKind =
  | 'struct'
  | 'class'
  | 'enum'
  | 'protocol'
  | 'type'
  | 'case'
  | 'function'
  | 'method'
  | 'initializer'
  | 'property'
  | 'variable'
  | 'constant'
  | 'label'
  | 'keyword';

export interface Completion {
  /** The word that the typed letters are matched against. */
  readonly name: string;
  /** What a list shows: `move(from:to:)`. */
  readonly label: string;
  readonly kind: CompletionKind;
  /** The type, with the generic arguments of the base filled in. */
  readonly detail: string | null;
  /** What to insert. A `<#placeholder#>` in it is for the user to fill in, and a tab is one level of indentation. */
  readonly text: string;
  readonly documentation: string | null;
  readonly isDeprecated: boolean;
}

/** An item with no declaration behind it. */
export function plainItem(name: string, kind: CompletionKind, detail: string | null = null): Completion {
  return { name, label: name, kind, detail, text: name, documentation: null, isDeprecated: false };
}

export function kindOf(decl: Decl): CompletionKind {
  if (decl.kind === 'nominal') return decl.flavor === 'actor' ? 'class' : decl.flavor;
  if (isTypeDecl(decl)) return 'type';
  if (decl.kind === 'case' || decl.kind === 'initializer') return decl.kind;
  if (decl.kind !== 'variable') return decl.owner ? 'method' : 'function';
  if (decl.owner) return 'property';
  return decl.isVar ? 'variable' : 'constant';
}
