import { isSyntactic, type MatchNode } from '../../engine/index.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import type { ErrorNode } from '../ast/index.js';
import type { Fault, FaultTable } from './fault.js';
import { missing } from './missing.js';
import { slips } from './slips.js';
import { skippedRangeOf, skippedText, unexpectedItems } from './unexpected.js';

export const faultTable: FaultTable = { ...missing, ...unexpectedItems, ...skippedText, ...slips };

/** Of all tokens, only strings can hold a fault. */
const STRING_PARTS = new Set([
  'stringLiteral',
  'quoted',
  'singleLineString',
  'multilineString',
  'interpolation',
  'applySyntactic',
  'escape',
]);
const STRING_TEXTS = new Set(['singleLineText', 'multilineText']);

function mayHoldFaults(node: MatchNode): boolean {
  const name = node.ctorName;
  if (STRING_TEXTS.has(name)) return node.sourceString.includes('\\');
  return !node.isTerminal() && (node.isIteration() || isSyntactic(name) || STRING_PARTS.has(name));
}

/** One slip often shows as several faults: in a row, or on the rest of its line. Only the first is worth a message. */
class FaultLog {
  readonly diagnostics: Diagnostic[] = [];
  readonly skipped: ErrorNode[] = [];
  private previousEnd = 0;
  private isRightAfterFault = false;
  private endOfFaultyLine = -1;

  constructor(private readonly source: SourceText) {}

  passToken({ source: { startIdx, endIdx } }: MatchNode): void {
    if (startIdx === endIdx) return;
    this.previousEnd = endIdx;
    this.isRightAfterFault = false;
  }

  add(node: MatchNode, ancestors: readonly MatchNode[]): void {
    const { source, previousEnd } = this;
    const fault: Fault = { source, node, ancestors, previousEnd };
    const { startIdx, endIdx } = node.source;
    const isMissing = Object.hasOwn(missing, node.ctorName);
    const isEcho = (isMissing ? previousEnd : startIdx) <= this.endOfFaultyLine || this.isRightAfterFault;
    if (!isEcho) this.diagnostics.push(faultTable[node.ctorName](fault));
    if (Object.hasOwn(skippedText, node.ctorName)) this.skipped.push({ kind: 'Error', ...skippedRangeOf(fault) });
    const place = isMissing ? previousEnd : startIdx;
    this.endOfFaultyLine = source.lineRange(source.positionAt(place).line).end;
    if (isMissing || mayHoldFaults(node)) this.isRightAfterFault = true;
    else [this.previousEnd, this.isRightAfterFault] = [endIdx, true];
  }
}

/** Reports the mistakes that a match of the recovery grammar has marked. */
export function findFaults(root: MatchNode, source: SourceText): Pick<FaultLog, 'diagnostics' | 'skipped'> {
  const log = new FaultLog(source);
  const ancestors: MatchNode[] = [];
  const pending: (MatchNode | 'leave')[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node === 'leave') {
      ancestors.pop();
      continue;
    }
    const isFault = Object.hasOwn(faultTable, node.ctorName);
    if (isFault) log.add(node, ancestors);
    if (mayHoldFaults(node)) {
      ancestors.push(node);
      pending.push('leave');
      for (const child of inSourceOrder(node).reverse()) pending.push(child);
    } else if (!isFault) log.passToken(node);
  }
  return log;
}

/** The children of a rule with its iterations spread out: Ohm gives those of `("," Item)*` column by column. */
function inSourceOrder(node: MatchNode): MatchNode[] {
  const spread = (child: MatchNode): MatchNode[] => (child.isIteration() ? child.children.flatMap(spread) : [child]);
  return node.children.flatMap(spread).sort((a, b) => a.source.startIdx - b.source.startIdx);
}
