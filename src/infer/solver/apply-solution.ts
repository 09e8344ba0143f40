import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { replace } from '../../types/transform.js';
import type { UnknownType } from '../../types/type.js';
import { Contains, type Type } from '../../types/type.js';
import type { Frame } from '../frame.js';
import type { Decision, PartialSolution } from './decision.js';
import type { Fix } from './fixes.js';
import { resolved } from './type-variables.js';

/** The type with its variables replaced. What the solution left open becomes `unknown`. */
export function finalType(type: Type, unknown: UnknownType): Type {
  return replace(resolved(type), Contains.variable, (part) => (part.kind === 'variable' ? unknown : undefined));
}

/** All the decisions of a solution and of those nested in it. Their variables are bound for good. */
export function decisionsOf(root: PartialSolution): Decision[] {
  const all: Decision[] = [];
  const solutions = [root];
  for (const solution of solutions) {
    for (const [variable, type] of solution.bindings) variable.binding = type;
    for (const decision of solution.decisions) {
      if (decision.kind === 'nested') solutions.push(decision.solution);
      else all.push(decision);
    }
  }
  return all;
}

export function recordSolution(decisions: readonly Decision[], frame: Frame, unknown: UnknownType): void {
  const { inferred } = frame;
  for (const decision of decisions) {
    switch (decision.kind) {
      case 'type':
        inferred.types.set(decision.node, finalType(decision.type, unknown));
        break;
      case 'reference': {
        const { base, type } = decision.reference;
        inferred.references.set(decision.node, {
          ...decision.reference,
          base: base && finalType(base, unknown),
          type: finalType(type, unknown),
        });
        break;
      }
      case 'call': {
        const type = finalType(decision.call.type, unknown);
        if (type.kind === 'function') inferred.calls.set(decision.node, { ...decision.call, type });
        break;
      }
      case 'conversion':
        inferred.conversions.set(decision.node, {
          from: finalType(decision.from, unknown),
          to: finalType(decision.to, unknown),
        });
        break;
    }
  }
}

/** Keeps the results of the solution's closure bodies, even if the expression around them has an error. */
export function absorbFrames(decisions: readonly Decision[], frame: Frame, unknown: UnknownType): void {
  for (const decision of decisions) {
    if (decision.kind !== 'frame') continue;
    for (const [variable, type] of decision.frame.assumed)
      frame.inferred.variables.set(variable, finalType(type, unknown));
    frame.absorb(decision.frame);
  }
}

/** Reports the fix of highest impact at each locator. A hole is reported only if there is no other error. */
export function reportFixes(fixes: readonly Fix[], mayReportHoles: boolean, frame: Frame, scope: Scope): void {
  const gravest = new Map<object, Fix>();
  const misfits = new Set<Ast.Node>(
    fixes.flatMap(({ mismatchedCall }) => mismatchedCall?.arguments.map(({ node }) => node) ?? []),
  );
  for (const fix of fixes) {
    if (fix.value && misfits.has(fix.value)) continue;
    if (fix.impact > (gravest.get(fix.locator)?.impact ?? 0)) gravest.set(fix.locator, fix);
  }
  const reported = gravest.size > 0 || !mayReportHoles ? gravest.values() : fixes.slice(0, 1);
  for (const fix of reported) frame.fail(fix.diagnose(scope.file.source));
}
