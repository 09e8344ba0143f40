import { noteAt } from '../../../diagnostics/reporter.js';
import type { Reference } from '../../../infer/result.js';
import { unavailabilityOf } from '../../../lookup/availability.js';
import type { Container } from '../../../lookup/declarations.js';
import { type GenericParameterDecl, isCallable, type NominalDecl } from '../../../lookup/declarations.js';
import type { Program } from '../../../lookup/program.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import { isMarkerProtocol } from '../../../types/conformance/lookup.js';
import { type Requirement, substituteRequirement } from '../../../types/generics/requirements.js';
import { printType } from '../../../types/print.js';
import { childrenOf } from '../../../types/transform.js';
import type { Type } from '../../../types/type.js';
import { isInUnavailableCode } from '../../availability.js';
import type { DeclarationContext } from '../context.js';

/** Reports a requirement that is met by a conformance in an unavailable extension. */
export function checkConformanceIsAvailable(
  context: DeclarationContext,
  requirement: Requirement,
  scope: Scope,
  at: Range,
): void {
  if (requirement.kind === 'conforms')
    reportIfUnavailable(context, 'unavailable-conformance', requirement.subject, requirement.protocol, scope, at);
}

/** Reports the generic calls and existential conversions in a body that use an unavailable conformance. */
export function checkUsesOfConformances(context: DeclarationContext): void {
  const { bindings, inferred, program } = context;
  if (!hasUnavailableConformance(program)) return;
  for (const [node, reference] of inferred.references) {
    const scope = bindings.scopes.get(node);
    if (scope)
      for (const each of requirementsAt(context, reference)) checkConformanceIsAvailable(context, each, scope, node);
  }
  for (const [node, { from, to }] of inferred.conversions) {
    const scope = bindings.scopes.get(node);
    if (!scope || to.kind !== 'existential') continue;
    for (const protocol of to.protocols)
      reportIfUnavailable(context, 'unavailable-conformance-erased', from, protocol, scope, node);
  }
}

const unavailableConformances = new WeakMap<Program, boolean>();

/** Whether the module declares any. Most do not, which saves visiting every reference. */
function hasUnavailableConformance(program: Program): boolean {
  const isOne = (each: Container): boolean =>
    each.kind === 'extension' &&
    each.node.inherited.length > 0 &&
    Boolean(unavailabilityOf(each, program.configuration));
  const hasAny = unavailableConformances.get(program) ?? program.module.containers.some(isOne);
  unavailableConformances.set(program, hasAny);
  return hasAny;
}

/** The requirements of a generic function, with the arguments that this use gives it. */
function requirementsAt({ types }: DeclarationContext, { decl, type }: Reference): Requirement[] {
  if (!isCallable(decl) || decl.genericParameters.length === 0) return [];
  const args = new Map<GenericParameterDecl, Type>();
  const bind = (declared: Type, actual: Type | undefined): void => {
    if (actual && declared.kind === 'parameter') args.set(declared.decl, actual);
    if (actual?.kind !== declared.kind) return;
    for (const [index, part] of childrenOf(declared).entries()) bind(part, childrenOf(actual)[index]);
  };
  bind(types.declared.typeOf(decl), type);
  return types.signatures.ownRequirements(decl).map((requirement) => substituteRequirement(requirement, args));
}

/** Reports the use of an unavailable conformance, unless the code that uses it is unavailable too. */
function reportIfUnavailable(
  { program, reporter, types }: DeclarationContext,
  code: 'unavailable-conformance' | 'unavailable-conformance-erased',
  type: Type,
  protocol: NominalDecl,
  scope: Scope,
  at: Range,
): void {
  const source =
    type.kind === 'nominal' && !isMarkerProtocol(protocol)
      ? types.conformances.sourceOf(type.decl, protocol)
      : undefined;
  if (
    source?.kind !== 'extension' ||
    !unavailabilityOf(source, program.configuration) ||
    isInUnavailableCode(program, scope, at)
  )
    return;
  reporter
    .report(scope, at, code, printType(type), protocol.name)
    .notes.push(noteAt(source, 'the conformance is stated here'));
}
