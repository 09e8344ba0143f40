// Whether an alternative can ever be taken is undecidable, so this looks for a text on which it is. An alternative is
// reported if it has texts of its own, a rival takes each of them, and no variation of them gets past the rivals.

import { createDiagnostic, createNote } from '../../diagnostics/diagnostic.js';
import { type Expression, lineage, type Rule, rulesOf } from '../../engine/index.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { pointsOf } from '../coverage/points.js';
import { examplesOf } from '../examples.js';
import type { Branch, Instance, Term } from '../interpreter/terms.js';
import { notationOf } from '../notation.js';
import { quoted } from '../wording.js';
import { type Contest, contestsOf } from './contests.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import { type Laboratory, sequenceOf, shortestOf } from './laboratory.js';
import { piecesOf, refusedVariationsOf, variationsOf } from './variations.js';

/** A text of an alternative, and the rival that gets it. */
interface Defeat {
  readonly contest: Contest;
  readonly text: string;
  readonly rival: Branch;
  readonly end: number;
}

interface Place {
  readonly rule: Rule;
  readonly source: SourceText;
  readonly range: Range;
}

const QUICK_TRIES = 12;
const TRIES = 48;
const TEXTS_TO_VARY = 3;
const INSTANCES_TO_SEARCH = 2;

export function findShadowedAlternatives(laboratory: Laboratory): LintFinding[] {
  return new ShadowSearch(laboratory).run();
}

class ShadowSearch {
  private readonly rulesOfAlternatives: ReadonlyMap<Expression | undefined, Rule>;

  constructor(private readonly laboratory: Laboratory) {
    this.rulesOfAlternatives = new Map(
      pointsOf(laboratory.grammar).map(({ rule, alternative }) => [alternative, rule]),
    );
  }

  run(): LintFinding[] {
    const contests = new Map<Expression, Map<Instance, Contest[]>>();
    for (const contest of contestsOf(this.laboratory.program)) {
      const byOwner = contests.get(contest.branch.alternative) ?? new Map<Instance, Contest[]>();
      contests.set(contest.branch.alternative, byOwner);
      byOwner.set(contest.owner, [...(byOwner.get(contest.owner) ?? []), contest]);
    }
    const shadowed = new Map<Expression, Defeat>();
    const exercised = this.termsInExamples();
    for (const [alternative, byOwner] of contests) {
      if ([...byOwner.values()].flat().some(({ branch }) => exercised.has(branch.term))) continue;
      const defeat = this.defeatInAll([...byOwner.values()]);
      if (defeat) shadowed.set(alternative, defeat);
    }
    return [...shadowed.values()]
      .filter(({ contest }) => !contest.within.some(({ alternative }) => shadowed.has(alternative)))
      .flatMap((defeat) => this.report(defeat));
  }

  /** The author's examples show ways into an alternative that a search would hardly find. */
  private termsInExamples(): Set<Term> {
    const { grammar } = this.laboratory;
    const rules = rulesOf(grammar);
    const terms = new Set<Term>();
    for (const { rule, text } of lineage(grammar).flatMap((each) => examplesOf(each).examples)) {
      if (rules.get(rule)?.parameters.length === 0) this.laboratory.accepts(rule, text, (term) => terms.add(term));
    }
    return terms;
  }

  /** In a rule with parameters, an alternative is shadowed only if it is for all arguments. */
  private defeatInAll(contestsByInstance: readonly Contest[][]): Defeat | undefined {
    const suspicions: Defeat[][][] = [];
    for (const contests of contestsByInstance) {
      // With the fewest rivals, the alternative is judged in its own rule, which gives the plainest input.
      const inOrder = contests.toSorted((a, b) => a.rivals.length - b.rivals.length);
      const lost = inOrder.map((contest) => this.quickDefeatsIn(contest)).filter((defeats) => defeats.length > 0);
      if (lost.length === 0) return undefined;
      suspicions.push(lost);
    }
    const confirmed = suspicions
      .slice(0, INSTANCES_TO_SEARCH)
      .map((lost) => lost.find((defeats) => !this.canEscape(defeats))?.[0]);
    return confirmed.includes(undefined) ? undefined : confirmed[0];
  }

