import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import type { ClosureBodyResult, Frame, ReturnedValue } from './frame.js';
import { givesValue } from './implicit-returns.js';
import { BuilderTransform, hasReturn } from './result-builders.js';
import type { ReturnHandler } from './statements.js';
import { StatementChecker } from './statements.js';

/** Checks the statements of a closure, or of an `if` or `switch` expression, and collects the values that it gives. */
export function checkClosureBody(
  context: InferenceContext,
  node: Ast.ClosureExpression | Ast.StatementExpression,
  frame: Frame,
  builder: Type | null,
): ClosureBodyResult {
  const returned: ReturnedValue[] = [];
  const onReturn: ReturnHandler = (value) => void returned.push(value);
  if (node.kind === 'StatementExpression') {
    new StatementChecker(context, frame, null, null).checkBranches(node.statement, onReturn);
    return { frame, returned };
  }
  const effects = node.signature?.effects;
  const thrown = effects?.thrownType
    ? context.types.resolver.resolve(effects.thrownType, context.bindings.scopeOf(node))
    : null;
  checkBodyStatements(context, node, frame, { builder, thrown, givesValue: true, onReturn });
  return { frame, returned };
}

export interface BodyTraits {
  readonly builder: Type | null;
  /** The type in `throws(E)`. */
  readonly thrown: Type | null;
  /** Whether a body of one expression gives that expression's value. */
  readonly givesValue: boolean;
  /** Takes each value that the body returns, still unsolved. */
  readonly onReturn: ReturnHandler;
}

/** Checks a function's or closure's statements. */
export function checkBodyStatements(
  context: InferenceContext,
  body: Ast.ClosureExpression | Ast.Block,
  frame: Frame,
  traits: BodyTraits,
): void {
  const { program } = context;
  const { builder, onReturn } = traits;
  const checker = new StatementChecker(context, frame, onReturn, traits.thrown);
  const statements = program.active(body.statements);
  if (builder && !hasReturn(context, body)) {
    frame.inferred.builderBodies.add(body);
    onReturn({
      value: new BuilderTransform(context, frame, checker, builder, body).result(),
      at: body,
      isImplicit: false,
    });
  } else if (traits.givesValue && statements.length === 1 && givesValue(program, statements[0])) {
    checker.checkBranch(statements, onReturn);
  } else if (statements.length === 0 && body.kind === 'ClosureExpression') {
    onReturn({ value: null, at: body, isImplicit: true });
  } else {
    checker.checkAll(statements);
  }
}
