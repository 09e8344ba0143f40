import {
  type CallableDecl,
  fullName,
  type GenericDecl,
  type GenericParameterDecl,
  isCallable,
  isProtocol,
  type NominalDecl,
} from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  allGenericParameters,
  outerGenericDecl,
  printRequirement,
  type Requirement,
  selfTypeOf,
} from '../../types/generics/requirements.js';
import { sameHead } from '../../types/identity.js';
import { isKnown } from '../../types/known.js';
import { printType } from '../../types/print.js';
import { childrenOf, someType } from '../../types/transform.js';
import { Contains, has, isAbstract, isGenericValue, memberType, parameterType, type Type } from '../../types/type.js';
import { type DeclarationContext, reportAtDecl } from './context.js';
import { isInLibrary, isInUnknownType, titleOf } from './queries.js';
import { failureOf, isBound, typesIn } from './requirements.js';
import { isSpelledAsExistential } from './written-types/existentials.js';

export function checkGenericSignature(context: DeclarationContext, decl: GenericDecl): void {
  if (decl.kind === 'nominal' && isProtocol(decl)) checkPrimaryAssociatedTypes(context, decl);
  else checkParameterList(context, decl);
  const addsNothing = decl.genericParameters.length === 0 && decl.requirements.length === 0;
  if (addsNothing || isInUnknownType(decl.signatureScope) || (decl.kind === 'extension' && !decl.extended)) return;
  if (allGenericParameters(decl).length === 0) {
    context.reporter.report(decl.scope, decl.requirements[0], 'nothing-to-constrain', titleOf(decl));
    return;
  }
  for (const { node, name, constraint, scope } of decl.genericParameters) {
    if (node?.kind !== 'GenericParameter') continue;
    if (node.specifier === 'let') checkValueParameter(context, node, scope);
    else if (constraint) checkBound(context, name, constraint, scope);
  }
  checkWhereClause(context, decl.requirements, 'memberScope' in decl ? decl.memberScope : decl.signatureScope);
  if (!isSatisfiable(context, decl)) return;
  checkParametersStayGeneric(context, decl);
  if (!isCallable(decl)) return;
  checkParametersAreUsed(context, decl);
  if (isProtocol(decl.owner)) checkSelfIsNotConstrained(context, decl);
}

function checkValueParameter({ reporter, types }: DeclarationContext, node: Ast.GenericParameter, scope: Scope): void {
  const type = node.constraint && types.resolver.resolve(node.constraint, scope);
  if (!type || (type.kind !== 'unknown' && !isKnown(type, 'Int')))
    reporter.report(scope, node.constraint ?? node.name, 'value-parameter-not-int', node.name.name);
}

export function checkBound(
  { reporter, types }: DeclarationContext,
  subject: string,
  syntax: Ast.TypeSyntax,
  scope: Scope,
): void {
  const bound = types.resolver.resolve(syntax, scope);
  if (!isBound(bound) || isSpelledAsExistential(types, syntax, scope))
    reporter.report(scope, syntax, 'invalid-constraint', subject, printType(bound));
}

export function checkWhereClause(
  context: DeclarationContext,
  requirements: readonly Ast.Requirement[],
  scope: Scope,
): void {
  for (const { left, relation, right } of requirements) {
    const [subject, other] = [left, right].map((side) => context.types.resolver.resolve(side, scope));
    if (relation === ':') {
      checkBound(context, printType(subject), right, scope);
    } else if (
      subject.kind !== 'unknown' &&
      other.kind !== 'unknown' &&
      isGenericValue(subject) !== isGenericValue(other)
    ) {
      const code = isGenericValue(other) ? 'value-used-as-type' : 'type-used-as-value';
      context.reporter.report(scope, right, code, printType(other));
    }
  }
}

function checkPrimaryAssociatedTypes(
  { incomplete, program, reporter }: DeclarationContext,
  protocol: NominalDecl,
): void {
  for (const { name } of protocol.node.genericParameters) {
    const isDeclared = program.hierarchy.members([protocol], name.name).some(({ kind }) => kind === 'associated-type');
    if (!isDeclared && !incomplete.isIncomplete(protocol)) {
      reporter.report(protocol.scope, name, 'unknown-primary-associated-type', name.name, protocol.name);
    }
  }
}

