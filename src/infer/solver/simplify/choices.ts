import {
  type CallableDecl,
  type GenericParameterDecl,
  isProtocol,
  isStatic,
  isTypeDecl,
  isValueParameter,
  nominalOf,
  type TypeDecl,
  takesArguments,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { allGenericParameters, type Requirement, selfTypeOf } from '../../../types/generics/requirements.js';
import { pinsSelf } from '../../../types/generics/signatures.js';
import { isDynamicTypeQuery, isKnown, opensExistentialValue } from '../../../types/known.js';
import { childrenOf, withoutDynamicSelf } from '../../../types/transform.js';
import {
  Contains,
  type FunctionType,
  functionType,
  has,
  metatypeOf,
  plainParameter,
  type Type,
} from '../../../types/type.js';
import { missingMemberType } from '../../../types/unresolved.js';
import type { OverloadChoice, Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { addRequirement, openParameters, openRequirement, openType, openWrittenType } from '../opening.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { passArguments, useValue, withProjectedParameters } from './calls.js';

/** Takes one overload: opens its type and requirements, and ties them to the use. Returns whether the path goes on. */
export function applyChoice(system: ConstraintSystem, choice: OverloadChoice, use: Use): boolean {
  const { decl, base, match, dynamicPath } = choice;
  if (choice.fix && !system.recordFix(choice.fix)) return false;
  system.penalize(choice.penalty);
  const instance = base && instanceOf(resolved(base));
  const type = isTypeDecl(decl)
    ? openTypeName(system, decl, instance, use)
    : withProjectedParameters(system, decl, openValue(system, decl, instance, use), use);
  if (!decl.scope.file.module.isBuiltIn) system.noteUnknown(type);
  system.record({ kind: 'reference', node: use.node, reference: { decl, base, type, dynamicPath } });
  if (isTypeDecl(decl)) return useValue(system, type, use);
  const isImplicitlyUnwrapped = system.types.declared.isImplicitlyUnwrapped(decl);
  if (decl.kind === 'variable')
    return useValue(system, isImplicitlyUnwrapped ? maybeUnwrapped(system, type, use) : type, use);
  if (!match || !use.application || type.kind !== 'function') return useValue(system, asValue(decl, base, type), use);
  if (use.node !== use.application.node) system.record({ kind: 'type', node: use.node, type });
  if (opensExistentialValue(decl)) {
    const [value, body] = type.parameters.map((parameter) => parameter.type);
    system.add({ kind: 'opened', source: value, result: childrenOf(body)[0], node: use.application.node });
  }
  if (isDynamicTypeQuery(decl))
    system.add({
      kind: 'dynamic-type',
      source: type.parameters[0].type,
      result: type.result,
      node: use.application.node,
    });
  system.equate(
    use.application.node,
    isImplicitlyUnwrapped ? maybeUnwrapped(system, type.result, use) : type.result,
    use.result,
  );
  return passArguments(system, decl, type, match, { ...use, application: use.application });
}

function instanceOf(base: Type): Type {
  return base.kind === 'metatype' ? shallowResolve(base.instance) : base;
}

function openTypeName(system: ConstraintSystem, decl: TypeDecl, instance: Type | null, { node }: Use): Type {
  const { known, resolver } = system.types;
  if (isValueParameter(decl)) return known.type('Int');
  return metatypeOf(openWrittenType(system, resolver.named.typeOfDecl(decl, instance), node));
}

function maybeUnwrapped(system: ConstraintSystem, optional: Type, use: Use): Type {
  const result = system.fresh();
  system.add({ kind: 'maybe-unwrap', source: optional, result, node: use.application?.node ?? use.node });
  return result;
}

/** An instance method that is named on its type takes the instance first. */
function asValue(decl: CallableDecl, base: Type | null, type: Type): Type {
  const top = base && shallowResolve(base);
  const isUnapplied = top?.kind === 'metatype' && decl.kind === 'function' && !isStatic(decl) && takesArguments(decl);
  return isUnapplied ? functionType([plainParameter(top.instance)], type) : type;
}

function openValue(system: ConstraintSystem, decl: ValueDecl, instance: Type | null, use: Use): Type {
  const { node } = use;
  const substitution = openContainer(system, decl, instance, use);
  const self = dynamicSelfOf(system, instance, use);
  if (decl.kind === 'variable') {
    const type = decl.owner ? system.types.declared.typeOf(decl) : system.context.host.typeOfLocal(decl, use.frame);
    return openType(system, withoutDynamicSelf(type, self), substitution, node);
  }
  const declared = system.types.declared.functionTypeOf(decl);
  openParameters(system, decl.genericParameters, substitution, node);
  for (const requirement of system.types.signatures.ownRequirements(decl)) {
    addRequirement(
      system,
      openRequirement(system, requirement, substitution, node),
      decl,
      node,
      opensExistential(requirement, declared),
    );
  }
  const opened = withoutDynamicSelf(openType(system, declared, substitution, node), self);
  return takesArguments(decl) || opened.kind !== 'function' ? opened : opened.result;
}

/** What a class's `Self` stands for: the base's type, except that `super` is still `self`. */
function dynamicSelfOf(system: ConstraintSystem, instance: Type | null, { node, scope }: Use): Type | undefined {
  const isOnSuper = node.kind === 'MemberExpression' && node.base.kind === 'SuperExpression';
  return isOnSuper && scope.container
    ? openType(system, selfTypeOf(scope.container), null, node)
    : (instance ?? undefined);
}

/** The generic arguments of a member's type come from the base. An operator has no base, so they are inferred. */
function openContainer(
  system: ConstraintSystem,
  decl: ValueDecl,
  instance: Type | null,
  { node }: Use,
): Map<GenericParameterDecl, Type> {
  const { owner } = decl;
  const nominal = nominalOf(owner);
  if (!owner || !nominal) return new Map();
  const { members, signatures } = system.types;
  const require = (requirement: Requirement, substitution: Map<GenericParameterDecl, Type>): void =>
    addRequirement(
      system,
      openRequirement(system, requirement, substitution, node),
      decl,
      node,
      instance?.kind === 'existential',
    );
  if (!instance) {
    const substitution = new Map<GenericParameterDecl, Type>();
    openParameters(system, allGenericParameters(owner), substitution, node);
    for (const requirement of signatures.allRequirements(owner)) require(requirement, substitution);
    return substitution;
  }
  const isPinned = instance.kind === 'existential' && isStatic(decl) && pinsSelf(system.types, decl);
  const substitution = members.contextSubstitution(isPinned ? system.fresh() : instance, owner, system.environment);
  // On a base that is fully known, lookup has checked the conditions.
  if (has(instance, Contains.variable) || isPinned) {
    if (isProtocol(nominal))
      require({ kind: 'conforms', subject: selfTypeOf(nominal), protocol: nominal }, substitution);
    if (owner.kind === 'extension')
      for (const requirement of signatures.ownRequirements(owner)) require(requirement, substitution);
  }
  for (const parameter of allGenericParameters(owner))
    if (!substitution.has(parameter)) substitution.set(parameter, missingMemberType(system.types, instance));
  return substitution;
}

/** `any P` can be the argument for `T: P` if exactly one parameter is a plain `T`, `T?` or `T.Type`. */
function opensExistential({ subject }: Requirement, { parameters }: FunctionType): boolean {
  if (subject.kind !== 'parameter') return false;
  const mentions = (type: Type): boolean => type.kind === 'parameter' && type.decl === subject.decl;
  const isDirect = (type: Type): boolean =>
    mentions(type) ||
    (type.kind === 'metatype' && mentions(type.instance)) ||
    (type.kind === 'nominal' && isKnown(type, 'Optional') && mentions(type.args[0]));
  return parameters.filter(({ type, isVariadic }) => isDirect(type) && !isVariadic).length === 1;
}
