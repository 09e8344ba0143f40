import type { MatchNode } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import type { Fault } from './fault.js';
import { missing } from './missing.js';
import { skippedText, unexpectedItems } from './unexpected.js';

/** The faults that text makes when it is read out of its context, as the rest of a broken list is. */
const DEBRIS = new Set([...Object.keys(unexpectedItems), ...Object.keys(skippedText), 'missingSeparator']);

/**
 * One slip often shows as several faults, and only the first is worth a message. A fault echoes the one before it if
 * no token or no line break lies between them, or if it is debris and the parser has not found its feet since.
 */
export class EchoFilter {
  private lastFaultAt = -1;
  private endOfFaultyLine = -1;
  private hasPassedToken = true;
  private isSteady = true;
  private unendedDirectives = 0;

  constructor(private readonly source: SourceText) {}

  /** Notes a token that is in order. A statement's first keyword, or a statement without a fault, steadies the parser. */
  pass(token: MatchNode, ancestors: readonly MatchNode[]): void {
    const { startIdx, endIdx } = token.source;
    if (startIdx < endIdx) this.hasPassedToken = true;
    if (this.isSteady || (token.ctorName !== 'kw' && token.ctorName !== 'statementEnd')) return;
    const item = ancestors.findLast(({ ctorName }) => ctorName === 'Terminated');
    if (item && item.source.startIdx > this.lastFaultAt) this.isSteady = true;
  }

  isEcho({ node, previousEnd }: Fault): boolean {
    const { source } = this;
    const place = Object.hasOwn(missing, node.ctorName) ? previousEnd : node.source.startIdx;
    const isClose = place <= this.endOfFaultyLine || !this.hasPassedToken;
    const isEcho = this.isLateEndif(node) || isClose || (DEBRIS.has(node.ctorName) && !this.isSteady);
    this.lastFaultAt = place;
    this.endOfFaultyLine = source.lineRange(source.positionAt(place).line).end;
    this.hasPassedToken = false;
    this.isSteady = false;
    return isEcho;
  }

  /** An `#if` that a slip has cut short leaves its `#else` and `#endif` stranded. */
  private isLateEndif(node: MatchNode): boolean {
    if (node.ctorName === 'missingEndif') this.unendedDirectives++;
    if (this.unendedDirectives === 0 || !DEBRIS.has(node.ctorName)) return false;
    const text = node.sourceString;
    if (text.startsWith('#endif')) this.unendedDirectives--;
    return /^#(?:endif|else)/.test(text);
  }
}
