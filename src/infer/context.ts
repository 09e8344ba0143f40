import { Reporter } from '../diagnostics/reporter.js';
import type { Program } from '../lookup/program.js';
import { TypeContext } from '../types/context.js';
import { Isolations } from '../types/isolation.js';
import { DefaultArguments } from './default-arguments.js';
import { Frame } from './frame.js';
import { Forms } from './pre-check.js';
import { Facts } from './result.js';
import { Inferrer } from './solver/inferrer.js';
import { Ranking } from './solver/search/ranking.js';
import { VariableChecker } from './variables.js';

/** The services of one run of the checker. A pass that needs only some of them takes a `Pick` of this. */
export class CheckContext {
  readonly reporter = new Reporter();
  readonly facts = new Facts();
  readonly rootFrame = Frame.root(this.facts, this.reporter);
  readonly types: TypeContext;
  readonly isolations: Isolations;
  readonly forms = new Forms(this);
  readonly inferrer = new Inferrer(this);
  readonly ranking = new Ranking(this);
  readonly defaults = new DefaultArguments(this);
  readonly variables = new VariableChecker(this);

  constructor(readonly program: Program) {
    this.types = new TypeContext(program, this.reporter, (variable) => this.variables.inferredTypeOf(variable));
    this.isolations = new Isolations(this.types);
  }
}
