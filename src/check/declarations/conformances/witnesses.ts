import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { type AccessLevel, accessOf, isNarrower, setterAccessOf } from '../../../lookup/access.js';
import { isUnavailable } from '../../../lookup/availability.js';
import {
  type Decl,
  fullName,
  hasModifier,
  isCallable,
  isInProtocolExtension,
  isStatic,
  nominalOf,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { isStored, setterOf } from '../../../lookup/storage.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import { sameType } from '../../../types/identity.js';
import { isAsync } from '../../../types/member-view.js';
import { Contains, has } from '../../../types/type.js';
import { effectiveAccess } from '../access.js';
import { type DeclarationContext, type Declared, offerInsertion, reportAtDecl } from '../context.js';
import { canBeSubclassed, isFailable, isInLibrary, modifierOffset, nodeOf, titleOf } from '../queries.js';
import { occurrencesOf } from '../variance.js';
import type { Conformance } from './conformance.js';
import { hasInheritanceAttribute } from './sendable.js';

/** Checks the rules for a witness other than its type, and reports the first that it breaks. */
export function checkWitness(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
  witness: ValueDecl,
): void {
  if (isInLibrary(witness) && !isInLibrary(conformance.container)) return;
  const diagnostic =
    checkAvailability(context, conformance, witness) ??
    checkWitnessAccess(context, conformance, witness, setterOf(requirement) !== undefined) ??
    checkFailability(context, requirement, witness) ??
    checkWitnessInNonFinalClass(context, conformance, requirement, witness) ??
    checkIsolation(context, conformance, requirement, witness);
  diagnostic?.notes.push(noteAt(requirement, 'the requirement is here'));
}

/** Where to report: at the witness, or at the conformance if the witness belongs to another type. */
function diagnosticTargetOf({ nominal, container }: Conformance, witness: Decl): Declared {
  return !witness.owner || nominalOf(witness.owner) === nominal ? witness : container;
}

function checkAvailability(
  context: DeclarationContext,
  conformance: Conformance,
  witness: ValueDecl,
): Diagnostic | null {
  if (!isUnavailable(witness, context.program.configuration)) return null;
  return reportAtDecl(
    context,
    diagnosticTargetOf(conformance, witness),
    'unavailable-witness',
    titleOf(witness),
    conformance.protocol.name,
  );
}

/** A witness must be as visible as the less visible of the type and the protocol. */
export function checkWitnessAccess(
  context: DeclarationContext,
  conformance: Conformance,
  witness: Decl,
  needsSetter: boolean,
): Diagnostic | null {
  const { nominal, protocol } = conformance;
  const [ofType, ofProtocol] = [nominal, protocol].map(effectiveAccess);
  const narrower = isNarrower(ofType, ofProtocol) ? ofType : ofProtocol;
  const needed: AccessLevel = narrower === 'private' ? 'fileprivate' : narrower;
  const isSetterHidden = needsSetter && isNarrower(setterAccessOf(witness), needed);
  const isHidden = isNarrower(accessOf(witness), needed);
  if (!isHidden && !isSetterHidden) return null;
  const title = isHidden ? titleOf(witness) : `the setter of ${titleOf(witness)}`;
  return reportAtDecl(
    context,
    diagnosticTargetOf(conformance, witness),
    'witness-not-visible',
    title,
    needed,
    protocol.name,
  );
}

/** An `init?` cannot witness a non-failable initializer; an `init!` can. */
function checkFailability(context: DeclarationContext, requirement: ValueDecl, witness: ValueDecl): Diagnostic | null {
  const returnsOptional = isFailable(witness) && !context.types.declared.isImplicitlyUnwrapped(witness);
  return returnsOptional && !isFailable(requirement)
    ? reportAtDecl(context, witness, 'failable-witness', fullName(witness))
    : null;
}

/** Subclasses inherit the conformance, so an initializer must be `required`, and a `Self` result must stay `Self`. */
function checkWitnessInNonFinalClass(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
  witness: ValueDecl,
): Diagnostic | null {
  const { nominal, protocol } = conformance;
  if (!canBeSubclassed(nominal) || isInProtocolExtension(witness)) return null;
  const target = diagnosticTargetOf(conformance, witness);
  if (witness.kind === 'initializer') {
    if (hasModifier(witness, 'required')) return null;
    const diagnostic = reportAtDecl(
      context,
      target,
      'witness-needs-required',
      fullName(requirement),
      nominal.name,
      protocol.name,
    );
    if (witness.owner === nominal && nodeOf(witness)) offerInsertion(diagnostic, modifierOffset(witness), 'required');
    return diagnostic;
  }
  const [wanted, given] = [requirement, witness].map((decl) => {
    const { declared } = context.types;
    return isCallable(decl) ? declared.functionTypeOf(decl).result : declared.typeOf(decl);
  });
  const givesSelf = occurrencesOf(wanted, (part) => sameType(part, selfTypeOf(protocol))).includes('covariant');
  if (
    !givesSelf ||
    has(given, Contains.dynamicSelf | Contains.unknown) ||
    (isCallable(witness) && witness.genericParameters.length > 0)
  )
    return null;
  return reportAtDecl(context, target, 'witness-needs-self', titleOf(witness), nominal.name, protocol.name);
}

/** An actor-isolated member cannot witness a synchronous, non-isolated requirement. */
function checkIsolation(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
  witness: ValueDecl,
): Diagnostic | null {
  const { isolations } = context;
  const isolation = isolations.of(witness);
  // A constant cannot race, and neither can the property of a struct, since each actor has its own copy.
  const isSafe =
    witness.kind === 'variable' &&
    isStored(witness) &&
    (!witness.isVar || (conformance.nominal.flavor === 'struct' && !isStatic(witness)));
  if (isolation.kind === 'none' || isolation.kind === 'unknown' || isSafe || isAsync(requirement)) return null;
  if (isolations.of(requirement).kind !== 'none' || hasInheritanceAttribute(conformance.container, 'preconcurrency'))
    return null;
  if (isolation.kind === 'global' && isIsolatedConformance(context, conformance)) return null;
  const target = diagnosticTargetOf(conformance, witness);
  const { name } = conformance.protocol;
  if (isolation.kind === 'global')
    return reportAtDecl(context, target, 'global-actor-witness', titleOf(witness), isolation.actor.name, name);
  return isolation.parameter ? null : reportAtDecl(context, target, 'isolated-witness', titleOf(witness), name);
}

/** From Swift 6.2 on, a conformance can belong to a global actor: as in `@MainActor Equatable`, or by inference. */
function isIsolatedConformance({ isolations, program }: DeclarationContext, conformance: Conformance): boolean {
  const { configuration, hierarchy } = program;
  const { container, protocol } = conformance;
  if (!configuration.hasFeature('IsolatedConformances')) return false;
  const isInferred = configuration.isMainActorByDefault || configuration.hasFeature('InferIsolatedConformances');
  if (isInferred && isolations.of(container).kind !== 'none') return true;
  const scope = container.signatureScope;
  return container.node.inherited.some(
    (entry) =>
      entry.kind === 'AttributedType' &&
      isolations.ofAttributes(entry.attributes, scope) !== null &&
      hierarchy.nominalsNamedBy(entry, scope).some((named) => hierarchy.descendsFrom(named, protocol)),
  );
}
