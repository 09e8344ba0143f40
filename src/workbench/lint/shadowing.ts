// Whether an alternative can ever be taken is undecidable, so this looks for a text on which it is. An alternative is
// reported if it has texts of its own, a rival takes each of them, and no variation of them gets past the rivals.

import type { Expression, Rule } from '../../engine/index.js';
import { createDiagnostic, createNote } from '../../source/diagnostic.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { pointsOf } from '../coverage/points.js';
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

const TRIES = 48;
const TEXTS_TO_VARY = 3;

export function findShadowedAlternatives(laboratory: Laboratory): LintFinding[] {
  return new ShadowSearch(laboratory).run();
}

class ShadowSearch {
  private readonly rulesOfAlternatives: ReadonlyMap<Expression | undefined, Rule>;
  /** In a rule with parameters, an alternative is shadowed only if it is for all arguments. */
  private readonly verdicts = new Map<Expression, Map<Instance, Defeat | undefined>>();

  constructor(private readonly laboratory: Laboratory) {
    this.rulesOfAlternatives = new Map(
      pointsOf(laboratory.grammar).map(({ rule, alternative }) => [alternative, rule]),
    );
  }

  run(): LintFinding[] {
    // Grammars run from the top down. Backwards, an alternative is first judged in its own rule, for the plainest input.
    for (const contest of contestsOf(this.laboratory.program).reverse()) this.judge(contest);
    return [...this.verdicts.values()].flatMap((verdicts) => {
      const defeats = [...verdicts.values()];
      return defeats[0] && !defeats.includes(undefined) ? this.report(defeats[0]) : [];
    });
  }

  private judge(contest: Contest): void {
    const { branch, owner, inner } = contest;
    const verdicts = this.verdicts.get(branch.alternative) ?? new Map<Instance, Defeat | undefined>();
    this.verdicts.set(branch.alternative, verdicts);
    const isAcquitted = [...verdicts].some(([other, defeat]) => other !== owner && !defeat);
    const defeat = verdicts.get(owner) ?? (isAcquitted ? undefined : this.defeatIn(contest));
    verdicts.set(owner, defeat);
    if (!defeat) for (const each of inner) this.judge(each);
  }

  private defeatIn(contest: Contest): Defeat | undefined {
    const { branch, rivals } = contest;
    if (rivals.length === 0) return undefined;
    const defeats: Defeat[] = [];
    for (const text of this.laboratory.textsOf(branch.term, TRIES)) {
      const outcome = this.outcomeOf(contest, text);
      if (outcome === 'taken') return undefined;
      if (outcome) defeats.push(outcome);
    }
    if (defeats.length === 0) return undefined;
    defeats.sort((a, b) => a.text.length - b.text.length);
    for (const text of this.lastChancesOf(contest, defeats)) {
      if (this.outcomeOf(contest, text) === 'taken') return undefined;
    }
    return defeats[0];
  }

  private *lastChancesOf({ branch, rivals }: Contest, defeats: readonly Defeat[]): Generator<string> {
    const shortest = defeats.slice(0, TEXTS_TO_VARY);
    for (const { rival, text } of shortest) yield* refusedVariationsOf(this.laboratory, rival.term, text);
    const winners = [...new Set(defeats.map(({ rival }) => rival.term))];
    const pieces = piecesOf([...winners, branch.term]);
    for (const { text } of shortest) yield* variationsOf(text, pieces);
    const refusals = rivals.map(
      ({ term }): Term => ({ kind: 'lookahead', operand: term, isNegative: true, label: '' }),
    );
    yield* this.laboratory.textsOf(sequenceOf([...refusals, branch.term]), TRIES);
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
    const texts = [...this.laboratory.textsOf(intended.body, TRIES / 4)];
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
