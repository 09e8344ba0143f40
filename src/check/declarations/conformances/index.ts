// Checks that a type meets the requirements of the protocols that it conforms to.
//
// `checkConformance` takes one protocol: its associated types, the constraints on them, then a witness for each other
// requirement. `witness-lookup.ts` finds the witness, `derivation.ts` says whether the compiler would synthesize one,
// and `witnesses.ts` checks the one that was found. In the Swift compiler this is `lib/Sema/TypeCheckProtocol.cpp`.

import type { Note } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { isUnavailable, unavailabilityOf } from '../../../lookup/availability.js';
import {
  type AssociatedTypeDecl,
  type Container,
  type Decl,
  fullName,
  hasModifier,
  isClassLike,
  isProtocol,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { isNoncopyable, requiresCopyable } from '../../../types/copyability.js';
import { printRequirement, selfTypeOf, substituteRequirement } from '../../../types/generics/requirements.js';
import { isCoreType, LITERAL_PROTOCOLS } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { isInLibrary, titleOf } from '../queries.js';
import { failureOf } from '../requirements.js';
import type { Conformance } from './conformance.js';
import { checkInheritedSendable, checkSendable } from './sendable.js';
import { checkStatedConformances, isInheritedOrImported } from './stated.js';
import { type MissingWitness, stubFixIts } from './stubs.js';
import { findWitness } from './witness-lookup.js';
import { checkWitness, checkWitnessAccess } from './witnesses.js';

/** Checks the conformances that a type or extension declares. Failures share one error, with a note for each. */
export function checkConformances(context: DeclarationContext, container: Container): void {
  const nominal = nominalOf(container);
  if (!nominal || isProtocol(nominal)) return;
  const { conformances, normalizer, signatures } = context.types;
  const protocols = [...conformances.sourcesOf(nominal)]
    .filter(
      ([protocol, source]) => source === container && !isInheritedOrImported(context, container, nominal, protocol),
    )
    .map(([protocol]) => protocol);
  if (container.node.inherited.length > 0) checkStatedConformances(context, container, nominal, protocols);
  if (container === nominal && nominal.flavor === 'class') checkInheritedSendable(context, nominal);
  if (protocols.length === 0 || unavailabilityOf(container, context.program.configuration)) return;
  const environment = signatures.environmentOf(container);
  const self = normalizer.normalize(selfTypeOf(nominal), environment);
  const all = protocols.map((protocol): Conformance => ({ nominal, protocol, container, self, environment }));
  if (!all.every((conformance) => checkKindOfConformingType(context, conformance))) return;
  const failed = all
    .map((conformance) => ({ conformance, notes: checkConformance(context, conformance) }))
    .filter(({ notes }) => notes.length > 0);
  if (failed.length === 0) return;
  const names = failed.map(({ conformance }) => conformance.protocol.name);
  const diagnostic = reportAtDecl(context, container, 'does-not-conform', printType(selfTypeOf(nominal)), names);
  diagnostic.notes.push(...failed.flatMap(({ notes }) => notes));
  diagnostic.fixIts.push(...stubFixIts(failed.flatMap(({ conformance }) => missingWitnessesOf(context, conformance))));
}

/** The requirements for which the fix-it adds stubs. */
function missingWitnessesOf(context: DeclarationContext, conformance: Conformance): MissingWitness[] {
  const { protocol, self, environment } = conformance;
  const isMissing = (member: Decl): boolean => {
    if (member.kind === 'associated-type') return !context.types.normalizer.project(self, member.name, environment);
    return (
      !isTypeDecl(member) &&
      needsWitness(context, member) &&
      findWitness(context, conformance, member).kind === 'missing'
    );
  };
  const members = protocol.members.all().filter((member) => !context.incomplete.isBroken(member));
  return members.filter(isMissing).map((requirement) => ({ conformance, requirement }));
}

/** Optional and unavailable requirements need no witness. */
function needsWitness({ program }: DeclarationContext, requirement: ValueDecl): boolean {
  const isExempt = hasModifier(requirement, 'optional') || requirement.kind === 'deinitializer';
  return !isExempt && !isUnavailable(requirement, program.configuration);
}

/** Reports a protocol that is only for classes, subclasses of one class, actors or copyable types. False if it reported. */
function checkKindOfConformingType(
  context: DeclarationContext,
  { nominal, protocol, container, self, environment }: Conformance,
): boolean {
  const refuse = (kind: string): false => {
    reportAtDecl(context, container, 'protocol-not-for-type', printType(self), protocol.name, kind);
    return false;
  };
  if (isCoreType(protocol, 'Actor') && nominal.flavor !== 'actor') return refuse('actors');
  const isCopyable = isCoreType(protocol, 'Copyable') || !isNoncopyable(context.types, self, container.memberScope);
  if (!isCopyable && requiresCopyable(context.types, protocol)) return refuse('copyable types');
  const isolation = context.isolations.of(protocol);
  if (nominal.flavor === 'actor' && isolation.kind === 'global')
    return refuse(`types that can be isolated to '${isolation.actor.name}'`);
  const { isClassBound, superclass } = context.types.signatures.environmentOf(protocol).boundsOf(selfTypeOf(protocol));
  if (isClassBound && !isClassLike(nominal)) return refuse('classes');
  if (!superclass) return true;
  const requirement = substituteRequirement(
    { kind: 'superclass', subject: self, type: superclass },
    new Map([[protocol.genericParameters[0], self]]),
  );
  return !failureOf(context, requirement, environment) || refuse(`subclasses of '${printType(superclass)}'`);
}

/** Checks one conformance, and returns a note for each requirement that is not met. */
function checkConformance(context: DeclarationContext, conformance: Conformance): Note[] {
  const { protocol } = conformance;
  if (isCoreType(protocol, 'Sendable')) checkSendable(context, conformance);
  const members = protocol.members.all().filter((member) => !context.incomplete.isBroken(member));
  const undetermined = members.flatMap((member) =>
    member.kind === 'associated-type' ? checkAssociatedType(context, conformance, member) : [],
  );
  const unmet = undetermined.length > 0 ? [] : checkRequirementSignature(context, conformance);
  const missing = members.flatMap((member) =>
    isTypeDecl(member) ? [] : checkRequirement(context, conformance, member),
  );
  return [...undetermined, ...unmet, ...missing];
}

/** Returns a note if the associated type is neither declared nor inferred. Checks the access of a declared one. */
function checkAssociatedType(
  context: DeclarationContext,
  conformance: Conformance,
  associated: AssociatedTypeDecl,
): Note[] {
  const { incomplete, program, types } = context;
  const { nominal, self, environment } = conformance;
  const { name } = associated;
  const declared = program.hierarchy.ownMembers(nominal, name).filter(isTypeDecl);
  if (declared.length === 1 && !isInLibrary(declared[0])) checkWitnessAccess(context, conformance, declared[0], false);
  const rivals =
    isInLibrary(nominal) || incomplete.isIncomplete(nominal) ? null : types.witnesses.ambiguityOf(nominal, name);
  if (rivals) {
    return [
      noteAt(associated, `the associated type '${name}' is ambiguous; a type alias would decide it`),
      ...rivals.map(({ member, type }) => noteAt(member, `with this witness it is '${printType(type)}'`)),
    ];
  }
  const witness = types.normalizer.project(self, name, environment);
  if (witness) return checkLiteralType(context, conformance, associated, witness);
  if (incomplete.isIncomplete(nominal)) return [];
  return incomplete.hasUnknownSignatures(nominal)
    ? []
    : [noteAt(associated, `nothing determines the associated type '${name}'`)];
}

/** The type that an `init(integerLiteral:)` or its kin takes has to be one of the library's for that kind of literal. */
function checkLiteralType(
  { types }: DeclarationContext,
  { protocol, environment }: Conformance,
  associated: AssociatedTypeDecl,
  witness: Type,
): Note[] {
  const isLiteralType =
    LITERAL_PROTOCOLS.some((name) => isCoreType(protocol, name)) && associated.name.endsWith('LiteralType');
  if (!isLiteralType || witness.kind !== 'nominal') return [];
  if (witness.decl.scope.file.module.isBuiltIn && types.conformances.conforms(witness, protocol, environment))
    return [];
  return [noteAt(associated, `a literal of this kind cannot be made directly into '${printType(witness)}'`)];
}

/** Checks the protocol's constraints on its associated types, and that the conformances that it refines apply too. */
function checkRequirementSignature(context: DeclarationContext, { protocol, self, environment }: Conformance): Note[] {
  const substitution = new Map([[protocol.genericParameters[0], self]]);
  return context.types.signatures
    .protocolRequirements(protocol)
    .filter(({ kind, subject }) => kind === 'same' || kind === 'conforms' || subject.kind !== 'parameter')
    .flatMap((requirement) => {
      const failure = failureOf(context, substituteRequirement(requirement, substitution), environment);
      return failure
        ? [
            noteAt(
              protocol,
              `'${protocol.name}' requires '${printRequirement(requirement)}', but '${printRequirement(failure)}' does not hold`,
            ),
          ]
        : [];
    });
}

/** Finds and checks the witness of a method, property, subscript or initializer. Returns notes if there is none. */
function checkRequirement(context: DeclarationContext, conformance: Conformance, requirement: ValueDecl): Note[] {
  const { configuration } = context.program;
  if (!needsWitness(context, requirement)) return [];
  const outcome = findWitness(context, conformance, requirement);
  switch (outcome.kind) {
    case 'implicit':
      return [];
    case 'found':
      checkWitness(context, conformance, requirement, outcome.witness);
      return isUnavailable(outcome.witness, configuration)
        ? [noteAt(outcome.witness, `'${fullName(outcome.witness)}' is unavailable`)]
        : [];
    case 'ambiguous':
      return outcome.notes;
    case 'relabeled': {
      const { witness } = outcome;
      if (mayHaveUnresolvedWitness(context, conformance, requirement, true)) return [];
      const diagnostic = reportAtDecl(
        context,
        witness,
        'witness-labels-differ',
        titleOf(witness),
        conformance.protocol.name,
        fullName(requirement),
      );
      diagnostic.notes.push(noteAt(requirement, 'the requirement is here'));
      return [];
    }
    case 'missing':
      return mayHaveUnresolvedWitness(context, conformance, requirement, outcome.hasCandidates) ? [] : outcome.notes;
  }
}

/**
 * Whether code that we cannot see may supply the witness. An unresolved import may add a default to a library
 * protocol, but we assume that it does not when the type has a candidate that fails to match.
 */
function mayHaveUnresolvedWitness(
  { incomplete, program }: DeclarationContext,
  { nominal }: Conformance,
  requirement: ValueDecl,
  hasCandidates: boolean,
): boolean {
  if (incomplete.isIncomplete(nominal) || program.unresolved.isListedMember(nominal, requirement.name)) return true;
  const hasLibraryProtocol = (each: NominalDecl): boolean => program.hierarchy.lineageOf(each).some(isInLibrary);
  return incomplete.hasForeignImports && !hasCandidates && hasLibraryProtocol(nominal);
}
