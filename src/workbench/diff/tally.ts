import type { Agreement, Change, ChangeKind, Comparison, Example } from './comparison.js';

export interface FileLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The inputs with one kind of change for which one rule is responsible. */
export interface Group {
  readonly kind: ChangeKind;
  readonly rule: string | null;
  readonly count: number;
  /** The first few. */
  readonly places: readonly FileLocation[];
  readonly example: Example;
}

export interface DiffReport {
  readonly counts: Readonly<Record<ChangeKind | Agreement, number>>;
  /** What breaks code comes first, and then the larger groups. */
  readonly groups: readonly Group[];
}

interface OpenGroup {
  count: number;
  readonly places: FileLocation[];
  smallest: Change;
}

const KINDS: readonly ChangeKind[] = ['parsed-differently', 'newly-rejected', 'newly-accepted'];
const MOST_LOCATIONS = 5;

/** Sums up the outcomes of any number of inputs, in memory that depends only on the number of groups. */
export class Tally {
  private readonly counts = {
    'parsed-differently': 0,
    'newly-rejected': 0,
    'newly-accepted': 0,
    unchanged: 0,
    'rejected-by-both': 0,
  };
  private readonly groups = new Map<string, OpenGroup>();

  add(outcome: Change | Agreement): void {
    if (typeof outcome === 'string') {
      this.counts[outcome]++;
      return;
    }
    const { kind, rule, file, line, column, excerpt } = outcome;
    const key = `${kind} ${rule}`;
    const group = this.groups.get(key) ?? { count: 0, places: [], smallest: outcome };
    this.groups.set(key, group);
    this.counts[kind]++;
    group.count++;
    if (group.places.length < MOST_LOCATIONS) group.places.push({ file, line, column });
    if (excerpt.length < group.smallest.excerpt.length) group.smallest = outcome;
  }

  /** `editedNames` holds the new names of the rules that were renamed. */
  report(comparison: Comparison, editedNames: ReadonlyMap<string, string>): DiffReport {
    const groups = Array.from(this.groups.values(), ({ count, places, smallest }): Group => {
      const rule = smallest.rule && (editedNames.get(smallest.rule) ?? smallest.rule);
      return { kind: smallest.kind, rule, count, places, example: comparison.exampleOf(smallest) };
    });
    groups.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.count - a.count);
    return { counts: { ...this.counts }, groups };
  }
}

export function breaksCode({ counts }: DiffReport): boolean {
  return counts['newly-rejected'] + counts['parsed-differently'] > 0;
}
