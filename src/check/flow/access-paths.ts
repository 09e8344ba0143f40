import {
  hasModifier,
  isClassLike,
  isStatic,
  nominalOf,
  type ValueDecl,
  type VariableDecl,
} from '../../lookup/declarations.js';
import { isMutating } from '../../lookup/storage.js';
import { accessTo, isMemberOfValue } from '../bodies/mutability/access.js';
import { isUnresolved, skipEffectMarkers, type TypedNode } from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';

/** The storage that an expression such as `grid.rows[i].0` names: a variable, and the steps into its value. */
export interface AccessPath {
  readonly root: VariableDecl;
  readonly components: readonly Component[];
}

export type Component =
  /** A property, a subscript or a method. */
  | { readonly kind: 'member'; readonly decl: ValueDecl; readonly typed: TypedNode }
  | { readonly kind: 'element'; readonly index: number; readonly typed: TypedNode }
  /** `!`, `?` and `[keyPath:]`, and what we cannot see. */
  | { readonly kind: 'unwrap' | 'key-path' | 'unresolved'; readonly typed: TypedNode };

/** `assign` replaces a value unread, and `modify` reads it too. `unknown` may be any of the three. */
export type AccessMode = 'read' | 'assign' | 'modify' | 'unknown';

export interface Access {
  readonly path: AccessPath;
  /** What happens at the end of the path. */
  readonly mode: AccessMode;
  readonly at: TypedNode;
}

/** A chain of members and subscripts, taken apart. */
export interface Chain {
  /** Null if the chain does not start at a variable. */
  readonly path: AccessPath | null;
  /** What is evaluated before the access, in order: a base that is no variable, then the indices of subscripts. */
  readonly operands: readonly TypedNode[];
}

/** Null if the expression is neither a variable nor a part of another value. */
export function chainOf(context: RuleContext, expression: TypedNode): Chain | null {
  const components: Component[] = [];
  const operands: TypedNode[] = [];
  const finish = (root: VariableDecl | null): Chain => ({
    path: root && { root, components: components.reverse() },
    operands: operands.reverse(),
  });
  for (let typed = expression; ; typed = skipEffectMarkers(typed.children[0])) {
    const decl = typed.reference?.decl;
    if (typed.node.kind === 'SuperExpression') return finish(selfAt(context, typed));
    if (typed.node.kind === 'NameExpression' && decl?.kind === 'variable' && !decl.owner) return finish(decl);
    if (decl?.kind === 'variable' && isStatic(decl) && typed.children.every(({ isType }) => isType))
      return finish(decl);
    const component = componentOf(typed);
    if (!component && typed === expression) return null;
    if (!component) {
      operands.push(typed);
      return finish(null);
    }
    components.push(component);
    if (typed.node.kind === 'NameExpression') return finish(selfAt(context, typed));
    operands.push(...typed.children.slice(1).reverse());
  }
}

function componentOf(typed: TypedNode): Component | null {
  const { node, reference, children } = typed;
  if (typed.isType) return null;
  const decl = reference?.decl;
  const isMember = decl?.kind === 'variable' || decl?.kind === 'subscript' || decl?.kind === 'function';
  const member: Component | null = isMember && decl.owner && !isStatic(decl) ? { kind: 'member', decl, typed } : null;
  switch (node.kind) {
    case 'NameExpression':
      return member;
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
      return { kind: 'unwrap', typed };
    case 'MemberExpression': {
      const base = children[0].type;
      if (decl || base?.kind !== 'tuple') return isUnresolved(typed) ? { kind: 'unresolved', typed } : member;
      const labeled = base.elements.findIndex(({ label }) => label === node.name.name);
      const index = labeled < 0 ? Number(node.name.name) : labeled;
      return Number.isInteger(index) ? { kind: 'element', index, typed } : null;
    }
    case 'SubscriptExpression':
      return decl ? member : { kind: isUnresolved(typed) ? 'unresolved' : 'key-path', typed };
    default:
      return null;
  }
}

/** The `self` that a bare member name or `super` stands on. In a closure, a capture list may have copied it. */
export function selfAt({ program }: RuleContext, { scope }: TypedNode): VariableDecl | null {
  const found = program.names.value('self', scope);
  const decl = found.kind === 'direct' ? found.decls[0] : undefined;
  return decl?.kind === 'variable' ? decl : null;
}

/** What an access does to the value that the first `depth` components of its path lead to. */
export function modeAt(context: RuleContext, { path, mode }: Access, depth: number): AccessMode {
  return path.components.slice(depth).reduceRight((inner, component) => modeOfBase(context, component, inner), mode);
}

function modeOfBase(context: RuleContext, component: Component, mode: AccessMode): AccessMode {
  if (component.kind === 'unresolved') return 'unknown';
  const isWrite = mode === 'assign' || mode === 'modify';
  if (component.kind === 'key-path' && isWrite) return isKeyPathIntoValue(component.typed) ? 'modify' : 'unknown';
  if (component.kind !== 'member') return isWrite ? 'modify' : mode;
  const { decl } = component;
  if (decl.kind === 'function') return isMutating(decl) && isMemberOfValue(context, decl) ? 'modify' : 'read';
  const { readingMutates, writingMutates } = accessTo(context, decl);
  if (readingMutates) return 'modify';
  if (!writingMutates) return 'read';
  return isWrite ? 'modify' : mode;
}

function isKeyPathIntoValue({ children: [base, path] }: TypedNode): boolean {
  const isReference = path.type?.kind !== 'nominal' || path.type.decl.name !== 'WritableKeyPath';
  return (
    !isReference &&
    path.node.kind !== 'KeyPathExpression' &&
    base.type?.kind === 'nominal' &&
    !isClassLike(base.type.decl)
  );
}

/** Whether using the variable touches its memory and runs no code: it has no accessor, observer or wrapper. */
export function isPlainStorage({ program }: RuleContext, variable: VariableDecl): boolean {
  if (variable.accessors.length > 0 || hasModifier(variable, 'lazy')) return false;
  // A library does not say which of its properties are stored, and a protocol's never are.
  if (variable.scope.file.module.isLibrary || nominalOf(variable.owner)?.flavor === 'protocol') return false;
  if (variable.origin.kind === 'wrapper-projection') return false;
  return (
    program.hierarchy.implicit.wrappersOf(variable).length === 0 && !program.unresolved.hasUnknownAttribute(variable)
  );
}

/** The root and the first `depth` components, as Swift spells them. */
export function spellPath({ root, components }: AccessPath, depth: number): string {
  const names = components.slice(0, depth).map((component) => {
    if (component.kind === 'element') return `.${component.index}`;
    return component.kind === 'member' ? `.${component.decl.name}` : '';
  });
  return root.name + names.join('');
}
