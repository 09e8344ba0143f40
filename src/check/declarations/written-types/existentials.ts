import { isCompilerAtLeast } from '../../../lookup/configuration.js';
import { type Decl, isProtocol, isTypeDecl, type NominalDecl, type TypeDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { TypeContext } from '../../../types/context.js';
import type { ResolvedType } from '../../../types/resolver.js';
import type { Type } from '../../../types/type.js';
import { type DeclarationContext, offerReplacement } from '../context.js';
import { occurrencesOf } from '../variance.js';
import type { Position } from './position.js';

/** A protocol that has associated types, or takes `Self` in, is a type only after `any`. With `ExistentialAny`, all are. */
export function checkExistentialSpelling(
  { reporter, types }: DeclarationContext,
  syntax: Ast.NamedType | Ast.MemberType,
  { type, decl, scope }: ResolvedType,
  position: Position,
): void {
  if (type.kind !== 'existential' || !decl || !namesConstraint(types, decl)) return;
  const protocols = type.protocols
    .flatMap((protocol) => types.program.hierarchy.lineageOf(protocol))
    .filter(isProtocol);
  const { configuration } = types.program;
  const isAlwaysNeeded = protocols.length > 0 && configuration.hasFeature('ExistentialAny');
  if (!isAlwaysNeeded && !protocols.some((protocol) => constrainsSelf(types, protocol))) return;
  const text = scope.file.source.slice(syntax);
  const code = isCompilerAtLeast(configuration, 6, 1) ? 'existential-without-any' : 'existential-needs-any';
  const diagnostic = reporter.report(scope, syntax, code, text);
  if (!position.followsAmpersand)
    offerReplacement(diagnostic, syntax, position.isWrappedInOptional ? `(any ${text})` : `any ${text}`);
}

/** An alias for `any P` is a type already; one for `P` or `P & Q` is not. */
function namesConstraint(types: TypeContext, decl: TypeDecl): boolean {
  const isConstraint = (syntax: Ast.TypeSyntax): boolean => {
    if (syntax.kind === 'CompositionType') return true;
    const named = types.resolver.recall(syntax, decl.scope)?.decl;
    return named ? namesConstraint(types, named) : false;
  };
  return decl.kind === 'alias' ? isConstraint(decl.node.type) : isProtocol(decl);
}

/** Whether the syntax says `any`, itself or through an alias. */
export function isSpelledAsExistential(types: TypeContext, syntax: Ast.TypeSyntax, scope: Scope): boolean {
  const resolved = types.resolver.recall(syntax, scope);
  if (resolved?.decl?.kind !== 'alias') return syntax.kind === 'ExistentialType';
  return (
    resolved.type.kind === 'existential' && isSpelledAsExistential(types, resolved.decl.node.type, resolved.decl.scope)
  );
}

const constrainsSelfCache = new WeakMap<NominalDecl, boolean>();

function constrainsSelf(types: TypeContext, protocol: NominalDecl): boolean {
  const isSelf = (type: Type): boolean => type.kind === 'parameter' && type.decl === protocol.genericParameters[0];
  const constrains = (member: Decl): boolean => {
    if (isTypeDecl(member)) return member.kind === 'associated-type';
    return occurrencesOf(types.declared.typeOf(member), isSelf).some((variance) => variance !== 'covariant');
  };
  let result = constrainsSelfCache.get(protocol);
  if (result === undefined) {
    result = protocol.members.names().some((name) => protocol.members.named(name).some(constrains));
    constrainsSelfCache.set(protocol, result);
  }
  return result;
}
