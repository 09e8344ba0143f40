// Explains a match or a failure, from what the tracing interpreter reports.
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { isStackOverflow } from '../../engine/index.js';
import { FAILED, Interpreter, InterpreterProgram } from '../../engine/interpreter/index.js';
import type { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, swiftGrammar } from '../../syntax/index.js';
import { findFarthestFailure } from './failure.js';
import { formatOutline } from './outline.js';
import { outlineMatch } from './success.js';

export interface TraceOptions {
  /** The default is Swift. */
  readonly grammar?: LoadedGrammar;
  readonly rule?: string;
  /** About how many lines the explanation may take. */
  readonly lines?: number;
}

export interface Trace {
  /** Where the text stops matching. Absent if it matches. */
  readonly fault?: Diagnostic;
  readonly lines: readonly string[];
}

const MOST_REFUSALS = 5;

/** Explains why a text matches a rule, or why it does not. */
export function traceMatch(source: SourceText, options: TraceOptions = {}): Trace {
  const { grammar = swiftGrammar, rule = grammar.startRule, lines: mostLines = 40 } = options;
  const program = new InterpreterProgram(grammar.model);
  try {
    return explainSuccess(program, source, rule, mostLines) ?? explainFailure(program, source, rule, mostLines);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { fault: createDiagnostic(source, { start: 0, end: 0 }, 'too-deep-to-follow'), lines: [] };
  }
}

function explainSuccess(
  program: InterpreterProgram,
  source: SourceText,
  rule: string,
  mostLines: number,
): Trace | undefined {
  const { text } = program.prepare(source.text);
  const run = new Interpreter(program, text);
  if (run.match(program.wholeText(rule), 0) === FAILED) return undefined;
  const root = run.trail.find(({ procedure }) => procedure.rule.name === rule);
  const lines = root ? formatOutline(outlineMatch(root, text), mostLines) : [];
  return { lines: [`The text matches ${rule}:`, '', ...lines] };
}

function explainFailure(program: InterpreterProgram, source: SourceText, rule: string, mostLines: number): Trace {
  const { text, offsets } = program.prepare(source.text);
  const { position: reach, outline, refusals } = findFarthestFailure(program, text, rule);
  const position = offsets ? offsets[reach] : reach;
  const lines = ['The rules under way at that point:', '', ...formatOutline(outline, mostLines)];
  if (refusals.length > 0) lines.push('', 'Lookaheads that stood in the way:', '', ...refusals.slice(-MOST_REFUSALS));
  return { fault: createDiagnostic(source, { start: position, end: position }, 'no-match', rule), lines };
}