function checkParameterList(context: DeclarationContext, decl: GenericDecl): void {
  const written = decl.genericParameters.filter(({ node }) => node?.kind === 'GenericParameter');
  if (written.length === 0) return;
  // A local function may reuse a name from around it, as it could not use that parameter's requirements anyway.
  const outer = decl.owner ? allGenericParameters(outerGenericDecl(decl)) : [];
  for (const [index, parameter] of written.entries()) {
    const hasSameName = ({ name }: GenericParameterDecl): boolean => name === parameter.name;
    if (written.slice(0, index).some(hasSameName)) reportAtDecl(context, parameter, 'redeclaration', parameter.name);
    else if (outer.some(hasSameName)) reportAtDecl(context, parameter, 'generic-parameter-shadows', parameter.name);
  }
  const packs = decl.kind === 'nominal' || decl.kind === 'alias' ? written.filter(({ isPack }) => isPack) : [];
  if (packs.length > 0 && decl.kind === 'nominal' && decl.flavor === 'enum')
    reportAtDecl(context, decl, 'too-many-packs', titleOf(decl), 0);
  else if (packs.length > 1) reportAtDecl(context, packs[1], 'too-many-packs', titleOf(decl), 1);
}

type SignatureError = { readonly kind: 'endless' } | { readonly kind: 'conflict'; readonly demand: string };

/** Reports requirements that no types can meet, unless those around the declaration are already to blame. */
function isSatisfiable(context: DeclarationContext, decl: GenericDecl): boolean {
  const problem = signatureErrorOf(context, decl);
  if (!problem) return true;
  for (let outer = outerGenericDecl(decl); outer; outer = outerGenericDecl(outer))
    if (signatureErrorOf(context, outer)) return false;
  if (problem.kind === 'endless') reportAtDecl(context, decl, 'endless-requirements', titleOf(decl));
  else
    context.reporter.report(
      decl.scope,
      contradictedMember(context, decl) ?? decl.at,
      'conflicting-requirements',
      titleOf(decl),
      problem.demand,
    );
  return false;
}

/** The written requirement that gives a concrete type's member type another meaning, if that is the conflict. */
function contradictedMember({ types }: DeclarationContext, decl: GenericDecl): Ast.Requirement | undefined {
  const environment = types.signatures.environmentOf(decl);
  return decl.requirements.find(({ left, relation, right }) => {
    const [subject, other] = [left, right].map((side) => types.resolver.recall(side, decl.signatureScope)?.type);
    if (relation !== '==' || subject?.kind !== 'member' || !other || isAbstract(other)) return false;
    const base = types.normalizer.normalize(subject.base, environment);
    const witness = base.kind === 'nominal' ? types.normalizer.project(base, subject.name, null) : null;
    return witness !== null && !isAbstract(witness) && !sameHead(witness, other);
  });
}

function signatureErrorOf(context: DeclarationContext, decl: GenericDecl): SignatureError | null {
  const { normalizer, signatures } = context.types;
  const environment = signatures.environmentOf(decl);
  const requirements =
    decl.kind === 'nominal' && isProtocol(decl)
      ? signatures.protocolRequirements(decl)
      : signatures.allRequirements(decl);
  for (const type of [...requirements.flatMap(typesIn), ...protocolAliasesOf(context, decl)])
    normalizer.normalize(type, environment);
  if (environment.isEndless) return { kind: 'endless' };
  const [conflict] = environment.conflicts;
  if (conflict) return { kind: 'conflict', demand: `${printType(conflict[0])} == ${printType(conflict[1])}` };
  const isDecided = (failure: Requirement): boolean => failure.kind === 'superclass' || !isAbstract(failure.subject);
  const failure = requirements
    .flatMap((requirement) => failureOf(context, requirement, environment) ?? [])
    .find(isDecided);
  return failure ? { kind: 'conflict', demand: printRequirement(failure) } : null;
}

