import * as ohm from 'ohm-js';
import type { Range } from '../../source/source-text.js';
import { type Grammar, lineage } from '../grammar.js';
import { markIndentation } from '../indentation.js';
import type {
  ActionNode,
  Actions,
  Expectation,
  Failure,
  Match,
  Matcher,
  MatcherOptions,
  MatchNode,
  MatchResult,
  Mismatch,
  SkippedRange,
} from '../matcher.js';
import { isStackOverflow } from '../runtime/stack-overflow.js';
import { rebuild } from './rebuild.js';

declare module 'ohm-js' {
  interface FailedMatchResult {
    getRightmostFailures(): { type: Expectation['kind']; text: string }[];
  }
  interface PExpr {
    toFailure(grammar: ohm.Grammar): unknown;
  }
  interface Lookahead {
    eval(state: { _bindings: object[] }): boolean;
  }
}

/** The nodes that `&` produced. They overlap their neighbours, and ohm-js's tree does not tell them apart. */
const peeked = new WeakSet<object>();

class MarkingLookahead extends ohm.pexprs.Lookahead {
  override eval(state: { _bindings: object[] }): boolean {
    const bindings = state._bindings;
    const first = bindings.length;
    if (!super.eval(state)) return false;
    for (let index = first; index < bindings.length; index++) {
      // The node itself may be memoized and consumed later, so the mark goes on a stand-in.
      bindings[index] = Object.create(bindings[index]);
      peeked.add(bindings[index]);
    }
    return true;
  }
}

/** ohm-js cannot word the failure of `~#x`, and throws instead. */
class DescribableLex extends ohm.pexprs.Lex {
  override toFailure(grammar: ohm.Grammar): unknown {
    return this.expr.toFailure(grammar);
  }
}

/** Changes only expressions that `rebuild` has just made, never ohm-js's own classes. */
function adapt(expr: ohm.PExpr): void {
  if (expr.constructor === ohm.pexprs.Lex) Object.setPrototypeOf(expr, DescribableLex.prototype);
  if (expr.constructor === ohm.pexprs.Lookahead) Object.setPrototypeOf(expr, MarkingLookahead.prototype);
  for (const field of Object.values(expr).flat()) {
    if (field instanceof ohm.pexprs.PExpr) adapt(field);
  }
}

/** Visits the nodes that consumed text, as long as `enter` returns true. */
function walk(root: ohm.Node, enter: (node: ohm.Node) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (peeked.has(node._node) || !enter(node)) continue;
    for (const child of node.children) pending.push(child);
  }
}

/** The stretches of text that no terminal consumed. */
function gapsOf(root: ohm.Node, length: number): Range[] {
  const terminals: Range[] = [{ start: length, end: length }];
  walk(root, (node) => {
    const { startIdx: start, endIdx: end } = node.source;
    if (node.isTerminal() && start < end) terminals.push({ start, end });
    return true;
  });
  terminals.sort((a, b) => a.start - b.start);
  return terminals
    .map(({ start }, index) => ({ start: terminals[index - 1]?.end ?? 0, end: start }))
    .filter(({ start, end }) => start < end);
}

function failureOf(result: ohm.FailedMatchResult): Failure {
  return {
    position: Math.max(0, result.getRightmostFailurePosition()),
    expected: result.getRightmostFailures().map(({ type, text }) => ({ kind: type, text })),
  };
}

function mismatchOf(rightmostFailure: () => Failure): Mismatch {
  return { status: 'failed', rightmostFailure, explain: () => ({ ...rightmostFailure(), failedRules: [] }) };
}

class Interpreter implements Matcher {
  private readonly grammar: ohm.Grammar;
  private readonly plain: ohm.Semantics;
  private readonly semantics = new WeakMap<object, ohm.Semantics>();

  constructor(
    private readonly model: Grammar,
    private readonly skippedRules: readonly string[],
  ) {
    this.grammar = rebuild(model);
    this.plain = this.grammar.createSemantics();
    for (const name in this.grammar.rules) adapt(this.grammar.rules[name].body);
  }

  hasRule(name: string): boolean {
    return this.grammar.rules[name]?.formals?.length === 0;
  }

  match(text: string, startRule?: string): MatchResult {
    // ohm-js never returns from a line whose indentation fits no open block.
    const position = lineage(this.model)[0].isIndentationSensitive ? markIndentation(text).misalignedAt : undefined;
    if (position !== undefined) return mismatchOf(() => ({ position, expected: [] }));
    try {
      const result = this.grammar.match(text, startRule);
      return result.failed() ? mismatchOf(() => failureOf(result)) : this.matchOf(result);
    } catch (error) {
      if (isStackOverflow(error)) return { status: 'too-deep', position: 0 };
      throw error;
    }
  }

  private matchOf(result: ohm.MatchResult): Match {
    const root = this.plain(result) as ohm.Node;
    return {
      status: 'matched',
      root: root as MatchNode,
      evaluate: <Value>(actions: Actions<Value>) => (this.semanticsOf(actions)(result) as ActionNode<Value>).ast(),
      skipped: () => gapsOf(root, result.input.length).flatMap((gap) => this.skippedIn(result.input, gap)),
      release: () => {},
    };
  }

  private semanticsOf(actions: object): ohm.Semantics {
    let semantics = this.semantics.get(actions);
    if (!semantics) {
      // ohm-js refuses an action for a rule that this grammar lacks; the generated matcher never calls one.
      const applicable = Object.entries(actions).filter(([name]) => name.startsWith('_') || name in this.grammar.rules);
      semantics = this.grammar.createSemantics().addOperation('ast', Object.fromEntries(applicable));
      this.semantics.set(actions, semantics);
    }
    return semantics;
  }

  private skippedIn(text: string, gap: Range): SkippedRange[] {
    const result = this.grammar.match(text.slice(gap.start, gap.end), 'spaces');
    if (result.failed()) return [];
    const found: SkippedRange[] = [];
    walk(this.plain(result) as ohm.Node, ({ ctorName: rule, source }) => {
      if (!this.skippedRules.includes(rule)) return true;
      found.push({ rule, start: gap.start + source.startIdx, end: gap.start + source.endIdx });
      return false;
    });
    return found.reverse();
  }
}

/**
 * A matcher that runs on ohm-js's own interpreter: slow, but the reference for what a grammar means.
 * Its `evaluate` recurses, so it can overflow the stack on a deep tree; `isStackOverflow` recognises that error.
 */
export function createInterpreter(grammar: Grammar, options: MatcherOptions = {}): Matcher {
  return new Interpreter(grammar, options.skippedRules ?? []);
}
