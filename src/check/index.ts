// The rules of the language that are not a matter of finding types.
//
// `declarations/` has the rules for what is declared: conformances, overrides, access, written types. `bodies/` has
// those for code, and reads what inference recorded. `flow/` has those that follow the order of execution. Each takes one
// inferred body and gives diagnostics.
//
// - A rule changes nothing: not the tree, not the inference result, and nothing that another body reads.
// - A rule says nothing about an unknown type, so one mistake gives one error.
//
// In the Swift compiler this is `lib/Sema/TypeCheckDecl*.cpp`, `TypeCheckProtocol.cpp`, `TypeCheckEffects.cpp` and
// `MiscDiagnostics.cpp`.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { InferredBody } from '../infer/index.js';
import type { TypeContext } from '../types/context.js';
import { Isolations } from '../types/isolation.js';
import { checkCode } from './bodies/index.js';
import type { RuleContext } from './context.js';
import { IncompleteDeclarations } from './declarations/incomplete.js';
import { checkDeclarations } from './declarations/index.js';
import type { SyntaxErrors } from './error-ranges.js';
import { checkFlow } from './flow/index.js';
import { withGuessesAsChoices } from './guessed-fix-its.js';

/** Applies the rules to the bodies of one module, in any order. */
export class Checker {
  private readonly isolations: Isolations;
  private readonly incomplete: IncompleteDeclarations;

  constructor(
    private readonly types: TypeContext,
    private readonly syntaxErrors: SyntaxErrors,
    private readonly checksFlow = true,
  ) {
    this.isolations = new Isolations(types);
    this.incomplete = new IncompleteDeclarations(types, syntaxErrors);
  }

  /** All the diagnostics of a body, those of inference first. */
  check({ body, bindings, inventory, preCheck, inferred, diagnostics, converts }: InferredBody): Diagnostic[] {
    const { types, isolations, incomplete } = this;
    const reporter = new Reporter(diagnostics);
    const context: RuleContext = {
      program: types.program,
      types,
      bindings,
      preCheck,
      inferred,
      converts,
      isolations,
      reporter,
    };
    const syntaxErrors = this.syntaxErrors.in(body.scope.file);
    checkDeclarations({ ...context, incomplete }, body, inventory.decls, syntaxErrors);
    const wellTyped = checkCode(context, body, inventory.decls, syntaxErrors);
    // The rules may have resolved types that inference had no need of.
    reporter.addAll(types.resolver.tableOf(bindings).reporter.diagnostics);
    if (this.checksFlow) checkFlow({ ...context, incomplete }, wellTyped);
    return reporter.diagnostics.map((diagnostic) => withGuessesAsChoices(context, body.node, diagnostic));
  }
}
