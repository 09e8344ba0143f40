import { isCompilerAtLeast } from '../../../lookup/configuration.js';
import {
  findAttribute,
  hasModifier,
  isProtocol,
  isStatic,
  nominalOf,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import { annotationOf, bindingOf, hasInitialValue, isStored } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { allGenericParameters } from '../../../types/generics/requirements.js';
import { withoutOptionals, wrappedType } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { Contains, has, parameterType } from '../../../types/type.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { isInLibrary, isLocal, modifierNamed } from '../queries.js';

/** Where a variable may be stored, when it needs an initial value, and the modifiers that say how it is stored. */
export function checkStorage(context: DeclarationContext, variable: VariableDecl): void {
  const binding = bindingOf(variable);
  if (!binding) return;
  checkLaziness(context, variable, binding);
  checkOwnership(context, variable);
  const isPlainlyStored =
    isStored(variable) &&
    binding.accessors?.kind !== 'Block' &&
    !isProtocol(variable.owner) &&
    !hasModifier(variable, 'override');
  const mayBeComputed = context.incomplete.hasOpaqueAttribute(variable) || findAttribute(variable, 'NSManaged');
  if (!isPlainlyStored || mayBeComputed || isInLibrary(variable)) return;
  const where = contextForbiddingStorage(context, variable);
  if (where) reportAtDecl(context, variable, 'misplaced-stored-property', variable.name, isStatic(variable), where);
  else if (needsInitialValue(context, variable))
    reportAtDecl(context, variable, 'missing-initial-value', variable.name);
}

function contextForbiddingStorage({ types }: DeclarationContext, variable: VariableDecl): string | null {
  const { owner } = variable;
  if (!owner) return null;
  if (!isStatic(variable)) {
    if (owner.kind === 'extension') return owner.attributes.length > 0 && !owner.extended ? null : 'an extension';
    return owner.flavor === 'enum' ? 'an enum' : null;
  }
  if (hasModifier(variable, 'class') && nominalOf(owner)?.flavor === 'class') return "a 'class' member; use 'static'";
  const environment = types.signatures.environmentOf(owner);
  const isOpen = allGenericParameters(owner).some((each) =>
    has(environment.reduce(parameterType(each)), Contains.dependent),
  );
  if (!isOpen) return null;
  return isProtocol(nominalOf(owner)) ? 'the extension of a protocol' : 'a generic type';
}

function needsInitialValue({ program }: DeclarationContext, variable: VariableDecl): boolean {
  const type = annotationOf(variable);
  if (!type || hasInitialValue(variable) || program.hierarchy.implicit.isInitializedByWrapper(variable)) return false;
  if (hasModifier(variable, 'async') || type.kind === 'OpaqueType') return true;
  if (variable.owner) return isStatic(variable);
  return !isLocal(variable) && !program.isScript(variable.scope.file);
}

function checkLaziness(context: DeclarationContext, variable: VariableDecl, binding: Ast.VariableBinding): void {
  const modifier = modifierNamed(variable, 'lazy');
  const need = modifier && lazyRestriction(variable, binding);
  if (modifier && need) context.reporter.report(variable.scope, modifier, 'misplaced-modifier', 'lazy', need);
}

function lazyRestriction(variable: VariableDecl, binding: Ast.VariableBinding): string | null {
  if (!variable.isVar) return "a 'var', not a 'let'";
  if (isStatic(variable) || (!variable.owner && !isLocal(variable))) {
    return 'instance properties and locals; globals and static properties are lazy already';
  }
  if (!isStored(variable) || !binding.value) return 'stored properties with an initial value';
  return binding.pattern.kind === 'NamePattern' ? null : 'a single variable';
}

function checkOwnership(context: DeclarationContext, variable: VariableDecl): void {
  const modifier = modifierNamed(variable, 'weak') ?? modifierNamed(variable, 'unowned');
  if (!modifier) return;
  const { conformances, declared, normalizer, signatures } = context.types;
  const environment = signatures.environmentAt(variable.scope);
  const type = normalizer.normalize(declared.typeOf(variable), environment);
  const referent = wrappedType(type) ?? type;
  const { name } = modifier;
  if (isProtocol(variable.owner)) {
    context.reporter.report(
      variable.scope,
      modifier,
      'misplaced-modifier',
      name,
      'stored variables, not for requirements',
    );
  } else if (name === 'weak' && !variable.isVar && !isCompilerAtLeast(context.program.configuration, 6, 3)) {
    reportAtDecl(context, variable, 'weak-constant', variable.name);
  } else if (name === 'weak' && referent === type && type.kind !== 'unknown') {
    reportAtDecl(context, variable, 'weak-not-optional', printType(context.types.known.optional(type)));
  } else if (!conformances.isClass(referent, environment)) {
    reportAtDecl(context, variable, 'reference-to-non-class', name, printType(referent));
  }
}

export function checkOwnershipOfCapture(context: DeclarationContext, capture: VariableDecl): void {
  const { origin, scope } = capture;
  const modifier = origin.kind === 'capture' ? origin.node.ownership : null;
  const type = origin.kind === 'capture' && context.inferred.types.get(context.preCheck.folded(origin.value));
  if (!modifier || !type || has(type, Contains.unknown)) return;
  const referent = withoutOptionals(type);
  if (!context.types.conformances.isClass(referent, context.types.signatures.environmentAt(scope)))
    reportAtDecl(context, capture, 'reference-to-non-class', modifier.name, printType(referent));
}
