import type { DiagnosticCode, MessageArguments } from '../diagnostics/catalogue/index.js';
import { isGenericNode } from '../syntax/ast/categories.js';
import type { AnyNode, MacroContext } from './api.js';
import { createContext } from './context.js';
import type { Cursor, Expectation } from './cursor.js';
import type { FileExpansionState } from './expansion-state.js';
import type { FreshNames } from './fresh-names.js';
import {
  type Expansion,
  expansionInfoOf,
  isAnyNode,
  NOWHERE,
  originOf,
  userRangeOf,
  withExpansionInfo,
} from './provenance.js';
import { describeValue } from './templates/holes.js';

/** How many macro calls one use in the user's text may lead to. */
const MOST_STEPS = 10_000;

/** One call of a macro's function. */
export interface Call {
  /** As messages name it. */
  readonly macro: string;
  readonly expansion: Expansion;
  readonly parent: AnyNode;
  readonly wanted: Expectation;
  readonly allowsList: boolean;
  /** Whether the function may give nothing. */
  readonly mayDecline?: boolean;
  run(context: MacroContext): unknown;
}

export function causeOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : `it threw ${describeValue(thrown)}`;
}

/** Calls a macro's function, and turns every failure into a diagnostic that names the macro. */
export class Runner {
  /** Kept by the parsed node, so that a use which a macro repeats in its own result still counts as one. */
  private readonly expansions = new Map<AnyNode, Map<string, Expansion>>();

  constructor(
    readonly state: FileExpansionState,
    readonly names: FreshNames,
  ) {}

  /** The expansion that a macro's call on this node starts, or belongs to if the node is generated. */
  expansionOf(node: AnyNode, cursor: Cursor, macro: string): Expansion {
    const use = userRangeOf(node);
    const parsed = originOf(node)?.fragment.file && originOf(node)?.parsed;
    const enclosing = expansionInfoOf(node).expansion ?? cursor.expansion;
    if (!parsed && enclosing) return enclosing;
    const known = this.expansions.get(parsed ?? node) ?? new Map<string, Expansion>();
    const expansion = known.get(macro) ?? { macro, use: use ?? NOWHERE, steps: 0, hasFailed: false };
    this.expansions.set(parsed ?? node, known.set(macro, expansion));
    return expansion;
  }

  /** The macro's nodes; `declined` if it gave nothing and may; `failed` once that has been reported. */
  call({ macro, expansion, parent, wanted, allowsList, mayDecline, run }: Call): AnyNode[] | 'declined' | 'failed' {
    if (++expansion.steps > MOST_STEPS) return this.fail(expansion, 'endless-expansion', macro);
    let result: unknown;
    try {
      result = run(createContext(this.state, this.names, parent, expansion.use));
    } catch (thrown) {
      return this.fail(expansion, 'macro-failed', macro, causeOf(thrown));
    }
    if (result === undefined && mayDecline) {
      expansion.steps--;
      return 'declined';
    }
    // Nobody will wait for it, and a rejection that nobody handles would end the process.
    if (result instanceof Promise) result.catch(() => {});
    const nodes: unknown[] = Array.isArray(result) && (allowsList || result.length === 1) ? result : [result];
    const isRight = (node: unknown): node is AnyNode =>
      isAnyNode(node) && (isGenericNode(node) || wanted.accepts(node));
    if (nodes.every(isRight)) return nodes.map((node) => withExpansionInfo(node, { expansion }));
    return this.fail(
      expansion,
      'wrong-expansion',
      macro,
      describeValue(nodes.find((node) => !isRight(node))),
      wanted.noun,
    );
  }

  /** Reports a failure once, and not at all if the use has a syntax error. */
  fail<Code extends DiagnosticCode>(expansion: Expansion, code: Code, ...values: MessageArguments<Code>): 'failed' {
    const { use } = expansion;
    const isBroken = this.state.syntaxErrors.some(({ start }) => use.start <= start && start <= use.end);
    if (!expansion.hasFailed && !isBroken) this.state.report(use, code, ...values);
    expansion.hasFailed = true;
    return 'failed';
  }
}
