import { NON_ASCII } from '../runtime/symbols.js';
import type { CallGraph, LeftRecursion } from './call-graph.js';
import { type Atom, type Op, type Procedure, type Repeat, SKIP, sequenceOf } from './ops.js';
import { ALL, ASCII, AT_END, BEYOND_ASCII, complement, NONE, only, type SymbolSet, symbolRange } from './symbol-set.js';

/** What the next symbol alone tells about an op. The `may` sets err on the large side, the `will` sets on the small. */
export interface Outlook {
  readonly mayConsume: SymbolSet;
  /** It may succeed and consume nothing. */
  readonly mayPass: SymbolSet;
  readonly willSucceed: SymbolSet;
  readonly willPass: SymbolSet;
  /** It will succeed and consume exactly this symbol. */
  readonly willTakeOne: SymbolSet;
}

const FAILS: Outlook = { mayConsume: NONE, mayPass: NONE, willSucceed: NONE, willPass: NONE, willTakeOne: NONE };
const PASSES: Outlook = { ...FAILS, mayPass: ALL, willSucceed: ALL, willPass: ALL };
const UNKNOWN: Outlook = { ...FAILS, mayConsume: ALL, mayPass: ALL };

const ASCII_LETTERS = { lower: symbolRange(0x61, 0x7a), upper: symbolRange(0x41, 0x5a), unicodeLtmo: NONE };

export function maySucceed(outlook: Outlook): SymbolSet {
  return outlook.mayConsume | outlook.mayPass;
}

function characterClass(symbols: SymbolSet): Outlook {
  return { ...FAILS, mayConsume: symbols, willSucceed: symbols & ASCII, willTakeOne: symbols & ASCII };
}

function firstSymbolOf(text: string): SymbolSet {
  return only(Math.min(text.charCodeAt(0), NON_ASCII));
}

