import { type Grammar, lineage, type Rule } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { type Measure, measureCosts } from '../generate/measures.js';
import { Random } from '../generate/random.js';
import { Writer } from '../generate/writer.js';
import { Program } from '../interpreter/program.js';
import { Run } from '../interpreter/run.js';
import type { Instance, Term } from '../interpreter/terms.js';

/** Told of each term that matches, also in an attempt that is given up later. */
export type Watcher = (term: Term, start: number, end: number) => void;

/** Fixed, so that a grammar always has the same findings. */
export const SEED = 1;

/** Where the checks write texts and try them on a grammar. */
export class Laboratory {
  readonly program: Program;
  private readonly costOf: Measure;
  private readonly sources: ReadonlyMap<string, SourceText>;

  constructor(
    readonly grammar: Grammar,
    /** Absent if the grammar has no rule to start from. */
    readonly startRule: string | undefined,
  ) {
    this.program = new Program(grammar);
    this.costOf = measureCosts(this.program);
    const written = lineage(grammar).slice(1);
    this.sources = new Map(written.map(({ name, source }) => [name, new SourceText(source.name, source.text)]));
  }

  /** Undefined for a rule that is built into Ohm. */
  sourceOf(rule: Rule): SourceText | undefined {
    return this.sources.get(rule.grammar);
  }

  /** Different texts that are written along the term, the first ones as short as can be. */
  *textsOf(term: Term, tries: number): Generator<string> {
    if (!Number.isFinite(this.costOf(term))) return;
    const random = new Random(SEED);
    const seen = new Set<string>();
    for (let count = 0; count < tries; count++) {
      const text = new Writer(this.program, this.costOf, random, Math.floor(count / 4)).sentenceOf(term, undefined);
      if (text === undefined || seen.has(text)) continue;
      seen.add(text);
      yield text;
    }
  }

  /** The end of the term's match at the start of the text, or `FAILED`. */
  match(term: Term, text: string, watcher?: Watcher): number {
    return (watcher ? new WatchedRun(this.program, text, watcher) : new Run(this.program, text)).match(term, 0);
  }

  accepts(rule: string, text: string, watcher?: Watcher): boolean {
    return this.match(this.program.wholeText(rule), text, watcher) >= 0;
  }
}

class WatchedRun extends Run {
  constructor(
    program: Program,
    text: string,
    private readonly watcher: Watcher,
  ) {
    super(program, text);
  }

  override match(term: Term, position: number): number {
    const end = super.match(term, position);
    if (end >= 0) this.watcher(term, position, end);
    return end;
  }
}

export function callOf(instance: Instance): Term {
  return { kind: 'call', instance };
}

export function sequenceOf(items: readonly Term[]): Term {
  return { kind: 'sequence', items };
}

/** The terms directly inside another. A call has none. */
export function subtermsOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case 'choice':
      return term.branches.map((branch) => branch.term);
    case 'sequence':
      return term.items;
    case 'spaced':
    case 'repeat':
    case 'lookahead':
      return [term.operand];
    default:
      return [];
  }
}

/** The term and all terms inside it. */
export function termsIn(term: Term): Term[] {
  return [term, ...subtermsOf(term).flatMap(termsIn)];
}

export function shortestOf(texts: Iterable<string>): string | undefined {
  return [...texts].sort((a, b) => a.length - b.length)[0];
}
