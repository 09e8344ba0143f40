import { isOperatorName } from '../../../lookup/declarations.js';
import { bridges, mayResultFromBridging } from '../../../types/bridging.js';
import { sameHead } from '../../../types/identity.js';
import { isCollection } from '../../../types/join.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { childrenOf } from '../../../types/transform.js';
import { isAbstract, isVoid, nominalType, type Type, type TypeVariable, VOID } from '../../../types/type.js';
import type { Locator, Relation, RelationConstraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { mismatch, needsCalling, needsUnwrapping } from '../fixes.js';
import { Penalty } from '../score.js';
import { resolved, shallowResolve, someFreeVariable } from '../type-variables.js';
import { convertToExistential, convertToNominal, isPointer } from './conversions.js';
import type { Outcome } from './outcome.js';
import { isOperatorNode } from './requirements.js';
import { matchFunctions, matchSequences, matchTuples } from './structures.js';

export function simplifyRelation(
  system: ConstraintSystem,
  { relation, left, right, locator }: RelationConstraint,
): Outcome {
  const [from, to] = [shallowResolve(left), shallowResolve(right)];
  if (from === to) return 'done';
  const unknown = from.kind === 'unknown' ? from : to;
  if (unknown.kind === 'unknown') {
    system.abandon(from, unknown);
    system.abandon(to, unknown);
    return 'done';
  }
  const outcome =
    relation === 'equal' ? equate(system, from, to, locator) : convert(system, relation, from, to, locator);
  if (outcome !== 'failed') return outcome;
  return system.isDiagnosticMode && repairMismatch(system, relation, from, to, locator) ? 'done' : 'failed';
}

function equate(system: ConstraintSystem, left: Type, right: Type, locator: Locator): Outcome {
  if (left.kind === 'variable') return bindChecked(system, left, right);
  if (right.kind === 'variable') return bindChecked(system, right, left);
  if (left.kind === 'function' && right.kind === 'function')
    return matchFunctions(system, 'equal', left, right, locator);
  if (left.kind === 'tuple' && right.kind === 'tuple') return matchTuples(system, 'equal', left, right, locator);
  if (left.kind === 'pack' && right.kind === 'pack')
    return matchSequences(system, 'equal', left.elements, right.elements, locator);
  if (left.kind === 'dynamic-self' || right.kind === 'dynamic-self') {
    system.relate(
      'equal',
      left.kind === 'dynamic-self' ? left.base : left,
      right.kind === 'dynamic-self' ? right.base : right,
      locator,
    );
    return 'done';
  }
  if (!sameHead(left, right) && !(left.kind === 'metatype' && right.kind === 'metatype')) return 'failed';
  const rightChildren = childrenOf(right);
  for (const [index, child] of childrenOf(left).entries()) system.relate('equal', child, rightChildren[index], locator);
  return 'done';
}

/** A type cannot contain itself. */
function bindChecked(system: ConstraintSystem, variable: TypeVariable, type: Type): Outcome {
  if (someFreeVariable(type, (other) => other === variable)) return 'failed';
  system.bind(variable, type);
  return 'done';
}

function convert(system: ConstraintSystem, relation: Relation, from: Type, to: Type, locator: Locator): Outcome {
  // Dropping a value has a price, so a name's type is waited for. Other expressions may need `Void` to find theirs.
  const isName = locator.node.kind === 'NameExpression' || locator.node.kind === 'MemberExpression';
  if (relation === 'result' && isName && from.kind === 'variable' && isVoid(to)) return 'waiting';
  if (relation === 'result' && dropsResult(system, from, to, locator)) return 'done';
  if (from.kind === 'variable')
    return to.kind === 'variable' ? 'waiting' : convertVariable(system, relation, from, to, locator);
  if (to.kind === 'variable') return 'waiting';
  if (relation === 'element' && to.kind === 'existential' && from.kind !== 'existential')
    system.penalize(Penalty.collectionUpcast);
  if (from.kind === 'dynamic-self') return convert(system, relation, shallowResolve(from.base), to, locator);
  if (locator.role === 'coercion' && bridges(system.types, resolved(from), to, system.environment)) return 'done';
  switch (to.kind) {
    case 'nominal':
      return convertToNominal(system, relation, from, to, locator);
    case 'existential':
      return convertToExistential(system, from, to, locator);
    case 'function':
      return from.kind === 'function' ? matchFunctions(system, relation, from, to, locator) : 'failed';
    case 'tuple':
      if (from.kind === 'tuple') return matchTuples(system, 'convert', from, to, locator);
      return to.elements.some(({ type }) => type.kind === 'expansion')
        ? matchSequences(system, 'convert', [from], childrenOf(to), locator)
        : 'failed';
    case 'metatype':
      return from.kind === 'metatype'
        ? convertMetatype(system, shallowResolve(from.instance), shallowResolve(to.instance), to.isExistential, locator)
        : 'failed';
    case 'dynamic-self':
      return convert(system, relation, from, shallowResolve(to.base), locator);
    default:
      return equate(system, from, to, locator);
  }
}

/** The only expression of a closure need not give `Void`, and a call that never returns need not give anything. */
function dropsResult(system: ConstraintSystem, from: Type, to: Type, locator: Locator): boolean {
  if (isVoid(to) && from.kind === 'variable') {
    system.add({ kind: 'default', type: from, fallback: VOID, node: locator.node, description: 'the result' });
    return true;
  }
  const isDropped = isVoid(to)
    ? !isVoid(from)
    : isKnown(from, 'Never') && to.kind !== 'variable' && !isKnown(to, 'Never');
  if (isDropped) system.penalize(Penalty.functionConversion);
  return isDropped;
}

function convertMetatype(
  system: ConstraintSystem,
  from: Type,
  to: Type,
  isExistential: boolean,
  locator: Locator,
): Outcome {
  const isClass = to.kind === 'nominal' && to.decl.flavor === 'class';
  system.relate(isExistential || isClass ? 'convert' : 'equal', from, to, locator);
  return 'done';
}

/** Most types have no subtypes, so what converts to one is that type. Knowing so early is what prunes overloads. */
function convertVariable(
  system: ConstraintSystem,
  relation: Relation,
  from: TypeVariable,
  to: Type,
  locator: Locator,
): Outcome {
  const variableKind = system.kindOf(from);
  const wrapped = wrappedType(to);
  if (variableKind?.kind === 'literal' && variableKind.protocol === 'ExpressibleByNilLiteral' && wrapped)
    return bindChecked(system, from, to);
  const isNeverOptional =
    variableKind?.kind === 'closure' || variableKind?.kind === 'key-path' || variableKind?.kind === 'literal';
  if (wrapped && isNeverOptional) {
    system.penalize(Penalty.valueToOptional);
    system.relate(relation === 'argument' ? relation : 'convert', from, wrapped, locator);
    return 'done';
  }
  if (variableKind?.kind === 'closure') {
    return to.kind === 'function' ? bindChecked(system, from, to) : mayHoldFunction(to, system);
  }
  if (variableKind?.kind === 'key-path')
    return to.kind === 'function' || to.kind === 'nominal' ? bindChecked(system, from, to) : 'waiting';
  if (locator.role === 'coercion' && mayResultFromBridging(system.types, resolved(to), system.environment))
    return 'waiting';
  const mayNeverReturn = relation === 'result' && locator.node.kind === 'CallExpression';
  if (!hasNoSubtypes(system, relation, to, variableKind?.kind === 'literal') || mayNeverReturn) return 'waiting';
  // Diagnostic mode keeps the conversion to locate the error, unless the expression takes its type from it.
  const takesType =
    variableKind?.kind === 'leading-dot' ||
    (variableKind?.kind === 'literal' &&
      system.types.conformances.conforms(
        resolved(to),
        system.types.known.decl(variableKind.protocol),
        system.environment,
      ));
  if (system.isDiagnosticMode && !takesType) return 'waiting';
  // A literal's elements may also agree on a narrower type among themselves, and be converted afterwards.
  const isTaken = variableKind?.kind === 'leading-dot' || (variableKind?.kind === 'literal' && !system.mode.hints);
  if (to.kind !== 'nominal' || !isCollection(to) || isTaken) return bindChecked(system, from, to);
  const narrower = nominalType(
    to.decl,
    to.args.map((argument) =>
      hasNoSubtypes(system, 'convert', shallowResolve(argument), false) && !isCollection(shallowResolve(argument))
        ? argument
        : system.fresh(),
    ),
  );
  system.bind(from, narrower);
  system.relate(relation, narrower, to, locator);
  return 'done';
}

function mayHoldFunction(type: Type, system: ConstraintSystem): Outcome {
  return type.kind === 'existential' || system.isDiagnosticMode ? 'waiting' : 'failed';
}

/** A collection counts, though its elements may have subtypes. */
function hasNoSubtypes(system: ConstraintSystem, relation: Relation, type: Type, isForLiteral: boolean): boolean {
  if (type.kind !== 'nominal') return isVoid(type) || isAbstract(type);
  if (type.decl.flavor === 'class' || wrappedType(type) || isKnown(type, 'AnyHashable')) return false;
  if (relation === 'argument' && isPointer(type)) return false;
  const isBridged =
    (isKnown(type, 'Double') || isKnown(type, 'CGFloat')) && system.context.program.hierarchy.coreNominal('CGFloat');
  return isForLiteral || !isBridged;
}

function repairMismatch(system: ConstraintSystem, relation: Relation, from: Type, to: Type, locator: Locator): boolean {
  // No one overload of an operator that is passed as a function is to blame.
  if (locator.node.kind === 'NameExpression' && isOperatorName(locator.node.name)) return false;
  if (locator.role === 'requirement') return !isOperatorNode(locator.node.kind) && system.recordFix(mismatch(locator));
  const isWhole = shallowResolve(locator.actual) === from && !locator.member;
  const wrapped = wrappedType(from);
  if (wrapped && isWhole && !wrappedType(to) && locator.role !== 'condition' && locator.node.kind !== 'NilLiteral') {
    system.relate(relation, wrapped, to, locator);
    return system.recordFix(needsUnwrapping(locator, from, wrapped, relation === 'equal'));
  }
  if (
    from.kind === 'function' &&
    isWhole &&
    from.parameters.length === 0 &&
    to.kind !== 'function' &&
    locator.node.kind !== 'ClosureExpression'
  ) {
    system.relate(relation, from.result, to, locator);
    return system.recordFix(needsCalling(locator, from.result));
  }
  // Blame no single overload of an operator: the search reports that none applies.
  return locator.role !== 'operand' && system.recordFix(mismatch(locator));
}
