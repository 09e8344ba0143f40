// How a call is written out: its labels, a placeholder for each value, and a closure after the parentheses.

import { placeholder } from '../../diagnostics/fix-its.js';
import { type CallableDecl, parameterOrigin } from '../../lookup/declarations.js';
import { spellLabel } from '../../macros/layout/spelling.js';
import type * as Ast from '../../syntax/ast/index.js';
import { withoutOptionals } from '../../types/known.js';
import { printType } from '../../types/print.js';
import type { FunctionType } from '../../types/type.js';

export interface ParameterSnippet {
  readonly label: string | null;
  /** The type, and the default value if there is one: `Int = 0`. */
  readonly description: string;
  readonly mayBeLeftOut: boolean;
  readonly isVariadic: boolean;
  /** The argument inside parentheses, with its label. */
  readonly argument: string;
  /** The argument as a trailing closure, if it can be one. */
  readonly closure: string | null;
}

export function parameterSnippets(decl: CallableDecl, type: FunctionType): ParameterSnippet[] {
  return decl.parameters.map((parameter, index) => {
    const { label, hasDefault, node } = parameterOrigin(parameter);
    const { type: declared, isAutoclosure, isInOut, isVariadic } = type.parameters[index];
    const value = isAutoclosure && declared.kind === 'function' ? declared.result : declared;
    const fallback = node?.defaultValue ? ` = ${parameter.scope.file.source.slice(node.defaultValue)}` : '';
    const description = (printType(value) + (isVariadic ? '...' : '') + fallback).replace(/\s+/g, ' ');
    const callback = withoutOptionals(value);
    const takesClosure = callback.kind === 'function' && !isInOut && !isVariadic;
    return {
      label,
      description,
      mayBeLeftOut: hasDefault,
      isVariadic,
      argument: (label ? `${spellLabel(label)}: ` : '') + (isInOut ? '&' : '') + placeholder(description),
      closure: takesClosure ? closureFor(callback, node?.type ?? null) : null,
    };
  });
}

/** A parameter that the function type does not name is shown as its type. */
function closureFor({ parameters }: FunctionType, syntax: Ast.TypeSyntax | null): string {
  const written = functionTypeIn(syntax)?.parameters;
  const names = parameters.map(({ type }, index) => placeholder(written?.[index]?.name?.name ?? printType(type)));
  const signature = names.length > 0 ? ` ${names.join(', ')} in` : '';
  return `{${signature}\n\t${placeholder('code')}\n}`;
}

function functionTypeIn(syntax: Ast.TypeSyntax | null): Ast.FunctionType | null {
  switch (syntax?.kind) {
    case 'FunctionType':
      return syntax;
    case 'AttributedType':
      return functionTypeIn(syntax.type);
    case 'OptionalType':
      return functionTypeIn(syntax.wrapped);
    case 'TupleType':
      return syntax.elements.length === 1 ? functionTypeIn(syntax.elements[0].type) : null;
    default:
      return null;
  }
}

/** The parameters that must be given, and if some need not be, all of them too. */
export function variantsOf(parameters: readonly ParameterSnippet[]): (readonly ParameterSnippet[])[] {
  const required = parameters.filter(({ mayBeLeftOut }) => !mayBeLeftOut);
  return required.length < parameters.length ? [required, parameters] : [parameters];
}

export function spellLabels(parameters: readonly ParameterSnippet[]): string {
  return `(${parameters.map(({ label }) => `${label ?? '_'}:`).join('')})`;
}

/** What follows the callee's name. */
export function spellArguments(parameters: readonly ParameterSnippet[]): string {
  const closure = parameters.at(-1)?.closure;
  const inside = (closure ? parameters.slice(0, -1) : parameters).map(({ argument }) => argument).join(', ');
  if (!closure) return `(${inside})`;
  return inside === '' ? ` ${closure}` : `(${inside}) ${closure}`;
}
