import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isStackOverflow, type Match, TEXT_LIMIT } from '../engine/index.js';
import { SourceText } from '../source/source-text.js';
import { rootOf } from './actions/generic.js';
import type { Comment, ErrorNode, Node, SourceFile } from './ast/index.js';
import { describeFailure } from './errors/failure.js';
import { findSyntaxErrors } from './errors/index.js';
import { withFields } from './generic-node.js';
import { swiftGrammar } from './grammars/built-in.js';
import type { LoadedGrammar, Parser } from './grammars/loaded-grammar.js';
import { validate } from './validation/index.js';

export interface ParseOptions {
  /** The rule to start from. The default is the grammar's first: `SourceFile` for Swift. */
  readonly rule?: string;
  /** The default is Swift. */
  readonly grammar?: LoadedGrammar;
  /** With `false`, broken text gives one error and a tree that is one error node. */
  readonly recover?: boolean;
}

export interface ParseResult<Root extends Node = Node> {
  readonly ast: Root;
  /** In source order. */
  readonly diagnostics: Diagnostic[];
}

interface Request {
  readonly source: SourceText;
  readonly grammar: LoadedGrammar;
  readonly rule: string;
}

function errorResult({ source, grammar, rule }: Request, diagnostic: Diagnostic): ParseResult {
  const range = { start: 0, end: source.text.length };
  const error: ErrorNode = { kind: 'Error', ...range };
  const file: SourceFile = { kind: 'SourceFile', ...range, statements: [error], comments: [], skipped: [] };
  return { ast: grammar.isSwift && rule === 'SourceFile' ? file : error, diagnostics: [diagnostic] };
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

function build({ source, grammar }: Request, { actions, genericRules }: Parser, match: Match): ParseResult {
  const { text } = source;
  const root = rootOf(match.evaluate(actions), match.root, text, genericRules[match.root.ctorName]) as Node;
  const comments: Comment[] = [];
  const diagnostics = grammar.isSwift ? validate(root, source) : [];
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
  if (root.kind !== 'SourceFile' || !grammar.isSwift) {
    return { ast: withoutTrailingSpace(root, text, comments), diagnostics };
  }
  return { ast: { ...root, comments: [...(root.comments ?? []), ...comments] }, diagnostics };
}

function recovered(request: Request): ParseResult | undefined {
  const { source, grammar, rule } = request;
  if (!grammar.recovery) return undefined;
  const match = grammar.recovery.matcher.match(source.text, rule);
  if (match.status === 'too-deep') return tooDeep(request, match.position);
  if (match.status === 'failed') return undefined;
  const { ast, diagnostics } = build(request, grammar.recovery, match);
  const errors = findSyntaxErrors(match.root, source);
  match.release();
  if (errors.diagnostics.length + diagnostics.length === 0) return undefined;
  return {
    ast: ast.kind === 'SourceFile' ? { ...ast, skipped: errors.skipped } : ast,
    diagnostics: [...errors.diagnostics, ...diagnostics],
  };
}

function attempt(request: Request, recover: boolean): ParseResult {
  const { source, grammar, rule } = request;
  const match = grammar.strict.matcher.match(source.text, rule);
  if (match.status === 'too-deep') return tooDeep(request, match.position);
  if (match.status === 'failed') {
    return (recover && recovered(request)) || errorResult(request, describeFailure(source, match.rightmostFailure()));
  }
  const result = build(request, grammar.strict, match);
  match.release();
  return result;
}

/** Gives a tree for any text, and says what is wrong with it. Throws only if the grammar has no such rule. */
export function parse(
  text: SourceText | string,
  options?: ParseOptions & { rule?: 'SourceFile'; grammar?: undefined },
): ParseResult<SourceFile>;
export function parse(text: SourceText | string, options: ParseOptions): ParseResult;
export function parse(text: SourceText | string, options: ParseOptions = {}): ParseResult {
  const source = typeof text === 'string' ? new SourceText('<input>', text) : text;
  const { grammar = swiftGrammar, rule = grammar.startRule, recover = true } = options;
  if (!grammar.hasRule(rule)) throw new Error(`The grammar ${grammar.name} has no rule '${rule}' to start from`);
  const request = { source, grammar, rule };
  const start = { start: 0, end: 0 };
  if (source.text.length > TEXT_LIMIT) {
    return errorResult(request, createDiagnostic(source, start, 'text-too-long', TEXT_LIMIT));
  }
  try {
    const result = attempt(request, recover);
    result.diagnostics.sort((a, b) => a.start - b.start);
    return result;
  } catch (error) {
    if (isStackOverflow(error)) return tooDeep(request, 0);
    return errorResult(request, createDiagnostic(source, start, 'internal-error', String(error)));
  }
}
