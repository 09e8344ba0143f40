import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isSyntactic, type MatchNode } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import { skippedRangeOf } from '../actions/helpers.js';
import type { ErrorNode } from '../ast/index.js';
import { type BracePair, bracePairOf, traceBraceSlips } from './braces.js';
import { EchoFilter } from './echoes.js';
import type { Fault, FaultTable, Report } from './fault.js';
import { missing } from './missing.js';
import { slips } from './slips.js';
import { skippedText, unexpectedItems } from './unexpected.js';

export const faultTable: FaultTable = { ...missing, ...unexpectedItems, ...skippedText, ...slips };

/** Of all tokens, only strings can hold a fault. */
const STRING_PARTS = new Set([
  'stringLiteral',
  'quoted',
  'singleLineString',
  'multilineString',
  'interpolation',
  'applySyntactic',
]);

function mayHoldFaults(node: MatchNode): boolean {
  const name = node.ctorName;
  return !node.isTerminal() && (isSyntactic(name) || STRING_PARTS.has(name));
}

function spread(child: MatchNode): MatchNode[] {
  return child.isIteration() ? child.children.flatMap(spread) : [child];
}

/** The children of a rule with its iterations spread out: Ohm gives those of `("," Item)*` column by column. */
function partsOf(node: MatchNode): MatchNode[] {
  return node.children.flatMap(spread).sort((a, b) => a.source.startIdx - b.source.startIdx);
}

/** Visits the rules and tokens of a match in source order, on a tree of any depth. */
function walkMatch(root: MatchNode, visit: (node: MatchNode, ancestors: readonly MatchNode[]) => void): void {
  const ancestors: MatchNode[] = [];
  const pending: (MatchNode | 'leave')[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node === 'leave') {
      ancestors.pop();
      continue;
    }
    visit(node, ancestors);
    if (!mayHoldFaults(node)) continue;
    ancestors.push(node);
    pending.push('leave');
    for (const part of partsOf(node).reverse()) pending.push(part);
  }
}

export interface Faults {
  readonly diagnostics: Diagnostic[];
  /** The skipped text that has no node in the tree. */
  readonly skipped: ErrorNode[];
}

/** Reports the mistakes that a match of the recovery grammar has marked, each slip once. */
export function findFaults(root: MatchNode, source: SourceText): Faults {
  const reports: Report[] = [];
  const skipped: ErrorNode[] = [];
  const braces: BracePair[] = [];
  const echoes = new EchoFilter(source);
  let previousEnd = 0;
  walkMatch(root, (node, ancestors) => {
    const rule = node.ctorName;
    const { startIdx, endIdx } = node.source;
    if (Object.hasOwn(faultTable, rule)) {
      const fault: Fault = { source, node, ancestors, previousEnd };
      reports.push({ rule, isEcho: echoes.isEcho(fault), diagnostic: faultTable[rule](fault) });
      if (Object.hasOwn(skippedText, rule)) skipped.push({ kind: 'Error', ...skippedRangeOf(node) });
    } else if (!mayHoldFaults(node)) {
      echoes.pass(node, ancestors);
      const pair = bracePairOf(node, ancestors);
      if (pair) braces.push(pair);
    }
    if (startIdx < endIdx && !mayHoldFaults(node)) previousEnd = endIdx;
  });
  const diagnostics = traceBraceSlips(reports, braces, source).flatMap((report) =>
    report.isEcho ? [] : report.diagnostic,
  );
  return { diagnostics, skipped };
}
