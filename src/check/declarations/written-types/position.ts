import { isRequirement } from '../../../lookup/declarations.js';
import { bindingOf } from '../../../lookup/storage.js';
import type { Declared } from '../context.js';
import { isLocal } from '../queries.js';
import type { Role } from './roles.js';

/** What a piece of type syntax may be, where it stands. */
export interface Position {
  /** `inout`, `borrowing` and the like. */
  readonly isParameter: boolean;
  /** `@escaping` and `@autoclosure`, which need a parameter that is passed as a single value. */
  readonly isPlainParameter: boolean;
  /** A protocol here is no type, so it needs no `any`. */
  readonly isConstraint: boolean;
  /** `T!` */
  readonly allowsUnwrapping: boolean;
  /** A generic type without its arguments, which stay open. */
  readonly allowsUnbound: boolean;
  /** `repeat T` */
  readonly allowsExpansion: boolean;
  /** Whether an integer or a value parameter may or must stand here. */
  readonly takes: 'type' | 'value' | 'either';
  /** The parent is `T?` or `T!`, so `any T` would need parentheses. */
  readonly isWrappedInOptional: boolean;
  /** A member of a composition other than the first, where `any` cannot be written. */
  readonly followsAmpersand: boolean;

  // The rest holds for the parts of the type too.
  /** `some P` */
  readonly allowsOpaque: boolean;
  /** There is an expression from which to infer `_` and generic arguments that are left out. */
  readonly isInferred: boolean;
  /** A generic signature takes on whatever the type requires of its parameters. */
  readonly impliesRequirements: boolean;
  /** `each T` may stand here. */
  readonly isInExpansion: boolean;
  /** The name of a pack may stand here. */
  readonly isAfterEach: boolean;
}

const WHOLE_TYPE_ONLY = {
  isParameter: false,
  isPlainParameter: false,
  isConstraint: false,
  allowsUnwrapping: false,
  allowsUnbound: false,
  allowsExpansion: false,
  takes: 'type',
  isWrappedInOptional: false,
  followsAmpersand: false,
} as const;

/** The position of a part of a type. */
export function inside(position: Position, changes: Partial<Position> = {}): Position {
  return { ...position, ...WHOLE_TYPE_ONLY, ...changes };
}

/** `decl` is null for a type in a closure's signature or in an expression. */
export function positionOf(role: Role, decl: Declared | null): Position {
  const isCode = decl === null || (decl.kind === 'variable' && isLocal(decl));
  const isGeneric =
    decl !== null && 'signatureScope' in decl && decl.genericParameters.length + decl.requirements.length > 0;
  const isParameter = role === 'parameter' || role === 'variadic parameter';
  const isValue = isParameter || role === 'result' || role === 'type';
  const hasValue = decl?.kind === 'variable' && (Boolean(bindingOf(decl)?.value) || decl.attributes.length > 0);
  const isResultOfRequirement = !isParameter && decl !== null && decl.kind !== 'extension' && isRequirement(decl);
  const isNaming = role === 'underlying type' || role === 'extended type';
  return {
    isParameter,
    isPlainParameter: role === 'parameter',
    isConstraint: isNaming || role === 'constraint' || role === 'inheritance',
    allowsUnwrapping:
      role === 'parameter' ||
      role === 'associated value' ||
      role === 'type' ||
      role === 'discarded' ||
      (role === 'result' && decl !== null),
    allowsUnbound: isNaming,
    allowsExpansion: role === 'parameter' || role === 'subject' || role === 'requirement' || role === 'expression',
    takes: role === 'requirement' ? 'either' : 'type',
    allowsOpaque: isValue && decl !== null && !isResultOfRequirement,
    isInferred: decl === null || hasValue,
    impliesRequirements:
      role === 'extended type' || (isGeneric && role !== 'inheritance' && role !== 'underlying type'),
    isInExpansion: isCode,
    isAfterEach: false,
    isWrappedInOptional: false,
    followsAmpersand: false,
  };
}
