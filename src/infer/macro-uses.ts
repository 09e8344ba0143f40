// Holds each use of a macro to its declaration. Uses in code have been inferred with that code.

import type { Body } from '../lookup/body.js';
import { walkBody } from '../lookup/body.js';
import type { Scope } from '../lookup/scope.js';
import type * as Ast from '../syntax/ast/index.js';
import { attributeNameOf, type MacroRole, missingTargetOf, rolesOf } from '../syntax/macro-roles.js';
import type { InferenceContext } from './context.js';
import { guarded } from './guarded.js';

export function inferMacroUses(context: InferenceContext, body: Body): void {
  const { bindings, program, reporter } = context;
  if (!program.macros.isAnyDeclared && body.node.kind !== 'MacroExpansion') return;
  const [statements, members] = [new Set<object>(), new Set<object>()];
  (body.scope.membersOf ? members : statements).add(body.node);
  // What is in no scope is in a branch of `#if` that does not count.
  const ifBound = (node: Ast.Node, check: (scope: Scope) => void): void => {
    const scope = bindings.scopes.get(node);
    if (scope) guarded(reporter, scope, node, () => check(scope));
  };
  walkBody(body, (node) => {
    if (node.kind === 'MacroDeclaration' && rolesOf(node).length === 0)
      ifBound(node, (scope) => reporter.report(scope, node.name, 'macro-without-role', node.name.name));
    if ('statements' in node) for (const item of program.active(node.statements)) statements.add(item);
    if ('members' in node) for (const item of program.active<Ast.Node>(node.members)) members.add(item);
    if (node.kind === 'MacroExpansion') {
      const place = members.has(node) ? 'member' : statements.has(node) ? 'statement' : 'expression';
      ifBound(node, (scope) => checkFreestanding(context, node, scope, place));
    } else if ('attributes' in node && 'modifiers' in node) {
      for (const attribute of program.active(node.attributes)) {
        ifBound(attribute, (scope) => checkAttached(context, attribute, node, scope));
      }
    }
  });
}

function placeFor({ name, isAttached }: MacroRole, macro: string): string {
  if (isAttached) return `attached, as '@${macro}'`;
  return `used as ${name === 'expression' ? 'an expression' : 'a declaration'}, as '#${macro}'`;
}

function checkFreestanding(
  context: InferenceContext,
  use: Ast.MacroExpansion,
  scope: Scope,
  place: 'member' | 'statement' | 'expression',
): void {
  const { name } = use.name;
  const roles = context.program.macros.rolesNamed(name, scope);
  const fits = (role: MacroRole): boolean =>
    !role.isAttached && place !== (role.name === 'expression' ? 'member' : 'expression');
  if (roles.length > 0 && !roles.some(fits))
    context.reporter.report(scope, use, 'misplaced-macro', name, placeFor(roles[0], name));
  else if (place === 'member') context.expressions.infer(use, context.rootFrame);
}

/** The attribute's arguments are checked as those of a freestanding use would be. */
function checkAttached(context: InferenceContext, attribute: Ast.Attribute, declaration: Ast.Node, scope: Scope): void {
  const { bindings, program, reporter, expressions, rootFrame } = context;
  const name = attributeNameOf(attribute);
  const roles = program.macros.rolesNamed(name, scope);
  if (roles.length === 0) return;
  const targets = roles.filter(({ isAttached }) => isAttached).map((role) => missingTargetOf(role.name, declaration));
  if (targets.every((target) => target !== undefined)) {
    reporter.report(
      scope,
      attribute,
      'misplaced-macro',
      name,
      targets[0] ? `attached to ${targets[0]}` : placeFor(roles[0], name),
    );
    return;
  }
  const { type, start, end } = attribute;
  const use: Ast.MacroExpansion = {
    kind: 'MacroExpansion',
    start,
    end,
    attributes: [],
    modifiers: [],
    module: null,
    name: { kind: 'Identifier', start: type.start, end: type.end, name },
    genericArguments: 'genericArguments' in type ? type.genericArguments : null,
    arguments: attribute.arguments?.kind === 'ArgumentList' ? attribute.arguments.arguments : [],
    trailingClosures: [],
  };
  expressions.infer(bindings.adopt(use, attribute), rootFrame);
}
