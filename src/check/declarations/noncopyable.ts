import {
  type CallableDecl,
  hasSpecifier,
  isProtocol,
  type NominalDecl,
  parameterOrigin,
} from '../../lookup/declarations.js';
import { isMarkerProtocol } from '../../types/conformance/lookup.js';
import { wrappedType } from '../../types/known.js';
import { printType } from '../../types/print.js';
import type { Type } from '../../types/type.js';
import { type DeclarationContext, reportAtDecl } from './context.js';
import { isInLibrary, suppressesCopying } from './queries.js';
import { storedPartsOf } from './stored-parts.js';

const OWNERSHIPS = ['borrowing', 'consuming', 'inout', '__shared', '__owned'];

/** Only what no generic argument can make copyable is judged. */
export function isNoncopyable(type: Type): boolean {
  const wrapped = wrappedType(type);
  if (wrapped) return isNoncopyable(wrapped);
  return (
    type.kind === 'nominal' && type.args.length === 0 && type.decl.flavor !== 'class' && suppressesCopying(type.decl)
  );
}

/** Which types may say `~Copyable`, and which have to. */
export function checkCopyability(context: DeclarationContext, nominal: NominalDecl): void {
  const { program, reporter, types } = context;
  const scope = nominal.signatureScope;
  for (const syntax of nominal.node.inherited) {
    if (syntax.kind !== 'SuppressedType') continue;
    const [protocol] = program.hierarchy.nominalsNamedBy(syntax.type, scope);
    const isSuppressible =
      protocol && isMarkerProtocol(protocol) && nominal.flavor !== 'class' && nominal.flavor !== 'actor';
    if (protocol && !isSuppressible) reporter.report(scope, syntax, 'invalid-suppression', nominal.name, protocol.name);
  }
  if (isInLibrary(nominal) || isProtocol(nominal) || nominal.flavor === 'class' || nominal.flavor === 'actor') return;
  if (suppressesCopying(nominal)) return;
  for (const { decl, type } of storedPartsOf(types, nominal)) {
    if (isNoncopyable(type)) reportAtDecl(context, decl, 'noncopyable-part', nominal.name, decl.name, printType(type));
  }
}

export function checkOwnershipOfParameters(context: DeclarationContext, decl: CallableDecl): void {
  if (decl.kind !== 'function' && decl.kind !== 'initializer') return;
  for (const parameter of decl.parameters) {
    const type = context.types.declared.typeOf(parameter);
    if (!isNoncopyable(type) || OWNERSHIPS.some((name) => hasSpecifier(parameter, name))) continue;
    context.reporter.report(
      decl.scope,
      parameterOrigin(parameter).node?.type ?? parameter.at,
      'missing-ownership',
      printType(type),
    );
  }
}
