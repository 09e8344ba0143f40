import { isDeclaration } from '../lookup/binding/declaration-binder.js';
import type { Program } from '../lookup/program.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import type { CheckContext } from './context.js';
import type { ClosureBodyResult, Frame, ReturnedValue } from './frame.js';
import { BuilderTransform, hasReturn } from './result-builders.js';
import { StatementChecker } from './statements.js';

/** Checks the statements of a closure, or of an `if` or `switch` expression, and collects the values that it gives. */
export function checkClosureBody(
  context: CheckContext,
  node: Ast.ClosureExpression | Ast.StatementExpression,
  frame: Frame,
  builder: Type | null,
): ClosureBodyResult {
  if (node.kind === 'StatementExpression') {
    const results: ReturnedValue[] = [];
    new StatementChecker(context, frame, null, null).checkBranches(node.statement, results);
    return { frame, returned: results };
  }
  const effects = node.signature?.effects;
  const thrown = effects?.thrownType
    ? context.types.resolver.resolve(effects.thrownType, context.program.bindings.scopeOf(node))
    : null;
  return { frame, returned: checkBodyStatements(context, node, frame, { builder, thrown, givesValue: true }) };
}

export interface BodyTraits {
  readonly builder: Type | null;
  /** The type in `throws(E)`. */
  readonly thrown: Type | null;
  /** Whether a body of one expression gives that expression's value. */
  readonly givesValue: boolean;
}

export function checkBodyStatements(
  context: CheckContext,
  body: Ast.ClosureExpression | Ast.Block,
  frame: Frame,
  traits: BodyTraits,
): ReturnedValue[] {
  const { program } = context;
  const results: ReturnedValue[] = [];
  const checker = new StatementChecker(context, frame, results, traits.thrown);
  const statements = program.active(body.statements);
  if (traits.builder && !hasReturn(context, body)) {
    frame.inferred.builderBodies.add(body);
    return [
      {
        value: new BuilderTransform(context, frame, checker, traits.builder, body).result(),
        at: body,
        isImplicit: false,
      },
    ];
  }
  if (traits.givesValue && statements.length === 1 && givesValue(program, statements[0])) {
    checker.checkBranch(statements, results);
    return results;
  }
  checker.checkAll(statements);
  return results.length === 0 && statements.length === 0 && body.kind === 'ClosureExpression'
    ? [{ value: null, at: body, isImplicit: true }]
    : results;
}

/** The expression of a body that is nothing else, with or without `return`. */
export function soleExpressionOf(program: Program, statements: readonly Ast.Statement[]): Ast.Expression | null {
  const active = program.active(statements);
  if (active.length !== 1) return null;
  const [only] = active;
  if (only.kind === 'ReturnStatement') return only.value;
  return isExpression(only) ? only : null;
}

export function isExpression(statement: Ast.Statement): statement is Ast.Expression {
  const { kind } = statement;
  return (
    !isDeclaration(statement) &&
    !kind.endsWith('Statement') &&
    kind !== 'ConditionalCompilation' &&
    kind !== 'Semicolon'
  );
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
