import {
  type CallableKind,
  type Decl,
  describeKind,
  fullName,
  hasModifier,
  isCallable,
  isStatic,
  type NominalDecl,
  type NominalFlavor,
  nominalOf,
  qualifiedName,
} from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Declared } from './context.js';

/** The kinds of declaration, as finely as modifiers and attributes tell them apart. */
export type DetailedKind =
  CallableKind | NominalFlavor | 'variable' | 'extension' | 'alias' | 'associated-type' | 'generic-parameter';

export function detailedKindOf(decl: Declared): DetailedKind {
  return decl.kind === 'nominal' ? decl.flavor : decl.kind;
}

export function kindOf(decl: Declared): string {
  return decl.kind === 'extension' ? 'extension' : describeKind(decl);
}

/** For messages: "the instance method 'move(to:)'". */
export function titleOf(decl: Declared): string {
  if (decl.kind !== 'extension') return `the ${describeKind(decl)} '${fullName(decl)}'`;
  return decl.extended ? `the extension of '${qualifiedName(decl.extended)}'` : 'the extension';
}

export function isFileLevel(scope: Scope): boolean {
  return !scope.membersOf && !scope.parent?.parent;
}

export function isLocal(decl: Declared): boolean {
  return !decl.owner && !isFileLevel(decl.scope);
}

/** A library states its interface only: no bodies, no initial values, and nothing about what is stored. */
export function isInLibrary(decl: Declared): boolean {
  return decl.scope.file.module.isLibrary;
}

export function inSameModule(one: Declared, other: Declared): boolean {
  return one.scope.file.module === other.scope.file.module;
}

export function inSamePackage(one: Declared, other: Declared): boolean {
  const { packageName } = one.scope.file.module;
  return inSameModule(one, other) || (packageName !== null && packageName === other.scope.file.module.packageName);
}

/** Whether the scope is inside an extension of a type that we do not know, which may be generic or a class. */
export function isInUnknownType(scope: Scope): boolean {
  const { container } = scope;
  return container !== null && (nominalOf(container) === null || isInUnknownType(container.scope));
}

export function canBeSubclassed(nominal: NominalDecl): boolean {
  return nominal.flavor === 'class' && !hasModifier(nominal, 'final');
}

export function isInstanceMember(decl: Decl): boolean {
  return decl.owner !== null && !isStatic(decl);
}

export function modifierNamed(decl: Declared, name: string): Ast.Modifier | undefined {
  return decl.modifiers.find((modifier) => modifier.name === name);
}

/** The syntax that declares it; for a variable, the whole `let` or `var`. Null if it is implicit. */
export function nodeOf(decl: Declared): Ast.Node | null {
  if (decl.kind !== 'variable') return decl.node;
  return decl.origin.kind === 'declaration' ? decl.origin.siblings : null;
}

/** Where a new modifier can go: after the attributes, before the other modifiers. */
export function modifierOffset(decl: Declared): number {
  const node = nodeOf(decl);
  const keywordStart = node && 'keywordStart' in node ? node.keywordStart : undefined;
  return decl.modifiers[0]?.start ?? keywordStart ?? node?.start ?? decl.at.start;
}

export function isFailable(decl: Decl): boolean {
  return isCallable(decl) && decl.node?.kind === 'InitializerDeclaration' && decl.node.failable !== null;
}
