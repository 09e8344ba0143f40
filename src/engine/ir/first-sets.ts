import { NON_ASCII } from '../runtime/symbols.js';
import type { CallGraph, LeftRecursion } from './call-graph.js';
import { type Atom, isLookahead, type Op, type Procedure, type Repeat, SKIP, sequenceOf } from './ops.js';
import { ALL, ASCII, AT_END, BEYOND_ASCII, complement, NONE, only, type SymbolSet, symbolRange } from './symbol-set.js';

/**
 * The FIRST sets of an op: for each outcome, the next symbols at which the op can have it.
 * The `may` sets are over-approximations, and the `will` sets are under-approximations.
 */
export interface FirstSets {
  readonly mayConsume: SymbolSet;
  /** It may succeed and consume nothing. */
  readonly mayPass: SymbolSet;
  readonly willSucceed: SymbolSet;
  readonly willPass: SymbolSet;
  /** It will succeed and consume exactly this symbol. */
  readonly willTakeOne: SymbolSet;
}

const FAILS: FirstSets = { mayConsume: NONE, mayPass: NONE, willSucceed: NONE, willPass: NONE, willTakeOne: NONE };
const PASSES: FirstSets = { ...FAILS, mayPass: ALL, willSucceed: ALL, willPass: ALL };
const UNKNOWN: FirstSets = { ...FAILS, mayConsume: ALL, mayPass: ALL };

const ASCII_LETTERS = { lower: symbolRange(0x61, 0x7a), upper: symbolRange(0x41, 0x5a), unicodeLtmo: NONE };

export function maySucceed(sets: FirstSets): SymbolSet {
  return sets.mayConsume | sets.mayPass;
}

function characterClass(symbols: SymbolSet): FirstSets {
  return { ...FAILS, mayConsume: symbols, willSucceed: symbols & ASCII, willTakeOne: symbols & ASCII };
}

function firstSymbolOf(text: string): SymbolSet {
  return only(Math.min(text.charCodeAt(0), NON_ASCII));
}

function firstSetsOfAtom(atom: Atom): FirstSets {
  switch (atom.kind) {
    case 'literal':
      if (atom.text === '') return PASSES;
      return atom.text.length === 1
        ? characterClass(firstSymbolOf(atom.text))
        : { ...FAILS, mayConsume: firstSymbolOf(atom.text) };
    case 'caseless': {
      if (atom.text === '') return PASSES;
      const upper = atom.text[0].toUpperCase();
      return { ...FAILS, mayConsume: firstSymbolOf(upper) | firstSymbolOf(upper.toLowerCase()) | BEYOND_ASCII };
    }
    case 'range':
      return characterClass(symbolRange(Math.min(atom.from, NON_ASCII), Math.min(atom.to, NON_ASCII)));
    case 'category':
      return characterClass(ASCII_LETTERS[atom.category] | BEYOND_ASCII);
    case 'any':
      return { ...characterClass(ASCII | BEYOND_ASCII), willSucceed: ASCII | BEYOND_ASCII };
    case 'end':
      return predicate(AT_END, AT_END);
  }
}

function predicate(may: SymbolSet, will: SymbolSet): FirstSets {
  return { ...FAILS, mayPass: may, willSucceed: will, willPass: will };
}

function repeated({ operator }: Repeat, operand: FirstSets): FirstSets {
  if (operator === '+') return { ...operand, willTakeOne: NONE };
  return {
    mayConsume: operand.mayConsume,
    mayPass: operand.mayPass | complement(operand.willSucceed),
    willSucceed: ALL,
    willPass: operand.willPass | complement(maySucceed(operand)),
    willTakeOne: operator === '?' ? operand.willTakeOne : NONE,
  };
}

function orElse(first: FirstSets, second: FirstSets): FirstSets {
  const mayReach = complement(first.willSucceed);
  const willReach = complement(maySucceed(first));
  return {
    mayConsume: first.mayConsume | (second.mayConsume & mayReach),
    mayPass: first.mayPass | (second.mayPass & mayReach),
    willSucceed: first.willSucceed | second.willSucceed,
    willPass: first.willPass | (second.willPass & willReach),
    willTakeOne: first.willTakeOne | (second.willTakeOne & willReach),
  };
}

function andThen(first: FirstSets, second: FirstSets, secondIsInfallible: boolean): FirstSets {
  return {
    mayConsume: first.mayConsume | (first.mayPass & second.mayConsume),
    mayPass: first.mayPass & second.mayPass,
    willSucceed: secondIsInfallible ? first.willSucceed : first.willPass & second.willSucceed,
    willPass: first.willPass & second.willPass,
    willTakeOne: first.willPass & second.willTakeOne,
  };
}

function isInfallible(op: Op): boolean {
  return op.kind === 'skip' || (op.kind === 'repeat' && op.operator !== '+');
}

export interface FirstSetOptions {
  /** Assumes that any lookahead may pass or fail, so that no op is ruled out on account of one. */
  readonly ignoresLookaheads?: boolean;
}

/** Computes FIRST sets on demand. `afterSkip` says that spaces have just been skipped, so that a skip does nothing. */
export class FirstSetAnalysis {
  private readonly anywhere = new Map<Op, FirstSets>();
  private readonly afterSkipping = new Map<Op, FirstSets>();
  private readonly secondSymbols = [new Map<Op, SymbolSet>(), new Map<Op, SymbolSet>()];
  private readonly beyondSpaces = new Map<Op, FirstSets>();

  constructor(
    private readonly graph: CallGraph,
    private readonly options: FirstSetOptions = {},
  ) {}

