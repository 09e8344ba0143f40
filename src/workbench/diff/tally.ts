import type { CheckChange } from './checked.js';
import type { Agreement, Change, ChangeKind, Comparison, Example, Witness } from './comparison.js';
import type { Pairing } from './pairing.js';

export interface FileLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The line of source. */
  readonly text: string;
}

/** The inputs with one kind of change for which one rule is responsible. */
export interface Group {
  readonly kind: ChangeKind;
  readonly rule: string | null;
  /** The number of inputs. */
  readonly count: number;
  /** The number of places in them. */
  readonly occurrences: number;
  /** The first few. */
  readonly places: readonly FileLocation[];
  readonly example: Example;
}

export interface DiffReport {
  readonly counts: Readonly<Record<ChangeKind | Agreement, number>>;
  /** What breaks code comes first, and then the larger groups. */
  readonly groups: readonly Group[];
  /** The edits that change no match, and are not counted, but do change generic nodes. */
  readonly reshaped: readonly string[];
  /** With `--check`. */
  readonly checked?: readonly CheckChange[];
}

interface OpenGroup {
  count: number;
  occurrences: number;
  readonly places: FileLocation[];
  smallest: Witness;
}

const KINDS: readonly ChangeKind[] = ['parsed-differently', 'newly-rejected', 'newly-accepted'];
const MOST_LOCATIONS = 5;

/** Sums up the outcomes of any number of inputs, keeping only so many places of each group. */
export class Tally {
  private readonly counts = {
    'parsed-differently': 0,
    'newly-rejected': 0,
    'newly-accepted': 0,
    unchanged: 0,
    'rejected-by-both': 0,
  };
  private readonly groups = new Map<string, OpenGroup>();

  constructor(private readonly mostPlaces: number = MOST_LOCATIONS) {}

  add(outcome: Change | Agreement): void {
    if (typeof outcome === 'string') {
      this.counts[outcome]++;
      return;
    }
    const { kind, file, occurrences } = outcome;
    this.counts[kind]++;
    const counted = new Set<OpenGroup>();
    for (const { rule, excerpt, ...place } of occurrences) {
      const key = `${kind} ${rule}`;
      // The first occurrence of each rule in a file has an excerpt.
      const group = this.groups.get(key) ?? {
        count: 0,
        occurrences: 0,
        places: [],
        smallest: { kind, rule, excerpt: excerpt ?? '' },
      };
      this.groups.set(key, group);
      if (!counted.has(group)) group.count++;
      counted.add(group);
      group.occurrences++;
      if (group.places.length < this.mostPlaces) group.places.push({ file, ...place });
      if (excerpt !== undefined && excerpt.length < group.smallest.excerpt.length)
        group.smallest = { kind, rule, excerpt };
    }
  }

  report(comparison: Comparison, { editedNames, reshaped }: Pairing): DiffReport {
    const groups = Array.from(this.groups.values(), ({ count, occurrences, places, smallest }): Group => {
      const rule = smallest.rule && (editedNames.get(smallest.rule) ?? smallest.rule);
      return { kind: smallest.kind, rule, count, occurrences, places, example: comparison.exampleOf(smallest) };
    });
    groups.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.count - a.count);
    return { counts: { ...this.counts }, groups, reshaped };
  }
}

export function breaksCode({ counts, checked = [] }: DiffReport): boolean {
  return counts['newly-rejected'] + counts['parsed-differently'] + checked.length > 0;
}
