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

interface Place {
  readonly active: Body[];
  readonly entries: Map<Body, Entry>;
  cycle: Cycle | undefined;
}

/**
 * Left recursion in any shape, for one group of rules and one text. Where cycles overlap, the result depends on the
 * order in which they are found and on what is remembered, so this follows the algorithm of ohm-js step by step.
 */
export class LeftRecursion {
  private readonly places = new Map<number, Place>();
  private activePosition = -1;

  constructor(private readonly endOf: (result: number) => number) {}

  isActiveAt(position: number): boolean {
    return this.activePosition === position;
  }

  apply(body: Body, position: number): number {
    const place = this.placeAt(position);
    if (place.active.includes(body)) return closeCycle(place, body);
    const entry = place.entries.get(body);
    if (entry && !place.active.some((active) => entry.cycle?.involved.has(active))) return entry.result;

    const outerPosition = this.activePosition;
    this.activePosition = position;
    place.active.push(body);
    let result = body(position);
    if (place.cycle?.head === body) {
      const { outer } = place.cycle;
      result = this.grow(body, position, place.entries.get(body) as Entry, result);
      place.cycle = outer;
    } else if (!place.cycle?.involved.has(body)) {
      place.entries.set(body, { result });
    }
    place.active.pop();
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

  private placeAt(position: number): Place {
    let place = this.places.get(position);
    if (!place) {
      place = { active: [], entries: new Map(), cycle: undefined };
      this.places.set(position, place);
    }
    return place;
  }
}

/** Answers the inner call of a procedure that is already active: at first with a failure, then with its last match. */
function closeCycle(place: Place, head: Body): number {
  let entry = place.entries.get(head);
  if (!entry) {
    place.cycle = { head, involved: new Set(), outer: place.cycle };
    entry = { result: -1, cycle: place.cycle };
    place.entries.set(head, entry);
  }
  if (place.cycle?.head === head) {
    for (const body of place.active.slice(place.active.indexOf(head) + 1)) place.cycle.involved.add(body);
  }
  return entry.result;
}
