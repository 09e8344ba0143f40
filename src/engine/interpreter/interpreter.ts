import { type Choice, type Not, type Op, type OpOf, type Procedure, REPEAT_BOUNDS, type Repeat } from '../ir/ops.js';
import { support } from '../runtime/support.js';
import { END_OF_TEXT, NON_ASCII } from '../runtime/symbols.js';
import type { InterpreterProgram } from './program.js';

export const FAILED = -1;

/** A rule that matched, and how. */
export interface Application {
  readonly procedure: Procedure;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Application[];
}

/** A rule that is being matched. */
export interface Frame {
  readonly procedure: Procedure;
  readonly start: number;
  readonly caller: Frame | undefined;
  readonly depth: number;
  /** In left recursion, the longest match so far. Undefined until the rule applies itself. */
  seed?: Application | null;
}

export interface Observer {
  /** An op matched, perhaps in an attempt that fails later. */
  matched?(op: Op, start: number, end: number): void;
  /** An op failed that would have let the match go on: not one in skipped spaces or under `~`. */
  failed?(op: Op, position: number, frame: Frame | undefined): void;
  /** The operand of a `~` matched. */
  refused?(op: Not, start: number, end: number, frame: Frame | undefined): void;
  /** A rule was tried, or found in the memo table. */
  applied?(procedure: Procedure): void;
}

/** Whether an op that reads one character accepts the one at `position`, which must be inside the text. */
export function matchesCharacter(op: OpOf<'range' | 'category' | 'any'>, text: string, position: number): boolean {
  if (op.kind === 'category') return support.isInCategory(text, position, op.category);
  if (op.kind !== 'range') return true;
  const code = op.byCodePoint ? (text.codePointAt(position) ?? 0) : text.charCodeAt(position);
  return code >= op.from && code <= op.to;
}

/** Matching a rule again is cheaper than memoizing it, up to about this many ops. */
const MEMO_THRESHOLD = 24;

/**
 * Matches ops against one text, by Ohm's rules, and reports what the generated matcher does not: each rule
 * tried, each failure, and whether the text's end mattered. It recurses, so very deep text overflows the stack.
 */
export class Interpreter {
  /** The rules that have matched and are not yet part of a larger match. */
  readonly trail: Application[] = [];
  /** Whether more text could have changed the outcome. */
  hasSeenEnd = false;
  private frame: Frame | undefined;
  private readonly innermostFrames: (Frame | undefined)[] = [];
  /** The second table is for results found while muted, whose failures were not reported. */
  private readonly memoTables = [new Map<number, Application | null>(), new Map<number, Application | null>()];
  private muted = 0;
  private opsTried = 0;
  private shallowestSeedUsed = Number.POSITIVE_INFINITY;
  private lastSkip: Application | null = null;

  constructor(
    private readonly program: InterpreterProgram,
    private readonly text: string,
    private readonly observer: Observer = {},
  ) {}

  /** Returns the end of the match, or `FAILED`. */
  match(op: Op, position: number): number {
    if (op.kind === 'skip') return this.skipSpaces(position);
    this.opsTried++;
    const trailLength = this.trail.length;
    const end = this.attempt(op, position);
    if (end !== FAILED) {
      this.observer.matched?.(op, position, end);
      return end;
    }
    if (this.trail.length > trailLength) this.trail.length = trailLength;
    if (this.muted === 0) this.observer.failed?.(op, position, this.frame);
    return FAILED;
  }

  private attempt(op: Exclude<Op, { kind: 'skip' }>, position: number): number {
    switch (op.kind) {
      case 'literal':
      case 'caseless':
        return this.matchText(op, position);
      case 'range':
      case 'category':
      case 'any':
        return this.matchCharacter(op, position);
      case 'end':
        return this.isAtEnd(position) ? position : FAILED;
      case 'call':
        return this.take(this.apply(op.target, position));
      case 'choice':
        return this.matchChoice(op, position);
      case 'sequence': {
        let end = position;
        for (let index = 0; index < op.items.length && end !== FAILED; index++) end = this.match(op.items[index], end);
        return end;
      }
      case 'repeat':
        return this.matchRepeat(op, position);
      case 'not':
        return this.matchNot(op, position);
      case 'lookahead':
        return this.peek(op.operand, position) === FAILED ? FAILED : position;
    }
  }

  private isAtEnd(position: number): boolean {
    if (position < this.text.length) return false;
    this.hasSeenEnd = true;
    return true;
  }

