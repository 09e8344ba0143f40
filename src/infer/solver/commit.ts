import type { Scope } from '../../lookup/scope.js';
import { replace } from '../../types/transform.js';
import { Contains, type Type, UNKNOWN } from '../../types/type.js';
import type { Frame } from '../frame.js';
import type { Decision, Progress } from './decision.js';
import type { Fault } from './faults.js';
import { resolved } from './variables.js';

/** The type with what the solution left open as unknown. */
export function finalType(type: Type): Type {
  return replace(resolved(type), Contains.variable, (part) => (part.kind === 'variable' ? UNKNOWN : undefined));
}

/** All the decisions of a solution and of those nested in it. Their variables are bound for good. */
export function decisionsOf(root: Progress): Decision[] {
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

export function recordFacts(decisions: readonly Decision[], frame: Frame): void {
  const { facts } = frame;
  for (const decision of decisions) {
    switch (decision.kind) {
      case 'type':
        facts.types.set(decision.node, finalType(decision.type));
        break;
      case 'reference': {
        const { base, type } = decision.reference;
        facts.references.set(decision.node, {
          ...decision.reference,
          base: base && finalType(base),
          type: finalType(type),
        });
        break;
      }
      case 'call': {
        const type = finalType(decision.call.type);
        if (type.kind === 'function') facts.calls.set(decision.node, { ...decision.call, type });
        break;
      }
      case 'conversion':
        facts.conversions.set(decision.node, { from: finalType(decision.from), to: finalType(decision.to) });
        break;
    }
  }
}

/** What was found in the closures that the solution read holds even if the expression around them has an error. */
export function absorbFrames(decisions: readonly Decision[], frame: Frame): void {
  for (const decision of decisions) {
    if (decision.kind !== 'frame') continue;
    for (const [variable, type] of decision.frame.assumed) frame.facts.variables.set(variable, finalType(type));
    frame.absorb(decision.frame);
  }
}

/** One error for each place, the gravest. A type that could not be inferred is an error only if nothing else is. */
export function reportFaults(faults: readonly Fault[], mayReportHoles: boolean, frame: Frame, scope: Scope): void {
  const gravest = new Map<object, Fault>();
  const misfits = new Set<unknown>(
    faults.flatMap(({ misfitCall }) => misfitCall?.arguments.map(({ node }) => node) ?? []),
  );
  for (const fault of faults) {
    if ('role' in fault.place && 'node' in fault.place && misfits.has(fault.place.node)) continue;
    if (fault.weight > (gravest.get(fault.place)?.weight ?? 0)) gravest.set(fault.place, fault);
  }
  const reported = gravest.size > 0 || !mayReportHoles ? gravest.values() : faults.slice(0, 1);
  for (const fault of reported) frame.reporter.add(fault.explain(scope.file.source));
}
