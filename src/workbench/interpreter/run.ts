import { canBeginWith } from './beginnings.js';
import type { Program } from './program.js';
import type { Instance, Term, TermOf } from './terms.js';

export const FAILED = -1;

/** A rule that matched, and how. */
export interface Application {
  readonly instance: Instance;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Application[];
}

/** A rule that is being matched. */
export interface Frame {
  readonly instance: Instance;
  readonly start: number;
  readonly caller: Frame | undefined;
  readonly depth: number;
  /** In left recursion, the longest match so far. Undefined until the rule applies itself. */
  seed?: Application | null;
}

export interface Observer {
  /** A term failed that would have let the match go on: not one in skipped spaces or under `~`. */
  failed?(term: Term, position: number, frame: Frame | undefined): void;
  /** The operand of a `~` matched. */
  refused?(term: TermOf<'lookahead'>, start: number, end: number, frame: Frame | undefined): void;
  /** A rule was tried, or found in memory. */
  applied?(instance: Instance): void;
}

/** Matching a rule again is cheaper than remembering it, up to about this many terms. */
const WORTH_REMEMBERING = 24;

/**
 * Matches terms against one text, by Ohm's rules, and tells what the generated matcher has no time for: each rule
 * tried, each failure, and whether the text's end mattered. It recurses, so very deep text overflows the stack.
 */
export class Run {
  /** The rules that have matched and are not yet part of a larger match. */
  readonly trail: Application[] = [];
  /** Whether more text could have changed the outcome. */
  hasSeenEnd = false;
  private frame: Frame | undefined;
  private readonly innermostFrames: (Frame | undefined)[] = [];
  /** What was matched in silence is kept apart, because its failures were not reported. */
  private readonly memories = [new Map<number, Application | null>(), new Map<number, Application | null>()];
  private silence = 0;
  private termsTried = 0;
  private shallowestSeedUsed = Number.POSITIVE_INFINITY;
  private lastSkip: Application | null = null;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    private readonly observer: Observer = {},
  ) {}

  /** Returns the end of the match, or `FAILED`. */
  match(term: Term, position: number): number {
    this.termsTried++;
    const trailLength = this.trail.length;
    const end = this.attempt(term, position);
    if (end !== FAILED) return end;
    if (this.trail.length > trailLength) this.trail.length = trailLength;
    if (this.silence === 0) this.observer.failed?.(term, position, this.frame);
    return FAILED;
  }

  private attempt(term: Term, position: number): number {
    switch (term.kind) {
      case 'text':
        return this.matchText(term, position);
      case 'range': {
        if (this.isAtEnd(position)) return FAILED;
        const code = term.isOfCodePoints ? (this.text.codePointAt(position) ?? 0) : this.text.charCodeAt(position);
        if (code < term.from || code > term.to) return FAILED;
        return position + (code > 0xffff ? 2 : 1);
      }
      case 'category':
        term.pattern.lastIndex = position;
        return !this.isAtEnd(position) && term.pattern.test(this.text) ? term.pattern.lastIndex : FAILED;
      case 'end':
        return this.isAtEnd(position) ? position : FAILED;
      case 'call':
        return this.take(this.apply(term.instance, position));
      case 'spaced':
        return this.match(term.operand, this.skipSpaces(position));
      case 'choice':
        return this.matchChoice(term, position);
      case 'sequence': {
        let end = position;
        for (let index = 0; index < term.items.length && end !== FAILED; index++)
          end = this.match(term.items[index], end);
        return end;
      }
      case 'repeat':
        return this.matchRepeat(term, position);
      case 'lookahead':
        return this.matchLookahead(term, position);
    }
  }

  private isAtEnd(position: number): boolean {
    if (position < this.text.length) return false;
    this.hasSeenEnd = true;
    return true;
  }

  private matchText({ text, ignoresCase }: TermOf<'text'>, position: number): number {
    for (let index = 0; index < text.length; index++) {
      if (this.isAtEnd(position + index)) return FAILED;
      const found = this.text[position + index];
      if (found !== text[index] && !(ignoresCase && found.toUpperCase() === text[index].toUpperCase())) return FAILED;
    }
    return position + text.length;
  }

  private matchChoice({ branches }: TermOf<'choice'>, position: number): number {
    for (const { term } of branches) {
      const end = this.match(term, position);
      if (end !== FAILED) return end;
    }
    return FAILED;
  }

  private matchRepeat({ operand, least, most }: TermOf<'repeat'>, position: number): number {
    let end = position;
    for (let count = 0; count < most; count++) {
      const next = this.match(operand, end);
      if (next === FAILED) return count < least ? FAILED : end;
      if (next === end) break;
      end = next;
    }
    return end;
  }

  private matchLookahead(term: TermOf<'lookahead'>, position: number): number {
    const trailLength = this.trail.length;
    if (term.isNegative) this.silence++;
    const end = this.match(term.operand, position);
    if (term.isNegative) this.silence--;
    if (end === FAILED) return term.isNegative ? position : FAILED;
    this.trail.length = trailLength;
    if (!term.isNegative) return position;
    this.observer.refused?.(term, position, end, this.frame);
    return FAILED;
  }

  private skipSpaces(position: number): number {
    if (this.lastSkip?.start !== position) {
      this.silence++;
      this.lastSkip = this.apply(this.program.spaces, position);
      this.silence--;
    }
    return this.lastSkip && this.lastSkip.end > position ? this.take(this.lastSkip) : position;
  }

  private take(application: Application | null): number {
    if (!application) return FAILED;
    this.trail.push(application);
    return application.end;
  }

  private apply(instance: Instance, position: number): Application | null {
    this.observer.applied?.(instance);
    const code = this.isAtEnd(position) ? Number.NaN : this.text.charCodeAt(position);
    if (!canBeginWith(this.program.beginnings[instance.index], code)) return null;
    const open = this.innermostFrames[instance.index];
    if (open?.start === position) {
      this.shallowestSeedUsed = Math.min(this.shallowestSeedUsed, open.depth);
      open.seed ??= null;
      return open.seed;
    }
    const memory = this.memories[this.observer.failed && this.silence > 0 ? 1 : 0];
    const key = position * this.program.instances.length + instance.index;
    const remembered = memory.get(key);
    if (remembered !== undefined) return remembered;

    const { termsTried, shallowestSeedUsed, frame: caller } = this;
    const depth = (caller?.depth ?? 0) + 1;
    this.frame = { instance, start: position, caller, depth, seed: undefined };
    this.innermostFrames[instance.index] = this.frame;
    this.shallowestSeedUsed = Number.POSITIVE_INFINITY;
    const application = this.grow(this.frame);
    // What rests on an outer rule's seed is out of date as soon as that seed grows.
    const isFinal = this.shallowestSeedUsed >= depth;
    if (isFinal && this.termsTried - termsTried > WORTH_REMEMBERING) memory.set(key, application);
    this.shallowestSeedUsed = isFinal ? shallowestSeedUsed : Math.min(shallowestSeedUsed, this.shallowestSeedUsed);
    this.innermostFrames[instance.index] = open;
    this.frame = caller;
    return application;
  }

  /** Matches a rule's body; if it is left-recursive, again and again for as long as the match gets longer. */
  private grow(frame: Frame): Application | null {
    const { instance, start } = frame;
    const trailLength = this.trail.length;
    for (;;) {
      const end = this.match(instance.body, start);
      const children = this.trail.splice(trailLength);
      if (end <= (frame.seed?.end ?? FAILED)) return frame.seed ?? null;
      const application: Application = { instance, start, end, children };
      if (frame.seed === undefined) return application;
      frame.seed = application;
    }
  }
}
