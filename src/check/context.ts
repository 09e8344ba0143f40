import type { Reporter } from '../diagnostics/reporter.js';
import type { CodeContext } from '../infer/context.js';
import type { InferredBody } from '../infer/index.js';
import type { Isolations } from '../types/isolation.js';

/** What the rules for one body work with. */
export interface RuleContext extends CodeContext, Pick<InferredBody, 'inferred' | 'converts'> {
  readonly isolations: Isolations;
  readonly reporter: Reporter;
}
