import { unavailabilityOf } from '../../../lookup/availability.js';
import {
  type Container,
  findAttribute,
  hasModifier,
  isProtocol,
  type NominalDecl,
} from '../../../lookup/declarations.js';
import { printType } from '../../../types/print.js';
import { isSendable } from '../../sendability.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { canBeSubclassed, isInLibrary } from '../queries.js';
import { storedPartsOf } from '../stored-parts.js';
import type { Conformance } from './conformance.js';

/** Whether an entry of the inheritance clause has an attribute such as `@unchecked`. */
export function hasInheritanceAttribute({ node }: Container, attribute: string): boolean {
  return node.inherited.some((syntax) => syntax.kind === 'AttributedType' && findAttribute(syntax, attribute));
}

/** Warns of what makes a `Sendable` type unsafe to share: subclassing, mutable state or non-sendable storage. */
export function checkSendable(context: DeclarationContext, conformance: Conformance): void {
  const { incomplete, isolations, program, types } = context;
  const { nominal, container, environment } = conformance;
  const isExempt =
    hasInheritanceAttribute(container, 'unchecked') ||
    unavailabilityOf(container, program.configuration) ||
    isInLibrary(nominal);
  if (
    isExempt ||
    !isExplicitlySendable(context, conformance) ||
    nominal.flavor === 'actor' ||
    isolations.of(nominal).kind !== 'none'
  )
    return;
  const isClass = nominal.flavor === 'class';
  if (canBeSubclassed(nominal)) reportAtDecl(context, nominal, 'sendable-class', nominal.name, 'it is not final');
  else if (isClass && program.hierarchy.superclassEntry(nominal))
    reportAtDecl(context, nominal, 'sendable-class', nominal.name, 'it has a superclass');
  for (const { decl, type } of storedPartsOf(types, nominal)) {
    if (
      hasModifier(decl, 'nonisolated') ||
      (isClass && isolations.of(decl).kind !== 'none') ||
      incomplete.hasOpaqueAttribute(decl)
    )
      continue;
    if (isClass && decl.kind === 'variable' && decl.isVar) {
      reportAtDecl(context, decl, 'sendable-class-mutable', decl.name, nominal.name);
      return;
    }
    if (!isSendable(context, type, environment))
      reportAtDecl(context, decl, 'part-not-sendable', decl.name, nominal.name, printType(type));
  }
}

/** A subclass must restate `@unchecked Sendable`, since it can add state of its own. */
export function checkInheritedSendable(context: DeclarationContext, subclass: NominalDecl): void {
  const { program, types } = context;
  const sourceIn = (nominal: NominalDecl): Container | undefined =>
    types.conformances.sourceOf(nominal, types.known.decl('Sendable'));
  const inherited = program.hierarchy
    .superclassesOf(subclass)
    .flatMap((each) => (isInLibrary(each) ? [] : (sourceIn(each) ?? [])));
  if (inherited.some((source) => hasInheritanceAttribute(source, 'unchecked')) && !sourceIn(subclass)) {
    reportAtDecl(context, subclass, 'unchecked-not-restated', subclass.name);
  }
}

/** Whether the user wrote `Sendable`, on the type or on one of its protocols. Conforming to `Error` does not count. */
function isExplicitlySendable(
  { program: { hierarchy } }: DeclarationContext,
  { nominal, protocol, container }: Conformance,
): boolean {
  const stated = hierarchy
    .inheritanceOf(nominal)
    .filter((entry) => entry.container === container && isProtocol(entry.inherited));
  const ownProtocols = stated
    .flatMap(({ inherited }) => hierarchy.lineageOf(inherited))
    .filter((each) => !isInLibrary(each));
  return [...stated, ...ownProtocols.flatMap((each) => hierarchy.inheritanceOf(each))].some(
    ({ inherited }) => inherited === protocol,
  );
}