/** `Self.Name` for each alias in a protocol or its ancestors. Two of one name have to agree. */
function protocolAliasesOf({ program }: DeclarationContext, decl: GenericDecl): Type[] {
  if (decl.kind !== 'nominal' || !isProtocol(decl)) return [];
  return program.hierarchy
    .lineageOf(decl)
    .filter((each) => isProtocol(each) && !isInLibrary(each))
    .flatMap(({ members }) => members.all())
    .filter(({ kind }) => kind === 'alias')
    .map(({ name }) => memberType(selfTypeOf(decl), name));
}

function checkParametersStayGeneric(context: DeclarationContext, decl: GenericDecl): void {
  if (!decl.requirements.some(({ relation }) => relation === '==') || isProtocol(decl)) return;
  const environment = context.types.signatures.environmentOf(decl);
  for (const parameter of decl.genericParameters) {
    const reduced = environment.reduce(parameterType(parameter));
    const isItself = reduced.kind === 'parameter' && reduced.decl === parameter;
    if (!isItself && !has(reduced, Contains.unknown))
      reportAtDecl(context, decl, 'generic-parameter-fixed', parameter.name, printType(reduced));
  }
}

/** A call can only infer a parameter that its types mention, or that a requirement ties to one that they do. */
function checkParametersAreUsed(context: DeclarationContext, decl: CallableDecl): void {
  const { declared, normalizer, signatures } = context.types;
  const type = declared.functionTypeOf(decl);
  const requirements = signatures.ownRequirements(decl);
  const hasUnknown = requirements.some(
    (each) => each.kind === 'unknown' || typesIn(each).some((side) => has(side, Contains.unknown)),
  );
  const canonical = normalizer.normalize(type, signatures.environmentOf(decl));
  if (has(canonical, Contains.unknown) || hasUnknown || decl.kind === 'macro') return;
  const unused = new Set(decl.genericParameters);
  const markUsed = (part: Type): void => {
    if (part.kind === 'parameter') unused.delete(part.decl);
    else if (part.kind !== 'member') childrenOf(part).forEach(markUsed);
  };
  const isDetermined = (side: Type): boolean =>
    !someType(side, (part) => part.kind === 'parameter' && unused.has(part.decl));
  for (const part of [...type.parameters.map((parameter) => parameter.type), type.result]) markUsed(part);
  for (let before = Number.POSITIVE_INFINITY; unused.size < before; ) {
    before = unused.size;
    for (const each of requirements) {
      if ('type' in each && isDetermined(each.subject)) markUsed(each.type);
      if (each.kind === 'same' && isDetermined(each.type)) markUsed(each.subject);
    }
  }
  for (const parameter of unused) reportAtDecl(context, parameter, 'unused-generic-parameter', parameter.name);
}

function checkSelfIsNotConstrained(context: DeclarationContext, requirement: CallableDecl): void {
  const mentionsOwn = (type: Type): boolean =>
    someType(
      type,
      (part) =>
        part.kind === 'unknown' || (part.kind === 'parameter' && requirement.genericParameters.includes(part.decl)),
    );
  const own = context.types.signatures.ownRequirements(requirement).filter(({ kind }) => kind !== 'unknown');
  const onSelf = own.find((each) => !typesIn(each).some(mentionsOwn)) ?? derivedOnSelf(context, requirement, own);
  if (onSelf)
    reportAtDecl(context, requirement, 'requirement-constrains-self', fullName(requirement), printRequirement(onSelf));
}

/** A demand on `Self` that is made by way of the member's own parameters, as in `T.A == Self.A, T.A: P`. */
function derivedOnSelf(
  { types: { conformances, normalizer, signatures } }: DeclarationContext,
  member: CallableDecl,
  requirements: readonly Requirement[],
): Requirement | undefined {
  const [inner, outer] = [member, member.owner].map((decl) => signatures.environmentOf(decl));
  const isOfSelf = (type: Type): boolean =>
    !someType(type, (part) => part.kind === 'parameter' && member.genericParameters.includes(part.decl));
  return requirements
    .flatMap((each): Requirement[] => {
      const reduced = (type: Type): Type => normalizer.normalize(type, inner);
      if (each.kind !== 'same') return [{ ...each, subject: reduced(each.subject) }];
      return typesIn(each).map((subject) => ({ kind: 'same', subject, type: reduced(subject) }));
    })
    .find((each) => typesIn(each).every(isOfSelf) && !conformances.holds(each, outer));
}