  private matchText({ kind, text }: OpOf<'literal' | 'caseless'>, position: number): number {
    const ignoresCase = kind === 'caseless';
    for (let index = 0; index < text.length; index++) {
      if (this.isAtEnd(position + index)) return FAILED;
      const found = this.text[position + index];
      if (found !== text[index] && !(ignoresCase && found.toUpperCase() === text[index].toUpperCase())) return FAILED;
    }
    return position + text.length;
  }

  private matchCharacter(op: OpOf<'range' | 'category' | 'any'>, position: number): number {
    if (this.isAtEnd(position) || !matchesCharacter(op, this.text, position)) return FAILED;
    const takesCodePoint = op.kind !== 'range' || op.byCodePoint;
    return position + (takesCodePoint && (this.text.codePointAt(position) ?? 0) > 0xffff ? 2 : 1);
  }

  private matchChoice({ alternatives }: Choice, position: number): number {
    for (const { op } of alternatives) {
      const end = this.match(op, position);
      if (end !== FAILED) return end;
    }
    return FAILED;
  }

  private matchRepeat({ operator, operand }: Repeat, position: number): number {
    const { least, most } = REPEAT_BOUNDS[operator];
    let end = position;
    for (let count = 0; count < most; count++) {
      const next = this.match(operand, end);
      if (next === FAILED) return count < least ? FAILED : end;
      if (next === end) break;
      end = next;
    }
    return end;
  }

  /** Matches without adding to the trail. */
  private peek(op: Op, position: number): number {
    const trailLength = this.trail.length;
    const end = this.match(op, position);
    this.trail.length = trailLength;
    return end;
  }

  private matchNot(not: Not, position: number): number {
    this.muted++;
    const end = this.peek(not.operand, position);
    this.muted--;
    if (end === FAILED) return position;
    this.observer.refused?.(not, position, end, this.frame);
    return FAILED;
  }

  private skipSpaces(position: number): number {
    if (this.lastSkip?.start !== position) {
      this.muted++;
      this.lastSkip = this.apply(this.program.spaces, position);
      this.muted--;
    }
    return this.lastSkip && this.lastSkip.end > position ? this.take(this.lastSkip) : position;
  }

  private take(application: Application | null): number {
    if (!application) return FAILED;
    this.trail.push(application);
    return application.end;
  }

  private apply(procedure: Procedure, position: number): Application | null {
    this.observer.applied?.(procedure);
    const symbol = this.isAtEnd(position) ? END_OF_TEXT : Math.min(this.text.charCodeAt(position), NON_ASCII);
    if (!this.program.maySucceedAt(procedure, symbol)) return null;
    const open = this.innermostFrames[procedure.id];
    if (open?.start === position) {
      this.shallowestSeedUsed = Math.min(this.shallowestSeedUsed, open.depth);
      open.seed ??= null;
      return open.seed;
    }
    const memo = this.memoTables[this.observer.failed && this.muted > 0 ? 1 : 0];
    const key = position * this.program.procedures.length + procedure.id;
    const remembered = memo.get(key);
    if (remembered !== undefined) return remembered;

    const { opsTried, shallowestSeedUsed, frame: caller } = this;
    const depth = (caller?.depth ?? 0) + 1;
    this.frame = { procedure, start: position, caller, depth, seed: undefined };
    this.innermostFrames[procedure.id] = this.frame;
    this.shallowestSeedUsed = Number.POSITIVE_INFINITY;
    const application = this.grow(this.frame);
    // A result that used an outer rule's seed is out of date as soon as that seed grows.
    const isFinal = this.shallowestSeedUsed >= depth;
    if (isFinal && this.opsTried - opsTried > MEMO_THRESHOLD) memo.set(key, application);
    this.shallowestSeedUsed = isFinal ? shallowestSeedUsed : Math.min(shallowestSeedUsed, this.shallowestSeedUsed);
    this.innermostFrames[procedure.id] = open;
    this.frame = caller;
    return application;
  }

  /** Matches a rule's body; if it is left-recursive, again and again for as long as the match gets longer. */
  private grow(frame: Frame): Application | null {
    const { procedure, start } = frame;
    const trailLength = this.trail.length;
    for (;;) {
      const end = this.match(procedure.body, start);
      const children = this.trail.splice(trailLength);
      if (end <= (frame.seed?.end ?? FAILED)) return frame.seed ?? null;
      const application: Application = { procedure, start, end, children };
      if (frame.seed === undefined) return application;
      frame.seed = application;
    }
  }
}
