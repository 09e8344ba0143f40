import { Reporter } from '../diagnostics/reporter.js';
import type { Program } from '../lookup/program.js';
import { TypeContext } from '../types/context.js';
import { Isolations } from '../types/isolation.js';
import { DefaultArguments } from './default-arguments.js';
import { Frame } from './frame.js';
import { PreCheck } from './pre-check.js';
import { InferenceResult } from './result.js';
import { ExpressionChecker } from './solver/expression-checker.js';
import { OverloadRanking } from './solver/search/overload-ranking.js';
import { VariableChecker } from './variables.js';

/** The services of one run of the checker. A pass that needs only some of them takes a `Pick` of this. */
export class CheckContext {
  readonly reporter = new Reporter();
  readonly inferred = new InferenceResult();
  readonly rootFrame = Frame.root(this.inferred, this.reporter);
  readonly types: TypeContext;
  readonly isolations: Isolations;
  readonly preCheck = new PreCheck(this);
  readonly expressions = new ExpressionChecker(this);
  readonly ranking = new OverloadRanking(this);
  readonly defaults = new DefaultArguments(this);
  readonly variables = new VariableChecker(this);

  constructor(readonly program: Program) {
    this.types = new TypeContext(program, this.reporter, (variable) => this.variables.inferredTypeOf(variable));
    this.isolations = new Isolations(this.types);
  }
}
