import type { Reporter } from '../diagnostics/reporter.js';
import type { Bindings } from '../lookup/binding/bindings.js';
import type { Program } from '../lookup/program.js';
import type { TypeContext } from '../types/context.js';
import type { Frame } from './frame.js';
import type { PreCheck } from './pre-check.js';
import type { SolverCaches, SolverHost } from './solver/context.js';
import type { ExpressionChecker } from './solver/expression-checker.js';
import type { VariableChecker } from './variables.js';

/** What the bodies of a module share. */
export interface ModuleServices extends Pick<SolverHost, 'defaultArgumentType' | 'isBeingInferred'> {
  readonly program: Program;
  readonly types: TypeContext;
  readonly caches: SolverCaches;
}

/** What is needed to read the code of one body. */
export interface CodeContext {
  readonly program: Program;
  readonly types: TypeContext;
  readonly bindings: Bindings;
  readonly preCheck: PreCheck;
}

/** What the checkers of statements, patterns and variables work with. It belongs to one body. */
export interface InferenceContext extends CodeContext {
  readonly expressions: ExpressionChecker;
  readonly variables: VariableChecker;
  /** Holds what is settled for the body, as opposed to what one attempt at a closure found. */
  readonly rootFrame: Frame;
  /** Takes the errors that stand whichever attempt at a closure is chosen. */
  readonly reporter: Reporter;
}
