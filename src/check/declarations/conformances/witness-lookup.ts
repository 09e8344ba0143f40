import type { Note } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { isUnavailable } from '../../../lookup/availability.js';
import {
  type Decl,
  fullName,
  isCallable,
  isInProtocolExtension,
  isOperatorName,
  isRequirement,
  nominalOf,
  qualifiedName,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { fixityOf } from '../../../lookup/operators.js';
import type { WitnessGoal } from '../../../types/conformance/witness-matching.js';
import { hasSameLabels, isSameSort, mismatchOf } from '../../../types/conformance/witness-matching.js';
import { type MemberView, viewMember } from '../../../types/member-view.js';
import { isDerivable } from '../../../types/members.js';
import { printType } from '../../../types/print.js';
import type { DeclarationContext } from '../context.js';
import { isFailable, isInLibrary, titleOf } from '../queries.js';
import { failureOf } from '../requirements.js';
import type { Conformance } from './conformance.js';
import { deriveWitness } from './derivation.js';

export type WitnessLookupResult =
  /** Derived, or a default of the library. */
  | { readonly kind: 'implicit' }
  /** `relabeled` is a member that would do with other argument labels. */
  | { readonly kind: 'found' | 'relabeled'; readonly witness: ValueDecl }
  | { readonly kind: 'missing'; readonly notes: Note[]; readonly hasCandidates: boolean }
  | { readonly kind: 'ambiguous'; readonly notes: Note[] };

/**
 * Finds the witness of a requirement. Tries the type's own members, derivation, defaults in protocol extensions, and
 * the library's operators, in that order.
 */
export function findWitness(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
): WitnessLookupResult {
  const search = new WitnessSearch(context, conformance, requirement);
  const members = candidateMembers(context, conformance, requirement);
  const own = members.filter((decl) => !isInProtocolExtension(decl));
  const [witness] = search.matching([...own, ...nonMemberOperators(context, conformance, requirement, false)]);
  if (witness && !isUnavailable(witness, context.program.configuration)) return { kind: 'found', witness };
  const failures = deriveWitness(context, conformance, requirement);
  if (failures?.length === 0) return { kind: 'implicit' };
  const defaults = search.matching(members.filter(isInProtocolExtension));
  if (areAmbiguousDefaults(context, defaults)) {
    return {
      kind: 'ambiguous',
      notes: defaults.map((decl) => noteAt(decl, `this is one of several defaults for '${fullName(decl)}'`)),
    };
  }
  const fallback =
    witness ?? defaults[0] ?? search.matching(nonMemberOperators(context, conformance, requirement, true))[0];
  if (fallback) return { kind: 'found', witness: fallback };
  if (search.matching(derivedNamesakes(context, conformance, requirement)).length > 0) return { kind: 'implicit' };
  const relabeled = failures || search.rejections.length > 0 ? [] : search.matchingExceptLabels(own);
  if (relabeled.length === 1) return { kind: 'relabeled', witness: relabeled[0] };
  const wanted = noteAt(
    requirement,
    `'${conformance.protocol.name}' requires ${titleOf(requirement)} of type '${printType(search.wanted.type)}'`,
  );
  const notes = [wanted, ...search.rejections, ...(failures ?? [])];
  return { kind: 'missing', notes, hasCandidates: notes.length > 1 };
}

/** The members with the requirement's name: the type's own, inherited ones, and those of protocol extensions. */
function candidateMembers(
  { program, types }: DeclarationContext,
  conformance: Conformance,
  { name }: ValueDecl,
): Decl[] {
  const { nominal, self, environment } = conformance;
  const isInherited = (decl: Decl): boolean =>
    nominalOf(decl.owner) !== nominal && nominalOf(decl.owner)?.flavor === 'class';
  const available =
    name === 'init' && nominal.flavor === 'class' ? types.members.lookUp(self, name, environment) : null;
  return program.hierarchy
    .members([nominal], name)
    .filter((decl) => !isRequirement(decl) && (!available || !isInherited(decl) || available.includes(decl)))
    .filter((decl) => {
      const owner = nominalOf(decl.owner);
      return !owner || !isInProtocolExtension(decl) || types.conformances.conforms(self, owner, environment);
    });
}

/** The requirements, such as `rawValue`, that stand in for members which the type derives for another protocol. */
function derivedNamesakes(
  { program }: DeclarationContext,
  { nominal, protocol }: Conformance,
  { name }: ValueDecl,
): Decl[] {
  if (isDerivable(protocol)) return [];
  return program.hierarchy
    .members([nominal], name)
    .filter((decl) => isRequirement(decl) && decl.owner?.kind === 'nominal' && isDerivable(decl.owner));
}

/** Operator functions declared outside the type: in the library if `inLibrary`, otherwise in this module. */
function nonMemberOperators(
  { program, types }: DeclarationContext,
  { nominal }: Conformance,
  requirement: ValueDecl,
  inLibrary: boolean,
): Decl[] {
  const { name } = requirement;
  if (!isCallable(requirement) || !isOperatorName(name)) return [];
  const { module } = program;
  const all = inLibrary
    ? program.operators.functions(name, fixityOf(requirement), (_position, path) => path === qualifiedName(nominal))
    : [module.declarations, ...module.operatorContainers(name).map(({ members }) => members)].flatMap((table) =>
        table.named(name),
      );
  // An unresolved type fits everything, but it is never a type that we know.
  const isForUnresolvedTypes = (decl: Decl): boolean =>
    isCallable(decl) &&
    decl.parameters
      .map((each) => types.declared.typeOf(each))
      .every((type) => type.kind === 'unknown' && type.cause === 'unresolved');
  return all.filter((decl) => {
    const owner = nominalOf(decl.owner);
    return (
      isInLibrary(decl) === inLibrary &&
      (inLibrary || !isForUnresolvedTypes(decl)) &&
      !isRequirement(decl) &&
      !(owner && program.hierarchy.descendsFrom(nominal, owner))
    );
  });
}

/** Whether several unconstrained defaults match, and none comes from a protocol that refines all the others. */
function areAmbiguousDefaults({ program }: DeclarationContext, defaults: readonly ValueDecl[]): boolean {
  const isPlain = (decl: ValueDecl): boolean =>
    !isInLibrary(decl) &&
    decl.owner?.requirements.length === 0 &&
    decl.attributes.length === 0 &&
    !(isCallable(decl) && decl.genericParameters.length > 0);
  const protocols = defaults.flatMap(({ owner }) => nominalOf(owner) ?? []);
  return (
    defaults.length > 1 &&
    defaults.every(isPlain) &&
    !protocols.some((one) => protocols.every((other) => program.hierarchy.descendsFrom(one, other)))
  );
}

/** Matches candidates against one requirement, and records why they fail. */
class WitnessSearch {
  /** Why each of the type's own members with the right name would not do. */
  readonly rejections: Note[] = [];
  private view: MemberView | null = null;

  constructor(
    private readonly context: DeclarationContext,
    private readonly conformance: Conformance,
    private readonly requirement: ValueDecl,
  ) {}

  /** The requirement's type as a member of the conforming type. */
  get wanted(): MemberView {
    this.view ??= viewMember(this.context.types, this.requirement, this.conformance.container);
    return this.view;
  }

  /** The candidates that match. Unavailable and failable ones come last, since choosing them may be an error. */
  matching(candidates: readonly Decl[]): ValueDecl[] {
    const matches: ValueDecl[] = [];
    for (const candidate of candidates) {
      if (!isSameSort(candidate, this.requirement) || !hasSameLabels(candidate, this.requirement)) continue;
      const mismatch = this.mismatchOf(candidate);
      if (!mismatch) matches.push(candidate);
      else if (nominalOf(candidate.owner) === this.conformance.nominal && !isInLibrary(candidate)) {
        this.rejections.push(noteAt(candidate, `this candidate ${mismatch}`));
      }
    }
    const penalty = (decl: ValueDecl): number =>
      Number(isUnavailable(decl, this.context.program.configuration) || isFailable(decl));
    return matches.sort((one, other) => penalty(one) - penalty(other));
  }

  /** Why the candidate does not match, worded for a note. Null if it matches. */
  private mismatchOf(candidate: ValueDecl): string | null {
    const { context, conformance, wanted } = this;
    const goal: WitnessGoal = {
      nominal: conformance.nominal,
      wanted,
      failureOf: (requirement, environment) => failureOf(context, requirement, environment),
    };
    return mismatchOf(context.types, goal, candidate);
  }

  /** The candidates that would match if argument labels were ignored. */
  matchingExceptLabels(candidates: readonly Decl[]): ValueDecl[] {
    return candidates
      .filter((candidate): candidate is ValueDecl => isSameSort(candidate, this.requirement) && !isInLibrary(candidate))
      .filter((candidate) => candidate.kind !== 'subscript' && !this.mismatchOf(candidate));
  }
}
