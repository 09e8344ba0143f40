import { appliedRules, arityOf, isSyntactic, type Rule } from '../index.js';
import { type FlatRules, fingerprintOf } from './flat-rules.js';

/** Finds the rules that have only changed their names. The result maps each new name to the old one. */
export function findRenamings(oldRules: FlatRules, newRules: FlatRules): Map<string, string> {
  return new RenamingSearch(oldRules, newRules).run();
}

class RenamingSearch {
  private readonly oldNames = new Map<string, string>();
  private readonly vanished: Set<string>;
  private readonly fresh: Set<string>;

  constructor(
    private readonly oldRules: FlatRules,
    private readonly newRules: FlatRules,
  ) {
    this.vanished = new Set([...oldRules.keys()].filter((name) => !newRules.has(name)));
    this.fresh = new Set([...newRules.keys()].filter((name) => !oldRules.has(name)));
  }

  run(): Map<string, string> {
    for (let pairsBefore = -1; pairsBefore < this.oldNames.size && this.vanished.size > 0; ) {
      pairsBefore = this.oldNames.size;
      this.pairByUse();
      if (this.oldNames.size === pairsBefore) this.pairByShape();
    }
    return this.oldNames;
  }

  /** Where a rule is unchanged but for the names that it applies, those names correspond. */
  private pairByUse(): void {
    for (const [name, newRule] of this.newRules) {
      const oldRule = this.oldRules.get(this.oldNames.get(name) ?? name);
      if (!oldRule || this.shapeOf(oldRule) !== this.shapeOf(newRule)) continue;
      const oldUses = appliedRules(oldRule.body);
      for (const [index, use] of appliedRules(newRule.body).entries()) {
        const [before, after] = [this.oldRules.get(oldUses[index]), this.newRules.get(use)];
        if (!before || !after || !this.vanished.has(before.name) || !this.fresh.has(after.name)) continue;
        if (this.areAlike(before, after)) this.pair(before, after);
      }
    }
  }

  private pairByShape(): void {
    const oldByShape = this.groupByShape(this.vanished, this.oldRules);
    for (const [shape, after] of this.groupByShape(this.fresh, this.newRules)) {
      const before = oldByShape.get(shape);
      if (before?.length === 1 && after.length === 1) this.pair(before[0], after[0]);
    }
  }

  private pair(before: Rule, after: Rule): void {
    this.oldNames.set(after.name, before.name);
    this.vanished.delete(before.name);
    this.fresh.delete(after.name);
  }

  /** A rule may be renamed and edited at once, as long as most of it stays and its action still fits. */
  private areAlike(before: Rule, after: Rule): boolean {
    if (headOf(before) !== headOf(after) || arityOf(before.body) !== arityOf(after.body)) return false;
    const [oldWords, newWords] = [before, after].map((rule) => this.bodyShapeOf(rule).split(' '));
    const shared = newWords.filter((word) => oldWords.includes(word));
    return 2 * shared.length >= Math.max(oldWords.length, newWords.length);
  }

  private groupByShape(names: ReadonlySet<string>, rules: FlatRules): Map<string, Rule[]> {
    const groups = new Map<string, Rule[]>();
    for (const rule of rules.values()) {
      if (!names.has(rule.name)) continue;
      const shape = this.shapeOf(rule);
      groups.set(shape, [...(groups.get(shape) ?? []), rule]);
    }
    return groups;
  }

  private shapeOf(rule: Rule): string {
    return `${headOf(rule)} = ${this.bodyShapeOf(rule)}`;
  }

  /** The body under the old names, with a blank for each name that is not yet paired. */
  private bodyShapeOf({ body }: Rule): string {
    const isUnpaired = (name: string): boolean => this.vanished.has(name) || this.fresh.has(name);
    return fingerprintOf(body, (name) => (isUnpaired(name) ? '_' : (this.oldNames.get(name) ?? name)));
  }
}

/** A change of case is more than a renaming: it decides whether the rule skips spaces. */
function headOf({ name, parameters }: Rule): string {
  return `${isSyntactic(name) ? 'Syntactic' : 'lexical'}/${parameters.length}`;
}
