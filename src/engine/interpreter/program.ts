import { type Grammar, isSyntactic, lineage } from '../grammar.js';
import { markIndentation } from '../indentation.js';
import { CallGraph } from '../ir/call-graph.js';
import { FirstSetAnalysis, maySucceed } from '../ir/first-sets.js';
import { lower } from '../ir/lower.js';
import { callOf, isStartRule, type Op, type Procedure, sequenceOf, withSkip } from '../ir/ops.js';
import { symbolsIn } from '../ir/symbol-set.js';
import { SYMBOL_COUNT } from '../runtime/symbols.js';

/** A lowered grammar with the analyses that the interpreter needs. Its ops keep the shape in which they were written. */
export class InterpreterProgram {
  readonly procedures: readonly Procedure[];
  readonly spaces: Procedure;
  readonly graph: CallGraph;
  private readonly firstSets: FirstSetAnalysis;
  private readonly startRules: ReadonlyMap<string, Procedure>;
  /** For each procedure that has been asked about, a flag for each symbol. */
  private readonly firstSymbols: (Uint8Array | undefined)[];

  constructor(readonly grammar: Grammar) {
    const lowered = lower(grammar, { separatesChoices: true });
    ({ procedures: this.procedures, spaces: this.spaces } = lowered);
    this.graph = new CallGraph(lowered);
    // A rule that fails only because of a lookahead must still be run, so that observers hear of that lookahead.
    this.firstSets = new FirstSetAnalysis(this.graph, { ignoresLookaheads: true });
    this.startRules = new Map(this.procedures.filter(isStartRule).map((each) => [each.rule.name, each]));
    this.firstSymbols = this.procedures.map(() => undefined);
  }

  /** The text as the interpreter must see it, with the marks of its indentation if the grammar reads those. */
  prepare(text: string): { readonly text: string; readonly offsets?: Int32Array } {
    return lineage(this.grammar)[0].isIndentationSensitive ? markIndentation(text) : { text };
  }

  get startRule(): string {
    return this.grammar.defaultStartRule ?? '';
  }

  /** Undefined if there is no such rule, or if it has parameters. */
  procedureOf(ruleName: string): Procedure | undefined {
    return this.startRules.get(ruleName);
  }

  /** The op that matches a whole text as one application of the rule. */
  wholeText(ruleName: string): Op {
    const procedure = this.procedureOf(ruleName);
    if (!procedure) throw new Error(`cannot apply the rule '${ruleName}'`);
    const items: Op[] = [callOf(procedure), { kind: 'end' }];
    return sequenceOf(isSyntactic(ruleName) ? items.map(withSkip) : items);
  }

  /** False only if the procedure is bound to fail at this symbol. */
  maySucceedAt(procedure: Procedure, symbol: number): boolean {
    let flags = this.firstSymbols[procedure.id];
    if (!flags) {
      flags = new Uint8Array(SYMBOL_COUNT);
      for (const first of symbolsIn(maySucceed(this.firstSets.of(callOf(procedure), false)))) flags[first] = 1;
      this.firstSymbols[procedure.id] = flags;
    }
    return flags[symbol] === 1;
  }
}
