import type { Reporter } from '../../diagnostics/reporter.js';
import type { CallableDecl, Decl, VariableDecl } from '../../lookup/declarations.js';
import { Memo } from '../../lookup/memo.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Type } from '../../types/type.js';
import type { CodeContext } from '../context.js';
import type { ClosureBodyResult, Frame } from '../frame.js';
import type { OverloadChoice } from './constraint.js';
import type { ConstraintSystem } from './constraint-system.js';
import type { ConstraintGenerator } from './generate/generator.js';
import type { MemberProbe } from './probe.js';
import type { OverloadRanking } from './search/overload-ranking.js';
import type { Tracer } from './trace/index.js';

/** The solver's one way to statements and declarations. All else that it needs is a matter of types and lookup. */
export interface SolverHost {
  /** Checks the statements of a closure, or of an `if` or `switch` expression, with the types that the frame assumes. */
  checkClosureBody(
    node: Ast.ClosureExpression | Ast.StatementExpression,
    frame: Frame,
    builder: Type | null,
  ): ClosureBodyResult;
  /** The type of a variable that is no member. */
  typeOfLocal(variable: VariableDecl, frame: Frame): Type;
  /** The type that a default argument gives its generic parameter, as in `f<T>(x: T = 0)`. Null if it gives none. */
  defaultArgumentType(decl: CallableDecl, index: number): Type | null;
  /** Whether the variable's type is being inferred from an initial value that leads to this question. */
  isBeingInferred(variable: VariableDecl): boolean;
}

export interface SolverOptions {
  /** Tries every overload of everything in one system, and explains no errors. Tests compare the usual search with it. */
  readonly isExhaustive?: boolean;
  /** Watches one member's lookup for an editor. */
  readonly probe?: MemberProbe;
  readonly tracer?: Tracer;
}

/** Results that depend on declarations alone, and so serve every body. */
export class SolverCaches {
  /** Which of two overloads is the more specialized. */
  readonly rankings = new Memo<Decl, Memo<Decl, number>>();
  /** The overloads of each operator, for each combination of what was known of its operands. */
  readonly operatorChoices = new Memo<string, OverloadChoice[]>();
}

/** What the solver is given for one body. */
export interface SolverInputs extends CodeContext {
  /** Takes the errors that no choice of types can mend. */
  readonly reporter: Reporter;
  readonly host: SolverHost;
  readonly caches: SolverCaches;
  readonly options: SolverOptions;
}

/** `generatorFor` and `inferAlone` let simplification call the layers above it, for closures and subproblems. */
export interface SolverContext extends SolverInputs {
  readonly ranking: OverloadRanking;
  generatorFor(system: ConstraintSystem, frame: Frame): ConstraintGenerator;
  /** Solves an expression by itself, without a contextual type. */
  inferAlone(node: Ast.Expression, frame: Frame): Type;
}
