import { appliedRules, type Grammar, lineage, type Rule, rulesOf, subexpressionsOf } from '../../engine/index.js';
import { type Example, examplesOf } from '../examples.js';
import { preamblesOf } from './comments.js';

/** A rule in force, with all that the grammar says about it. A case is part of its rule's entry. */
export interface Entry {
  readonly rule: Rule;
  /** The rule's declaration, and then those of its ancestors that it includes. */
  readonly declarations: readonly Declaration[];
  readonly comment: readonly string[];
  readonly examples: readonly Example[];
  readonly uses: readonly string[];
  readonly usedBy: string[];
}

export interface Declaration {
  readonly rule: Rule;
  readonly grammar: Grammar;
}

export interface Section {
  readonly title: string;
  readonly remarks: string[];
  readonly entries: Entry[];
}

/** A grammar's table of contents: its rules in sections, in the order in which they were first declared. */
export class Contents {
  readonly sections: readonly Section[];
  readonly entries = new Map<string, Entry>();
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly grammars: readonly Grammar[];
  private readonly comments = new Map<Rule, readonly string[]>();
  private readonly examples = new Map<Grammar, readonly Example[]>();

  constructor(readonly grammar: Grammar) {
    this.rules = rulesOf(grammar);
    this.grammars = lineage(grammar);
    const [builtIn, ...written] = this.grammars;
    const preambles = new Map(written.flatMap((each) => [...preamblesOf(each)]));
    for (const [rule, { comment }] of preambles) this.comments.set(rule, comment);
    for (const each of written) this.examples.set(each, examplesOf(each).examples);

    const sections: Section[] = [];
    for (const { name, rules } of written) {
      sections.push({ title: written.length > 1 ? name : 'Rules', remarks: [], entries: [] });
      for (const rule of rules.filter(({ caseOf }) => caseOf === undefined)) {
        const { heading, remarks = [] } = preambles.get(rule) ?? {};
        const title = heading && name !== written[0].name ? `${name}: ${heading}` : heading;
        if (title) sections.push({ title, remarks: [], entries: [] });
        sections[sections.length - 1].remarks.push(...remarks);
        if (!this.entries.has(rule.name)) sections[sections.length - 1].entries.push(this.enter(rule.name));
      }
    }
    sections.push({ title: 'Built into Ohm', remarks: [], entries: this.enterUsedRulesOf(builtIn) });
    this.sections = sections.filter(({ entries }) => entries.length > 0);
    for (const [name, { uses }] of this.entries) for (const used of uses) this.entries.get(used)?.usedBy.push(name);
  }

  /** The name of the entry that shows a rule. */
  entryNameOf(ruleName: string): string {
    return this.rules.get(ruleName)?.caseOf ?? ruleName;
  }

  isBuiltIn(rule: Rule): boolean {
    return rule.grammar === this.grammars[0].name;
  }

  private enterUsedRulesOf(builtIn: Grammar): Entry[] {
    const builtInNames = new Set(builtIn.rules.map(({ name }) => name));
    const entries: Entry[] = [];
    // The loop also visits the entries that it adds.
    for (const { uses } of this.entries.values()) {
      for (const name of uses) if (builtInNames.has(name) && !this.entries.has(name)) entries.push(this.enter(name));
    }
    return entries.sort((a, b) => a.rule.name.localeCompare(b.rule.name, 'en'));
  }

  private enter(name: string): Entry {
    const declarations = this.declarationsOf(name);
    const [{ rule }] = declarations;
    const comment = declarations.toReversed().flatMap((each) => this.comments.get(each.rule) ?? []);
    const entry: Entry = {
      rule,
      declarations,
      comment: comment.length > 0 ? comment : this.firstCommentOn(name),
      examples: declarations.flatMap(({ grammar }) => this.examples.get(grammar)?.filter((e) => e.rule === name) ?? []),
      uses: [...new Set(this.usesOf(rule, new Set()))],
      usedBy: [],
    };
    this.entries.set(name, entry);
    return entry;
  }

  /** The ancestor's comment, for a rule that a dialect replaces without a comment of its own. */
  private firstCommentOn(name: string): readonly string[] {
    return [...this.comments].find(([rule]) => rule.name === name)?.[1] ?? [];
  }

  private declarationsOf(name: string): Declaration[] {
    const all = this.grammars.flatMap((grammar) =>
      grammar.rules.filter((rule) => rule.name === name).map((rule) => ({ rule, grammar })),
    );
    const includesParent = ({ rule }: Declaration): boolean =>
      [rule.body, ...subexpressionsOf(rule.body)].some(({ kind }) => kind === 'inherited');
    return all.slice(all.findLastIndex((declaration) => !includesParent(declaration))).reverse();
  }

  private usesOf(rule: Rule, seenCases: Set<Rule>): string[] {
    return appliedRules(rule.body).flatMap((name) => {
      const used = this.rules.get(name);
      if (used?.caseOf !== (rule.caseOf ?? rule.name)) return [this.entryNameOf(name)];
      if (seenCases.has(used)) return [];
      return this.usesOf(used, seenCases.add(used));
    });
  }
}
