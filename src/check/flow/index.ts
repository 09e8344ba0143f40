// The rules that depend on the order in which code runs.
//
// `graph/` lowers each function, closure and `defer` of a body to a control-flow graph whose events are accesses to
// variables. The analyses beside it read those graphs.
//
// - They run only on code without errors, whatever is wrong elsewhere in the module.
// - They assume the best of what is unresolved: a call that we cannot see may be one that never returns.
//
// In the Swift compiler this is `lib/SILGen` and `lib/SILOptimizer/Mandatory`.

import { guarded } from '../../infer/guarded.js';
import type { TypedNode } from '../bodies/typed-node.js';
import type { DeclarationContext } from '../declarations/context.js';
import { ErrorRanges } from '../error-ranges.js';
import { Constants } from './constants.js';
import { checkConsumption } from './consumption.js';
import { checkCaptures, checkReentrantCall } from './escapes.js';
import { checkExclusivity } from './exclusivity.js';
import { FlowFunctions } from './graph/functions.js';
import { StatementLowering } from './graph/statements.js';
import { InitializationChecker } from './initialization/index.js';
import { checkRawValueRange } from './raw-values.js';
import { checkReachability } from './reachability.js';

/** Each of `roots` has the typed nodes of a top-level statement or a member, children before parents. */
export function checkFlow(context: DeclarationContext, roots: readonly (readonly TypedNode[])[]): void {
  const { reporter } = context;
  const errors = [...reporter.diagnostics];
  for (const typedNodes of roots) {
    const { node, scope } = typedNodes[typedNodes.length - 1];
    if (new ErrorRanges(errors.filter(({ file }) => file === scope.file.source.name)).hasAnyIn(node)) continue;
    guarded(reporter, scope, node, () => checkRoot(context, typedNodes));
  }
}

function checkRoot(context: DeclarationContext, typedNodes: readonly TypedNode[]): void {
  const constants = new Constants(context, typedNodes);
  const functions = new FlowFunctions(typedNodes);
  for (const each of functions.all)
    checkReachability(context, each, new StatementLowering(context, functions, constants, each).lower());
  for (const each of functions.all) {
    new InitializationChecker(context, functions, each).check();
    checkCaptures(context, functions, each);
    checkConsumption(context, functions, each);
  }
  for (const typed of typedNodes) {
    if (typed.call) {
      checkExclusivity(context, functions, typed);
      checkReentrantCall(context, functions, typed);
    } else if (typed.node.kind === 'EnumDeclaration') {
      const [decl] = context.bindings.declared.get(typed.node) ?? [];
      if (decl?.kind === 'nominal') checkRawValueRange(context, decl);
    }
  }
}
