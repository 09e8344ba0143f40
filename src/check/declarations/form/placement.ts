import {
  type CallableDecl,
  type Decl,
  fullName,
  isCallable,
  isClassLike,
  isOperatorName,
  isProtocol,
  type NominalDecl,
  nominalOf,
  takesArguments,
} from '../../../lookup/declarations.js';
import { suppressesCopyable } from '../../../types/copyability.js';
import { allGenericParameters } from '../../../types/generics/requirements.js';
import { type DeclarationContext, type Declared, offerReplacement, reportAtDecl } from '../context.js';
import { isFileLevel, isInLibrary, isLocal, kindOf, titleOf } from '../queries.js';

/** Reports a declaration that cannot stand where it does. Nothing else is then worth saying about it. */
export function isMisplaced(context: DeclarationContext, decl: Declared): boolean {
  const where = requiredContext(context, decl);
  if (where) reportAtDecl(context, decl, 'misplaced-declaration', kindOf(decl), where);
  return where !== null || (decl.kind === 'nominal' && isBadlyNested(context, decl));
}

/** Where the declaration belongs, if it is somewhere else. */
function requiredContext(context: DeclarationContext, decl: Declared): string | null {
  const owner = decl.owner?.kind === 'nominal' ? decl.owner : null;
  switch (decl.kind) {
    case 'extension':
    case 'macro':
      return isFileLevel(decl.scope) ? null : 'at the top level of a file';
    case 'initializer':
    case 'subscript':
      return decl.owner ? null : 'in a type or an extension';
    case 'deinitializer':
      return owner && (isClassLike(owner) || (!isProtocol(owner) && suppressesCopyable(context.types, owner)))
        ? null
        : 'in the body of a class, an actor or a noncopyable type';
    case 'function':
      return isOperatorName(decl.name) && isLocal(decl) ? 'at the top level of a file, or in a type' : null;
    case 'case':
      return owner?.flavor === 'enum' ? null : 'in the body of an enum';
    case 'associated-type':
      return isProtocol(owner) ? null : 'in the body of a protocol';
    default:
      return null;
  }
}

function isBadlyNested(context: DeclarationContext, nominal: NominalDecl): boolean {
  const { local, generic } = nominal.scope;
  const parent = nominalOf(nominal.owner);
  const isInGenericCode = local !== null && allGenericParameters(generic).length > 0;
  if (parent && isProtocol(parent)) {
    reportAtDecl(context, nominal, 'type-in-protocol', nominal.name, parent.name, nominal.owner !== parent);
  } else if (isInGenericCode) {
    const where = local.kind === 'callable' ? titleOf(local.decl) : 'a closure';
    reportAtDecl(context, nominal, 'type-in-generic-context', nominal.name, where);
  } else if (parent && isProtocol(nominal) && allGenericParameters(parent).length > 0) {
    reportAtDecl(context, nominal, 'type-in-generic-context', nominal.name, titleOf(parent));
  } else {
    return false;
  }
  return true;
}

export function checkName(context: DeclarationContext, decl: Declared): void {
  if (decl.kind === 'extension') return;
  if (decl.scope.file.source.slice(decl.at).startsWith('$')) reportAtDecl(context, decl, 'reserved-name', decl.name);
  if (!isCallable(decl) || !takesArguments(decl)) checkMemberName(context, decl);
}

function checkMemberName(context: DeclarationContext, decl: Decl): void {
  const { name, owner, scope, at } = decl;
  const isReserved = (name === 'Type' || name === 'Protocol') && scope.file.source.slice(at) === name;
  if (!owner || !isReserved) return;
  const diagnostic = reportAtDecl(context, decl, 'reserved-member-name', name, nominalOf(owner)?.name ?? 'T');
  offerReplacement(diagnostic, at, `\`${name}\``);
}

/** A protocol's requirements have no bodies; all else that can have one needs one. */
export function checkBody(context: DeclarationContext, decl: Declared): void {
  if (!isCallable(decl) || !takesBody(decl) || isInLibrary(decl)) return;
  const name = decl.storage ? decl.name : fullName(decl);
  if (isProtocol(decl.owner)) {
    if (decl.body && decl.node) context.reporter.report(decl.scope, decl.body, 'requirement-has-body', name);
  } else if (!decl.body && !mayGetBodyElsewhere(context, decl)) {
    reportAtDecl(context, decl, 'missing-body', name);
  }
}

function takesBody({ kind }: CallableDecl): boolean {
  return kind === 'function' || kind === 'initializer' || kind === 'deinitializer' || kind === 'accessor';
}

/** From a macro, or from the linker, as with `@_silgen_name` and `@NSManaged`. */
function mayGetBodyElsewhere({ incomplete }: DeclarationContext, decl: CallableDecl): boolean {
  const marked = decl.storage ?? decl;
  const isExternal = marked.attributes.some(
    ({ type }) => type.kind === 'NamedType' && ['_silgen_name', '_extern', 'NSManaged'].includes(type.name),
  );
  return isExternal || incomplete.hasOpaqueAttribute(marked);
}
