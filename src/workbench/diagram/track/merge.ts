import { diffArrays } from 'diff';
import {
  alternativesOf,
  areAlike,
  choice,
  EMPTY,
  isEmpty,
  itemsOf,
  keyOf,
  leavesOf,
  type Mark,
  marked,
  sequence,
  type Track,
  type TrackOf,
} from './track.js';

/** One way to show two tracks as one. Its cost is about the number of things that it marks. */
interface Merged {
  readonly track: Track;
  readonly cost: number;
}

interface Aligned {
  readonly cost: number;
  readonly last?: Track;
  readonly before?: Aligned;
}

type Wrapper = TrackOf<'optional' | 'loop' | 'frame'>;

/** Makes one thing in place of another cheaper than a removal next to an addition. */
const REPLACEMENT_DISCOUNT = 0.25;
/** Lists with more pairs of differing parts than this are compared without looking into the parts. */
const MOST_PAIRS = 10_000;
const LONGEST_RUN = 4;

/** One track that holds both, with as little as possible marked as added or removed. */
export function mergeTracks(before: Track, after: Track): Track {
  return new Merger().merge(before, after).track;
}

class Merger {
  private readonly known = new Map<string, Map<string, Merged>>();

  merge(before: Track, after: Track): Merged {
    if (areAlike(before, after)) return { track: after, cost: 0 };
    if (isEmpty(before)) return whole(after, 'added');
    if (isEmpty(after)) return whole(before, 'removed');
    const known = this.known.get(keyOf(before)) ?? new Map<string, Merged>();
    this.known.set(keyOf(before), known);
    const best = known.get(keyOf(after)) ?? cheapest([...this.waysToMerge(before, after), replacement(before, after)]);
    known.set(keyOf(after), best);
    return best;
  }

  private *waysToMerge(before: Track, after: Track): Generator<Merged> {
    if (isWrapper(before) && isWrapper(after) && labelOf(before) === labelOf(after)) {
      yield this.inside(after, before.body, after.body, separatorOf(before), separatorOf(after));
    }
    if (before.kind === 'choice' || after.kind === 'choice') {
      yield this.align(alternativesOf(before), alternativesOf(after), choice);
    }
    if (before.kind === 'sequence' || after.kind === 'sequence') {
      yield this.align(itemsOf(before), itemsOf(after), sequence);
    }
    if (isWrapper(after)) yield this.inside({ ...after, mark: 'added' }, before, after.body, EMPTY, separatorOf(after));
    if (isWrapper(before)) {
      yield this.inside({ ...before, mark: 'removed' }, before.body, after, separatorOf(before), EMPTY);
    }
  }

  private inside(wrapper: Wrapper, before: Track, after: Track, oldSeparator: Track, newSeparator: Track): Merged {
    const body = this.merge(before, after);
    const cost = body.cost + (wrapper.mark ? 1 : 0);
    if (wrapper.kind !== 'loop') return { track: { ...wrapper, body: body.track }, cost };
    const separator = this.merge(oldSeparator, newSeparator);
    return { track: { ...wrapper, body: body.track, separator: separator.track }, cost: cost + separator.cost };
  }

  /** The common ends of the lists are set aside first, as most edits are small. */
  private align(before: readonly Track[], after: readonly Track[], join: (parts: Track[]) => Track): Merged {
    const start = commonLength(before, after);
    const end = commonLength(before.slice(start).reverse(), after.slice(start).reverse());
    const middleOf = (tracks: readonly Track[]): Track[] => tracks.slice(start, tracks.length - end);
    const [old, fresh] = [middleOf(before), middleOf(after)];
    const ways = [old.length * fresh.length > MOST_PAIRS ? alignedRoughly(old, fresh) : this.aligned(old, fresh, join)];
    // Several parts may have moved into one, as when `a b c` becomes `a (b c | d)`.
    const isRegrouped = start + end > 0 && Math.min(old.length, fresh.length) === 1;
    if (isRegrouped) ways.push(extended({ cost: 0 }, this.merge(join(old), join(fresh))));
    const best = cheapest(ways);
    const middle: Track[] = [];
    for (let step: Aligned | undefined = best; step?.last; step = step.before) middle.unshift(step.last);
    return { track: join([...after.slice(0, start), ...middle, ...after.slice(after.length - end)]), cost: best.cost };
  }

