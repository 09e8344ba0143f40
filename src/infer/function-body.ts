import type { CallableDecl } from '../lookup/declarations.js';
import { describeKind, fullName } from '../lookup/declarations.js';
import { isExpression } from '../syntax/ast/categories.js';
import { sameType } from '../types/identity.js';
import { printType } from '../types/print.js';
import { withoutDynamicSelf } from '../types/transform.js';
import type { Type } from '../types/type.js';
import { Contains, has, isVoid, VOID } from '../types/type.js';
import { checkBodyStatements } from './body-results.js';
import { builderOfBody, mayHaveUnresolvedBuilder } from './builder-attributes.js';
import type { InferenceContext } from './context.js';
import { preferringVoid, underlying } from './contextual-types.js';
import type { ReturnedValue } from './frame.js';
import { hasReturn } from './result-builders.js';
import { expecting } from './solver/contextual-type.js';
import type { ReturnHandler } from './statements.js';

/** Checks the statements of a function, initializer or accessor, and what it returns against its result type. */
export function inferFunctionBody(context: InferenceContext, decl: CallableDecl): void {
  if (!decl.body) return;
  const { declared, normalizer, signatures } = context.types;
  const type = declared.functionTypeOf(decl);
  const yields = decl.kind === 'accessor' && decl.name !== 'get' && !decl.name.endsWith('Address');
  const written = decl.kind === 'initializer' || yields ? VOID : type.result;
  const result = normalizer.normalize(withoutDynamicSelf(written), signatures.environmentOf(decl));
  const builder = yields ? null : builderOfBody(context, decl);
  const thrown = decl.effects?.thrownType ? type.thrown : null;
  const sole = isVoid(result) && !builder ? context.program.active(decl.body.statements) : [];
  if (sole.length === 1 && isExpression(sole[0])) {
    context.expressions.infer(sole[0], context.rootFrame, preferringVoid);
    return;
  }
  const known: Type[] = [];
  const onReturn: ReturnHandler = (returned) => {
    const given = inferReturnedValue(context, decl, result, returned);
    if (given && !has(given, Contains.unknown)) known.push(given);
  };
  checkBodyStatements(context, decl.body, context.rootFrame, {
    builder,
    thrown,
    givesValue: !isVoid(result),
    onReturn,
  });
  if (has(result, Contains.opaque) && !known.every((each) => sameType(each, known[0]))) {
    if (!hasReturn(context, decl.body) && mayHaveUnresolvedBuilder(context, decl)) return;
    context.reporter.report(decl.scope, decl.at, 'opaque-results-differ', printType(result), known.map(printType));
  }
}

/** Returns the type of the value, or null if there is none to infer. */
function inferReturnedValue(
  { expressions, reporter, rootFrame, types }: InferenceContext,
  decl: CallableDecl,
  result: Type,
  { value, at, isImplicit }: ReturnedValue,
): Type | null {
  if (!value) {
    if (!isVoid(result) && result.kind !== 'unknown')
      reporter.report(decl.scope, at, 'missing-return-value', printType(result));
    return null;
  }
  if (decl.kind === 'initializer') {
    const isFailable = decl.node?.kind === 'InitializerDeclaration' && decl.node.failable !== null;
    if (value.kind !== 'NilLiteral' || !isFailable)
      reporter.report(decl.scope, at, 'initializer-returns-value', value.kind === 'NilLiteral');
    else rootFrame.inferred.types.set(value, types.declared.functionTypeOf(decl).result);
    return null;
  }
  const ownsOpaque = decl.result !== null || decl.storage !== null;
  const name = decl.storage ?? decl;
  if (ownsOpaque && has(result, Contains.opaque))
    return expressions.infer(
      value,
      rootFrame,
      underlying(result, `the result of ${describeKind(name)} '${fullName(name)}'`),
    );
  return expressions.infer(value, rootFrame, expecting(result, 'return', isImplicit ? 'result' : 'convert'));
}
