import type { Scope } from '../../../lookup/scope.js';
import type { Range, SourceText } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Constraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { TracePrinter } from './printer.js';

const INDENT = '  ';

/** Prints the solver's work as an outline: each step is indented under the choice that led to it. */
export class Tracer {
  depth = 0;

  /** `covers` says whether the expression in a range of a file is to be traced. */
  constructor(
    private readonly covers: (source: SourceText, range: Range) => boolean,
    readonly write: (line: string) => void,
  ) {}

  /** Starts on one constraint system. Null if the expression is not one that was asked for. */
  begin(
    what: 'expression' | 'subexpression',
    system: ConstraintSystem,
    node: Ast.Expression,
    scope: Scope,
  ): Trace | null {
    const { source } = scope.file;
    if (!this.covers(source, node)) return null;
    const trace = new Trace(this, new TracePrinter(scope));
    const { line, column } = source.positionAt(node.start);
    const mode = system.isDiagnosticMode ? ', in diagnostic mode' : '';
    trace.enter(`${what} ${trace.print.excerpt(node)} at ${line}:${column}${mode}`);
    return trace;
  }
}

/** The trace of one constraint system. */
export class Trace {
  private readonly outerDepth: number;
  /** What the next attempt of the search tries, in words. */
  private upcoming: string | null = null;

  constructor(
    private readonly tracer: Tracer,
    readonly print: TracePrinter,
  ) {
    this.outerDepth = tracer.depth;
  }

  say(text: string): void {
    this.tracer.write(INDENT.repeat(this.tracer.depth) + text);
  }

  enter(title: string): void {
    this.say(title);
    this.tracer.depth++;
  }

  end(): void {
    this.tracer.depth = this.outerDepth;
  }

  announce(attempt: string): void {
    this.upcoming = attempt;
  }

  /** Indents what follows under the announced attempt, if there is one. Returns the depth to go back to. */
  beginAttempt(): number {
    const { depth } = this.tracer;
    if (this.upcoming !== null) this.enter(`try ${this.upcoming}`);
    this.upcoming = null;
    return depth;
  }

  endAttempt(depth: number): void {
    this.tracer.depth = depth;
  }

  constraints(constraints: readonly Constraint[]): void {
    this.enter('constraints');
    for (const constraint of constraints) this.say(this.print.constraint(constraint));
    this.tracer.depth--;
  }
}
