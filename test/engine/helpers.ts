import type { Grammar, Matcher, MatchNode } from '../../src/engine/index.js';
import { CallGraph } from '../../src/engine/ir/call-graph.js';
import { lower } from '../../src/engine/ir/lower.js';
import { readGrammars } from '../../src/engine/ohm/index.js';
import { SourceText } from '../../src/source/source-text.js';

/** The last grammar of a text that must have no errors. */
export function grammarOf(text: string, parents: Record<string, Grammar> = {}): Grammar {
  const { grammars, diagnostics } = readGrammars(new SourceText('test.ohm', text), parents);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return grammars[grammars.length - 1];
}

/** A match tree with all its ranges. */
export function show(node: MatchNode): string {
  const children = node.children.map((child) => ` ${show(child)}`).join('');
  return `(${node.ctorName} ${node.source.startIdx}-${node.source.endIdx}${children})`;
}

export type Outcome =
  | { status: 'matched'; tree: string; skipped: string[] }
  | { status: 'failed'; position: number; expected: string[] }
  | { status: 'too-deep' };

/** Everything on which the two engines must agree. */
export function outcomeOf(matcher: Matcher, text: string, startRule?: string): Outcome {
  const result = matcher.match(text, startRule);
  if (result.status === 'too-deep') return { status: result.status };
  if (result.status === 'failed') {
    const { position, expected } = result.rightmostFailure();
    return { status: result.status, position, expected: expected.map(({ kind, text }) => `${kind} ${text}`).sort() };
  }
  const skipped = result.skipped().map(({ rule, start, end }) => `${rule} ${start}-${end}`);
  const tree = show(result.root);
  result.release();
  return { status: result.status, tree, skipped };
}

/**
 * Whether left-recursive rules can be entered at more than one place. What ohm-js makes of such rules depends on what
 * it happens to have memoized, so no other engine can be held to it.
 */
export function hasTangledLeftRecursion(grammar: Grammar): boolean {
  const graph = new CallGraph(lower(grammar));
  return graph.leftRecursions.some(({ members, head }) =>
    members.some((member) => member !== head && (!head || graph.callersOf(member).length > 1)),
  );
}
