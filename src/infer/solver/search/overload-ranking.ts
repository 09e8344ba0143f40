import {
  type CallableDecl,
  type Container,
  type Decl,
  type GenericDecl,
  isCallable,
  isInProtocolExtension,
  isOperatorName,
  isProtocol,
  isRequirement,
  isTypeDecl,
  nominalOf,
  parameterOrigin,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { Memo } from '../../../lookup/memo.js';
import { takesPrecedence } from '../../../lookup/shadowing.js';
import { isMarkerProtocol } from '../../../types/conformance/lookup.js';
import type { GenericEnvironment } from '../../../types/generics/environment.js';
import { allGenericParameters, selfTypeOf } from '../../../types/generics/requirements.js';
import { sameHead, sameType } from '../../../types/identity.js';
import { childrenOf, withoutDynamicSelf } from '../../../types/transform.js';
import { Contains, has, type Parameter, type Type, VOID } from '../../../types/type.js';
import type { Locator } from '../constraint.js';
import { ConstraintSystem } from '../constraint-system.js';
import type { SolverContext } from '../context.js';
import { NOWHERE } from '../fixes.js';
import { addRequirement, openRequirement, openType } from '../opening.js';
import { countOf } from '../score.js';
import { isExactTarget } from '../simplify/overload-filter.js';
import { matchSequences } from '../simplify/structures.js';
import { findBest } from './index.js';

const NO_LOCATOR: Locator = { role: 'context', node: NOWHERE, actual: VOID, expected: VOID };

/** A system for comparing two declarations. `own` brings in the left's types, and `opened` the right's. */
interface Comparison {
  readonly system: ConstraintSystem;
  own(type: Type): Type;
  opened(type: Type): Type;
}

/** Which of two overloads is the more specific. That does not depend on the call. */
export class OverloadRanking {
  /** Takes a function, because the context holds this object and is not built yet. */
  constructor(private readonly contextOf: () => SolverContext) {}

  private get context(): SolverContext {
    return this.contextOf();
  }

  /** 1 if the left is to be preferred, -1 if the right is, 0 if neither. */
  compare(left: Decl, right: Decl): number {
    return this.context.caches.rankings
      .get(left, () => new Memo())
      .get(right, () => this.compareUncached(left, right), 0);
  }

  /** Like `compare`, for the types that two solutions give: a subtype is better, and `Never` is better than an error type. */
  compareTypes(left: Type, right: Type, environment: GenericEnvironment): number {
    if (has(left, Contains.variable) || has(right, Contains.variable)) return 0;
    if (sameHead(left, right)) {
      const others = childrenOf(right);
      return Math.sign(
        childrenOf(left).reduce((sum, child, index) => sum + this.compareTypes(child, others[index], environment), 0),
      );
    }
    const converts = (from: Type, to: Type): boolean => {
      if (areUnrelatedNominals(from, to)) return false;
      const system = new ConstraintSystem(this.context, environment);
      system.relate('convert', from, to, NO_LOCATOR);
      return findBest(system, VOID) !== null;
    };
    return Number(converts(left, right)) - Number(converts(right, left));
  }

  /** Prefers a value to a type, then the more specialized signature, then goes through the tie-breakers. */
  private compareUncached(left: Decl, right: Decl): number {
    if (isTypeDecl(left) || isTypeDecl(right)) return Number(isTypeDecl(right)) - Number(isTypeDecl(left));
    const [isLeftSpecialized, isRightSpecialized] = [
      this.isAsSpecialized(left, right),
      this.isAsSpecialized(right, left),
    ];
    if (isLeftSpecialized !== isRightSpecialized) return isLeftSpecialized ? 1 : -1;
    const areAlike = isLeftSpecialized;
    return (
      (areAlike ? byModule(left, right) : this.byHomogeneity(left, right) || this.byWrapping(left, right)) ||
      byKind(left, right) ||
      this.byOwner(left, right) ||
      this.byElement(left, right) ||
      Math.sign(this.markerCount(left) - this.markerCount(right)) ||
      byPlaceOfRequirement(left, right)
    );
  }

  /** Prefers `f(_: Int)` to `f(_: Int?)` where the scores are equal, though neither is the more specialized. */
  private byWrapping(left: ValueDecl, right: ValueDecl): number {
    return Number(this.isAsSpecialized(left, right, true)) - Number(this.isAsSpecialized(right, left, true));
  }

  /** In `x * .pi`, the operator whose operands are of one type is meant. */
  private byHomogeneity(left: ValueDecl, right: ValueDecl): number {
    const isHomogeneous = (decl: ValueDecl): boolean => {
      if (!isCallable(decl) || !isOperatorName(decl.name) || decl.parameters.length !== 2) return false;
      const [first, second] = this.context.types.declared.functionTypeOf(decl).parameters;
      return first.type.kind === 'nominal' && sameType(first.type, second.type);
    };
    return Number(isHomogeneous(left)) - Number(isHomogeneous(right));
  }

  /** Counts requirements such as `Sendable`. Every type is taken to meet them, so signatures cannot rank them. */
  private markerCount(decl: ValueDecl): number {
    const requirements = isCallable(decl) ? this.context.types.signatures.ownRequirements(decl) : [];
    return requirements.filter((each) => each.kind === 'conforms' && isMarkerProtocol(each.protocol)).length;
  }

  /** Prefers the subscript whose element type converts to the other's. */
  private byElement(left: ValueDecl, right: ValueDecl): number {
    if (left.kind !== 'subscript' || right.kind !== 'subscript') return 0;
    const { declared } = this.context.types;
    const givesWhatFits = (one: CallableDecl, other: CallableDecl): boolean => {
      const { system, own, opened } = this.open(one, other);
      system.relate('convert', own(declared.valueTypeOf(one)), opened(declared.valueTypeOf(other)), NO_LOCATOR);
      return findBest(system, VOID) !== null;
    };
    return Number(givesWhatFits(left, right)) - Number(givesWhatFits(right, left));
  }

  /** Prefers the member of a subclass, conforming type or refining protocol. */
  private byOwner(left: Decl, right: Decl): number {
    const [leftOwner, rightOwner] = [nominalOf(left.owner), nominalOf(right.owner)];
    if (!leftOwner || !rightOwner || leftOwner === rightOwner) return 0;
    const { hierarchy } = this.context.program;
    return (
      Number(hierarchy.descendsFrom(leftOwner, rightOwner)) - Number(hierarchy.descendsFrom(rightOwner, leftOwner))
    );
  }

  /** Whether every call that fits the left would fit the right. */
  private isAsSpecialized(left: ValueDecl, right: ValueDecl, mayWrap = false): boolean {
    if (left.kind !== right.kind) return false;
    if (isCallable(left) && isCallable(right)) {
      const [isLeftGeneric, isRightGeneric] = [left, right].map(
        ({ genericParameters }) => genericParameters.length > 0,
      );
      if (isLeftGeneric !== isRightGeneric) return isRightGeneric;
    }
    const [inExtension, otherInExtension] = [isInProtocolExtension(left), isInProtocolExtension(right)];
    if (inExtension !== otherInExtension) return otherInExtension;
    if (!inExtension && left.owner && right.owner && isRequirement(left) !== isRequirement(right))
      return isRequirement(right);
    if (inExtension && left.owner && right.owner) {
      const [isNarrower, isWider] = [
        this.isAsConstrained(left.owner, right.owner),
        this.isAsConstrained(right.owner, left.owner),
      ];
      if (isNarrower !== isWider) return isNarrower;
    }
    if (!isCallable(left) || !isCallable(right)) return this.fitsOpened(left, right, mayWrap);
    const [own, other] = [left, right].map((decl) => this.context.types.declared.functionTypeOf(decl).parameters);
    if (hasPack(own) || hasPack(other)) return this.fitsOpened(left, right, mayWrap);
    const pairs = pairParameters(own, other, right);
    if (!pairs || pairs.some(([taken, given]) => taken.isVariadic && !given.isVariadic)) return false;
    // What makes do with fewer parameters is the more specialized, whatever their types.
    if (own.length < other.length || pairs.some(([taken, given]) => taken.isVariadic !== given.isVariadic)) return true;
    // This spares the solver for most pairs of operators.
    if (pairs.some(([taken, given]) => taken.isInOut !== given.isInOut || areUnrelatedNominals(taken.type, given.type)))
      return false;
    return this.fitsOpened(left, right, mayWrap);
  }

  /** Whether every type that has the members of one protocol extension has those of the other. */
  private isAsConstrained(left: Container, right: Container): boolean {
    const { system, own, opened } = this.open(left, right);
    system.relate('equal', own(selfTypeOf(left)), opened(selfTypeOf(right)), NO_LOCATOR);
    return findBest(system, VOID) !== null;
  }

  /** A system in which the left's generic parameters are fixed, and the right's are variables with their requirements. */
  private open(left: GenericDecl | null, right: GenericDecl | null): Comparison {
    const { signatures } = this.context.types;
    const system = new ConstraintSystem(this.context, signatures.environmentOf(left));
    system.allowsFreeVariables = true;
    const substitution = new Map(
      allGenericParameters(right).map((parameter) => [parameter, system.fresh(undefined, parameter.isPack)]),
    );
    for (const requirement of signatures.allRequirements(right)) {
      addRequirement(system, openRequirement(system, requirement, substitution, NOWHERE), 'the overload', NOWHERE);
    }
    return {
      system,
      own: (type) => openType(system, withoutDynamicSelf(type), null, NOWHERE),
      opened: (type) => openType(system, withoutDynamicSelf(type), substitution, NOWHERE),
    };
  }

  /** Whether the left's `self` and parameters can be passed to the right, with its generic parameters opened. */
  private fitsOpened(left: ValueDecl, right: ValueDecl, mayWrap: boolean): boolean {
    const { declared } = this.context.types;
    const { system, own, opened } = this.open(
      isCallable(left) ? left : left.owner,
      isCallable(right) ? right : right.owner,
    );
    const [leftOwner, rightOwner] = [nominalOf(left.owner), nominalOf(right.owner)];
    const areRelated = leftOwner === rightOwner || this.byOwner(left, right) !== 0;
    if (left.owner && right.owner && areRelated && !isOperatorName(left.name)) {
      system.relate(
        isProtocol(rightOwner) ? 'equal' : 'convert',
        own(selfTypeOf(left.owner)),
        opened(selfTypeOf(right.owner)),
        NO_LOCATOR,
      );
    }
    if (isCallable(left) && isCallable(right)) {
      const [taken, given] = [left, right].map((decl) => declared.functionTypeOf(decl).parameters);
      const [from, to] = [taken.map((each) => own(valueTypeOf(each))), given.map((each) => opened(valueTypeOf(each)))];
      if (hasPack(taken) && !hasPack(given)) return false;
      if (hasPack(given) && taken.some(({ isVariadic }) => isVariadic)) return false;
      if (matchSequences(system, 'convert', from, to, NO_LOCATOR) === 'failed') return false;
    } else {
      system.relate('convert', own(declared.typeOf(left)), opened(declared.typeOf(right)), NO_LOCATOR);
    }
    // Wrapping in an optional is a conversion, but does not make a subtype.
    const solution = findBest(system, VOID);
    return solution !== null && (mayWrap || countOf('valueToOptional', solution.score) === 0);
  }
}

function hasPack(parameters: readonly Parameter[]): boolean {
  return parameters.some(({ type }) => type.kind === 'expansion');
}

/** Two different structs or enums, of which the first cannot be passed as the second. */
function areUnrelatedNominals(from: Type, to: Type): boolean {
  return from.kind === 'nominal' && to.kind === 'nominal' && from.decl !== to.decl && isExactTarget(to);
}

/** The type of the argument as it is written: for an autoclosure, its result. */
function valueTypeOf({ type, isAutoclosure }: Parameter): Type {
  return isAutoclosure && type.kind === 'function' ? type.result : type;
}

/** Pairs the parameters in order, but a last closure with a last closure. The right may have more that can be left out. */
function pairParameters(
  own: readonly Parameter[],
  other: readonly Parameter[],
  right: CallableDecl,
): [Parameter, Parameter][] | null {
  const endInClosures = own.at(-1)?.type.kind === 'function' && other.at(-1)?.type.kind === 'function';
  const pairs: [Parameter, Parameter][] = [];
  for (const [index, parameter] of other.entries()) {
    const isClosure = endInClosures && index === other.length - 1;
    const mayBeLeftOut = parameter.isVariadic || parameterOrigin(right.parameters[index]).hasDefault;
    const isSurplus = other.length - index > own.length - pairs.length;
    if (mayBeLeftOut && isSurplus && !isClosure) continue;
    if (pairs.length === own.length) return null;
    pairs.push([own[pairs.length], parameter]);
  }
  return pairs.length === own.length ? pairs : null;
}

/** Prefers the declaration whose module shadows the other's. */
function byModule(left: Decl, right: Decl): number {
  const [one, other] = [left.scope.file.module, right.scope.file.module];
  return Number(takesPrecedence(one, other)) - Number(takesPrecedence(other, one));
}

/** Two protocols that require one operator are met by one function, so either requirement will do. */
function byPlaceOfRequirement(left: Decl, right: Decl): number {
  if (!isOperatorName(left.name) || !isRequirement(left) || !isRequirement(right)) return 0;
  const [one, other] = [left, right].map(({ owner }) => nominalOf(owner)?.name ?? '');
  return Number(one < other) - Number(other < one);
}

/** Prefers a property to a method, and an initializer that cannot fail to one that can. */
function byKind(left: ValueDecl, right: ValueDecl): number {
  const beats = (one: ValueDecl, other: ValueDecl): boolean =>
    one.kind === 'variable'
      ? other.kind === 'function'
      : one.kind === 'initializer' && !isFailable(one) && isFailable(other);
  return Number(beats(left, right)) - Number(beats(right, left));
}

function isFailable(decl: ValueDecl): boolean {
  return decl.kind === 'initializer' && decl.node?.kind === 'InitializerDeclaration' && decl.node.failable !== null;
}
