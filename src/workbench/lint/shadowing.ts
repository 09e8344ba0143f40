// Whether an alternative can ever be taken is undecidable, so this looks for a text on which it is. An alternative is
// reported if it has texts of its own, an earlier alternative takes each of them, and no variation gets past those.

import { createDiagnostic, createNote } from '../../diagnostics/diagnostic.js';
import { type Expression, lineage, type Rule, rulesOf } from '../../engine/index.js';
import type { Alternative, Op, Procedure } from '../../engine/interpreter/index.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { pointsOf } from '../coverage/points.js';
import { examplesOf } from '../examples.js';
import { quoted, shortNotationOf } from '../wording.js';
import { type ChoiceConflict, choiceConflictsOf } from './choice-conflicts.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import { type SampleRunner, shortestOf } from './sample-runner.js';
import { piecesOf, refusedVariationsOf, variationsOf } from './variations.js';

/** A text of an alternative, and the earlier alternative that takes it. */
interface Shadowing {
  readonly conflict: ChoiceConflict;
  readonly text: string;
  readonly shadower: Alternative;
  readonly end: number;
}

interface AlternativeLocation {
  readonly rule: Rule;
  readonly source: SourceText;
  readonly range: Range;
}

const QUICK_TRIES = 12;
const TRIES = 48;
const TEXTS_TO_VARY = 3;
const PROCEDURES_TO_SEARCH = 2;

export function findShadowedAlternatives(runner: SampleRunner): LintFinding[] {
  return new ShadowSearch(runner).run();
}

class ShadowSearch {
  private readonly rulesOfAlternatives: ReadonlyMap<Expression | undefined, Rule>;

  constructor(private readonly runner: SampleRunner) {
    this.rulesOfAlternatives = new Map(pointsOf(runner.grammar).map(({ rule, alternative }) => [alternative, rule]));
  }

  run(): LintFinding[] {
    const conflicts = new Map<Expression, Map<Procedure, ChoiceConflict[]>>();
    for (const conflict of choiceConflictsOf(this.runner.program)) {
      const byOwner = conflicts.get(conflict.branch.source) ?? new Map<Procedure, ChoiceConflict[]>();
      conflicts.set(conflict.branch.source, byOwner);
      byOwner.set(conflict.owner, [...(byOwner.get(conflict.owner) ?? []), conflict]);
    }
    const shadowed = new Map<Expression, Shadowing>();
    const exercised = this.opsInExamples();
    for (const [alternative, byOwner] of conflicts) {
      if ([...byOwner.values()].flat().some(({ branch }) => exercised.has(branch.op))) continue;
      const shadowing = this.shadowingInAll([...byOwner.values()]);
      if (shadowing) shadowed.set(alternative, shadowing);
    }
    // One alternative that shadows several others is one mistake.
    const byShadower = new Map<Expression, Shadowing[]>();
    for (const shadowing of shadowed.values()) {
      if (shadowing.conflict.within.some(({ source }) => shadowed.has(source))) continue;
      const { source } = shadowing.shadower;
      byShadower.set(source, [...(byShadower.get(source) ?? []), shadowing]);
    }
    return [...byShadower.values()].flatMap(([first, ...others]) => this.report(first, others));
  }

  /** The author's examples show ways into an alternative that a search would hardly find. */
  private opsInExamples(): Set<Op> {
    const { grammar } = this.runner;
    const rules = rulesOf(grammar);
    const ops = new Set<Op>();
    for (const { rule, text } of lineage(grammar).flatMap((each) => examplesOf(each).examples)) {
      if (rules.get(rule)?.parameters.length === 0)
        this.runner.accepts(rule, this.runner.program.prepare(text).text, (op) => ops.add(op));
    }
    return ops;
  }

  /** In a rule with parameters, an alternative is shadowed only if it is for all arguments. */
  private shadowingInAll(conflictsByProcedure: readonly ChoiceConflict[][]): Shadowing | undefined {
    const candidates: Shadowing[][][] = [];
    for (const conflicts of conflictsByProcedure) {
      // With the fewest earlier alternatives, the alternative is judged in its own rule, which gives the plainest input.
      const inOrder = conflicts.toSorted((a, b) => a.earlier.length - b.earlier.length);
      const found = inOrder
        .map((conflict) => this.quickShadowingsIn(conflict))
        .filter((shadowings) => shadowings.length > 0);
      if (found.length === 0) return undefined;
      candidates.push(found);
    }
    const confirmed = candidates
      .slice(0, PROCEDURES_TO_SEARCH)
      .map((found) => found.find((shadowings) => !this.hasCounterexample(shadowings))?.[0]);
    return confirmed.includes(undefined) ? undefined : confirmed[0];
  }

