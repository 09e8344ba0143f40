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
import { sameHead } from '../../../types/identity.js';
import { childrenOf, withoutDynamicSelf } from '../../../types/transform.js';
import { Contains, has, type Parameter, type Type, VOID } from '../../../types/type.js';
import type { Locator } from '../constraint.js';
import { ConstraintSystem } from '../constraint-system.js';
import type { SolverContext } from '../context.js';
import { NOWHERE } from '../fixes.js';
import { addRequirement, openRequirement, openType } from '../opening.js';
import { isExactTarget } from '../simplify/overload-filter.js';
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
    const bySignature = Number(this.isAsSpecialized(left, right)) - Number(this.isAsSpecialized(right, left));
    return (
      bySignature ||
      byModule(left, right) ||
      preference(left) - preference(right) ||
      this.byOwner(left, right) ||
      this.byElement(left, right) ||
      Math.sign(this.markerCount(left) - this.markerCount(right))
    );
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
  private isAsSpecialized(left: ValueDecl, right: ValueDecl): boolean {
    if (isCallable(left) !== isCallable(right)) return false;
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
    return !this.takesOtherTypes(left, right) && this.fitsOpened(left, right);
  }

  /** Whether some parameter plainly cannot convert. This spares the solver for most pairs of operators. */
  private takesOtherTypes(left: ValueDecl, right: ValueDecl): boolean {
    if (!isCallable(left) || !isCallable(right) || left.parameters.length !== right.parameters.length) return false;
    const [own, other] = [left, right].map((decl) => this.context.types.declared.functionTypeOf(decl).parameters);
    return own.some(({ type }, index) => areUnrelatedNominals(type, other[index].type));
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
  private fitsOpened(left: ValueDecl, right: ValueDecl): boolean {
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
      const pairs = pairParameters(left, right);
      if (!pairs) return false;
      const [ownParameters, otherParameters] = [left, right].map((decl) => declared.functionTypeOf(decl).parameters);
      for (const [index, other] of pairs) {
        if (ownParameters[index].isVariadic && !otherParameters[other].isVariadic) return false;
        system.relate(
          'convert',
          own(valueTypeOf(ownParameters[index])),
          opened(valueTypeOf(otherParameters[other])),
          NO_LOCATOR,
        );
      }
    }
    const solution = findBest(system, VOID);
    return solution !== null;
  }
}

/** Two different structs or enums, of which the first cannot be passed as the second. */
function areUnrelatedNominals(from: Type, to: Type): boolean {
  return from.kind === 'nominal' && to.kind === 'nominal' && from.decl !== to.decl && isExactTarget(to);
}

/** The type of the argument as it is written: for an autoclosure, its result. */
function valueTypeOf({ type, isAutoclosure }: Parameter): Type {
  return isAutoclosure && type.kind === 'function' ? type.result : type;
}

/** Pairs the parameters in order. The right may have more, if they can be left out. */
function pairParameters(left: CallableDecl, right: CallableDecl): [number, number][] | null {
  const [own, other] = [left, right].map(({ parameters }) => parameters.map(parameterOrigin));
  const pairs: [number, number][] = [];
  for (const [index, parameter] of other.entries()) {
    const canBeLeftOut = parameter.hasDefault || parameter.node?.variadic;
    const isSurplus = other.length - index > own.length - pairs.length;
    if (canBeLeftOut && isSurplus && own[pairs.length]?.label !== parameter.label) continue;
    if (pairs.length === own.length) return null;
    pairs.push([pairs.length, index]);
  }
  return pairs.length === own.length ? pairs : null;
}

/** Prefers the declaration whose module shadows the other's. */
function byModule(left: Decl, right: Decl): number {
  const [one, other] = [left.scope.file.module, right.scope.file.module];
  return Number(takesPrecedence(one, other)) - Number(takesPrecedence(other, one));
}

/** A tie-breaker, where higher wins: not variadic, then a variable, then not failable. */
function preference(decl: ValueDecl): number {
  const isFailable =
    decl.kind === 'initializer' && decl.node?.kind === 'InitializerDeclaration' && decl.node.failable !== null;
  const isVariadic = isCallable(decl) && decl.parameters.some((parameter) => parameterOrigin(parameter).node?.variadic);
  return (isVariadic ? 0 : 4) + (decl.kind === 'variable' ? 2 : 0) + (isFailable ? 0 : 1);
}
