// Solves the associated types of one group of conformances together. In the Swift compiler this is
// `lib/Sema/AssociatedTypeInference.cpp`.

import { type Decl, isCallable, isRequirement, type NominalDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { mapRequirement } from '../generics/requirements.js';
import { sameType } from '../identity.js';
import { viewMember } from '../member-view.js';
import { someType } from '../transform.js';
import { Contains, has, type Type } from '../type.js';
import { fallbackWitness } from './witness-fallbacks.js';
import { type ConformanceGroup, conformanceEnvironment, withSelf } from './witness-groups.js';
import { hasSameLabels, isSameSort, mismatchOf, type WitnessGoal } from './witness-matching.js';
import {
  addSuggestion,
  type Clue,
  cluesTo,
  type Suggestion,
  type Suggestions,
  suggestionsOf,
} from './witness-suggestions.js';

/** How many combinations of suggestions are kept, the best first. */
const HYPOTHESIS_LIMIT = 32;

/** One way to choose among the type's own members. */
interface Hypothesis {
  readonly suggestions: Suggestions;
  /** How many requirements it leaves to a default although the type has a candidate. */
  readonly defaultCount: number;
}

/** The suggestions for one associated type among which nothing decides. */
export type Ambiguity = readonly Suggestion[];

export class WitnessInference {
  readonly ambiguities = new Map<string, Ambiguity>();
  /** Null while suggestions are being collected. */
  private assumed: Suggestions | null = null;
  private witnesses = new Map<string, Type | null>();
  /** Names that failed while another was being worked out. They get a new turn once more is known. */
  private readonly failedForNow = new Set<string>();
  private depth = 0;

  constructor(
    private readonly types: TypeContext,
    readonly group: ConformanceGroup,
    /** Told whenever `witnessOf` may start to give other answers. */
    private readonly onRevision: (inference: WitnessInference) => void,
  ) {}

  /** Takes the valid hypothesis that needs the fewest defaults. If none is valid, the conformance check says why. */
  run(): void {
    const { nominal, protocols, names } = this.group;
    const clues = cluesTo(this.types, protocols, names, (name) => this.ownMembers(name).length > 0);
    const hypotheses = this.hypothesesFrom(clues);
    const [best, second] = hypotheses;
    this.assume(best.suggestions);
    if (!second) return;
    // The library's defaults suit any witnesses that meet the constraints, and are slow to read.
    const ownProtocols = protocols.filter(({ scope }) => !scope.file.module.isBuiltIn);
    const defaulted = cluesTo(this.types, ownProtocols, names, (name) => this.ownMembers(name).length === 0);
    const isValid = (toMatch: readonly Clue[]): boolean =>
      this.meetsConstraints() && toMatch.every((clue) => this.hasWitness(clue));
    const isUnrivalled = second.defaultCount > best.defaultCount;
    if (isUnrivalled && (nominal.scope.file.module.isBuiltIn || isValid(defaulted))) return;
    const valid: Hypothesis[] = [];
    for (const hypothesis of hypotheses) {
      if (valid.length > 0 && hypothesis.defaultCount > valid[0].defaultCount) break;
      this.assume(hypothesis.suggestions);
      if (isValid([...clues, ...defaulted])) valid.push(hypothesis);
    }
    this.assume(this.chooseAmong(valid.map(({ suggestions }) => suggestions)) ?? best.suggestions);
  }

  /** The witness under the present hypothesis. Null if there is none, or if it is being worked out. */
  witnessOf(name: string): Type | null {
    if (!this.assumed || this.witnesses.has(name) || this.failedForNow.has(name))
      return this.witnesses.get(name) ?? null;
    this.witnesses.set(name, null);
    this.depth++;
    const suggested = this.assumed.get(name);
    const own = suggested && this.types.normalizer.normalize(suggested.type, null);
    const witness =
      own && !has(own, Contains.unknown)
        ? own
        : fallbackWitness(this.types, this.group, name, (type, test) => this.holdsWith(name, type, test));
    this.depth--;
    if (witness || this.depth === 0) {
      this.witnesses.set(name, witness);
      this.failedForNow.clear();
    } else {
      this.witnesses.delete(name);
      this.failedForNow.add(name);
    }
    if (witness) this.onRevision(this);
    return witness;
  }

  /** Completes a hypothesis, always in the same order. */
  private assume(suggestions: Suggestions): void {
    if (suggestions === this.assumed) return;
    this.assumed = suggestions;
    this.witnesses.clear();
    this.onRevision(this);
    for (const name of [...suggestions.keys(), ...this.group.names]) this.witnessOf(name);
  }

  /** Runs a test with one witness assumed, and forgets what followed from that. */
  private holdsWith(name: string, witness: Type, test: () => boolean): boolean {
    const before = this.witnesses;
    this.witnesses = new Map(before).set(name, witness);
    this.failedForNow.clear();
    this.onRevision(this);
    const holds = test();
    this.witnesses = before;
    this.failedForNow.clear();
    this.onRevision(this);
    return holds;
  }

  private ownMembers(name: string): Decl[] {
    const { hierarchy } = this.types.program;
    const { nominal } = this.group;
    return [nominal, ...hierarchy.superclassesOf(nominal)].flatMap((owner) => hierarchy.ownMembers(owner, name));
  }

  /** The consistent ways to take a member or a default for each requirement, the fewest defaults first. */
  private hypothesesFrom(clues: readonly Clue[]): Hypothesis[] {
    let hypotheses: Hypothesis[] = [{ suggestions: new Map(), defaultCount: 0 }];
    for (const clue of clues) {
      const options = this.ownMembers(clue.requirement.name).flatMap(
        (member) => suggestionsOf(this.types, this.group, clue, member) ?? [],
      );
      if (options.every(({ size }) => size === 0)) continue;
      const extended = hypotheses.flatMap((hypothesis) => [
        ...options.flatMap((option) => extend(hypothesis, option) ?? []),
        { ...hypothesis, defaultCount: hypothesis.defaultCount + 1 },
      ]);
      hypotheses = bestDistinct(extended, this.group.names);
    }
    return hypotheses;
  }

  /** Whether every associated type has a witness, and these meet the protocols' constraints. */
  private meetsConstraints(): boolean {
    const { conformances, signatures } = this.types;
    const { nominal, protocols, names } = this.group;
    const holdsFor = (protocol: NominalDecl): boolean => {
      const environment = conformanceEnvironment(this.types, nominal, protocol);
      return signatures
        .protocolRequirements(protocol)
        .filter(({ kind, subject }) => kind === 'same' || subject.kind !== 'parameter')
        .map((requirement) => mapRequirement(requirement, (type) => withSelf(type, protocol, nominal)))
        .every((requirement) => conformances.holds(requirement, environment));
    };
    return names.every((name) => this.witnessOf(name)) && protocols.every(holdsFor);
  }

  /** Whether a member or a default meets the requirement under the present hypothesis. */
  private hasWitness({ protocol, requirement }: Clue): boolean {
    const { conformances, program } = this.types;
    const { nominal } = this.group;
    const goal: WitnessGoal = {
      nominal,
      wanted: viewMember(this.types, requirement, conformances.sourceOf(nominal, protocol) ?? nominal),
      failureOf: (condition, environment) => (conformances.holds(condition, environment) ? null : condition),
    };
    return program.hierarchy
      .members([nominal], requirement.name)
      .some(
        (member) =>
          !isRequirement(member) &&
          isSameSort(member, requirement) &&
          hasSameLabels(member, requirement) &&
          !mismatchOf(this.types, goal, member),
      );
  }

  /** Prefers the hypothesis whose members are the most specialized, and records what stays ambiguous. */
  private chooseAmong(valid: readonly Suggestions[]): Suggestions | undefined {
    const isBeaten = (one: Suggestions): boolean =>
      valid.some((other) => this.isBetterSomewhere(other, one) && !this.isBetterSomewhere(one, other));
    const finalists = valid.filter((one) => !isBeaten(one));
    for (const name of this.group.names) {
      const rivals = finalists.flatMap((suggestions) => suggestions.get(name) ?? []).filter(({ key }) => key !== null);
      const distinct = [...new Map(rivals.map((rival) => [rival.key, rival])).values()];
      if (distinct.length > 1) this.ambiguities.set(name, distinct);
    }
    return finalists[0] ?? valid[0];
  }

  private isBetterSomewhere(one: Suggestions, other: Suggestions): boolean {
    return [...one].some(([name, own]) => {
      const rival = other.get(name);
      return !rival || (own.key !== rival.key && this.isMoreSpecialized(own, rival));
    });
  }

  private isMoreSpecialized(own: Suggestion, rival: Suggestion): boolean {
    const isGeneric = ({ member }: Suggestion): boolean => isCallable(member) && member.genericParameters.length > 0;
    const conditionCount = ({ member: { owner } }: Suggestion): number =>
      owner?.kind === 'extension' ? owner.requirements.length : 0;
    if (isGeneric(own) !== isGeneric(rival)) return isGeneric(rival);
    if (conditionCount(own) !== conditionCount(rival)) return conditionCount(own) > conditionCount(rival);
    const isExistential = ({ type }: Suggestion): boolean => someType(type, ({ kind }) => kind === 'existential');
    if (isExistential(rival) && !isExistential(own)) return true;
    const base =
      rival.type.kind === 'nominal' ? this.types.members.asInstanceOf(own.type, rival.type.decl, null) : null;
    return base !== null && !sameType(base, own.type);
  }
}

function extend({ suggestions, defaultCount }: Hypothesis, option: Suggestions): Hypothesis | null {
  const extended = new Map(suggestions);
  const agrees = [...option].every(([name, suggestion]) => addSuggestion(extended, name, suggestion));
  return agrees ? { suggestions: extended, defaultCount } : null;
}

/** Of the hypotheses that suggest the same types, keeps the one with the fewest defaults. */
function bestDistinct(hypotheses: readonly Hypothesis[], names: readonly string[]): Hypothesis[] {
  const distinct = new Map<string, Hypothesis>();
  for (const hypothesis of hypotheses.toSorted((one, other) => one.defaultCount - other.defaultCount)) {
    const key = names.map((name) => String(hypothesis.suggestions.get(name)?.key)).join('|');
    if (!distinct.has(key)) distinct.set(key, hypothesis);
  }
  return [...distinct.values()].slice(0, HYPOTHESIS_LIMIT);
}
