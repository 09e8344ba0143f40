import type { Decl } from '../../../lookup/declarations.js';
import type { TypeContext } from '../../../types/context.js';
import { sameType, typeKey } from '../../../types/identity.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { forEachType, someType } from '../../../types/transform.js';
import type { Type } from '../../../types/type.js';
import { Contains, has, isAbstract } from '../../../types/type.js';
import type { Constraint } from '../constraint.js';
import { typesIn } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { acceptsLiteral } from '../simplify/requirements.js';
import { isFullyBound, resolved } from '../type-variables.js';
import { isVague } from './candidates.js';
import type { TransitiveBindings } from './potential-bindings.js';

/**
 * The types against which constraints have failed while one expression was solved. A subexpression is solved without its
 * context, so its literals take their default types; these are the other types that the context may have wanted. Only
 * types without parts are kept, so there are finitely many.
 */
export class Hints {
  private readonly learnt = new Map<string, Type>();
  private hasLearntOptional = false;
  private offered: readonly Type[] = [];
  private offersOptional = false;
  private hasGuessed = false;

  /** Makes what has been learnt available to the next search. Returns false if that could not change its result. */
  advance(): boolean {
    const isNew = this.learnt.size > this.offered.length || this.hasLearntOptional !== this.offersOptional;
    this.offered = [...this.learnt.values()];
    this.offersOptional = this.hasLearntOptional;
    return isNew && this.hasGuessed;
  }

  learnFromFailure(system: ConstraintSystem, constraint: Constraint): void {
    // The overload `AnyHashable.==` is no reason to erase the type of an operand's elements.
    for (const type of typesIn(constraint)) {
      if (!isKnown(resolved(type), 'AnyHashable') || isWrittenContext(constraint)) this.learn(type);
    }
    if (constraint.kind === 'unwrap' || constraint.kind === 'binding-unwrap') this.hasLearntOptional = true;
    // An integer literal is a `Double` where an `Int` lacks a conformance or a member.
    if (constraint.kind === 'conforms' || constraint.kind === 'member') this.learn(system.types.known.type('Double'));
  }

  /** For a member that the base lacks only because it does not meet the conditions of the member's extension. */
  learnFromConditions({ signatures }: TypeContext, { owner }: Decl): void {
    for (const condition of owner?.kind === 'extension' ? signatures.ownRequirements(owner) : []) {
      if (condition.kind === 'same') this.learn(condition.type);
    }
  }

  /** What else the variable might be, after its usual candidates. */
  candidatesFor(system: ConstraintSystem, { lower, literals, offers }: TransitiveBindings): Type[] {
    this.hasGuessed = true;
    if (!lower.every(isFullyBound)) return [];
    if (lower.length > 0) {
      const supertypes = this.offered.filter(
        (type) => isVague(type) || system.types.conformances.isClass(type, system.environment),
      );
      return this.offersOptional && !wrappedType(lower[0])
        ? [...supertypes, system.types.known.optional(lower[0])]
        : supertypes;
    }
    const isOffered = (type: Type): boolean =>
      someType(type, (part) => this.offered.some((hint) => sameType(hint, part)));
    if (offers.length > 0) return offers[0].map(({ type }) => type).filter(isOffered);
    if (literals.length === 0) return [];
    return this.offered.filter((type) => literals.every((literal) => acceptsLiteral(system, type, literal)));
  }

  private learn(type: Type): void {
    forEachType(resolved(type), (part) => {
      const isWhole =
        part.kind === 'nominal' ? part.args.length === 0 : part.kind === 'existential' || isAbstract(part);
      if (wrappedType(part)) this.hasLearntOptional = true;
      else if (isWhole && !has(part, Contains.variable | Contains.unknown)) this.learnt.set(typeKey(part), part);
    });
  }
}

function isWrittenContext(constraint: Constraint): boolean {
  return (
    constraint.kind === 'relation' && constraint.locator.role !== 'operand' && constraint.locator.role !== 'context'
  );
}
