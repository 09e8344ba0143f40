import type { Program } from '../lookup/program.js';
import { isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';

/** The expression of a body that is nothing else, with or without `return`. */
export function soleExpressionOf(program: Program, statements: readonly Ast.Statement[]): Ast.Expression | null {
  const active = program.active(statements);
  if (active.length !== 1) return null;
  const [only] = active;
  if (only.kind === 'ReturnStatement') return only.value;
  return isExpression(only) ? only : null;
}

/** Whether the statement is an expression, or an `if` or `switch` of which every branch is one or ends by throwing. */
export function givesValue(program: Program, statement: Ast.Statement): boolean {
  if (isExpression(statement)) return true;
  const branches = (branchesOf(program, statement) ?? []).map((branch) => program.active(branch));
  const isValue = (branch: readonly Ast.Statement[]): boolean => branch.length === 1 && givesValue(program, branch[0]);
  return (
    branches.some(isValue) && branches.every((branch) => isValue(branch) || branch.at(-1)?.kind === 'ThrowStatement')
  );
}

/** Undefined for an `if` without a last `else`, and for what has no branches. */
function branchesOf(program: Program, statement: Ast.Statement): Ast.Statement[][] | undefined {
  if (statement.kind === 'SwitchStatement')
    return program.active(statement.cases).flatMap((item) => (item.kind === 'SwitchCase' ? [item.statements] : []));
  const branches: Ast.Statement[][] = [];
  let rest: Ast.Statement | Ast.Block | null = statement;
  for (; rest?.kind === 'IfStatement'; rest = rest.otherwise) branches.push(rest.body.statements);
  return rest?.kind === 'Block' ? [...branches, rest.statements] : undefined;
}
