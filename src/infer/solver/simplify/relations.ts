import { sameHead } from '../../../types/identity.js';
import { isCollection } from '../../../types/join.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { childrenOf } from '../../../types/transform.js';
import { isAbstract, isVoid, nominalType, type Type, type TypeVariable, VOID } from '../../../types/type.js';
import type { Relation, RelationConstraint, Site } from '../constraint.js';
import { mismatch, needsCalling, needsUnwrapping } from '../faults.js';
import { Penalty } from '../score.js';
import type { System } from '../system.js';
import { head, resolved, someFreeVariable } from '../variables.js';
import { convertToExistential, convertToNominal, isPointer } from './conversions.js';
import type { Outcome } from './outcome.js';
import { isOperatorNode } from './requirements.js';
import { matchFunctions, matchSequences, matchTuples } from './structures.js';

export function simplifyRelation(system: System, { relation, left, right, site }: RelationConstraint): Outcome {
  const [from, to] = [head(left), head(right)];
  if (from === to) return 'done';
  if (from.kind === 'unknown' || to.kind === 'unknown') {
    system.abandon(from);
    system.abandon(to);
    return 'done';
  }
  const outcome = relation === 'equal' ? equate(system, from, to, site) : convert(system, relation, from, to, site);
  if (outcome !== 'failed') return outcome;
  return system.isForgiving && forgiveMismatch(system, relation, from, to, site) ? 'done' : 'failed';
}

function equate(system: System, left: Type, right: Type, site: Site): Outcome {
  if (left.kind === 'variable') return bindChecked(system, left, right);
  if (right.kind === 'variable') return bindChecked(system, right, left);
  if (left.kind === 'function' && right.kind === 'function') return matchFunctions(system, 'equal', left, right, site);
  if (left.kind === 'tuple' && right.kind === 'tuple') return matchTuples(system, 'equal', left, right, site);
  if (left.kind === 'pack' && right.kind === 'pack')
    return matchSequences(system, 'equal', left.elements, right.elements, site);
  if (left.kind === 'dynamic-self' || right.kind === 'dynamic-self') {
    system.relate(
      'equal',
      left.kind === 'dynamic-self' ? left.base : left,
      right.kind === 'dynamic-self' ? right.base : right,
      site,
    );
    return 'done';
  }
  if (!sameHead(left, right) && !(left.kind === 'metatype' && right.kind === 'metatype')) return 'failed';
  const rightChildren = childrenOf(right);
  for (const [index, child] of childrenOf(left).entries()) system.relate('equal', child, rightChildren[index], site);
  return 'done';
}

/** A type cannot contain itself. */
function bindChecked(system: System, variable: TypeVariable, type: Type): Outcome {
  if (someFreeVariable(type, (other) => other === variable)) return 'failed';
  system.bind(variable, type);
  return 'done';
}

function convert(system: System, relation: Relation, from: Type, to: Type, site: Site): Outcome {
  if (relation === 'result' && dropsResult(system, from, to, site)) return 'done';
  if (from.kind === 'variable')
    return to.kind === 'variable' ? 'waiting' : convertVariable(system, relation, from, to, site);
  if (to.kind === 'variable') return 'waiting';
  if (from.kind === 'dynamic-self') return convert(system, relation, head(from.base), to, site);
  switch (to.kind) {
    case 'nominal':
      return convertToNominal(system, relation, from, to, site);
    case 'existential':
      return convertToExistential(system, from, to, site);
    case 'function':
      return from.kind === 'function' ? matchFunctions(system, relation, from, to, site) : 'failed';
    case 'tuple':
      if (from.kind === 'tuple') return matchTuples(system, 'convert', from, to, site);
      return to.elements.some(({ type }) => type.kind === 'expansion')
        ? matchSequences(system, 'convert', [from], childrenOf(to), site)
        : 'failed';
    case 'metatype':
      return from.kind === 'metatype'
        ? convertMetatype(system, head(from.instance), head(to.instance), to.isExistential, site)
        : 'failed';
    case 'dynamic-self':
      return convert(system, relation, from, head(to.base), site);
    default:
      return equate(system, from, to, site);
  }
}

/** The only expression of a closure need not give `Void`, and a call that never returns need not give anything. */
function dropsResult(system: System, from: Type, to: Type, site: Site): boolean {
  if (isVoid(to) && from.kind === 'variable') {
    system.add({ kind: 'default', type: from, fallback: VOID, node: site.node, description: 'the result' });
    return true;
  }
  const isDropped = isVoid(to)
    ? !isVoid(from)
    : isKnown(from, 'Never') && to.kind !== 'variable' && !isKnown(to, 'Never');
  if (isDropped) system.penalize(Penalty.functionConversion);
  return isDropped;
}

