import { isAccessible } from '../../../lookup/access.js';
import {
  type Decl,
  describeKind,
  hasModifier,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  isStatic,
  isTypeDecl,
  labelsOf,
  type NominalDecl,
  nominalOf,
} from '../../../lookup/declarations.js';
import { isSelected } from '../../../lookup/shadowing.js';
import { pinsSelf } from '../../../types/generics/signatures.js';
import { wrappedType } from '../../../types/known.js';
import { suggestMember } from '../../../types/suggestions.js';
import { someType } from '../../../types/transform.js';
import type { UnknownType } from '../../../types/type.js';
import {
  Contains,
  ERROR_TYPE,
  has,
  isAbstract,
  isAny,
  metatypeOf,
  type TupleType,
  type Type,
} from '../../../types/type.js';
import { unresolvedMember } from '../../../types/unresolved.js';
import { isAsyncContext } from '../../closure-effects.js';
import { unwrappingBase } from '../../fix-its/values.js';
import type { MemberConstraint, OverloadChoice, Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { type Fix, Impact, inaccessible, makeFix, notCalled, notImported, show, withFixIts } from '../fixes.js';
import { Penalty, type Score } from '../score.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { abandonUse, presumeUnresolved } from './abandon.js';
import { useValue } from './calls.js';
import { lookUpDynamicMember } from './dynamic-members.js';
import { doneIf, type Outcome } from './outcome.js';
import { addOverloads, choiceOf } from './overloads.js';

export function simplifyMember(system: ConstraintSystem, { base: written, use }: MemberConstraint): Outcome {
  const base = resolved(written);
  const instance = instanceOf(base);
  if (instance.kind === 'variable') return 'waiting';
  if (instance.kind === 'unknown') return abandonUse(system, use, instance);
  const intercepted = system.context.options.probe?.intercept(system, base, use);
  if (intercepted) return intercepted;
  if (base.kind === 'tuple' && useTupleElement(system, base, use)) return 'done';
  const choices = base.kind === 'module' ? moduleChoices(system, base.module, use) : memberChoices(system, base, use);
  const usable = choices.filter(({ fix }) => !fix);
  const supertype = system.types.conformances.unknownSupertypeOf(instance, system.environment);
  if (supertype && mayMeanInheritedMember(system, usable, use)) return presumeUnresolved(system, use, supertype);
  // Whether an `@objc optional` requirement is there is up to Objective-C, which we do not model.
  if (system.context.program.hasUnresolvedImports && usable.some(({ decl }) => hasModifier(decl, 'optional')))
    return presumeUnresolved(system, use, system.types.unresolved);
  if (usable.length > 1 && restsOnUnknownBounds(system, instance, usable)) {
    const rivals = new Set(
      usable.flatMap(({ decl }) => (isConditional(decl) && !decl.scope.file.module.isBuiltIn ? [decl.owner] : [])),
    );
    if (rivals.size > 1) return abandonUse(system, use, system.types.unresolved);
    system.noteUnknown(system.types.unresolved);
  }
  if (isOnlyDynamic(usable, use) && lookUpDynamicMember(system, base, use)) return 'done';
  if (usable.length > 0) return addOverloads(system, usable, use);
  if (awaitsWrappedType(system, base)) return 'waiting';
  if (!supertype && lookUpDynamicMember(system, base, use)) return 'done';
  const unknown = isKnownMisuse(system, choices, instance, use) ? null : declaredElsewhere(system, instance, use);
  if (unknown) return presumeUnresolved(system, use, unknown);
  for (const { decl } of choices) system.mode.hints?.learnFromConditions(system.types, decl);
  if (!system.isDiagnosticMode) return 'failed';
  return choices.length > 0 ? addOverloads(system, choices, use) : repairMissingMember(system, base, use);
}

/**
 * Whether every misused candidate is a member of a source type, or lacks its import. That is an error even with
 * unresolved imports, which are unlikely to declare the same member again.
 */
function isKnownMisuse(
  system: ConstraintSystem,
  choices: readonly OverloadChoice[],
  instance: Type,
  { scope }: Use,
): boolean {
  if (choices.length === 0 || system.types.conformances.mayHaveUnknownAncestor(instance, system.environment))
    return false;

  return choices.every(({ decl }) => {
    const isOwn = nominalOf(decl.owner)?.scope.file.module.isLibrary === false;
    return isOwn || system.context.program.lacksImportOf(decl.scope.file.module, scope.file);
  });
}

/** Whether an extension's conditions involve unknown types, and so were only presumed to hold. */
function restsOnUnknownBounds(
  { context, types, environment }: ConstraintSystem,
  base: Type,
  choices: readonly OverloadChoice[],
): boolean {
  if (!context.program.hasUnresolvedImports) return false;
  const isUnsure = (part: Type): boolean =>
    part.kind === 'unknown' ||
    (isAbstract(part) && types.normalizer.boundsOf(part, environment).unknownBound !== null) ||
    (part !== base && part.kind === 'nominal' && types.conformances.hasUnknownAncestor(part.decl));
  const asksUnknown = ({ decl: { owner } }: OverloadChoice): boolean =>
    owner?.kind === 'extension' &&
    types.signatures
      .ownRequirements(owner)
      .some((each) => each.kind === 'unknown' || ('type' in each && has(each.type, Contains.unknown)));
  return someType(base, isUnsure) || choices.some(asksUnknown);
}

function isConditional({ owner }: Decl): boolean {
  return owner?.kind === 'extension' && owner.requirements.length > 0;
}

/** Whether to wait for an optional's wrapped type, which tells an unresolved member from a missing `?`. */
function awaitsWrappedType(system: ConstraintSystem, base: Type): boolean {
  const wrapped = system.context.program.hasUnresolvedImports ? wrappedType(base) : null;
  return wrapped !== null && system.kindOf(shallowResolve(wrapped))?.kind === 'flattened';
}

/**
 * A class with a method `table(_:)` may inherit a property `table` from a class that we cannot see, or the reverse; and
 * one that overrides an `async` method may inherit its synchronous twin.
 */
function mayMeanInheritedMember(system: ConstraintSystem, choices: readonly OverloadChoice[], use: Use): boolean {
  const isOfOtherSort = ({ decl }: OverloadChoice): boolean => {
    if (!use.application) return decl.kind === 'function' && decl.parameters.length > 0 && !use.labels;
    if (decl.kind === 'variable') return use.application.arguments.some(({ label }) => label !== null);
    const overridesAsync = decl.kind === 'function' && Boolean(decl.effects?.async) && hasModifier(decl, 'override');
    return overridesAsync && !isAsyncContext(system.context.program, use.scope);
  };
  return choices.length > 0 && choices.every(isOfOtherSort);
}

function instanceOf(base: Type): Type {
  return base.kind === 'metatype' ? shallowResolve(base.instance) : base;
}

function useTupleElement(system: ConstraintSystem, tuple: TupleType, use: Use): boolean {
  const element = tuple.elements.find(({ label }, index) => label === use.name || `${index}` === use.name);
  if (element) useValue(system, element.type, use);
  return element !== undefined;
}

function moduleChoices(
  system: ConstraintSystem,
  module: Extract<Type, { kind: 'module' }>['module'],
  use: Use,
): OverloadChoice[] {
  return system.context.program.names
    .inModule(use.name, module, use.scope.file)
    .filter((decl) => hasLabels(decl, use))
    .map((decl) => choiceOf(decl, null));
}

/** `.name` looks in the type that the context wants, and if that is optional, in what it wraps too. */
function memberChoices(system: ConstraintSystem, base: Type, use: Use, penalty: Score = 0n): OverloadChoice[] {
  const instance = instanceOf(base);
  const decls = system.types.members
    .lookUp(instance, use.name, system.environment)
    .filter((decl) => hasLabels(decl, use) && matchesSelector(decl, use));
  const choices = decls.map((decl) => ({
    ...choiceOf(decl, base),
    penalty: penalty + (base.kind === 'metatype' && isInstanceMember(decl) ? Penalty.unappliedFunction : 0n),
    fix: fixFor(system, decl, base, use),
  }));
  const wrapped = use.style === 'leading-dot' && base.kind === 'metatype' ? wrappedType(instance) : null;
  if (!wrapped || shallowResolve(wrapped).kind === 'variable') return choices;
  return [...choices, ...memberChoices(system, metatypeOf(wrapped), use, penalty + Penalty.memberThroughOptional)];
}

export function hasLabels(decl: Decl, { labels }: Use): boolean {
  if (!labels) return true;
  if (!isCallable(decl) || decl.parameters.length !== labels.length) return false;
  return labelsOf(decl).every((label, index) => (label ?? '_') === labels[index].replace(/^\$/, ''));
}

function matchesSelector(decl: Decl, { node, scope }: Use): boolean {
  const selector = 'module' in node ? node.module : null;
  return !selector || isSelected(decl, selector, scope.file);
}

function isInstanceMember(decl: Decl): boolean {
  return !isStatic(decl) && decl.kind !== 'initializer';
}

function fixFor(system: ConstraintSystem, decl: Decl, base: Type, use: Use): Fix | null {
  const misuse = base.kind === 'metatype' ? misuseOnType(system, decl, base, use) : misuseOnInstance(decl, base, use);
  if (misuse) return misuse;
  if (!isAccessible(decl, use.scope)) return inaccessible(use, decl);
  if (system.context.program.lacksImportOf(decl.scope.file.module, use.scope.file)) return notImported(use, decl);
  const instance = instanceOf(base);
  if (system.types.members.appliesTo(decl, instance, system.environment)) return null;
  return makeFix(
    Impact.argument,
    use.at,
    'member-conditions-unmet',
    () => [describeKind(decl), use.name, show(instance)],
    [decl],
  );
}

function misuseOnInstance(decl: Decl, base: Type, use: Use): Fix | null {
  if (isInstanceMember(decl)) return null;
  return makeFix(
    Impact.context,
    use.at,
    'static-member-on-instance',
    () => [use.name, show(base), decl.kind === 'case'],
    [decl],
  );
}

function misuseOnType(
  system: ConstraintSystem,
  decl: Decl,
  base: Extract<Type, { kind: 'metatype' }>,
  use: Use,
): Fix | null {
  const instance = shallowResolve(base.instance);
  if (isInstanceMember(decl)) {
    // `Type.method` is a function that takes the instance.
    const hasLabel = use.application?.arguments.some(({ label }) => label !== null);
    if (decl.kind === 'function' && use.style === 'member' && !hasLabel) return null;
    const { container } = use.scope;
    const nested =
      use.style === 'implicit-self' &&
      container &&
      system.context.program.hierarchy.visibleMembers(container, use.name).length === 0;
    if (nested)
      return makeFix(
        Impact.context,
        use.at,
        'outer-instance-member',
        () => [use.name, show(instance), container.name],
        [decl],
      );
    if (decl.kind === 'function' && use.style === 'implicit-self' && !use.application) return null;
    return makeFix(Impact.context, use.at, 'instance-member-on-type', () => [use.name, show(instance)], [decl]);
  }
  if (instance.kind !== 'existential' || base.isExistential || isTypeDecl(decl)) return null;
  if (use.style === 'leading-dot' && isInProtocolExtension(decl) && pinsSelf(system.types, decl)) return null;
  return makeFix(Impact.context, use.at, 'member-of-protocol-itself', () => [use.name, show(base)], [decl]);
}

/** `.name` where the context wants some type that conforms to a protocol: an extension with `Self == X` says which. */
export function protocolChoices(
  system: ConstraintSystem,
  protocols: readonly NominalDecl[],
  base: Type,
  use: Use,
): OverloadChoice[] {
  const decls = system.context.program.hierarchy.members(protocols.filter(isProtocol), use.name);
  return decls
    .filter((decl) => isInProtocolExtension(decl) && isStatic(decl) && hasLabels(decl, use))
    .map((decl) => {
      const lacksSelf = makeFix(Impact.context, use.at, 'static-member-needs-self', () => [use.name], [decl]);
      return { ...choiceOf(decl, base), fix: pinsSelf(system.types, decl) ? null : lacksSelf };
    });
}

/** The type of a member that is not found, if an unresolved import or macro may declare it. */
function declaredElsewhere(system: ConstraintSystem, type: Type, use: Use): UnknownType | null {
  const wrapped = wrappedType(type);
  if (wrapped && use.style === 'leading-dot') return declaredElsewhere(system, shallowResolve(wrapped), use);
  // The elements of `[.a, .b]` fall back on `Any` where the type that was to decide them is unknown.
  if (use.style === 'leading-dot' && isAny(type)) return system.unknown;
  // A member that the wrapped type has is a missing `?`, whatever else may extend `Optional`.
  if (wrapped && hasMemberNamed(system, resolved(wrapped), use.name)) return null;
  return unresolvedMember(system.types, type, use.name, system.environment);
}

function repairMissingMember(system: ConstraintSystem, base: Type, use: Use): Outcome {
  const wrapped = base.kind === 'metatype' ? null : wrappedType(base);
  if (wrapped && shallowResolve(wrapped).kind !== 'unknown' && hasMemberNamed(system, resolved(wrapped), use.name)) {
    system.add({ kind: 'member', base: wrapped, use });
    return doneIf(
      system.recordFix(
        withFixIts(
          makeFix(Impact.token, use.at, 'member-of-optional', () => [use.name, show(base), show(wrapped)]),
          () => unwrappingBase(use.node),
        ),
      ),
    );
  }
  if (base.kind === 'function' && base.parameters.length === 0 && use.node.kind === 'MemberExpression') {
    system.add({ kind: 'member', base: base.result, use });
    return doneIf(system.recordFix(notCalled(use.node.base, base.result)));
  }
  abandonUse(system, use, ERROR_TYPE);
  const shown = (): string => show(instanceOf(base));
  if (use.style === 'subscript')
    return doneIf(system.recordFix(makeFix(Impact.context, use.at, 'not-subscriptable', () => [shown()])));
  if (use.name === 'init')
    return doneIf(system.recordFix(makeFix(Impact.context, use.at, 'no-initializers', () => [shown()])));
  const unknown = makeFix(Impact.context, use.at, 'unknown-member', () => [
    use.name,
    shown(),
    base.kind === 'metatype',
  ]);
  return doneIf(system.recordFix(withFixIts(unknown, () => suggestMember(system.types, resolved(base), use))));
}

function hasMemberNamed(system: ConstraintSystem, type: Type, name: string): boolean {
  if (type.kind === 'tuple') return type.elements.some(({ label }, index) => label === name || `${index}` === name);
  const wrapped = wrappedType(type);
  return (
    system.types.members.lookUp(type, name, system.environment).length > 0 ||
    (wrapped !== null && hasMemberNamed(system, wrapped, name))
  );
}

/** Whether a subscript is written for which the type has none but `subscript(dynamicMember:)`. */
function isOnlyDynamic(choices: readonly OverloadChoice[], { style, application }: Use): boolean {
  if (style !== 'subscript' || choices.length === 0 || application?.arguments[0]?.label === 'dynamicMember')
    return false;
  return choices.every(({ decl }) => isCallable(decl) && labelsOf(decl)[0] === 'dynamicMember');
}
