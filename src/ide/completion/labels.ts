import { type CallableDecl, type Decl, isCallable } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Type } from '../../types/type.js';
import type { BodyAnalysis } from '../analysis.js';
import { candidatesFor } from '../symbol.js';
import { type ParameterSnippet, parameterSnippets } from './calls.js';
import { type Completion, plainItem } from './item.js';
import type { ItemBuilder } from './item-builder.js';

/** A place in a call where an argument starts. */
export interface ArgumentPosition {
  readonly call: Ast.CallExpression;
  readonly earlier: readonly Ast.Argument[];
  readonly scope: Scope;
}

/** The labels that can come next, in any overload that takes the arguments so far. */
export function labelsAt(context: BodyAnalysis, builder: ItemBuilder, position: ArgumentPosition): Completion[] {
  const { base, decls } = calleesOf(context, position);
  const written = position.earlier.map(({ label }) => label?.name ?? null);
  return decls
    .filter((decl): decl is CallableDecl => isCallable(decl) && builder.isOffered(decl))
    .flatMap((decl) => {
      const type = builder.typeOn(decl, base);
      return type.kind === 'function' ? nextParameters(parameterSnippets(decl, type), written) : [];
    })
    .flatMap(({ label, description, argument }) =>
      label ? [{ ...plainItem(label, 'label', description), label: `${label}:`, text: argument }] : [],
    );
}

function calleesOf(
  context: BodyAnalysis,
  { call, scope }: ArgumentPosition,
): { base: Type | null; decls: readonly Decl[] } {
  const { members, resolver, signatures } = context.types;
  const syntax = context.preCheck.asType(call.callee);
  if (syntax) {
    const base = resolver.resolve(syntax, scope);
    return { base, decls: members.lookUp(base, 'init', signatures.environmentAt(scope)) };
  }
  const [base = null] = context.bases;
  return {
    base: base?.kind === 'metatype' ? base.instance : base,
    decls: candidatesFor(context, call.callee, scope),
  };
}

/** The parameters that can come next, up to the first required one. Empty if the labels so far do not match. */
function nextParameters(
  parameters: readonly ParameterSnippet[],
  written: readonly (string | null)[],
): readonly ParameterSnippet[] {
  let position = 0;
  for (const label of written) {
    if (label === null && parameters[position - 1]?.isVariadic) continue;
    const offset = reachable(parameters.slice(position)).findIndex((parameter) => parameter.label === label);
    if (offset < 0) return [];
    position += offset + 1;
  }
  return reachable(parameters.slice(position));
}

function reachable(parameters: readonly ParameterSnippet[]): readonly ParameterSnippet[] {
  const required = parameters.findIndex(({ mayBeLeftOut, isVariadic }) => !mayBeLeftOut && !isVariadic);
  return required < 0 ? parameters : parameters.slice(0, required + 1);
}
