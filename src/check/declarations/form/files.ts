import type { Body } from '../../../lookup/body.js';
import type { Scope } from '../../../lookup/scope.js';
import { isDeclaration } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { DeclarationContext } from '../context.js';
import { isFileLevel } from '../queries.js';
import { checkOperatorDeclaration, checkPrecedenceGroup } from './operators.js';

const FILE_LEVEL_KEYWORDS: Partial<Record<Ast.Node['kind'], string>> = {
  ImportDeclaration: 'import',
  OperatorDeclaration: 'operator',
  PrecedenceGroupDeclaration: 'precedencegroup',
};

/** Checks a declaration that names no type or value: an import, an operator or a precedence group. */
export function checkFileLevelDeclaration(context: DeclarationContext, node: Ast.Node, scope: Scope): void {
  const keyword = FILE_LEVEL_KEYWORDS[node.kind];
  if (keyword && !isFileLevel(scope)) {
    context.reporter.report(
      scope,
      node,
      'misplaced-declaration',
      `'${keyword}' declaration`,
      'at the top level of a file',
    );
  } else if (node.kind === 'OperatorDeclaration') {
    checkOperatorDeclaration(context, node, scope);
  } else if (node.kind === 'PrecedenceGroupDeclaration') {
    checkPrecedenceGroup(context, node, scope);
  } else if (node.kind === 'UsingDeclaration') {
    context.reporter.report(scope, node, 'unsupported', "a 'using' declaration");
  }
}

export function checkTopLevelCode({ program, reporter }: DeclarationContext, { node, scope }: Body): void {
  const isCode = !isDeclaration(node) && node.kind !== 'MacroExpansion' && node.kind !== 'Error';
  if (isCode && !program.isScript(scope.file)) reporter.report(scope, node, 'top-level-code');
  else if (node.kind === 'CallExpression' && node.callee.kind === 'ClosureExpression')
    reporter.report(scope, node.callee, 'top-level-closure');
}
