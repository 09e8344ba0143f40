import { createNote } from '../../diagnostics/diagnostic.js';
import type { ValueDecl } from '../../lookup/declarations.js';
import {
  hasModifier,
  isClassLike,
  isGlobal,
  isStatic,
  nominalOf,
  type VariableDecl,
} from '../../lookup/declarations.js';
import { isStored, setterOf } from '../../lookup/storage.js';
import { isExpression } from '../../syntax/ast/categories.js';
import { isKnown, withoutOptionals } from '../../types/known.js';
import { isNonEscaping } from '../bodies/captures/escaping.js';
import { literalKey } from '../bodies/literals.js';
import { accessTo, isMemberOfValue } from '../bodies/mutability/access.js';
import { hasReliableCallee, skipParentheses, type TypedNode, variableAt } from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';
import { canBeSubclassed } from '../declarations/queries.js';
import {
  type Access,
  type AccessPath,
  type Component,
  chainOf,
  isPlainStorage,
  modeAt,
  spellPath,
} from './access-paths.js';
import type { FlowFunctions } from './graph/functions.js';
import type { FlowFunction } from './graph/graph.js';

/** The memory that an access holds: its root, and the components that go straight to stored parts. */
interface Footprint {
  readonly access: Access;
  readonly depth: number;
  readonly isWrite: boolean;
  /** Whether the memory is a property of the object that the root refers to. */
  readonly isInObject: boolean;
}

/** The law of exclusivity, for one call: what it may change through `inout` or `mutating`, nothing else may use. */
export function checkExclusivity(context: RuleContext, functions: FlowFunctions, call: TypedNode): void {
  const accesses = accessesDuring(context, call);
  if (accesses.length === 0 || !hasReliableCallee(call)) return;
  const held = accesses.flatMap((access) => footprintOf(context, access) ?? []);
  const captured = lentFunctionsOf(functions, call)
    .flatMap((lent) => functions.capturesOf(lent))
    .filter(({ path }) => !isGlobal(path.root))
    .flatMap((access) => footprintOf(context, access) ?? [])
    .filter(({ isInObject }) => !isInObject);
  for (const [index, first] of held.entries()) {
    const second = [...held.slice(index + 1), ...captured].find((other) => conflict(first, other));
    if (second) reportOverlap(context, first, second);
  }
  const writes = accesses.filter(({ at }) => at.argumentBinding?.parameter.isInOut ?? true);
  for (const [index, { at }] of writes.entries()) {
    const shared = writes
      .slice(0, index)
      .map((earlier) => sharedWriteback(context, earlier, writes[index]))
      .find((name) => name);
    if (shared) context.reporter.report(at.scope, at.node, 'aliased-inout-arguments', shared);
  }
}

/** The accesses that last for as long as the call. */
function accessesDuring(context: RuleContext, { node, children }: TypedNode): Access[] {
  const accesses: Access[] = [];
  const add = (at: TypedNode, operand: TypedNode, mode: Access['mode']): void => {
    const path = chainOf(context, skipParentheses(operand))?.path;
    if (path) accesses.push({ path, mode, at });
  };
  for (const child of children) {
    const decl = child.reference?.decl;
    const parameter = child.argumentBinding?.parameter;
    if (child.node.kind === 'InOutExpression' && parameter) {
      const pointer = withoutOptionals(parameter.type);
      const onlyReads =
        !parameter.isInOut && (isKnown(pointer, 'UnsafePointer') || isKnown(pointer, 'UnsafeRawPointer'));
      add(child, child.children[0], onlyReads ? 'read' : 'modify');
    } else if (parameter?.isInOut) {
      add(child, child, 'modify');
    } else if (
      node.kind === 'CallExpression' &&
      child === children[0] &&
      decl?.kind === 'function' &&
      hasModifier(decl, 'mutating')
    ) {
      const path = chainOf(context, child)?.path;
      if (path && isMemberOfValue(context, decl))
        accesses.push({ path: { ...path, components: path.components.slice(0, -1) }, mode: 'modify', at: child });
    }
  }
  return accesses;
}

/** The functions that can run during the call, and at no other time. */
function lentFunctionsOf(functions: FlowFunctions, { node, children }: TypedNode): FlowFunction[] {
  return children.flatMap((child, index) => {
    const isCallee = index === 0 && node.kind === 'CallExpression';
    if (!isCallee && !isNonEscaping(child.argumentBinding?.parameter.type)) return [];
    const value = skipParentheses(child);
    return functions.withBody(child) ?? functions.ofClosure(value) ?? functions.namedBy(value) ?? [];
  });
}

/** Null if the access starts by running code, as an accessor or an overridable property does. */
function footprintOf(context: RuleContext, access: Access): Footprint | null {
  const { root, components } = access.path;
  if (!isPlainStorage(context, root) || hasModifier(root, 'class')) return null;
  const isInObject = isFinalPropertyOfObject(context, root, components[0]);
  let depth = isInObject ? 1 : 0;
  while (depth < components.length && isStoredPart(context, components[depth])) depth++;
  const mode = modeAt(context, access, depth);
  return mode === 'unknown' ? null : { access, depth, isWrite: mode !== 'read', isInObject };
}

