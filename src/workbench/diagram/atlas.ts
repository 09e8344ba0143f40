import { type Grammar, rulesOf } from '../../engine/index.js';
import { findRuleChanges } from '../changes/index.js';
import { Contents, type Entry } from './contents.js';
import type { IsReached, Surveyor } from './track/builder.js';
import { LanguageSurveyor } from './track/language.js';
import { LiteralSurveyor } from './track/literal.js';
import { mergeTracks } from './track/merge.js';
import { areAlike, marked, type Track } from './track/track.js';

export interface AtlasOptions {
  /** Draw each rule exactly as it is written. */
  readonly raw?: boolean;
  /** Draw only the rules that differ from this grammar's, with the differences marked. */
  readonly against?: Grammar;
  /** Shade what no input has reached. */
  readonly isReached?: IsReached;
}

/** One rule's diagram. */
export interface Plate {
  readonly entry: Entry;
  readonly track: Track;
  readonly status?: 'added' | 'removed' | 'changed' | 'unreached';
  /** The other grammar's version of a changed rule. */
  readonly former?: Entry;
}

export interface Chapter {
  readonly title: string;
  readonly remarks: readonly string[];
  readonly plates: readonly Plate[];
}

/** The diagrams of a grammar, or of a change to one. */
export class Atlas {
  readonly contents: Contents;
  readonly chapters: readonly Chapter[];
  readonly plates: ReadonlyMap<string, Plate>;

  constructor(
    readonly grammar: Grammar,
    readonly options: AtlasOptions = {},
  ) {
    this.contents = new Contents(grammar);
    const chapters = options.against ? this.changesFrom(options.against) : this.allRules();
    this.chapters = chapters.filter(({ plates }) => plates.length > 0);
    this.plates = new Map(chapters.flatMap(({ plates }) => plates.map((plate) => [plate.entry.rule.name, plate])));
  }

  /** The plate that shows a rule, or one of its cases. */
  plateOf(ruleName: string): Plate | undefined {
    return this.plates.get(this.contents.entryNameOf(ruleName));
  }

  private allRules(): Chapter[] {
    const { raw, isReached } = this.options;
    const surveyor = raw ? new LiteralSurveyor(this.grammar) : new LanguageSurveyor(this.grammar, isReached);
    const plateOf = (entry: Entry): Plate => {
      const track = surveyor.trackOf(entry.rule);
      const isMissed = isReached && !this.contents.isBuiltIn(entry.rule) && !isReached(entry.rule);
      return isMissed ? { entry, track: marked(track, 'unreached'), status: 'unreached' } : { entry, track };
    };
    return this.contents.sections.map(({ title, remarks, entries }) => ({
      title,
      remarks,
      plates: entries.map(plateOf),
    }));
  }

  private changesFrom(old: Grammar): Chapter[] {
    const oldContents = new Contents(old);
    const oldRules = rulesOf(old);
    const { added, removed, edited } = findRuleChanges(old, this.grammar);
    const touched = new Set([...added, ...edited].map((name) => this.contents.entryNameOf(name)));
    const [oldViews, newViews] = [old, this.grammar].map((grammar) => this.viewsOf(grammar));

    const platesOf = (entry: Entry): Plate[] => {
      const before = oldRules.get(entry.rule.name);
      if (!before) return [{ entry, track: marked(newViews[0].trackOf(entry.rule), 'added'), status: 'added' }];
      // What simplifying hides, such as the name of a case, shows in the rule as it is written.
      for (const [index, view] of newViews.entries()) {
        const [oldTrack, newTrack] = [oldViews[index].trackOf(before), view.trackOf(entry.rule)];
        if (areAlike(oldTrack, newTrack)) continue;
        const former = oldContents.entries.get(before.name);
        return [{ entry, track: mergeTracks(oldTrack, newTrack), status: 'changed', former }];
      }
      return [];
    };
    const chapters = this.contents.sections.map(({ title, entries }): Chapter => {
      return { title, remarks: [], plates: entries.filter(({ rule }) => touched.has(rule.name)).flatMap(platesOf) };
    });
    const lost = removed
      .flatMap((name) => oldContents.entries.get(name) ?? [])
      .map((entry): Plate => ({ entry, track: marked(oldViews[0].trackOf(entry.rule), 'removed'), status: 'removed' }));
    return [...chapters, { title: 'Removed rules', remarks: [], plates: lost }];
  }

  private viewsOf(grammar: Grammar): Surveyor[] {
    const literal = new LiteralSurveyor(grammar, true);
    return this.options.raw ? [literal] : [new LanguageSurveyor(grammar), literal];
  }
}

/** A rule's name with its parameters. */
export function titleOf({ entry: { rule } }: Plate): string {
  return rule.parameters.length === 0 ? rule.name : `${rule.name}<${rule.parameters.join(', ')}>`;
}