function atomOutlook(atom: Atom): Outlook {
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

function predicate(may: SymbolSet, will: SymbolSet): Outlook {
  return { ...FAILS, mayPass: may, willSucceed: will, willPass: will };
}

function repeated({ operator }: Repeat, operand: Outlook): Outlook {
  if (operator === '+') return { ...operand, willTakeOne: NONE };
  return {
    mayConsume: operand.mayConsume,
    mayPass: operand.mayPass | complement(operand.willSucceed),
    willSucceed: ALL,
    willPass: operand.willPass | complement(maySucceed(operand)),
    willTakeOne: operator === '?' ? operand.willTakeOne : NONE,
  };
}

function orElse(first: Outlook, second: Outlook): Outlook {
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

function andThen(first: Outlook, second: Outlook, secondIsInfallible: boolean): Outlook {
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

/** Works out outlooks. A position is "settled" when skipping spaces there is known to do nothing. */
export class Outlooks {
  private readonly anywhere = new Map<Op, Outlook>();
  private readonly whenSettled = new Map<Op, Outlook>();
  private readonly secondSymbols = [new Map<Op, SymbolSet>(), new Map<Op, SymbolSet>()];
  private readonly beyondSpaces = new Map<Op, Outlook>();

  constructor(private readonly graph: CallGraph) {}

  /** The symbols at which skipping may move. */
  get spaceStart(): SymbolSet {
    return this.of(SKIP, false).mayConsume;
  }

  of(op: Op, settled: boolean): Outlook {
    const cache = settled ? this.whenSettled : this.anywhere;
    let outlook = cache.get(op);
    if (!outlook) {
      cache.set(op, UNKNOWN);
      outlook = this.compute(op, settled);
      cache.set(op, outlook);
    }
    return outlook;
  }

  /** The `may` sets in terms of the symbol that follows any spaces. Only for grammars in which skipping settles. */
  afterSpaces(op: Op): Outlook {
    let outlook = this.beyondSpaces.get(op);
    if (!outlook) {
      outlook = this.computeAfterSpaces(op);
      this.beyondSpaces.set(op, outlook);
    }
    return outlook;
  }

  /** What the symbol after the next can be, if the op is to succeed. */
  secondSymbolsOf(op: Op, settled: boolean): SymbolSet {
    const cache = this.secondSymbols[Number(settled)];
    const symbols = cache.get(op) ?? this.computeSecondSymbols(op, settled);
    cache.set(op, symbols);
    return symbols;
  }

  private computeSecondSymbols(op: Op, settled: boolean): SymbolSet {
    switch (op.kind) {
      case 'literal':
        return op.text.length > 1 ? firstSymbolOf(op.text[1]) : ALL;
      case 'call':
        return this.graph.leftRecursionOf(op.target) ? ALL : this.secondSymbolsOf(op.target.body, settled);
      case 'choice': {
        let symbols = NONE;
        for (const alternative of op.alternatives) {
          if (symbols !== ALL) symbols |= this.secondSymbolsOf(alternative, settled);
        }
        return symbols;
      }
      case 'sequence': {
        const first = op.items.find(({ kind }) => kind !== 'not' && !(kind === 'skip' && settled));
        return first ? this.secondSymbolsOf(first, settled) : ALL;
      }
      default:
        return ALL;
    }
  }

  private compute(op: Op, settled: boolean): Outlook {
    switch (op.kind) {
      case 'skip': {
        if (settled) return PASSES;
        const { mayConsume } = this.ofProcedure(this.graph.grammar.spaces, false);
        return { ...PASSES, mayConsume, willPass: complement(mayConsume) };
      }
      case 'call':
        return this.ofProcedure(op.target, settled);
      case 'choice':
        return op.alternatives.map((alternative) => this.of(alternative, settled)).reduce(orElse);
      case 'sequence':
        return op.items.reduce((before, item) => {
          const outlook = before.mayPass === NONE ? FAILS : this.of(item, settled);
          return andThen(before, outlook, isInfallible(item));
        }, PASSES);
      case 'repeat':
        return repeated(op, this.of(op.operand, settled));
      case 'not': {
        const operand = this.of(op.operand, settled);
        return predicate(complement(operand.willSucceed), complement(maySucceed(operand)));
      }
      case 'lookahead': {
        const operand = this.of(op.operand, settled);
        return predicate(maySucceed(operand), operand.willSucceed);
      }
      default:
        return atomOutlook(op);
    }
  }

  private ofProcedure(procedure: Procedure, settled: boolean): Outlook {
    const recursion = this.graph.leftRecursionOf(procedure);
    if (!recursion) return this.of(procedure.body, settled && !this.graph.isToken(procedure));
    const mayPass = this.graph.isNullable(procedure.body) ? ALL : NONE;
    return { ...FAILS, mayConsume: this.firstSymbolsOf(recursion, settled), mayPass };
  }

  private firstSymbolsOf({ members }: LeftRecursion, settled: boolean): SymbolSet {
    return members
      .flatMap((member) => this.graph.leftmostSteps(member.body))
      .filter((step) => step.kind !== 'call' || !members.includes(step.target))
      .reduce((symbols, step) => symbols | this.of(step, settled).mayConsume, NONE);
  }

  private computeAfterSpaces(op: Op): Outlook {
    switch (op.kind) {
      case 'skip':
      case 'not':
      case 'lookahead':
        return { ...FAILS, mayPass: ALL };
      case 'choice':
        return op.alternatives.map((alternative) => this.afterSpaces(alternative)).reduce(orElse);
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

  private sequenceAfterSpaces(items: readonly Op[]): Outlook {
    let outlook: Outlook = { ...FAILS, mayPass: ALL };
    for (const [index, item] of items.entries()) {
      if (outlook.mayPass === NONE) break;
      if (item.kind === 'skip') return andThen(outlook, this.of(sequenceOf(items.slice(index)), true), false);
      outlook = andThen(outlook, this.afterSpaces(item), false);
    }
    return outlook;
  }
}
