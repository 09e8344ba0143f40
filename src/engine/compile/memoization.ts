import type { CallGraph } from '../ir/call-graph.js';
import { type FirstSetAnalysis, maySucceed } from '../ir/first-sets.js';
import { cycleBreakers, reachableFrom } from '../ir/graph.js';
import { forEachOp, type Op, operandsOf, opsIn, type Procedure } from '../ir/ops.js';
import { NONE, type SymbolSet } from '../ir/symbol-set.js';

/** Decides which procedures remember their results. */
export class Memoization {
  /**
   * Every cycle of calls passes through one of these. They remember every result, which rules out exponential
   * backtracking, and they count how deeply they are nested, which bounds the stack.
   */
  readonly recursive: ReadonlySet<Procedure>;
  /** These are often asked twice in a row at one position, as a shared prefix is. They remember their last result. */
  readonly retried = new Set<Procedure>();
  private readonly looping: ReadonlySet<Procedure>;

  constructor(
    private readonly graph: CallGraph,
    private readonly firstSets: FirstSetAnalysis,
  ) {
    const { procedures } = graph.grammar;
    const heads = new Set(graph.leftRecursions.flatMap(({ head }) => head ?? []));
    const others = procedures.filter((procedure) => !heads.has(procedure));
    this.recursive = new Set([...heads, ...cycleBreakers(others, graph.calleesOf)]);
    this.looping = reachableFrom([...this.recursive, ...procedures.filter(hasLoop)], graph.callersOf);

    for (const procedure of procedures) {
      forEachOp(procedure.body, (op) => this.findRetries(op));
      // Each round of a left recursion starts over at the same position.
      if (graph.leftRecursionOf(procedure)) for (const callee of graph.leftCalleesOf(procedure)) this.retry(callee);
    }
  }

  private findRetries(op: Op): void {
    if (op.kind === 'choice') this.findShared(operandsOf(op), () => true);
    if (op.kind === 'sequence') this.findShared(op.items, (item) => this.graph.isNullable(item));
  }

  /** Marks the outermost procedures that two of `ops` may call at one position. */
  private findShared(ops: readonly Op[], staysInPlace: (op: Op) => boolean): void {
    let earlier: { symbols: SymbolSet; callees: Set<Procedure> }[] = [];
    for (const op of ops) {
      const direct = this.graph.leftmostSteps(op).flatMap((step) => (step.kind === 'call' ? step.target : []));
      const symbols = this.symbolsThatStart(op);
      const overlapping = earlier.filter((other) => (other.symbols & symbols) !== NONE);
      if (overlapping.length > 0) {
        reachableFrom(direct, (callee) => {
          if (!overlapping.some((other) => other.callees.has(callee))) return this.costlyLeftCallees(callee);
          this.retry(callee);
          return [];
        });
      }
      if (!staysInPlace(op)) earlier = [];
      else if (direct.length > 0) earlier.push({ symbols, callees: reachableFrom(direct, this.costlyLeftCallees) });
    }
  }

  private symbolsThatStart(op: Op): SymbolSet {
    const attempt = 'operand' in op ? op.operand : op;
    return maySucceed(this.firstSets.of(attempt, true));
  }

  private readonly costlyLeftCallees = (procedure: Procedure): Procedure[] =>
    this.graph.leftCalleesOf(procedure).filter((callee) => this.looping.has(callee));

  private retry(procedure: Procedure): void {
    const remembersAlready = this.recursive.has(procedure) || this.graph.leftRecursionOf(procedure);
    if (this.looping.has(procedure) && !remembersAlready && procedure !== this.graph.grammar.spaces) {
      this.retried.add(procedure);
    }
  }
}

function hasLoop(procedure: Procedure): boolean {
  return opsIn(procedure.body).some((op) => op.kind === 'repeat' && op.operator !== '?');
}
