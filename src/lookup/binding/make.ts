import type { Range } from '../../source/source-text.js';
import type { CallableDecl, CallableKind, DeclBase, VariableDecl, VariableOrigin } from '../declarations.js';
import type { Scope } from '../scope.js';

/** The common fields of a declaration that has no attributes or modifiers, and is no member. */
export function plainBase(name: string, at: Range, scope: Scope): DeclBase {
  return { name, at, scope, owner: null, attributes: [], modifiers: [] };
}

export function makeVariable(base: DeclBase, origin: VariableOrigin, isVar: boolean): VariableDecl {
  const { name, at, scope, owner, attributes, modifiers } = base;
  return { kind: 'variable', name, at, scope, owner, attributes, modifiers, origin, isVar, accessors: [] };
}

type CallableParts = Partial<Pick<CallableDecl, 'node' | 'requirements' | 'effects' | 'result' | 'body' | 'storage'>>;

export function makeCallable(kind: CallableKind, base: DeclBase, parts: CallableParts): CallableDecl {
  const { name, at, scope, owner, attributes, modifiers } = base;
  const callable: CallableDecl = {
    kind,
    name,
    at,
    scope,
    owner,
    attributes,
    modifiers,
    node: parts.node ?? null,
    genericParameters: [],
    requirements: parts.requirements ?? [],
    signatureScope: scope,
    parameters: [],
    effects: parts.effects ?? null,
    result: parts.result ?? null,
    body: parts.body ?? null,
    accessors: [],
    storage: parts.storage ?? null,
  };
  callable.signatureScope = scope.nested({ generic: callable });
  return callable;
}
