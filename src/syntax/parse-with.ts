// Parsing with any grammar. It imports nothing of Swift's, so that a compiled parser can hold it.
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { type Match, type MatchNode, type Mismatch, TEXT_LIMIT } from '../engine/matcher.js';
import { isStackOverflow } from '../engine/runtime/stack-overflow.js';
import { SourceText } from '../source/source-text.js';
import { rootOf } from './actions/generic.js';
import type { Comment, ErrorNode, Node, SourceFile } from './ast/index.js';
import { describeFailure, describeMismatch } from './errors/failure.js';
import type { SyntaxErrors } from './errors/index.js';
import { withFields } from './generic-node.js';
import type { LoadedGrammar, Parser } from './grammars/loaded-grammar.js';

/** @internal What Swift and its dialects add to a parse. */
export interface SwiftPasses {
  validate(root: Node, source: SourceText): Diagnostic[];
  /** The parser for broken text, unless recovery is turned off. */
  recovery(): Parser | undefined;
  /** The errors in a match of that parser. */
  findErrors(root: MatchNode, source: SourceText, mismatch: Mismatch): SyntaxErrors;
}

export interface ParseResult<Root extends Node = Node> {
  readonly ast: Root;
  /** In source order. */
  readonly diagnostics: Diagnostic[];
}

/** @internal */
interface Request {
  readonly source: SourceText;
  readonly grammar: Pick<LoadedGrammar, 'name' | 'hasRule' | 'strict'>;
  readonly rule: string;
  readonly swift: SwiftPasses | undefined;
}

function errorResult({ source, swift, rule }: Request, diagnostic: Diagnostic): ParseResult {
  const range = { start: 0, end: source.text.length };
  const error: ErrorNode = { kind: 'Error', ...range };
  const file: SourceFile = { kind: 'SourceFile', ...range, statements: [error], comments: [], skipped: [] };
  return { ast: swift && rule === 'SourceFile' ? file : error, diagnostics: [diagnostic] };
}

function tooDeep(request: Request, position: number): ParseResult {
  return errorResult(request, createDiagnostic(request.source, { start: position, end: position }, 'nesting-too-deep'));
}

/** Ohm gives the root the space at the end of the text, which only a whole file should have. */
function withoutTrailingSpace(root: Node, text: string, comments: readonly Comment[]): Node {
  let end = text.slice(0, root.end).trimEnd().length;
  for (const comment of comments.toReversed()) {
    if (comment.start < end && end <= comment.end) end = text.slice(0, comment.start).trimEnd().length;
  }
  return withFields({ ...root, end: Math.max(root.start, end) });
}

function build({ source, swift }: Request, { actions, genericRules }: Parser, match: Match): ParseResult {
  const { text } = source;
  const root = rootOf(match.evaluate(actions), match.root, text, genericRules[match.root.ctorName]) as Node;
  const comments: Comment[] = [];
  const diagnostics = swift?.validate(root, source) ?? [];
  for (const { rule: skippedRule, start, end } of match.skipped()) {
    if (skippedRule === 'conflictMarker') {
      const firstLine = source.lineRange(source.positionAt(start).line);
      diagnostics.push(createDiagnostic(source, { start, end: firstLine.end }, 'conflict-marker'));
      continue;
    }
    if (skippedRule === 'unterminatedComment') {
      diagnostics.push(createDiagnostic(source, { start, end: start + 2 }, 'unterminated-comment'));
    }
    comments.push({ kind: 'Comment', start, end, text: text.slice(start, end) });
  }
  if (root.kind !== 'SourceFile' || !swift) {
    return { ast: withoutTrailingSpace(root, text, comments), diagnostics };
  }
  return { ast: { ...root, comments: [...(root.comments ?? []), ...comments] }, diagnostics };
}

function recovered(request: Request, swift: SwiftPasses, mismatch: Mismatch): ParseResult | undefined {
  const { source, rule } = request;
  const recovery = swift.recovery();
  if (!recovery) return undefined;
  const match = recovery.matcher.match(source.text, rule);
  if (match.status === 'too-deep') return tooDeep(request, match.position);
  if (match.status === 'failed') return undefined;
  const { ast, diagnostics } = build(request, recovery, match);
  const errors = swift.findErrors(match.root, source, mismatch);
  match.release();
  if (errors.diagnostics.length + diagnostics.length === 0) return undefined;
  return {
    ast: ast.kind === 'SourceFile' ? { ...ast, skipped: errors.skipped } : ast,
    diagnostics: [...errors.diagnostics, ...diagnostics],
  };
}

function attempt(request: Request): ParseResult {
  const { source, grammar, rule, swift } = request;
  const match = grammar.strict.matcher.match(source.text, rule);
  if (match.status === 'too-deep') return tooDeep(request, match.position);
  if (match.status === 'failed') {
    if (!swift) return errorResult(request, describeMismatch(source, match.explain()));
    return recovered(request, swift, match) ?? errorResult(request, describeFailure(source, match.rightmostFailure()));
  }
  const result = build(request, grammar.strict, match);
  match.release();
  return result;
}

/** @internal */
export function parseWith(
  text: SourceText | string,
  grammar: Request['grammar'],
  rule: string,
  swift?: SwiftPasses,
): ParseResult {
  const source = typeof text === 'string' ? new SourceText('<input>', text) : text;
  if (!grammar.hasRule(rule)) throw new Error(`The grammar ${grammar.name} has no rule '${rule}' to start from`);
  const request = { source, grammar, rule, swift };
  const start = { start: 0, end: 0 };
  if (source.text.length > TEXT_LIMIT) {
    return errorResult(request, createDiagnostic(source, start, 'text-too-long', TEXT_LIMIT));
  }
  try {
    const result = attempt(request);
    result.diagnostics.sort((a, b) => a.start - b.start);
    return result;
  } catch (error) {
    if (isStackOverflow(error)) return tooDeep(request, 0);
    return errorResult(request, createDiagnostic(source, start, 'internal-error', String(error)));
  }
}
