import type * as Ast from '../../../syntax/ast/index.js';
import { isCoreType, isKnown, type KnownName } from '../../../types/known.js';
import { ANY, ERROR_TYPE, type Type } from '../../../types/type.js';
import { capabilityOf } from '../../key-path-capability.js';
import type { Reference } from '../../result.js';
import type { KeyPathApplicationConstraint, KeyPathConstraint, Locator } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { mismatch } from '../fixes.js';
import { Penalty } from '../score.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { doneIf, type Outcome } from './outcome.js';
import { relateThrown } from './structures.js';

/** From the least capable to the most. */
const CLASSES = [
  'AnyKeyPath',
  'PartialKeyPath',
  'KeyPath',
  'WritableKeyPath',
  'ReferenceWritableKeyPath',
] as const satisfies KnownName[];

function rankOf(type: Type): number {
  return type.kind === 'nominal' ? CLASSES.findIndex((name) => isCoreType(type.decl, name)) : -1;
}

/** Ties the root and value of a key path to the class or function type that the context has given it. */
export function simplifyKeyPath(system: ConstraintSystem, constraint: KeyPathConstraint): Outcome {
  const { root, value, node } = constraint;
  const type = shallowResolve(constraint.type);
  if (type.kind === 'variable') return 'waiting';
  const locator: Locator = {
    role: 'key-path',
    node,
    actual: system.types.known.type('KeyPath', root, value),
    expected: type,
  };
  if (constraint.kind === 'key-path-capability') {
    if (shallowResolve(value).kind === 'variable' || isUnresolved(system, node)) return 'waiting';
    return doneIf(rankOf(naturalTypeOf(system, constraint)) >= rankOf(type) || system.recordFix(mismatch(locator)));
  }
  if (type.kind === 'function' && type.parameters.length === 1) {
    system.penalize(Penalty.functionConversion);
    system.relate(node.root ? 'convert' : 'equal', type.parameters[0].type, root, locator);
    system.relate('convert', value, type.result, locator);
    relateThrown(system, 'convert', null, type.thrown, locator);
    return 'done';
  }
  if (type.kind !== 'nominal' || rankOf(type) < 0) {
    if (type.kind !== 'unknown' && !system.recordFix(mismatch(locator))) return 'failed';
    system.abandon(root, type.kind === 'unknown' ? type : ERROR_TYPE);
    return 'done';
  }
  const [wantedRoot, wantedValue] = type.args;
  if (wantedRoot)
    system.relate(
      node.root && shallowResolve(wantedRoot).kind !== 'variable' ? 'convert' : 'equal',
      wantedRoot,
      root,
      locator,
    );
  if (wantedValue) system.relate('equal', value, wantedValue, locator);
  if (rankOf(type) > CLASSES.indexOf('KeyPath')) system.add({ ...constraint, kind: 'key-path-capability' });
  return 'done';
}

function isUnresolved(system: ConstraintSystem, path: Ast.KeyPathExpression): boolean {
  const isInPath = (node: Ast.Node): boolean => node.start >= path.start && node.end <= path.end;
  return system.pending.some(
    (each) =>
      (each.kind === 'member' || each.kind === 'overloads') &&
      isInPath(each.use.node) &&
      each.use.frame.standIns.size > 0,
  );
}

/** The most capable class that the path's components allow. */
export function naturalTypeOf(system: ConstraintSystem, { node, root, value }: KeyPathConstraint): Type {
  const referenceOf = (link: Ast.Expression): Reference | undefined => {
    const decision = system.decisions.findLast((each) => each.kind === 'reference' && each.node === link);
    if (decision?.kind !== 'reference') return undefined;
    const { base } = decision.reference;
    return { ...decision.reference, base: base && resolved(base) };
  };
  return system.types.known.type(capabilityOf(system.context, node, referenceOf), root, value);
}

/** Applying a `PartialKeyPath` gives `Any`, an `AnyKeyPath` gives `Any?`, and any other its value. */
export function simplifyKeyPathApplication(
  system: ConstraintSystem,
  { path, root, result }: KeyPathApplicationConstraint,
): Outcome {
  const { known } = system.types;
  const type = shallowResolve(path.type);
  if (type.kind === 'variable' && !system.kindOf(type)) return 'waiting';
  if (isKnown(type, 'AnyKeyPath')) system.equate(path.node, known.optional(ANY), result);
  else if (isKnown(type, 'PartialKeyPath')) system.equate(path.node, ANY, result);
  else system.convert(path.node, type, known.type('KeyPath', root, result), 'argument');
  return 'done';
}
