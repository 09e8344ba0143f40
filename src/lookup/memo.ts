/** A side table whose values are computed on first use, and which notices a value that depends on itself. */
export class Memo<Key, Value> {
  private readonly values = new Map<Key, Value>();
  private readonly underway = new Set<Key>();

  /** A request for a value that is still being computed gets `onCycle`; with none given, it is a bug. */
  get(key: Key, compute: () => Value, onCycle?: Value): Value {
    const known = this.values.get(key);
    if (known !== undefined) return known;
    if (this.underway.has(key)) {
      if (onCycle === undefined) throw new Error('a computation depends on its own result');
      return onCycle;
    }
    this.underway.add(key);
    try {
      const value = compute();
      this.values.set(key, value);
      return value;
    } finally {
      this.underway.delete(key);
    }
  }

  get isBusy(): boolean {
    return this.underway.size > 0;
  }

  isUnderway(key: Key): boolean {
    return this.underway.has(key);
  }

  clear(): void {
    this.values.clear();
  }
}
