import { findAttribute, fullName, type ValueDecl } from '../../../lookup/declarations.js';
import { annotationOf, bindingOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { withoutOptionals } from '../../../types/known.js';
import type { RuleContext } from '../../context.js';
import { skipParentheses, type TypedNode } from '../typed-node.js';

/** A C function pointer has no room for a context, so only a plain function or a closure literal converts to one. */
export function checkCFunction(context: RuleContext, typed: TypedNode): void {
  const { conversion, argumentBinding, parent, scope } = typed;
  if (!conversion || withoutOptionals(conversion.from).kind !== 'function') return;
  const origin = argumentBinding?.variable?.origin;
  const binding = parent?.node.kind === 'VariableBinding' ? parent.node : null;
  const expected = origin?.kind === 'parameter' ? origin.node?.type : binding?.type;
  const { node, reference } = skipParentheses(typed);
  const decl = reference?.decl;
  if (!expected || (decl?.kind !== 'function' && decl?.kind !== 'variable') || node.kind === 'CallExpression') return;
  const reason = conventionOf(context, expected) === 'c' ? obstacleIn(context, decl) : null;
  if (reason) context.reporter.report(scope, node, 'not-a-c-function', fullName(decl), reason);
}

/** The `c` of `@convention(c)`, seen through optionals and aliases. Types do not record it, so the syntax is asked. */
export function conventionOf(context: RuleContext, syntax: Ast.TypeSyntax): string | null {
  if (syntax.kind === 'OptionalType' || syntax.kind === 'UnwrappedOptionalType')
    return conventionOf(context, syntax.wrapped);
  if (syntax.kind === 'TupleType')
    return syntax.elements.length === 1 ? conventionOf(context, syntax.elements[0].type) : null;
  if (syntax.kind === 'AttributedType') {
    const attribute = findAttribute(syntax, 'convention');
    return attribute ? conventionNamedBy(attribute) : conventionOf(context, syntax.type);
  }
  const named = context.types.resolver.recall(syntax, context)?.decl;
  return named?.kind === 'alias' ? conventionOf(context, named.node.type) : null;
}

export function conventionNamedBy({ arguments: list }: Ast.Attribute): string {
  return list?.kind === 'TokenArgumentList' ? list.text.split(/[,:]/)[0].trim() : '';
}

function obstacleIn(context: RuleContext, decl: ValueDecl): string | null {
  if (decl.kind !== 'variable') return decl.owner ? 'a method' : decl.genericParameters.length > 0 ? 'generic' : null;
  const written = decl.origin.kind === 'parameter' ? decl.origin.node?.type : annotationOf(decl);
  const value = bindingOf(decl)?.value;
  const initial = value && context.inferred.references.get(value)?.decl;
  const isSwiftFunction = written
    ? spellsFunction(written) && conventionOf(context, written) !== 'c'
    : value?.kind === 'ClosureExpression' || (value?.kind === 'NameExpression' && initial?.kind === 'function');
  return isSwiftFunction ? 'a variable that holds a Swift function' : null;
}

function spellsFunction(syntax: Ast.TypeSyntax): boolean {
  if (syntax.kind === 'OptionalType' || syntax.kind === 'UnwrappedOptionalType') return spellsFunction(syntax.wrapped);
  if (syntax.kind === 'TupleType') return syntax.elements.length === 1 && spellsFunction(syntax.elements[0].type);
  return syntax.kind === 'AttributedType' ? spellsFunction(syntax.type) : syntax.kind === 'FunctionType';
}
