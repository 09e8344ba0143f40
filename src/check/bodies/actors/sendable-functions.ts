import type { NominalDecl } from '../../../lookup/declarations.js';
import { findAttribute, isGlobal } from '../../../lookup/declarations.js';
import { withoutOptionals } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { type FunctionType, withTraits } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isSendable } from '../../sendability.js';
import type { Mutations } from '../mutability/index.js';
import { regionsAround, skipParentheses, type TypedNode, variableAt } from '../typed-node.js';
import { isConcurrent, type RegionIsolations } from './regions.js';

/** Reports a function conversion that drops a global actor, unless it is on that actor or the result is `async`. */
export function checkGlobalActorConversion(context: RuleContext, typed: TypedNode, regions: RegionIsolations): void {
  const { conversion, node, region, scope } = typed;
  if (!conversion) return;
  const [from, to] = [withoutOptionals(conversion.from), withoutOptionals(conversion.to)];
  if (from.kind !== 'function' || to.kind !== 'function' || to.globalActor || to.isAsync) return;
  const actor = globalActorOf(context, skipParentheses(typed), from);
  const here = actor && regions.of(region, scope);
  if (!actor || here?.kind === 'unknown' || (here?.kind === 'global' && here.actor === actor)) return;
  const isolated = printType(withTraits(from, { globalActor: actor }));
  context.reporter.report(scope, node, 'conversion-loses-actor', isolated, printType(to), actor.name);
}

/** A method has the actor of its type too. A closure literal has one only if it says so. */
function globalActorOf(
  { isolations }: RuleContext,
  { node, reference, scope }: TypedNode,
  type: FunctionType,
): NominalDecl | null {
  if (node.kind === 'ClosureExpression') {
    const written = isolations.ofAttributes(node.signature?.attributes ?? [], scope);
    return written?.kind === 'global' && !type.isAsync && !type.isSendable ? written.actor : null;
  }
  const isMethod = node.kind === 'MemberExpression' && reference?.decl.kind === 'function';
  const isolation = isMethod && !type.isAsync ? isolations.of(reference.decl) : null;
  return isolation?.kind === 'global' ? isolation.actor : type.globalActor;
}

/** A closure literal takes `@Sendable` from its context. Any other function has to have it already. */
export function checkFunctionIsSendable(context: RuleContext, typed: TypedNode): void {
  const { reporter } = context;
  const { conversion, node, argumentBinding, scope } = typed;
  if (
    !conversion ||
    !skipParentheses(typed).reference ||
    (argumentBinding?.call.callee && findAttribute(argumentBinding.call.callee, 'preconcurrency'))
  )
    return;
  const [from, to] = [withoutOptionals(conversion.from), withoutOptionals(conversion.to)];
  if (
    to.kind === 'function' &&
    to.isSendable &&
    from.kind === 'function' &&
    !from.isSendable &&
    !from.globalActor &&
    !isInferredSendable(context, skipParentheses(typed))
  )
    reporter.report(scope, node, 'function-not-sendable', printType(to));
}

/** In Swift 6 mode, a global function is `@Sendable`, and so is a method of a value that is. */
function isInferredSendable(context: RuleContext, { reference, scope }: TypedNode): boolean {
  if (!reference || !context.program.configuration.hasFeature('InferSendableFromCaptures')) return false;
  const { decl, base } = reference;
  if (decl.kind === 'variable' || decl.kind === 'subscript') return false;
  if (!base) return decl.owner !== null || isGlobal(decl);
  return base.kind === 'metatype' || isSendable(context, base, context.types.signatures.environmentAt(scope));
}

/** A `@Sendable` closure may run while the code around it changes its variables. */
export function checkConcurrentCapture(
  { reporter }: RuleContext,
  typed: TypedNode,
  regions: RegionIsolations,
  changes: Mutations,
): void {
  const { node, scope } = typed;
  const variable = variableAt(typed);
  if (!variable?.isVar || variable.origin.kind !== 'declaration' || variable.owner || isGlobal(variable)) return;
  if (variable.scope.local === scope.local || variable.modifiers.length > 0) return;
  const isShared = [...regionsAround(typed)].some(
    (region) =>
      region.kind === 'closure' &&
      region.closure.node.start > variable.at.start &&
      isConcurrent(region.closure) &&
      regions.of(region, scope).kind === 'none',
  );
  if (isShared) reporter.report(scope, node, 'shared-mutable-capture', variable.name, changes.has(typed));
}
