import type { Type } from '../types/type.js';
import { VOID } from '../types/type.js';
import type { ContextualType } from './solver/contextual-type.js';
import { addRequirement, openOpaqueTypes, openWrittenType, projectionOf } from './solver/opening.js';

/** For `if let`: the expression must be optional, and the answer is what it wraps. */
export function unwrapping(annotation: Type | null): ContextualType {
  return (system, type, node) => {
    const wrapped = system.fresh();
    if (system.kindOf(type)?.kind === 'leading-dot') system.equate(node, system.types.known.optional(wrapped), type);
    system.add({ kind: 'binding-unwrap', source: type, result: wrapped, node });
    if (!annotation) return wrapped;
    const expected = openWrittenType(system, annotation, node);
    system.convert(node, type, system.types.known.optional(expected), 'initial-value');
    return expected;
  };
}

/** For `for … in`: the expression must be a sequence, and the answer is its element. */
export function elementOf(isAsync: boolean, annotation: Type | null): ContextualType {
  return (system, type, node) => {
    if (type.kind === 'expansion') return type.pattern;
    const protocol = system.types.known.decl(isAsync ? 'AsyncSequence' : 'Sequence');
    addRequirement(system, { kind: 'conforms', subject: type, protocol }, "the 'for' loop", node, true);
    const element = projectionOf(system, type, 'Element', node);
    if (!annotation) return element;
    const expected = openWrittenType(system, annotation, node);
    system.relate('convert', element, expected, { role: 'initial-value', node, actual: element, expected });
    return expected;
  };
}

/** For a value of a declared type that has `some P` in it. The answer is the type with the real one in its place. */
export function underlying(declared: Type, requiredBy: string): ContextualType {
  return (system, type, node) => {
    const expected = openOpaqueTypes(system, openWrittenType(system, declared, node), requiredBy, node);
    system.convert(node, type, expected, 'return', node.kind === 'CallExpression' ? 'result' : 'convert');
    return expected;
  };
}

/** For the only expression of a function without a result: it may give anything, but `Void` if nothing else decides. */
export const preferringVoid: ContextualType = (system, type, node) => {
  if (type.kind === 'variable') system.add({ kind: 'default', type, fallback: VOID, node, description: 'the result' });
  return type;
};