function convertMetatype(system: System, from: Type, to: Type, isExistential: boolean, site: Site): Outcome {
  const isClass = to.kind === 'nominal' && to.decl.flavor === 'class';
  system.relate(isExistential || isClass ? 'convert' : 'equal', from, to, site);
  return 'done';
}

/** Most types have no subtypes, so what converts to one is that type. Knowing so early is what prunes overloads. */
function convertVariable(system: System, relation: Relation, from: TypeVariable, to: Type, site: Site): Outcome {
  const trait = system.traitOf(from);
  const wrapped = wrappedType(to);
  if (trait?.kind === 'literal' && trait.protocol === 'ExpressibleByNilLiteral' && wrapped)
    return bindChecked(system, from, to);
  const isNeverOptional = trait?.kind === 'closure' || trait?.kind === 'key-path' || trait?.kind === 'literal';
  if (wrapped && isNeverOptional) {
    system.penalize(Penalty.valueToOptional);
    system.relate(relation === 'argument' ? relation : 'convert', from, wrapped, site);
    return 'done';
  }
  if (trait?.kind === 'closure') {
    return to.kind === 'function' ? bindChecked(system, from, to) : mayHoldFunction(to, system);
  }
  if (trait?.kind === 'key-path')
    return to.kind === 'function' || to.kind === 'nominal' ? bindChecked(system, from, to) : 'waiting';
  const mayNeverReturn = relation === 'result' && site.node.kind === 'CallExpression';
  if (!hasNoSubtypes(system, relation, to, trait?.kind === 'literal') || mayNeverReturn) return 'waiting';
  // To blame the right place, a forgiving system keeps the conversion, unless the expression takes its type from it.
  const takesType =
    trait?.kind === 'leading-dot' ||
    (trait?.kind === 'literal' &&
      system.types.conformances.conforms(resolved(to), system.types.known.decl(trait.protocol), system.environment));
  if (system.isForgiving && !takesType) return 'waiting';
  if (to.kind !== 'nominal' || !isCollection(to) || trait?.kind === 'literal' || trait?.kind === 'leading-dot')
    return bindChecked(system, from, to);
  const narrower = nominalType(
    to.decl,
    to.args.map((argument) =>
      hasNoSubtypes(system, 'convert', head(argument), false) && !isCollection(head(argument))
        ? argument
        : system.fresh(),
    ),
  );
  system.bind(from, narrower);
  system.relate(relation, narrower, to, site);
  return 'done';
}

function mayHoldFunction(type: Type, system: System): Outcome {
  return type.kind === 'existential' || system.isForgiving ? 'waiting' : 'failed';
}

/** A collection counts, though its elements may have subtypes. */
function hasNoSubtypes(system: System, relation: Relation, type: Type, isForLiteral: boolean): boolean {
  if (type.kind !== 'nominal') return isVoid(type) || isAbstract(type);
  if (type.decl.flavor === 'class' || wrappedType(type) || isKnown(type, 'AnyHashable')) return false;
  if (relation === 'argument' && isPointer(type)) return false;
  const isBridged =
    (isKnown(type, 'Double') || isKnown(type, 'CGFloat')) && system.context.program.hierarchy.coreNominal('CGFloat');
  return isForLiteral || !isBridged;
}

function forgiveMismatch(system: System, relation: Relation, from: Type, to: Type, site: Site): boolean {
  if (site.role === 'requirement') return !isOperatorNode(site.node.kind) && system.forgive(mismatch(site));
  const isWhole = head(site.actual) === from && !site.member;
  const wrapped = wrappedType(from);
  if (wrapped && isWhole && !wrappedType(to) && site.role !== 'condition' && site.node.kind !== 'NilLiteral') {
    system.relate(relation, wrapped, to, site);
    return system.forgive(needsUnwrapping(site, from, wrapped, relation === 'equal'));
  }
  if (
    from.kind === 'function' &&
    isWhole &&
    from.parameters.length === 0 &&
    to.kind !== 'function' &&
    site.node.kind !== 'ClosureExpression'
  ) {
    system.relate(relation, from.result, to, site);
    return system.forgive(needsCalling(site, from.result));
  }
  // An operator has so many overloads that none is the one that was meant. Its fault is that none applies.
  return site.role !== 'operand' && system.forgive(mismatch(site));
}
