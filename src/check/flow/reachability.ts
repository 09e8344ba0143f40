import { mayHaveUnresolvedBuilder } from '../../infer/builder-attributes.js';
import { givesValue } from '../../infer/implicit-returns.js';
import { describeKind, fullName, isStatic } from '../../lookup/declarations.js';
import { lacksBranchForTarget } from '../../lookup/other-platforms.js';
import { selfTypeOf } from '../../types/generics/requirements.js';
import { withoutOptionals } from '../../types/known.js';
import { printType } from '../../types/print.js';
import { Contains, has, isVoid, type Type } from '../../types/type.js';
import { isUninhabited } from '../bodies/control-flow/projection.js';
import { hasReliableCallee, isKnownType } from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';
import { closingBraceOf, eventsOf, type FlowFunction } from './graph/graph.js';
import type { Reach } from './graph/statements.js';

/** Reports the ends that control must not reach, and the statements that it cannot. */
export function checkReachability(context: RuleContext, checked: FlowFunction, reach: Reach): void {
  const { reporter } = context;
  const { typed, decl } = checked;
  for (const body of reach.openGuards) reporter.report(body.scope, closingBraceOf(body), 'guard-falls-through');
  for (const { scope, node } of reach.deadStatements) reporter.report(scope, node, 'unreachable-code');
  const result = reach.fallsOffEnd ? requiredResultOf(context, checked) : null;
  if (!result) return;
  const { hasUnresolvedImports, configuration } = context.program;
  if (hasUnresolvedImports && lacksBranchForTarget(typed.node, configuration)) return;
  const named = decl?.storage ?? decl;
  const title = named
    ? `${decl === named ? '' : 'getter of the '}${describeKind(named)} '${fullName(named)}'`
    : 'closure';
  reporter.report(
    typed.scope,
    closingBraceOf(typed),
    'missing-return',
    title,
    printType(result),
    isUninhabited(result),
  );
}

/** The type of the value that the function has to give with `return`. Null if it may just end. */
function requiredResultOf(context: RuleContext, checked: FlowFunction): Type | null {
  const { inferred, program, types } = context;
  const { kind, typed, decl } = checked;
  const { node } = typed;
  if (node.kind !== 'Block' && (kind !== 'closure' || node.kind !== 'ClosureExpression')) return null;
  if (decl && decl.kind !== 'function' && decl.name !== 'get') return null;
  const type = decl ? types.declared.functionTypeOf(decl) : typed.type;
  if (type?.kind !== 'function' || inferred.builderBodies.has(node)) return null;
  const result = types.normalizer.normalize(type.result, types.signatures.environmentAt(typed.scope));
  if (isVoid(decl ? result : withoutOptionals(result))) return null;
  const statements = program.active(node.statements);
  if (statements.length === 1 && givesValue(program, statements[0])) return null;
  if (type.parameters.some((parameter) => isUninhabited(parameter.type))) return null;
  if (decl?.owner && isUninhabited(selfTypeOf(decl.owner)) && !isStatic(decl)) return null;
  const returned = eventsOf(checked).flatMap((event) => (event.kind === 'return' && event.at ? event.at.children : []));
  if (result.kind === 'unknown')
    return returned.some(({ type }) => isKnownType(type) && !isVoid(type)) && decl ? result : null;
  return returned.length > 0 || !mayHaveUnseenBuilder(context, checked, result) ? result : null;
}

/** A body without `return` may be the parts of a result builder that an unresolved attribute or protocol gives it. */
function mayHaveUnseenBuilder(context: RuleContext, { decl, typed }: FlowFunction, result: Type): boolean {
  const { program } = context;
  if (has(result, Contains.unknown)) return true;
  if (!decl) {
    const parameter = typed.argumentBinding?.variable;
    if (parameter && program.unresolved.hasUnknownAttribute(parameter)) return true;
    return typed.parent?.node.kind === 'CallExpression' && (!typed.parent.call || !hasReliableCallee(typed.parent));
  }
  if (!mayHaveUnresolvedBuilder(context, decl)) return false;
  if (has(result, Contains.opaque) || program.unresolved.hasUnknownAttribute(decl.storage ?? decl)) return true;
  return program.unresolved.hasUnknownAttribute(decl) || typed.children.some(({ type }) => type && !isVoid(type));
}