  /** The symbols at which skipping may move. */
  get spaceStart(): SymbolSet {
    return this.of(SKIP, false).mayConsume;
  }

  of(op: Op, afterSkip: boolean): FirstSets {
    const cache = afterSkip ? this.afterSkipping : this.anywhere;
    let sets = cache.get(op);
    if (!sets) {
      cache.set(op, UNKNOWN);
      sets = this.compute(op, afterSkip);
      cache.set(op, sets);
    }
    return sets;
  }

  /** The `may` sets in terms of the symbol that follows any spaces. Only for grammars in which skipping is idempotent. */
  afterSpaces(op: Op): FirstSets {
    let sets = this.beyondSpaces.get(op);
    if (!sets) {
      sets = this.computeAfterSpaces(op);
      this.beyondSpaces.set(op, sets);
    }
    return sets;
  }

  /** What the symbol after the next can be, if the op is to succeed. */
  secondSymbolsOf(op: Op, afterSkip: boolean): SymbolSet {
    const cache = this.secondSymbols[Number(afterSkip)];
    const symbols = cache.get(op) ?? this.computeSecondSymbols(op, afterSkip);
    cache.set(op, symbols);
    return symbols;
  }

  private computeSecondSymbols(op: Op, afterSkip: boolean): SymbolSet {
    switch (op.kind) {
      case 'literal':
        return op.text.length > 1 ? firstSymbolOf(op.text[1]) : ALL;
      case 'call':
        return this.graph.leftRecursionOf(op.target) ? ALL : this.secondSymbolsOf(op.target.body, afterSkip);
      case 'choice': {
        let symbols = NONE;
        for (const alternative of op.alternatives) {
          if (symbols !== ALL) symbols |= this.secondSymbolsOf(alternative.op, afterSkip);
        }
        return symbols;
      }
      case 'sequence': {
        const first = op.items.find(({ kind }) => kind !== 'not' && !(kind === 'skip' && afterSkip));
        return first ? this.secondSymbolsOf(first, afterSkip) : ALL;
      }
      default:
        return ALL;
    }
  }

  private compute(op: Op, afterSkip: boolean): FirstSets {
    if (this.options.ignoresLookaheads && isLookahead(op)) return predicate(ALL, NONE);
    switch (op.kind) {
      case 'skip': {
        if (afterSkip) return PASSES;
        const { mayConsume } = this.ofProcedure(this.graph.grammar.spaces, false);
        return { ...PASSES, mayConsume, willPass: complement(mayConsume) };
      }
      case 'call':
        return this.ofProcedure(op.target, afterSkip);
      case 'choice':
        return op.alternatives.map((alternative) => this.of(alternative.op, afterSkip)).reduce(orElse);
      case 'sequence':
        return op.items.reduce((before, item) => {
          const sets = before.mayPass === NONE ? FAILS : this.of(item, afterSkip);
          return andThen(before, sets, isInfallible(item));
        }, PASSES);
      case 'repeat':
        return repeated(op, this.of(op.operand, afterSkip));
      case 'not': {
        const operand = this.of(op.operand, afterSkip);
        return predicate(complement(operand.willSucceed), complement(maySucceed(operand)));
      }
      case 'lookahead': {
        const operand = this.of(op.operand, afterSkip);
        return predicate(maySucceed(operand), operand.willSucceed);
      }
      default:
        return firstSetsOfAtom(op);
    }
  }

  private ofProcedure(procedure: Procedure, afterSkip: boolean): FirstSets {
    const recursion = this.graph.leftRecursionOf(procedure);
    if (!recursion) return this.of(procedure.body, afterSkip && !this.graph.isToken(procedure));
    const mayPass = this.graph.isNullable(procedure.body) ? ALL : NONE;
    return { ...FAILS, mayConsume: this.firstSymbolsOf(recursion, afterSkip), mayPass };
  }

  private firstSymbolsOf({ members }: LeftRecursion, afterSkip: boolean): SymbolSet {
    return members
      .flatMap((member) => this.graph.leftmostSteps(member.body))
      .filter((step) => step.kind !== 'call' || !members.includes(step.target))
      .reduce((symbols, step) => symbols | this.of(step, afterSkip).mayConsume, NONE);
  }

  private computeAfterSpaces(op: Op): FirstSets {
    switch (op.kind) {
      case 'skip':
      case 'not':
      case 'lookahead':
        return { ...FAILS, mayPass: ALL };
      case 'choice':
        return op.alternatives.map((alternative) => this.afterSpaces(alternative.op)).reduce(orElse);
      case 'sequence':
        return this.sequenceAfterSpaces(op.items);
      case 'repeat':
        return { ...this.afterSpaces(op.operand), ...(op.operator === '+' ? {} : { mayPass: ALL }) };
      default:
        break;
    }
    if (op.kind === 'call' && !this.graph.isToken(op.target) && !this.graph.leftRecursionOf(op.target)) {
      return this.afterSpaces(op.target.body);
    }
    // What may consume the start of a space says nothing about the symbol after the spaces.
    const { mayConsume, mayPass } = this.of(op, false);
    return { ...FAILS, mayConsume: mayConsume & this.spaceStart ? ALL : mayConsume, mayPass: mayPass ? ALL : NONE };
  }

  private sequenceAfterSpaces(items: readonly Op[]): FirstSets {
    let sets: FirstSets = { ...FAILS, mayPass: ALL };
    for (const [index, item] of items.entries()) {
      if (sets.mayPass === NONE) break;
      if (item.kind === 'skip') return andThen(sets, this.of(sequenceOf(items.slice(index)), true), false);
      sets = andThen(sets, this.afterSpaces(item), false);
    }
    return sets;
  }
}
