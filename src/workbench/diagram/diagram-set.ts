import { findRuleChanges } from '../../engine/changes/index.js';
import { type Grammar, rulesOf } from '../../engine/index.js';
import { Contents, type Entry } from './contents.js';
import { directivesOf, type Nesting } from './directives.js';
import type { DiagramBuilder, IsReached } from './track/builder.js';
import { LanguageBuilder } from './track/language.js';
import { LiteralBuilder } from './track/literal.js';
import { mergeTracks } from './track/merge.js';
import { areAlike, keyOf, leavesOf, marked, rulesIn, type Track } from './track/track.js';

export interface DiagramSetOptions extends Nesting {
  /** Draw each rule exactly as it is written. */
  readonly raw?: boolean;
  /** Draw only the rules that differ from this grammar's, with the differences marked. */
  readonly against?: Grammar;
  /** Shade what no input has reached. */
  readonly isReached?: IsReached;
}

/** One rule's diagram. */
export interface RuleDiagram {
  readonly entry: Entry;
  readonly track: Track;
  readonly status?: 'added' | 'removed' | 'changed' | 'unreached';
  /** The other grammar's version of a changed rule. */
  readonly former?: Entry;
}

export interface DiagramSection {
  readonly title: string;
  readonly remarks: readonly string[];
  readonly ruleDiagrams: readonly RuleDiagram[];
}

/** The diagrams of a grammar, or of a change to one. */
export class DiagramSet {
  readonly contents: Contents;
  readonly sections: readonly DiagramSection[];
  readonly ruleDiagrams: ReadonlyMap<string, RuleDiagram>;

  private users: Map<string, string[]> | undefined;

  constructor(
    readonly grammar: Grammar,
    readonly options: DiagramSetOptions = {},
  ) {
    this.contents = new Contents(grammar);
    const sections = options.against ? this.changesFrom(options.against) : this.allRules();
    this.sections = sections.filter(({ ruleDiagrams }) => ruleDiagrams.length > 0);
    this.ruleDiagrams = new Map(
      sections.flatMap(({ ruleDiagrams }) =>
        ruleDiagrams.map((ruleDiagram) => [ruleDiagram.entry.rule.name, ruleDiagram]),
      ),
    );
  }

  /** The diagram that shows a rule, or one of its cases. */
  diagramOf(ruleName: string): RuleDiagram | undefined {
    return this.ruleDiagrams.get(this.contents.entryNameOf(ruleName));
  }

  get hidesLookaheads(): boolean {
    return !this.options.raw && !this.options.against && directivesOf(this.grammar).hidesLookaheads;
  }

  /** The rules that a diagram names. */
  usesOf({ track }: RuleDiagram): string[] {
    return [...new Set(rulesIn(track).map((name) => this.contents.entryNameOf(name)))];
  }

  /** The rules whose diagrams name this one. */
  usersOf(ruleName: string): string[] {
    if (!this.users) {
      this.users = new Map();
      for (const [user, ruleDiagram] of this.ruleDiagrams) {
        for (const used of this.usesOf(ruleDiagram)) this.users.set(used, [...(this.users.get(used) ?? []), user]);
      }
    }
    return this.users.get(ruleName) ?? [];
  }

  private allRules(): DiagramSection[] {
    const { raw, isReached } = this.options;
    const builder = raw
      ? new LiteralBuilder(this.grammar)
      : new LanguageBuilder(this.grammar, isReached, directivesOf(this.grammar, this.options));
    const diagramOf = (entry: Entry): RuleDiagram => {
      const track = builder.trackOf(entry.rule);
      const isMissed = isReached && !this.contents.isBuiltIn(entry.rule) && !isReached(entry.rule);
      return isMissed ? { entry, track: marked(track, 'unreached'), status: 'unreached' } : { entry, track };
    };
    return this.contents.sections.map(({ title, remarks, entries }) => ({
      title,
      remarks,
      ruleDiagrams: entries.map(diagramOf),
    }));
  }

  private changesFrom(old: Grammar): DiagramSection[] {
    const oldContents = new Contents(old);
    const oldRules = rulesOf(old);
    const { added, removed, edited } = findRuleChanges(old, this.grammar);
    const touched = new Set([...added, ...edited].map((name) => this.contents.entryNameOf(name)));
    const [oldViews, newViews] = [old, this.grammar].map((grammar) => this.viewsOf(grammar));

    const platesOf = (entry: Entry): RuleDiagram[] => {
      const before = oldRules.get(entry.rule.name);
      if (!before) return [{ entry, track: marked(newViews[0].trackOf(entry.rule), 'added'), status: 'added' }];
      // A change that simplifying hides, such as the name of a case, is drawn from the rule as it is written.
      for (const [index, view] of newViews.entries()) {
        const [oldTrack, newTrack] = [oldViews[index].trackOf(before), view.trackOf(entry.rule)];
        if (areAlike(oldTrack, newTrack)) continue;
        // The next view has the lookaheads, which are drawn only if they have changed too.
        const isOutline = index === 0 && !this.options.raw;
        if (isOutline && notesIn(oldViews[1].trackOf(before)) !== notesIn(newViews[1].trackOf(entry.rule))) continue;
        const former = oldContents.entries.get(before.name);
        return [{ entry, track: mergeTracks(oldTrack, newTrack), status: 'changed', former }];
      }
      return [];
    };
    const sections = this.contents.sections.map(({ title, entries }): DiagramSection => {
      return {
        title,
        remarks: [],
        ruleDiagrams: entries.filter(({ rule }) => touched.has(rule.name)).flatMap(platesOf),
      };
    });
    const lost = removed
      .flatMap((name) => oldContents.entries.get(name) ?? [])
      .map(
        (entry): RuleDiagram => ({
          entry,
          track: marked(oldViews[0].trackOf(entry.rule), 'removed'),
          status: 'removed',
        }),
      );
    return [...sections, { title: 'Removed rules', remarks: [], ruleDiagrams: lost }];
  }

  private viewsOf(grammar: Grammar): DiagramBuilder[] {
    const literal = new LiteralBuilder(grammar, true);
    if (this.options.raw) return [literal];
    // Both grammars are drawn by the new one's directives, or a change to those would look like a change to the rules.
    const directives = directivesOf(this.grammar, this.options);
    const views = [directives, { ...directives, hidesLookaheads: false }];
    return [...views.map((each) => new LanguageBuilder(grammar, undefined, each)), literal];
  }
}

function notesIn(track: Track): string {
  return leavesOf(track)
    .filter(({ kind }) => kind === 'note')
    .map(keyOf)
    .join();
}

/** A rule's name with its parameters. */
export function titleOf({ entry: { rule } }: RuleDiagram): string {
  return rule.parameters.length === 0 ? rule.name : `${rule.name}<${rule.parameters.join(', ')}>`;
}
