import {
  type CallableDecl,
  type Decl,
  type GenericParameterDecl,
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
import type * as Ast from '../../../syntax/ast/index.js';
import { allGenericParameters, selfTypeOf } from '../../../types/generics.js';
import { withoutDynamicSelf } from '../../../types/transform.js';
import { type Parameter, type Type, VOID } from '../../../types/type.js';
import type { CheckContext } from '../../context.js';
import type { Site } from '../constraint.js';
import { addRequirement, openRequirement, openType } from '../opening.js';
import { System } from '../system.js';
import { findBest } from './index.js';

const NOWHERE: Ast.Node = { kind: 'Error', start: 0, end: 0 };
const SITE: Site = { role: 'context', node: NOWHERE, actual: VOID, expected: VOID };

/** Which of two overloads is the more specific. That does not depend on the call. */
export class Ranking {
  private readonly verdicts = new Memo<Decl, Memo<Decl, number>>();

  constructor(private readonly context: CheckContext) {}

  /** 1 if the left is to be preferred, -1 if the right is, 0 if neither. */
  compare(left: Decl, right: Decl): number {
    return this.verdicts.get(left, () => new Memo()).get(right, () => this.compareAnew(left, right), 0);
  }

  private compareAnew(left: Decl, right: Decl): number {
    if (isTypeDecl(left) || isTypeDecl(right)) return Number(isTypeDecl(right)) - Number(isTypeDecl(left));
    const bySignature = Number(this.isAsSpecific(left, right)) - Number(this.isAsSpecific(right, left));
    return bySignature || preference(left) - preference(right) || this.byOwner(left, right);
  }

  private byOwner(left: Decl, right: Decl): number {
    const [leftOwner, rightOwner] = [nominalOf(left.owner), nominalOf(right.owner)];
    if (!leftOwner || !rightOwner || leftOwner === rightOwner) return 0;
    const { hierarchy } = this.context.program;
    return (
      Number(hierarchy.descendsFrom(leftOwner, rightOwner)) - Number(hierarchy.descendsFrom(rightOwner, leftOwner))
    );
  }

  /** Whether every call that fits the left would fit the right. */
  private isAsSpecific(left: ValueDecl, right: ValueDecl): boolean {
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
    return this.fitsOpened(left, right);
  }

  private fitsOpened(left: ValueDecl, right: ValueDecl): boolean {
    const { signatures, declared } = this.context.types;
    const genericOf = (decl: ValueDecl): CallableDecl | Decl['owner'] => (isCallable(decl) ? decl : decl.owner);
    const system = new System(this.context, signatures.environmentOf(genericOf(left)), false);
    const substitution = new Map<GenericParameterDecl, Type>();
    for (const parameter of allGenericParameters(genericOf(right)))
      substitution.set(parameter, system.fresh(undefined, parameter.isPack));
    for (const requirement of signatures.allRequirements(genericOf(right))) {
      addRequirement(system, openRequirement(system, requirement, substitution, NOWHERE), right, NOWHERE);
    }
    const own = (type: Type): Type => openType(system, withoutDynamicSelf(type), null, NOWHERE);
    const opened = (type: Type): Type => openType(system, withoutDynamicSelf(type), substitution, NOWHERE);
    if (left.owner && right.owner && !isOperatorName(left.name)) {
      const isAcrossProtocols = isProtocol(nominalOf(right.owner));
      system.relate(
        isAcrossProtocols ? 'equal' : 'convert',
        own(selfTypeOf(left.owner)),
        opened(selfTypeOf(right.owner)),
        SITE,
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
          SITE,
        );
      }
    }
    const solution = findBest(system, VOID);
    return solution !== null;
  }
}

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

/** Between equal signatures: the user's own over an imported one, then the one that is simpler to use. */
function preference(decl: ValueDecl): number {
  const isOwn = !decl.scope.file.module.isLibrary;
  const isFailable =
    decl.kind === 'initializer' && decl.node?.kind === 'InitializerDeclaration' && decl.node.failable !== null;
  return (isOwn ? 4 : 0) + (decl.kind === 'variable' ? 2 : 0) + (isFailable ? 0 : 1);
}
