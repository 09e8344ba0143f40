import { isDeclaration } from '../../../lookup/binding/declaration-binder.js';
import type { ProgramFile } from '../../../lookup/program.js';
import type { Scope } from '../../../lookup/scope.js';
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

export function checkTopLevelCode({ program, reporter }: DeclarationContext, file: ProgramFile): void {
  for (const statement of program.active(file.ast.statements)) {
    if (isDeclaration(statement) || ['MacroExpansion', 'Semicolon', 'Error'].includes(statement.kind)) continue;
    const scope = program.bindings.scopeOf(statement);
    if (!program.isScript(scope.file)) reporter.report(scope, statement, 'top-level-code');
  }
}
