import {
  type CallableDecl,
  findAttribute,
  isInOut,
  isProtocol,
  type NominalDecl,
  parameterOrigin,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import type { ClosureContext } from '../../../lookup/scope.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { isCoreType, withoutOptionals } from '../../../types/known.js';
import { someType } from '../../../types/transform.js';
import type { Type } from '../../../types/type.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { isInUnknownType } from '../queries.js';
import { failureOf, reportFailure } from '../requirements.js';

type ParameterNode = Ast.Parameter | Ast.EnumCaseParameter;

export function checkParameters(context: DeclarationContext, decl: CallableDecl): void {
  if (decl.kind !== 'accessor') {
    for (const [index, parameter] of decl.parameters.entries()) {
      checkParameter(context, decl, parameter, decl.parameters[index - 1]);
    }
  }
  if (decl.node?.kind === 'EnumCase' && decl.node.payload?.length === 0)
    reportAtDecl(context, decl, 'empty-payload', decl.name);
  if (decl.effects?.throws === 'rethrows') checkRethrows(context, decl, decl.effects);
}

export function checkClosureParameters({ reporter }: DeclarationContext, closure: ClosureContext): void {
  for (const parameter of closure.parameters) {
    const { node } = parameterOrigin(parameter);
    if (node?.defaultValue)
      reporter.report(parameter.scope, node.defaultValue, 'misplaced-default', "a closure's parameter");
    if (node?.label && node.label.name !== '_') {
      reporter.report(
        parameter.scope,
        node.label,
        'parameter-label-not-allowed',
        node.label.name,
        "a closure's parameters",
      );
    }
  }
}

function checkParameter(
  context: DeclarationContext,
  decl: CallableDecl,
  parameter: VariableDecl,
  previous: VariableDecl | undefined,
): void {
  const { reporter } = context;
  const { node, label } = parameterOrigin(parameter);
  if (!node) return;
  const { scope } = parameter;
  const withoutDefault = node.defaultValue && contextForbiddingDefault(decl, node);
  if (node.defaultValue && withoutDefault)
    reporter.report(scope, node.defaultValue, 'misplaced-default', withoutDefault);
  const withoutInOut = isInOut(node.type) && contextForbiddingInOut(decl, node);
  if (withoutInOut) reporter.report(scope, node.type ?? node, 'misplaced-inout', withoutInOut);
  if (node.variadic && decl.kind === 'case') reporter.report(scope, node, 'misplaced-variadic');
  if (previous && takesMany(parameterOrigin(previous).node) && label === null && decl.kind !== 'case') {
    reporter.report(scope, node, 'unlabeled-after-variadic');
  }
  checkIsolatedParameter(context, decl, parameter, node);
}

function takesMany(node: ParameterNode | null): boolean {
  return node !== null && (node.variadic || node.type?.kind === 'PackExpansionType');
}

function contextForbiddingDefault(decl: CallableDecl, node: ParameterNode): string | null {
  if (takesMany(node)) return 'a variadic parameter';
  if (isInOut(node.type)) return "an 'inout' parameter";
  return isProtocol(decl.owner) ? "the parameter of a protocol's requirement" : null;
}

function contextForbiddingInOut({ kind }: CallableDecl, node: ParameterNode): string | null {
  if (node.variadic) return 'a variadic parameter';
  return kind === 'subscript' ? "a subscript's parameter" : null;
}

function checkIsolatedParameter(
  context: DeclarationContext,
  decl: CallableDecl,
  parameter: VariableDecl,
  { type }: ParameterNode,
): void {
  if (type?.kind !== 'AttributedType' || !type.specifiers.some(({ name }) => name === 'isolated')) return;
  const { declared, known, signatures } = context.types;
  const subject = withoutOptionals(declared.typeOf(parameter));
  if (subject.kind === 'existential') return;
  const requirement = { kind: 'conforms', subject, protocol: known.decl('Actor') } as const;
  const failure = failureOf(context, requirement, signatures.environmentOf(decl));
  if (failure) reportFailure(context, parameter.scope, type, "an 'isolated' parameter", failure);
}

function checkRethrows({ reporter, types }: DeclarationContext, decl: CallableDecl, effects: Ast.Effects): void {
  if (decl.kind === 'accessor') {
    reporter.report(decl.scope, effects, 'misplaced-rethrows');
    return;
  }
  const mayThrow = (part: Type): boolean =>
    part.kind === 'unknown' || (part.kind === 'function' && part.thrown !== null);
  const takesThrower = types.declared.functionTypeOf(decl).parameters.some(({ type }) => someType(type, mayThrow));
  if (takesThrower || isInUnknownType(decl.scope)) return;
  const { hierarchy } = types.program;
  const conformanceMayThrow = types.signatures
    .allRequirements(decl)
    .some(
      (each) =>
        each.kind === 'unknown' || (each.kind === 'conforms' && hierarchy.lineageOf(each.protocol).some(isRethrowing)),
    );
  if (!conformanceMayThrow) reporter.report(decl.scope, effects, 'nothing-to-rethrow');
}

/** With these protocols it depends on the conforming type whether a call throws. */
function isRethrowing(protocol: NominalDecl): boolean {
  return (
    findAttribute(protocol, 'rethrows') !== undefined ||
    isCoreType(protocol, 'AsyncSequence') ||
    isCoreType(protocol, 'AsyncIteratorProtocol')
  );
}
