import {
  type CallableDecl,
  hasSpecifier,
  isClassLike,
  isProtocol,
  type NominalDecl,
  parameterOrigin,
} from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isMarkerProtocol } from '../../types/conformance/lookup.js';
import { copyabilityFailure, isNoncopyable, suppressesCopyable } from '../../types/copyability.js';
import { substitutionOf } from '../../types/generics/requirements.js';
import { printType } from '../../types/print.js';
import { type DeclarationContext, reportAtDecl } from './context.js';
import { isInLibrary } from './queries.js';
import { storedPartsOf } from './stored-parts.js';

const OWNERSHIPS = ['borrowing', 'consuming', 'inout', '__shared', '__owned'];

/** Which types may say `~Copyable`, and which have to. */
export function checkCopyability(context: DeclarationContext, nominal: NominalDecl): void {
  const { program, reporter, types } = context;
  const scope = nominal.signatureScope;
  for (const syntax of nominal.node.inherited) {
    if (syntax.kind !== 'SuppressedType') continue;
    const [protocol] = program.hierarchy.nominalsNamedBy(syntax.type, scope);
    const isSuppressible = protocol && isMarkerProtocol(protocol) && !isClassLike(nominal);
    if (protocol && !isSuppressible) reporter.report(scope, syntax, 'invalid-suppression', nominal.name, protocol.name);
  }
  if (isInLibrary(nominal) || isProtocol(nominal) || isClassLike(nominal)) return;
  // A conditional conformance to `Copyable` has to cover the parts too.
  const source = suppressesCopyable(types, nominal)
    ? types.conformances.sourceOf(nominal, types.known.decl('Copyable'))
    : nominal;
  if (!source) return;
  for (const { decl, type } of storedPartsOf(types, nominal)) {
    if (isNoncopyable(types, type, source.memberScope))
      reportAtDecl(context, decl, 'noncopyable-part', nominal.name, decl.name, printType(type));
  }
}

/** Reports a written generic type with a noncopyable argument for a parameter that does not say `~Copyable`. */
export function checkCopyableArguments(
  { reporter, types }: DeclarationContext,
  syntax: Ast.TypeSyntax,
  scope: Scope,
): void {
  const type = types.resolver.recall(syntax, scope)?.type;
  if (type?.kind !== 'nominal') return;
  const own = [...substitutionOf(type)].filter(([parameter]) => type.decl.genericParameters.includes(parameter));
  const failure = copyabilityFailure(types, type.decl, new Map(own), scope);
  if (failure) reporter.report(scope, syntax, 'needs-copyable', `'${type.decl.name}'`, printType(failure.argument));
}

export function checkOwnershipOfParameters(context: DeclarationContext, decl: CallableDecl): void {
  if (decl.kind !== 'function' && decl.kind !== 'initializer') return;
  for (const parameter of decl.parameters) {
    const type = context.types.declared.typeOf(parameter);
    if (
      !isNoncopyable(context.types, type, decl.signatureScope) ||
      OWNERSHIPS.some((name) => hasSpecifier(parameter, name))
    )
      continue;
    context.reporter.report(
      decl.scope,
      parameterOrigin(parameter).node?.type ?? parameter.at,
      'missing-ownership',
      printType(type),
    );
  }
}
