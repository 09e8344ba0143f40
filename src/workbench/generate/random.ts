/** Repeatable pseudo-random choices, from a 32-bit linear congruential generator. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Neighbouring seeds would otherwise begin with nearly the same numbers.
    const spread = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
    this.state = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  }

  /** From 0 up to but not including 1. */
  next(): number {
    this.state = Math.imul(this.state, 1664525) + 1013904223;
    return (this.state >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** The items in a random order in which heavier ones tend to come first. Those of no weight are left out. */
  shuffle<Item>(items: readonly Item[], weightOf: (item: Item) => number): Item[] {
    return items
      .map((item) => ({ item, delay: -Math.log(1 - this.next()) / weightOf(item) }))
      .filter(({ delay }) => Number.isFinite(delay))
      .sort((a, b) => a.delay - b.delay)
      .map(({ item }) => item);
  }
}
