import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findAttribute, type NominalDecl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import { isMarkerProtocol } from '../../types/conformance/lookup.js';
import type { GenericEnvironment } from '../../types/generics/environment.js';
import { mapRequirement, type Requirement } from '../../types/generics/requirements.js';
import { printType } from '../../types/print.js';
import { mentionsPack, someType } from '../../types/transform.js';
import { isAbstract, type Type } from '../../types/type.js';
import type { DeclarationContext } from './context.js';
import { isInLibrary } from './queries.js';

export function typesIn(requirement: Requirement): Type[] {
  return 'type' in requirement ? [requirement.subject, requirement.type] : [requirement.subject];
}

/**
 * Null unless the requirement surely fails. Otherwise the innermost reason: `[Rock]` is not `Hashable` because `Rock`
 * is not.
 */
export function failureOf(
  context: DeclarationContext,
  written: Requirement,
  environment: GenericEnvironment,
): Requirement | null {
  const { conformances, normalizer } = context.types;
  const requirement = mapRequirement(written, (type) => normalizer.normalize(type, environment));
  const needsObject = requirement.kind === 'class' || requirement.kind === 'superclass';
  if (needsObject && isBoxedReference(requirement.subject)) return requirement;
  if (conformances.holds(requirement, environment)) return null;
  if (requirement.kind !== 'conforms') return typesIn(requirement).some(mentionsPack) ? null : requirement;
  const { subject, protocol } = requirement;
  const conditions = conformances.conditionsFor(subject, protocol, environment);
  if (conditions) return conditions.flatMap((condition) => failureOf(context, condition, environment) ?? [])[0] ?? null;
  if (subject.kind !== 'nominal') return requirement;
  const couldBeAddedElsewhere = isInLibrary(protocol) || !isInLibrary(subject.decl);
  return couldBeAddedElsewhere && context.incomplete.isIncomplete(subject.decl) ? null : requirement;
}

/** `any Delegate` holds an object, but is itself more than a reference, unless the protocol is Objective-C's. */
function isBoxedReference(type: Type): boolean {
  const isNative = (protocol: NominalDecl): boolean => !isMarkerProtocol(protocol) && !findAttribute(protocol, 'objc');
  return type.kind === 'existential' && type.protocols.some(isNative);
}

/** `who` is what makes the demand, worded for a message. */
export function reportFailure(
  { reporter }: DeclarationContext,
  scope: Scope,
  at: Range,
  who: string,
  failure: Requirement,
): Diagnostic {
  const subject = printType(failure.subject);
  switch (failure.kind) {
    case 'conforms':
      return reporter.report(scope, at, 'missing-conformance', who, subject, failure.protocol.name);
    case 'superclass':
      return reporter.report(scope, at, 'not-a-subclass', who, subject, printType(failure.type));
    case 'same':
      return reporter.report(scope, at, 'types-not-equal', who, subject, printType(failure.type));
    default:
      return reporter.report(scope, at, 'not-a-class', who, subject);
  }
}

export function mentionsAbstractType(type: Type): boolean {
  return someType(type, isAbstract);
}

/** Whether the type can stand after the colon of a requirement: protocols, a class, or both. */
export function isBound(type: Type): boolean {
  if (type.kind === 'nominal') return type.decl.flavor === 'class' || type.decl.flavor === 'actor';
  return type.kind === 'existential' || type.kind === 'unknown';
}