  /** The shortest first, or none if the alternative is taken on one of its simplest texts. */
  private quickShadowingsIn(conflict: ChoiceConflict): Shadowing[] {
    if (conflict.earlier.length === 0) return [];
    const shadowings: Shadowing[] = [];
    for (const text of this.runner.textsOf(conflict.branch.op, QUICK_TRIES)) {
      const outcome = this.outcomeOf(conflict, text);
      if (outcome === 'taken') return [];
      if (outcome && shadowings.push(outcome) === TEXTS_TO_VARY) break;
    }
    return shadowings.sort((a, b) => a.text.length - b.text.length);
  }

  private hasCounterexample(shadowings: readonly Shadowing[]): boolean {
    const [{ conflict }] = shadowings;
    for (const text of this.counterexampleCandidates(conflict, shadowings))
      if (this.outcomeOf(conflict, text) === 'taken') return true;
    return false;
  }

  private *counterexampleCandidates(
    { branch, earlier }: ChoiceConflict,
    shadowings: readonly Shadowing[],
  ): Generator<string> {
    yield* this.runner.textsOf(branch.op, TRIES);
    const avoided = earlier.map(({ op }) => op);
    yield* this.runner.textsOf(branch.op, TRIES, avoided);
    for (const { shadower, text } of shadowings) yield* refusedVariationsOf(this.runner, shadower.op, text);
    const pieces = piecesOf([...shadowings.map(({ shadower }) => shadower.op), branch.op]);
    for (const { text } of shadowings) yield* variationsOf(text, pieces);
  }

  private outcomeOf(conflict: ChoiceConflict, text: string): Shadowing | 'taken' | undefined {
    const earlier = new Map(conflict.earlier.map((shadower) => [shadower.op, shadower]));
    let isTaken = false;
    let shadowing: Shadowing | undefined;
    this.runner.match(conflict.entry, text, (op, start, end) => {
      isTaken ||= op === conflict.branch.op;
      const shadower = start === 0 ? earlier.get(op) : undefined;
      if (shadower && (!shadowing || end > shadowing.end)) shadowing = { conflict, text, shadower, end };
    });
    return isTaken ? 'taken' : shadowing;
  }

  private report({ conflict, text, shadower, end }: Shadowing, others: readonly Shadowing[]): LintFinding[] {
    const [loser, winner] = [conflict.branch, shadower].map(({ source }) => this.locationOf(source));
    if (!loser) return [];
    // When a dialect shadows what it inherits, the mistake is in the dialect.
    const rankOf = ({ rule }: AlternativeLocation): number =>
      lineage(this.runner.grammar).findIndex(({ name }) => name === rule.grammar);
    const blamesWinner = winner !== undefined && rankOf(winner) > rankOf(loser);
    const [main, other] = blamesWinner ? [winner, loser] : [loser, winner];

    const taken = end === 0 ? 'the empty text' : quoted(text.slice(0, end));
    const shown = end === text.length ? `${taken} too` : `${taken} at the start of ${quoted(text)}`;
    const [loserName, winnerName] = [conflict.branch, shadower].map(({ source }) => shortNotationOf(source));
    const diagnostic = createDiagnostic(main.source, main.range, 'shadowed-alternative', loserName, winnerName, shown);
    if (other) {
      const message = blamesWinner ? 'this alternative is shadowed' : 'this alternative is tried first';
      diagnostic.notes.push(createNote(other.source, other.range, message));
    }
    for (const also of others.flatMap(({ conflict }) => this.locationOf(conflict.branch.source) ?? [])) {
      diagnostic.notes.push(createNote(also.source, also.range, 'this alternative is never taken either'));
    }
    return [findingIn(main.rule, diagnostic, this.inputFor(conflict))];
  }

  private locationOf(alternative: Expression): AlternativeLocation | undefined {
    const isInherited = alternative.kind === 'inherited';
    const rule = isInherited ? alternative.rule : this.rulesOfAlternatives.get(alternative);
    const source = rule && this.runner.sourceOf(rule);
    return rule && source && { rule, source, range: isInherited ? nameRangeOf(rule) : alternative.range };
  }

  /** A text of the whole rule that needs the alternative. Best is one that the rule rejects for want of it. */
  private inputFor({ intended }: ChoiceConflict): LintFinding['input'] {
    if (!intended || intended.procedure.rule.parameters.length > 0) return null;
    const rule = intended.procedure.rule.name;
    const texts = [...this.runner.textsOf(intended.body, QUICK_TRIES)];
    const text = shortestOf(texts.filter((each) => !this.runner.accepts(rule, each))) ?? shortestOf(texts);
    return text === undefined ? null : { rule, text };
  }
}
