import { type CallableDecl, type Decl, describeKind, fullName, isCallable, nominalOf } from '../lookup/declarations.js';
import type { ProgramFile } from '../lookup/program.js';
import { bindingOf } from '../lookup/storage.js';
import type * as Ast from '../syntax/ast/index.js';
import { sameType } from '../types/identity.js';
import { printType } from '../types/print.js';
import { withoutDynamicSelf } from '../types/transform.js';
import { Contains, has, isVoid, type Type, VOID } from '../types/type.js';
import { checkBodyStatements, isExpression } from './body-results.js';
import type { CheckContext } from './context.js';
import { preferringVoid, underlying } from './contextual-types.js';
import type { ReturnedValue } from './frame.js';
import { guarded } from './guarded.js';
import { builderOfBody } from './result-builders.js';
import { expecting } from './solver/expression-checker.js';
import { StatementChecker } from './statements.js';

export function inferTopLevelCode(context: CheckContext, file: ProgramFile): void {
  for (const statement of context.program.active(file.ast.statements)) inferTopLevelStatement(context, statement);
}

export function inferTopLevelStatement(context: CheckContext, statement: Ast.Statement): void {
  const checker = new StatementChecker(context, context.rootFrame, null, null);
  guarded(context.reporter, context.program.bindings.scopeOf(statement), statement, () => checker.check(statement));
}

/** Infers the types in the code that belongs to a declaration: its body, initial value, default arguments or raw value. */
export function inferCodeOf(context: CheckContext, decl: Decl): void {
  const binding = decl.kind === 'variable' && decl.owner ? bindingOf(decl) : null;
  if (binding) context.variables.check(binding, context.rootFrame);
  if (!isCallable(decl)) return;
  for (const index of decl.parameters.keys()) context.defaults.check(decl, index);
  inferRawValue(context, decl);
  inferBody(context, decl);
}

function inferRawValue({ expressions, program, rootFrame, types }: CheckContext, decl: CallableDecl): void {
  const nominal = nominalOf(decl.owner);
  const rawType = nominal && program.hierarchy.implicit.rawTypeSyntax(nominal);
  if (decl.node?.kind !== 'EnumCase' || !decl.node.rawValue || !nominal || !rawType) return;
  expressions.infer(
    decl.node.rawValue,
    rootFrame,
    expecting(types.resolver.resolve(rawType, nominal.signatureScope), 'initial-value'),
  );
}

function inferBody(context: CheckContext, decl: CallableDecl): void {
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
  const results = checkBodyStatements(context, decl.body, context.rootFrame, {
    builder,
    thrown,
    givesValue: !isVoid(result),
  });
  const given = results.flatMap((each) => inferResult(context, decl, result, each) ?? []);
  const known = given.filter((each) => !has(each, Contains.unknown));
  if (has(result, Contains.opaque) && !known.every((each) => sameType(each, known[0]))) {
    context.reporter.report(decl.scope, decl.at, 'opaque-results-differ', printType(result), known.map(printType));
  }
}

function inferResult(
  { expressions, reporter, rootFrame }: CheckContext,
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
