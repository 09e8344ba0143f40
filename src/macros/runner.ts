import type { DiagnosticCode, MessageArguments } from '../diagnostics/catalogue/index.js';
import { createDiagnostic, createNote, type Diagnostic, type Note } from '../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../source/source-text.js';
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
import { NO_HELPERS, type RewriteRequests } from './rewrite-helpers.js';
import { type Advised, type Implementation, MacroTimeout, type Supervisor } from './supervisor.js';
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
  readonly implementation: Implementation;
  /** Present for a rewrite, which may also give nothing. */
  readonly requests?: RewriteRequests;
  run(context: MacroContext): unknown;
}

export function causeOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : `it threw ${describeValue(thrown)}`;
}

export function failureOf(source: SourceText, at: Range, macro: string, thrown: unknown): Diagnostic {
  if (thrown instanceof MacroTimeout) return createDiagnostic(source, at, 'macro-timeout', macro, thrown.seconds);
  return createDiagnostic(source, at, 'macro-failed', macro, causeOf(thrown));
}

/** Calls a macro's function, and turns every failure into a diagnostic that names the macro. */
export class Runner {
  /** Kept by the parsed node, so that a use which a macro repeats in its own result still counts as one. */
  private readonly expansions = new Map<AnyNode, Map<string, Expansion>>();

  constructor(
    readonly state: FileExpansionState,
    readonly names: FreshNames,
    private readonly supervisor: Supervisor,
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
  call(call: Call): AnyNode[] | 'declined' | 'postponed' | 'failed' {
    const { macro, expansion, parent, implementation, requests, run } = call;
    if (expansion.steps >= MOST_STEPS) return this.fail(expansion, 'endless-expansion', macro);
    const context = createContext(this.state, this.names, parent, expansion.use, requests?.helpers() ?? NO_HELPERS);
    const reported = this.state.diagnostics.length;
    let result: unknown;
    try {
      result = this.supervisor.call(implementation, () => run(context));
    } catch (thrown) {
      if (!requests?.isPostponed) return this.failWith(expansion, this.explain(call, thrown));
    }
    // Nobody will wait for it, and a rejection that nobody handles would end the process.
    if (result instanceof Promise) result.catch(() => {});
    if (requests?.isPostponed) {
      this.state.diagnostics.length = reported;
      return 'postponed';
    }
    if (result === undefined && requests) return 'declined';
    expansion.steps++;
    return this.nodesOf(call, result);
  }

  fail<Code extends DiagnosticCode>(expansion: Expansion, code: Code, ...values: MessageArguments<Code>): 'failed' {
    return this.failWith(expansion, [createDiagnostic(this.state.source, expansion.use, code, ...values)]);
  }

  /** Reports a dialect's node that is left over. `declined` is a rewrite that has seen it and given nothing. */
  failUnexpanded(expansion: Expansion, kind: string, declined: Implementation | undefined): void {
    const failure = createDiagnostic(this.state.source, expansion.use, 'unexpanded-syntax', kind);
    this.failWith(expansion, [{ ...failure, notes: declined ? this.missingReturn(declined, expansion) : [] }]);
  }

  private nodesOf(call: Call, result: unknown): AnyNode[] | 'failed' {
    const { macro, expansion, wanted, allowsList, implementation } = call;
    const nodes: unknown[] = Array.isArray(result) && (allowsList || result.length === 1) ? result : [result];
    const isRight = (node: unknown): node is AnyNode =>
      isAnyNode(node) && (isGenericNode(node) || wanted.accepts(node));
    if (nodes.every(isRight)) return nodes.map((node) => withExpansionInfo(node, { expansion }));
    const given = describeValue(nodes.find((node) => !isRight(node)));
    const failure = createDiagnostic(this.state.source, expansion.use, 'wrong-expansion', macro, given, wanted.noun);
    const notes =
      result === undefined
        ? this.missingReturn(implementation, expansion)
        : this.supervisor.noteAt(implementation, 'this function gave it');
    return this.failWith(expansion, [{ ...failure, notes }]);
  }

  /** If the user's mistake has left a rewrite without a type, that mistake is the one to report. */
  private explain({ macro, expansion, implementation, requests }: Call, thrown: unknown): readonly Diagnostic[] {
    const { source } = this.state;
    const untyped = requests?.untyped;
    if (untyped && untyped.errors.length > 0) return untyped.errors;
    const notes = this.supervisor.noteOn(thrown, implementation);
    const { advice } = (thrown ?? {}) as Partial<Advised>;
    if (advice && notes.length === 0) notes.push(createNote(source, expansion.use, advice));
    if (untyped) {
      const at = userRangeOf(untyped.node) ?? expansion.use;
      notes.push(createNote(source, at, 'it asked for the type of this, which is not known'));
    }
    return [{ ...failureOf(source, expansion.use, macro, thrown), notes }];
  }

  private missingReturn(implementation: Implementation, { use }: Expansion): Note[] {
    const message = "the function for it returned nothing; is a 'return' missing?";
    const notes = this.supervisor.noteAt(implementation, message);
    return notes.length > 0 ? notes : [createNote(this.state.source, use, message)];
  }

  /** Reports a failure once, and not at all if the use has a syntax error. */
  private failWith(expansion: Expansion, diagnostics: readonly Diagnostic[]): 'failed' {
    const { use } = expansion;
    const isBroken = this.state.syntaxErrors.some(({ start }) => use.start <= start && start <= use.end);
    if (!expansion.hasFailed && !isBroken) this.state.diagnostics.push(...diagnostics);
    expansion.hasFailed = true;
    return 'failed';
  }
}
