/** A procedure's body: from a position to a result, or to -1. It also serves as the procedure's identity. */
type Body = (position: number) => number;

interface Entry {
  result: number;
  /** Set if the entry's procedure was found to call itself at this position. */
  readonly cycle?: Cycle;
}

interface Cycle {
  readonly head: Body;
  /** The procedures between the head and its inner call. Their results change as the head's match grows. */
  readonly involved: Set<Body>;
  readonly outer: Cycle | undefined;
}

interface PositionState {
  readonly active: Body[];
  readonly entries: Map<Body, Entry>;
  cycle: Cycle | undefined;
}

/**
 * Left recursion in any shape, for one group of rules and one text. Where cycles overlap, the result depends on the
 * order in which they are found and on what is remembered, so this follows the algorithm of ohm-js step by step.
 */
export class LeftRecursion {
  private readonly states = new Map<number, PositionState>();
  private activePosition = -1;

  constructor(private readonly endOf: (result: number) => number) {}

  isActiveAt(position: number): boolean {
    return this.activePosition === position;
  }

  apply(body: Body, position: number): number {
    const state = this.stateAt(position);
    if (state.active.includes(body)) return closeCycle(state, body);
    const entry = state.entries.get(body);
    if (entry && !state.active.some((active) => entry.cycle?.involved.has(active))) return entry.result;

    const outerPosition = this.activePosition;
    this.activePosition = position;
    state.active.push(body);
    let result = body(position);
    if (state.cycle?.head === body) {
      const { outer } = state.cycle;
      result = this.grow(body, position, state.entries.get(body) as Entry, result);
      state.cycle = outer;
    } else if (!state.cycle?.involved.has(body)) {
      state.entries.set(body, { result });
    }
    state.active.pop();
    this.activePosition = outerPosition;
    return result;
  }

  private grow(body: Body, position: number, entry: Entry, seed: number): number {
    let longer = seed;
    while (longer >= 0 && (entry.result < 0 || this.endOf(longer) > this.endOf(entry.result))) {
      entry.result = longer;
      longer = body(position);
    }
    return entry.result;
  }

  private stateAt(position: number): PositionState {
    let state = this.states.get(position);
    if (!state) {
      state = { active: [], entries: new Map(), cycle: undefined };
      this.states.set(position, state);
    }
    return state;
  }
}

/** Answers the inner call of a procedure that is already active: at first with a failure, then with its last match. */
function closeCycle(state: PositionState, head: Body): number {
  let entry = state.entries.get(head);
  if (!entry) {
    state.cycle = { head, involved: new Set(), outer: state.cycle };
    entry = { result: -1, cycle: state.cycle };
    state.entries.set(head, entry);
  }
  if (state.cycle?.head === head) {
    for (const body of state.active.slice(state.active.indexOf(head) + 1)) state.cycle.involved.add(body);
  }
  return entry.result;
}