function isStoredPart(context: RuleContext, component: Component): boolean {
  if (component.kind !== 'member') return component.kind === 'element';
  const { decl } = component;
  if (decl.kind !== 'variable' || nominalOf(decl.owner)?.flavor !== 'struct') return false;
  // Observers do not run in an initializer, or inside one of them.
  const { local } = component.typed.scope;
  const isDirect = local?.kind === 'callable' && (local.decl.kind === 'initializer' || local.decl.storage === decl);
  if (isDirect && isStored(decl)) return true;
  // A library does not say which of its properties are stored, so assume the best.
  return decl.scope.file.module.isLibrary || isPlainStorage(context, decl);
}

/** Two accesses are known to be to one object only if they go through the same constant. */
function isFinalPropertyOfObject(context: RuleContext, root: VariableDecl, component: Component | undefined): boolean {
  const property = component?.kind === 'member' && component.decl.kind === 'variable' ? component.decl : null;
  const nominal = property && nominalOf(property.owner);
  if (!nominal || !isClassLike(nominal) || !isPlainStorage(context, property)) return false;
  if (root.origin.kind !== 'self' && (root.isVar || isGlobal(root) || isStatic(root))) return false;
  return hasModifier(property, 'final') || !canBeSubclassed(nominal);
}

function conflict(one: Footprint, other: Footprint): boolean {
  const [left, right] = [one.access.path, other.access.path];
  if (left.root !== right.root || one.isInObject !== other.isInObject || !(one.isWrite || other.isWrite)) return false;
  return commonDepth(left, right) >= Math.min(one.depth, other.depth);
}

/** How many leading components certainly lead to the same place. */
function commonDepth({ components: left }: AccessPath, { components: right }: AccessPath): number {
  let depth = 0;
  while (depth < left.length && depth < right.length && isSameComponent(left[depth], right[depth])) depth++;
  return depth;
}

function isSameComponent(left: Component, right: Component): boolean {
  if (left.kind === 'element') return right.kind === 'element' && left.index === right.index;
  if (left.kind !== 'member' || right.kind !== 'member') return left.kind === 'unwrap' && right.kind === 'unwrap';
  const [indices, others] = [left.typed.children.slice(1), right.typed.children.slice(1)];
  return (
    left.decl === right.decl &&
    indices.length === others.length &&
    indices.every((index, at) => isSameValue(index, others[at]))
  );
}

function isSameValue(left: TypedNode, right: TypedNode): boolean {
  const variable = variableAt(left);
  if (variable) return variable === variableAt(right) && !variable.isVar;
  const key = isExpression(left.node) ? literalKey(left.node) : null;
  return key !== null && isExpression(right.node) && key === literalKey(right.node);
}

/** The name of the storage that both arguments would write back to, so that one's change is lost. */
function sharedWriteback(context: RuleContext, one: Access, other: Access): string | null {
  const { root, components } = one.path;
  if (root !== other.path.root) return null;
  const depth = commonDepth(one.path, other.path);
  const isWritten = (at: number): boolean => [one, other].every((access) => modeAt(context, access, at) === 'modify');
  if (!isStored(root) && isWritten(0)) return root.name;
  if (components.length + other.path.components.length === 0) return isPlainStorage(context, root) ? root.name : null;
  const computed = components
    .slice(0, depth)
    .find(
      (component, at) => component.kind === 'member' && isWrittenBack(context, component.decl) && isWritten(at + 1),
    );
  return computed?.kind === 'member' ? computed.decl.name : null;
}

/** Whether a change goes to a copy, which a setter then stores. An addressor, as a pointer has, gives the memory itself. */
function isWrittenBack(context: RuleContext, storage: ValueDecl): boolean {
  if (isStored(storage) || nominalOf(storage.owner)?.flavor === 'protocol') return false;
  if (storage.scope.file.module.isLibrary)
    return storage.kind === 'subscript' && accessTo(context, storage).writingMutates;
  return setterOf(storage)?.name !== 'unsafeMutableAddress';
}

function reportOverlap({ reporter }: RuleContext, first: Footprint, second: Footprint): void {
  const [writer, other] = first.isWrite ? [first, second] : [second, first];
  const { at, path } = writer.access;
  const diagnostic = reporter.report(at.scope, at.node, 'overlapping-access', spellPath(path, writer.depth));
  diagnostic.notes.push(createNote(at.scope.file.source, other.access.at.node, 'the other access is here'));
  const isOfElement = ({ access }: Footprint): boolean =>
    access.path.components.at(-1)?.typed.node.kind === 'SubscriptExpression';
  if (at.parent?.call?.callee?.name !== 'swap' || ![first, second].every(isOfElement)) return;
  diagnostic.notes.push(
    createNote(at.scope.file.source, at.parent.node, "'swapAt' exchanges two elements of one collection"),
  );
}
