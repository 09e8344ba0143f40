import { makeVariable, plainBase } from '../lookup/binding/make.js';
import type { DeclareVariable } from '../lookup/binding/patterns.js';
import { resolvePattern } from '../lookup/binding/patterns.js';
import { activeBranch } from '../lookup/configuration.js';
import { hasModifier } from '../lookup/declarations.js';
import type { FileUnit } from '../lookup/module.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import { isDeclaration } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/walk.js';

export interface ClosureEffects {
  throws: boolean;
  isAsync: boolean;
}

const cache = new WeakMap<Ast.ClosureExpression | FileUnit, ClosureEffects>();

/** A closure's effects go by its keywords alone, so that they are known before its body is checked. */
export function closureEffects(program: Program, closure: Ast.ClosureExpression, scope: Scope): ClosureEffects {
  let effects = cache.get(closure);
  if (!effects) {
    const written = closure.signature?.effects;
    effects = effectsIn(program, closure.statements, scope);
    effects.throws ||= Boolean(written?.throws);
    effects.isAsync ||= Boolean(written?.async);
    cache.set(closure, effects);
  }
  return effects;
}

/** Whether code here may suspend, for choosing between a synchronous and an asynchronous overload. */
export function isAsyncContext(program: Program, scope: Scope): boolean {
  const { local, file } = scope;
  if (local?.kind === 'closure') return closureEffects(program, local.node, scope).isAsync;
  if (local?.kind === 'callable') return Boolean(local.decl.effects?.async);
  if (local?.kind !== 'top-level' || !file.ast) return false;
  const effects = cache.get(file) ?? effectsIn(program, file.ast.statements, scope);
  cache.set(file, effects);
  return effects.isAsync;
}

function effectsIn(program: Program, statements: readonly Ast.Statement[], scope: Scope): ClosureEffects {
  const effects = { throws: false, isAsync: false };
  const visit = (node: Ast.Node, isCaught: boolean): void => {
    if (
      node.kind === 'ClosureExpression' ||
      (isDeclaration(node) && node.kind !== 'VariableDeclaration') ||
      node.kind === 'AccessorBlock'
    )
      return;
    if (node.kind === 'ConditionalCompilation') {
      for (const item of activeBranch<Ast.Node>(node, program.configuration)) visit(item, isCaught);
      return;
    }
    if (node.kind === 'DoStatement' && node.catches.some((clause) => catchesAll(clause, scope))) {
      visit(node.body, true);
      for (const clause of node.catches) visit(clause, isCaught);
      return;
    }
    effects.throws ||= !isCaught && letsErrorsOut(node);
    effects.isAsync ||= suspends(node);
    const handlesErrors = node.kind === 'TryExpression' && node.keyword !== 'try';
    forEachChild(node, (child) => visit(child, isCaught || handlesErrors));
  };
  for (const statement of statements) visit(statement, false);
  return effects;
}

function letsErrorsOut(node: Ast.Node): boolean {
  return (
    node.kind === 'ThrowStatement' ||
    (node.kind === 'TryExpression' && node.keyword === 'try') ||
    (node.kind === 'ForStatement' && node.isTry)
  );
}

function suspends(node: Ast.Node): boolean {
  if (node.kind === 'VariableDeclaration') return hasModifier(node, 'async');
  return (
    (node.kind === 'KeywordExpression' && node.keyword === 'await') || (node.kind === 'ForStatement' && node.isAwait)
  );
}

/** Whether the clause's patterns match any error, going by their form. The clause need not be bound. */
export function catchesAll({ items }: Ast.CatchClause, scope: Scope): boolean {
  const declare: DeclareVariable = (name, at, isVar) =>
    makeVariable(plainBase(name, at, scope), { kind: 'pattern' }, isVar);
  const matchesAll = (pattern: Ast.Pattern): boolean =>
    ['any', 'bind'].includes(resolvePattern(pattern, null, declare).kind);
  return items.length === 0 || items.some(({ pattern, where }) => !where && (!pattern || matchesAll(pattern)));
}
