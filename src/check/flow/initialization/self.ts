import {
  type CallableDecl,
  findAttribute,
  hasModifier,
  type NominalDecl,
  nominalOf,
  parameterOrigin,
  type ValueDecl,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import { hasInitialValue, isStored, storedProperties } from '../../../lookup/storage.js';
import type { TypedNode } from '../../bodies/typed-node.js';
import { inheritedInitializers } from '../../declarations/classes/override-matching.js';
import type { DeclarationContext } from '../../declarations/context.js';
import { selfAt } from '../access-paths.js';
import { eventsOf, type FlowFunction } from '../graph/graph.js';
import type { Element, ElementAllocator } from './memory.js';

/** What an initializer has to do before `self` exists. */
export interface SelfMemory {
  readonly variable: VariableDecl;
  readonly nominal: NominalDecl;
  /** The parts of the stored properties. An initializer that delegates has none of its own. */
  readonly properties: readonly Element[];
  /** Those of them that start with a value. */
  readonly defaults: readonly Element[];
  /** Stands for the call that completes `self`, if one is needed. Its name is `self.init` or `super.init`. */
  readonly delegation: Element | null;
  /** Whether `super.init()` is called at the end without being written. */
  readonly delegatesImplicitly: boolean;
  /** Has no value from the start of a class's delegation until that call returns. */
  readonly intact: Element;
}

/** Null if the function is no initializer, or a macro that we cannot see may change what the type stores. */
export function selfMemoryOf(
  context: DeclarationContext,
  checked: FlowFunction,
  allocator: ElementAllocator,
): SelfMemory | null {
  const { decl, typed } = checked;
  const { hierarchy } = context.program;
  const nominal = decl?.kind === 'initializer' ? nominalOf(decl.owner) : null;
  const variable = nominal && selfAt(context, typed);
  if (!decl || !nominal || !variable || context.incomplete.hasOpaqueAttribute(nominal)) return null;
  const calls = eventsOf(checked).flatMap((event) => (event.kind === 'delegation-ends' ? event.at : []));
  const common = { variable, nominal, intact: allocator.single([], 'self', false) };
  if (!calls.every(isUpward) || mustDelegate(decl, nominal)) {
    const delegation = allocator.single([], 'self.init', false);
    return { ...common, properties: [], defaults: [], delegation, delegatesImplicitly: false };
  }
  const [properties, defaults]: Element[][] = [[], []];
  for (const property of storedProperties(nominal).filter((each) => !hasModifier(each, 'lazy'))) {
    const isWrapped =
      hierarchy.implicit.wrappersOf(property).length > 0 || context.incomplete.hasOpaqueAttribute(property);
    const [keys, name] = [[property], `self.${property.name}`];
    const elements = isWrapped
      ? [allocator.single(keys, name, false)]
      : allocator.split(context.types.declared.typeOf(property), keys, name, !property.isVar);
    properties.push(...elements);
    if (startsWithValue(context, nominal, property)) defaults.push(...elements);
  }
  const isDerived = calls.length > 0 || hierarchy.superclassEntry(nominal) !== undefined;
  const delegation = isDerived ? allocator.single([], 'super.init', false) : null;
  const delegatesImplicitly = isDerived && calls.length === 0 && hasImplicitSuperInit(context, nominal);
  return { ...common, properties, defaults, delegation, delegatesImplicitly };
}

/** Whether the initializer reaches the property's storage, and so can use it before the rest of `self` has a value. */
export function initializesDirectly({ nominal, delegation }: SelfMemory, property: VariableDecl): boolean {
  if (property.owner !== nominal || delegation?.name === 'self.init') return false;
  return isStored(property) && !hasModifier(property, 'lazy') && !hasModifier(property, 'override');
}

function isUpward({ node }: TypedNode): boolean {
  return node.kind === 'MemberExpression' && node.base.kind === 'SuperExpression';
}

/** Whether the initializer can only make `self` as a whole, with `self.init` or an assignment. */
function mustDelegate(decl: CallableDecl, nominal: NominalDecl): boolean {
  if (nominal.flavor === 'enum' || nominal.flavor === 'protocol') return true;
  return hasModifier(decl, 'convenience') || decl.scope.file.module !== nominal.scope.file.module;
}

function startsWithValue(
  { incomplete, program }: DeclarationContext,
  nominal: NominalDecl,
  property: VariableDecl,
): boolean {
  if (hasInitialValue(property) || program.hierarchy.implicit.isInitializedByWrapper(property)) return true;
  if (incomplete.hasOpaqueAttribute(property) || findAttribute(property, 'NSManaged')) return true;
  return nominal.members
    .all()
    .some(
      (other) =>
        other.kind === 'variable' &&
        other.accessors.length > 0 &&
        initializedThrough(other).includes(property.name) &&
        hasInitialValue(other),
    );
}

/** The stored properties that a property's `init` accessor initializes. */
export function initializedThrough({ accessors }: VariableDecl): string[] {
  const accessor = accessors.find(({ name }) => name === 'init');
  const list = accessor && findAttribute(accessor, 'storageRestrictions')?.arguments;
  if (list?.kind !== 'ArgumentList') return [];
  const names: string[] = [];
  let clause: string | undefined;
  for (const { label, value } of list.arguments) {
    clause = label?.name ?? clause;
    if (clause === 'initializes' && value.kind === 'NameExpression') names.push(value.name);
  }
  return names;
}

/** The superclass's only designated initializer is called implicitly if it can be called with no arguments. */
function hasImplicitSuperInit({ program, types }: DeclarationContext, nominal: NominalDecl): boolean {
  const ancestors = program.hierarchy.superclassesOf(nominal);
  if (ancestors.some((each) => each.scope.file.module.isLibrary || types.conformances.hasUnknownAncestor(each)))
    return true;
  // Another module's `@_spi` initializers are taken to be out of sight.
  const isHidden = (decl: ValueDecl): boolean =>
    decl.scope.file.module !== nominal.scope.file.module && findAttribute(decl, '_spi') !== undefined;
  const designated = inheritedInitializers(types, nominal).filter(
    (decl) => !hasModifier(decl, 'convenience') && !isHidden(decl),
  );
  const takesNothing = (decl: ValueDecl): boolean =>
    decl.kind === 'initializer' && decl.parameters.every((parameter) => parameterOrigin(parameter).hasDefault);
  return designated.length === 1 && takesNothing(designated[0]);
}
