import { CallGraph } from '../ir/call-graph.js';
import { FirstSetAnalysis } from '../ir/first-sets.js';
import { reachableFrom } from '../ir/graph.js';
import { isStartRule, itemsOf, type LoweredGrammar, type Procedure } from '../ir/ops.js';
import { NONE, type SymbolSet } from '../ir/symbol-set.js';
import type { Expectation } from '../matcher.js';
import { kindOf } from '../runtime/layout.js';
import { KeywordTables } from './keywords.js';
import { Memoization } from './memoization.js';
import { RedundantSkips } from './redundant-skips.js';
import { Tables } from './tables.js';

/**
 * - `parse`: the tree, as fast as can be.
 * - `expand`: the inside of tokens, which `parse` leaves out.
 * - `explain`: no tree, but every failure.
 * - `cover`: a tree with a node for every alternative taken.
 */
export type Purpose = 'parse' | 'expand' | 'explain' | 'cover';

/**
 * The functions that a procedure can become. Each takes a position, and gives -1 if it fails.
 * - `build` gives a node.
 * - `scan` gives the end of a token.
 * - `note` scans, and notes the skipped rules that matched.
 * - `explain` gives the end, and records failures.
 */
export type Variant = 'build' | 'scan' | 'note' | 'explain';

export interface FunctionRequest {
  readonly name: string;
  readonly procedure: Procedure;
  readonly variant: Variant;
}

/** The state of generating one program: the analyses of its grammar, and the tables that its functions share. */
export class CompilationUnit {
  readonly graph: CallGraph;
  readonly firstSets: FirstSetAnalysis;
  readonly skips: RedundantSkips;
  readonly memoization: Memoization;
  readonly keywords: KeywordTables;
  readonly tables = new Tables();
  /** The functions that have been named so far, and so must be written. */
  readonly requests = new Map<string, FunctionRequest>();
  /** The variables that last for one match, with their first values. */
  readonly variables = new Map<string, string>();
  /** The numbers of children for which node and row constructors are needed. */
  readonly nodeWidths = new Set([0, 1]);
  readonly rowWidths = new Set<number>();
  /** The symbols at which a skipped rule can begin. */
  readonly skippedRuleStart: SymbolSet;
  readonly expectations: Expectation[] = [];
  private readonly expectationIds = new Map<string, number>();
  private memoKeyCount = 0;
  private readonly leadsToSkippedRule: ReadonlySet<Procedure>;

  constructor(
    /** Must have been through `simplify`. */
    readonly grammar: LoweredGrammar,
    readonly purpose: Purpose,
    private readonly skippedRules: readonly string[],
  ) {
    this.graph = new CallGraph(grammar);
    // Coverage counts what matches inside a lookahead, so prediction must not skip that attempt.
    this.firstSets = new FirstSetAnalysis(this.graph, { ignoresLookaheads: purpose === 'cover' });
    this.keywords = new KeywordTables(this.graph);
    this.skips = new RedundantSkips(grammar);
    this.memoization = new Memoization(this.graph, this.firstSets);
    this.expectationId({ kind: 'description', text: 'end of input' });
    const noted = grammar.procedures.filter((procedure) => this.isSkippedRule(procedure));
    this.leadsToSkippedRule = reachableFrom(noted, this.graph.callersOf);
    this.skippedRuleStart = noted.reduce((set, { body }) => set | this.firstSets.of(body, false).mayConsume, NONE);
  }

  /** The variant that a match starts in. */
  get mainVariant(): Variant {
    return this.purpose === 'explain' ? 'explain' : 'build';
  }

  /** Whether the program records what it tries. Its variable `muted` counts the open attempts that are not recorded. */
  get keepsRecords(): boolean {
    return this.purpose === 'explain' || this.purpose === 'cover';
  }

  /** Whether a match can start from this procedure. */
  isEntry(procedure: Procedure): boolean {
    if (this.purpose === 'expand') return this.graph.isToken(procedure);
    return isStartRule(procedure) && !(this.purpose === 'parse' && this.graph.isToken(procedure));
  }

  /** An expression that calls a procedure at `pos`. */
  callCode(procedure: Procedure, variant: Variant): string {
    const inner = variant === 'build' ? this.soleCalleeOf(procedure) : undefined;
    if (inner) return `enclose(${kindOf(procedure.id, false)}, ${this.callCode(inner, variant)})`;
    return (variant === 'scan' && this.keywords.scanCode(procedure)) || `${this.functionFor(procedure, variant)}(pos)`;
  }

  /** A rule that only applies another needs no function of its own, and so no stack. */
  private soleCalleeOf(procedure: Procedure): Procedure | undefined {
    const { recursive, retried } = this.memoization;
    if (this.purpose !== 'parse' || recursive.has(procedure) || retried.has(procedure)) return undefined;
    if (this.graph.leftRecursionOf(procedure)) return undefined;
    const afterSkip = this.skips.isSkippedOnEntry(procedure);
    const steps = itemsOf(procedure.body).filter((item, index) => !(afterSkip && index === 0 && item.kind === 'skip'));
    const [step] = steps;
    return steps.length === 1 && step.kind === 'call' && !this.graph.isToken(step.target) ? step.target : undefined;
  }

  isSkippedRule(procedure: Procedure): boolean {
    return this.skippedRules.includes(procedure.rule.name);
  }

  /** The cheapest variant that tells where a procedure ends. */
  silentVariantOf(procedure: Procedure): Variant {
    return this.purpose !== 'cover' && this.graph.isToken(procedure) ? 'scan' : this.mainVariant;
  }

  /** The variant for a procedure that runs as part of skipping spaces. */
  notingVariantOf(procedure: Procedure): Variant {
    const notes = this.leadsToSkippedRule.has(procedure) && !this.graph.leftRecursionOf(procedure);
    return notes ? 'note' : this.silentVariantOf(procedure);
  }

  functionFor(procedure: Procedure, variant: Variant): string {
    // The rule's name is there for profiles; the number makes it unique.
    const name = `${variant}_${procedure.rule.name.replace(/\W/g, '')}_${procedure.id}`;
    if (!this.requests.has(name)) this.requests.set(name, { name, procedure, variant });
    return name;
  }

  /** Muted and unmuted attempts get different keys, because a muted result has recorded nothing. */
  newMemoKey(): string {
    const key = 2 * this.memoKeyCount++;
    // `expand` reuses the memo table of a `parse`, so its keys are negative to keep them apart.
    if (this.purpose === 'expand') return `${-1 - key}`;
    return this.keepsRecords ? `${key} + (muted > 0 ? 1 : 0)` : `${key}`;
  }

  variable(name: string, firstValue: string): string {
    this.variables.set(name, firstValue);
    return name;
  }

  expectationId(expectation: Expectation): number {
    const key = `${expectation.kind} ${expectation.text}`;
    if (!this.expectationIds.has(key)) this.expectationIds.set(key, this.expectations.push(expectation) - 1);
    return this.expectationIds.get(key) as number;
  }
}