  /** The edit distance, where changing a part costs what merging it does, and a run may move into one part or out. */
  private aligned(before: readonly Track[], after: readonly Track[], join: (parts: Track[]) => Track): Aligned {
    const table: Aligned[][] = [];
    for (let row = 0; row <= before.length; row++) {
      table.push([]);
      for (let column = 0; column <= after.length; column++) {
        const ways: Aligned[] = row + column === 0 ? [{ cost: 0 }] : [];
        if (column > 0) ways.push(extended(table[row][column - 1], whole(after[column - 1], 'added')));
        if (row > 0) ways.push(extended(table[row - 1][column], whole(before[row - 1], 'removed')));
        for (const [olds, news] of runLengths(before.slice(0, row), after.slice(0, column))) {
          // The whole of both lists is what the caller is merging already.
          if (olds + news > 2 && olds === before.length && news === after.length) continue;
          const merged = this.merge(join(before.slice(row - olds, row)), join(after.slice(column - news, column)));
          ways.push(extended(table[row - olds][column - news], merged));
        }
        table[row].push(cheapest(ways));
      }
    }
    return table[before.length][after.length];
  }
}

/** How many parts at the ends of two lists may be merged with each other. */
function runLengths(before: readonly Track[], after: readonly Track[]): [number, number][] {
  const [old, fresh] = [before.at(-1), after.at(-1)];
  if (!old || !fresh) return [];
  const lengths: [number, number][] = [[1, 1]];
  for (let length = 2; length <= LONGEST_RUN; length++) {
    if (isWrapper(fresh) && length <= before.length) lengths.push([length, 1]);
    if (isWrapper(old) && length <= after.length) lengths.push([1, length]);
  }
  return lengths;
}

function alignedRoughly(before: Track[], after: Track[]): Aligned {
  const parts = diffArrays(before, after, { comparator: areAlike }).flatMap(({ value, added, removed }) =>
    value.map((track) => (added || removed ? whole(track, added ? 'added' : 'removed') : { track, cost: 0 })),
  );
  return parts.reduce<Aligned>(extended, { cost: 0 });
}

function whole(track: Track, mark: Mark): Merged {
  return { track: marked(track, mark), cost: Math.max(1, leavesOf(track).length) };
}

function replacement(before: Track, after: Track): Merged {
  const [removed, added] = [whole(before, 'removed'), whole(after, 'added')];
  const cost = removed.cost + added.cost;
  if (before.kind === 'note' || after.kind === 'note') return { track: sequence([removed.track, added.track]), cost };
  return { track: choice([added.track, removed.track]), cost: cost - REPLACEMENT_DISCOUNT };
}

function extended(before: Aligned, { track, cost }: Merged): Aligned {
  return { cost: before.cost + cost, last: track, before };
}

function cheapest<Option extends { readonly cost: number }>(options: readonly Option[]): Option {
  return options.reduce((best, option) => (option.cost < best.cost ? option : best));
}

function commonLength(a: readonly Track[], b: readonly Track[]): number {
  const firstDifference = a.findIndex((track, index) => index >= b.length || !areAlike(track, b[index]));
  return firstDifference < 0 ? a.length : firstDifference;
}

function isWrapper(track: Track): track is Wrapper {
  return track.kind === 'optional' || track.kind === 'loop' || track.kind === 'frame';
}

function labelOf(wrapper: Wrapper): string {
  return wrapper.kind === 'frame' ? wrapper.label : wrapper.kind;
}

function separatorOf(wrapper: Wrapper): Track {
  return wrapper.kind === 'loop' ? wrapper.separator : EMPTY;
}
