import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import type { ClosureBodyResult, Frame, ReturnedValue } from './frame.js';
import { givesValue } from './implicit-returns.js';
import { BuilderTransform, hasReturn } from './result-builders.js';
import { StatementChecker } from './statements.js';

/** Checks the statements of a closure, or of an `if` or `switch` expression, and collects the values that it gives. */
export function checkClosureBody(
  context: InferenceContext,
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
    ? context.types.resolver.resolve(effects.thrownType, context.bindings.scopeOf(node))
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

/** Checks a function's or closure's statements, and returns the values that it returns, still unsolved. */
export function checkBodyStatements(
  context: InferenceContext,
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
