// Turns the error rules that matched in `recovery.ohm` into diagnostics. The tree is built separately, by the actions.
// In the Swift compiler, this is the work of SwiftParserDiagnostics.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isSyntactic, type MatchNode } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import { skippedRangeOf } from '../actions/helpers.js';
import type { ErrorNode } from '../ast/index.js';
import { type BracePair, bracePairOf, relocateBraceErrors } from './braces.js';
import { CascadeFilter } from './cascading.js';
import { commonMistakes } from './common-mistakes.js';
import type { ErrorMatch, ErrorMessages, Report } from './error-match.js';
import { missing } from './missing.js';
import { skippedText, unexpectedItems } from './unexpected.js';

export const errorMessages: ErrorMessages = { ...missing, ...unexpectedItems, ...skippedText, ...commonMistakes };

/** Of all tokens, only strings can hold an error. */
const STRING_PARTS = new Set([
  'stringLiteral',
  'quoted',
  'singleLineString',
  'multilineString',
  'interpolation',
  'applySyntactic',
]);

function mayHoldErrors(node: MatchNode): boolean {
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
    if (!mayHoldErrors(node)) continue;
    ancestors.push(node);
    pending.push('leave');
    for (const part of partsOf(node).reverse()) pending.push(part);
  }
}

export interface SyntaxErrors {
  readonly diagnostics: Diagnostic[];
  /** The skipped text that has no node in the tree. */
  readonly skipped: ErrorNode[];
}

/** Reports the mistakes that a match of the recovery grammar has marked, each of them once. */
export function findSyntaxErrors(root: MatchNode, source: SourceText): SyntaxErrors {
  const reports: Report[] = [];
  const skipped: ErrorNode[] = [];
  const braces: BracePair[] = [];
  const cascades = new CascadeFilter(source);
  let previousEnd = 0;
  walkMatch(root, (node, ancestors) => {
    const rule = node.ctorName;
    const { startIdx, endIdx } = node.source;
    if (Object.hasOwn(errorMessages, rule)) {
      const error: ErrorMatch = { source, node, ancestors, previousEnd };
      reports.push({ rule, isCascading: cascades.isCascading(error), diagnostic: errorMessages[rule](error) });
      if (Object.hasOwn(skippedText, rule)) skipped.push({ kind: 'Error', ...skippedRangeOf(node) });
    } else if (!mayHoldErrors(node)) {
      cascades.pass(node, ancestors);
      const pair = bracePairOf(node, ancestors);
      if (pair) braces.push(pair);
    }
    if (startIdx < endIdx && !mayHoldErrors(node)) previousEnd = endIdx;
  });
  const diagnostics = relocateBraceErrors(reports, braces, source).flatMap((report) =>
    report.isCascading ? [] : report.diagnostic,
  );
  return { diagnostics, skipped };
}