  /** The shortest first, or none if the alternative is taken on one of its simplest texts. */
  private quickDefeatsIn(contest: Contest): Defeat[] {
    if (contest.rivals.length === 0) return [];
    const defeats: Defeat[] = [];
    for (const text of this.laboratory.textsOf(contest.branch.term, QUICK_TRIES)) {
      const outcome = this.outcomeOf(contest, text);
      if (outcome === 'taken') return [];
      if (outcome && defeats.push(outcome) === TEXTS_TO_VARY) break;
    }
    return defeats.sort((a, b) => a.text.length - b.text.length);
  }

  private canEscape(defeats: readonly Defeat[]): boolean {
    const [{ contest }] = defeats;
    for (const text of this.lastChancesOf(contest, defeats)) if (this.outcomeOf(contest, text) === 'taken') return true;
    return false;
  }

  private *lastChancesOf({ branch, rivals }: Contest, defeats: readonly Defeat[]): Generator<string> {
    yield* this.laboratory.textsOf(branch.term, TRIES);
    const refusals = rivals.map(
      ({ term }): Term => ({ kind: 'lookahead', operand: term, isNegative: true, label: '' }),
    );
    yield* this.laboratory.textsOf(sequenceOf([...refusals, branch.term]), TRIES);
    for (const { rival, text } of defeats) yield* refusedVariationsOf(this.laboratory, rival.term, text);
    const pieces = piecesOf([...defeats.map(({ rival }) => rival.term), branch.term]);
    for (const { text } of defeats) yield* variationsOf(text, pieces);
  }

  private outcomeOf(contest: Contest, text: string): Defeat | 'taken' | undefined {
    const rivals = new Map(contest.rivals.map((rival) => [rival.term, rival]));
    let isTaken = false;
    let defeat: Defeat | undefined;
    this.laboratory.match(contest.arena, text, (term, start, end) => {
      isTaken ||= term === contest.branch.term;
      const rival = start === 0 ? rivals.get(term) : undefined;
      if (rival && (!defeat || end > defeat.end)) defeat = { contest, text, rival, end };
    });
    return isTaken ? 'taken' : defeat;
  }

  private report({ contest, text, rival, end }: Defeat): LintFinding[] {
    const [loser, winner] = [contest.branch, rival].map(({ alternative }) => this.placeOf(alternative));
    if (!loser) return [];
    // When a dialect shadows what it inherits, the fault is in the dialect.
    const { name } = this.laboratory.grammar;
    const blamesWinner = winner?.rule.grammar === name && loser.rule.grammar !== name;
    const [main, other] = blamesWinner ? [winner, loser] : [loser, winner];

    const taken = end === 0 ? 'the empty text' : quoted(text.slice(0, end));
    const shown = end === text.length ? `${taken} too` : `${taken} at the start of ${quoted(text)}`;
    const [loserName, winnerName] = [contest.branch, rival].map(({ alternative }) => nameOf(alternative));
    const diagnostic = createDiagnostic(main.source, main.range, 'shadowed-alternative', loserName, winnerName, shown);
    if (other) {
      const message = blamesWinner ? 'this alternative is shadowed' : 'this alternative is tried first';
      diagnostic.notes.push(createNote(other.source, other.range, message));
    }
    return [findingIn(main.rule, diagnostic, this.inputFor(contest))];
  }

  private placeOf(alternative: Expression): Place | undefined {
    const isInherited = alternative.kind === 'inherited';
    const rule = isInherited ? alternative.rule : this.rulesOfAlternatives.get(alternative);
    const source = rule && this.laboratory.sourceOf(rule);
    return rule && source && { rule, source, range: isInherited ? nameRangeOf(rule) : alternative.range };
  }

  /** A text of the whole rule that needs the alternative. Best is one that the rule rejects for want of it. */
  private inputFor({ intended }: Contest): LintFinding['input'] {
    if (!intended || intended.instance.rule.parameters.length > 0) return null;
    const rule = intended.instance.rule.name;
    const texts = [...this.laboratory.textsOf(intended.body, QUICK_TRIES)];
    const text = shortestOf(texts.filter((each) => !this.laboratory.accepts(rule, each))) ?? shortestOf(texts);
    return text === undefined ? null : { rule, text };
  }
}

const LONGEST_NAME = 40;

function nameOf(alternative: Expression): string {
  const notation =
    alternative.kind === 'inherited' ? `the inherited ${alternative.rule.name}` : notationOf(alternative);
  return notation.length > LONGEST_NAME ? `${notation.slice(0, LONGEST_NAME).trimEnd()}…` : notation || '(nothing)';
}
