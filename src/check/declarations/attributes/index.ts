import { accessOf, isNarrower } from '../../../lookup/access.js';
import { hasModifier, isCallable, isProtocol, nominalOf, type VariableDecl } from '../../../lookup/declarations.js';
import { bindingOf, isStored } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { isVoid } from '../../../types/type.js';
import { type DeclarationContext, type Declared, offerReplacement, reportAtDecl } from '../context.js';
import {
  detailedKindOf,
  isFileLevel,
  isInLibrary,
  isInstanceMember,
  kindOf,
  modifierNamed,
  titleOf,
} from '../queries.js';
import { checkAvailableAttribute } from './availability.js';
import { checkRequiredMembers } from './required-members.js';
import { RENAMED_ATTRIBUTES, type ResolvedAttribute, resolveAttribute } from './resolution.js';

const REPEATABLE = new Set([
  'available',
  'attached',
  'freestanding',
  'backDeployed',
  'specialize',
  'specialized',
  'lifetime',
]);

export function checkAttributes(context: DeclarationContext, decl: Declared): void {
  const resolvedAttributes = decl.attributes.map((attribute) =>
    resolveAttribute(context.program, attribute, decl.scope),
  );
  for (const [index, resolved] of resolvedAttributes.entries()) {
    const attribute = decl.attributes[index];
    const { kind, name } = resolved;
    const canRepeat = kind !== 'built-in' || REPEATABLE.has(name) || name.startsWith('_');
    if (!canRepeat && resolvedAttributes.slice(0, index).some((earlier) => earlier.name === name)) {
      context.reporter.report(decl.scope, attribute, 'repeated-attribute', name);
    } else {
      checkAttribute(context, decl, attribute, resolved);
    }
  }
  if (resolvedAttributes.filter(({ kind }) => kind === 'resultBuilder').length > 1)
    context.reporter.report(decl.scope, decl.attributes[0], 'several-result-builders');
  checkConflictingIsolation(context, decl, resolvedAttributes);
  if (isCallable(decl) && decl.node) for (const parameter of decl.parameters) checkAttributes(context, parameter);
}

function checkAttribute(
  context: DeclarationContext,
  decl: Declared,
  attribute: Ast.Attribute,
  resolved: ResolvedAttribute,
): void {
  const { program, reporter } = context;
  const { name } = resolved;
  const misplaced = (need: string | null): void => {
    if (need) reporter.report(decl.scope, attribute, 'misplaced-attribute', name, need);
  };
  switch (resolved.kind) {
    case 'built-in':
      if (resolved.kinds?.includes(detailedKindOf(decl)) ?? true) checkBuiltIn(context, decl, attribute, name);
      else reporter.report(decl.scope, attribute, 'attribute-not-applicable', name, kindOf(decl));
      break;
    case 'for-types':
      misplaced('types, not for declarations');
      break;
    case 'propertyWrapper':
      misplaced(decl.kind === 'variable' ? wrapperRestriction(context, decl) : 'variables and parameters');
      break;
    case 'resultBuilder':
      misplaced(builderRestriction(context, decl));
      break;
    case 'globalActor':
      if (!canHaveGlobalActor(context, decl)) reportAtDecl(context, decl, 'global-actor-not-allowed', titleOf(decl));
      break;
    // An import may bring a macro that has the name of a type, and Foundation brings Objective-C where there is any.
    case 'plain-type':
      if (!context.incomplete.hasForeignImports) reporter.report(decl.scope, attribute, 'type-is-no-attribute', name);
      break;
    case 'objective-c':
      if (!program.hasUnresolvedImports)
        reporter.report(decl.scope, attribute, 'unsupported', `'@${name}', which needs Objective-C`);
      break;
    case 'macro':
      // Its use has been checked against its declaration.
      break;
    case 'unknown':
      if (!program.unresolved.mayDeclare(name, decl.scope.file))
        reporter.report(decl.scope, attribute, 'unknown-attribute', name);
  }
}

function checkBuiltIn(context: DeclarationContext, decl: Declared, attribute: Ast.Attribute, name: string): void {
  const { reporter, types } = context;
  if (name === 'available') checkAvailableAttribute(context, decl, attribute);
  const newName = RENAMED_ATTRIBUTES.get(name);
  if (newName)
    offerReplacement(
      reporter.report(decl.scope, attribute, 'renamed-attribute', name, newName),
      attribute.type,
      newName,
    );
  if (decl.kind === 'extension') return;
  const access = accessOf(decl);
  if (name === 'discardableResult' && decl.kind === 'function' && isVoid(types.declared.functionTypeOf(decl).result)) {
    reporter.report(decl.scope, attribute, 'nothing-to-discard');
  } else if (name === 'usableFromInline' && access !== 'internal' && access !== 'package') {
    reporter.report(decl.scope, attribute, 'misplaced-attribute', name, 'internal and package declarations');
  } else if (name === 'inlinable' && isNarrower(access, 'internal')) {
    reporter.report(decl.scope, attribute, 'misplaced-attribute', name, 'declarations that are at least internal');
  } else if (
    name === 'inlinable' &&
    decl.kind === 'variable' &&
    isStored(decl) &&
    decl.accessors.length === 0 &&
    !isInLibrary(decl) &&
    !context.incomplete.hasOpaqueAttribute(decl)
  ) {
    reporter.report(decl.scope, attribute, 'misplaced-attribute', name, `code, and '${decl.name}' is stored`);
  } else if (decl.kind === 'nominal') {
    checkRequiredMembers(context, decl, attribute, name);
  }
}

function wrapperRestriction({ program }: DeclarationContext, variable: VariableDecl): string | null {
  const binding = bindingOf(variable);
  if (!binding) return null;
  if (!variable.isVar) return "a 'var', not a 'let'";
  if (isProtocol(variable.owner)) return `stored variables, and '${variable.name}' is a requirement`;
  if (!isStored(variable)) return `stored variables, and '${variable.name}' is computed`;
  if (binding.pattern.kind === 'TuplePattern') return 'a single variable';
  const conflicting = ['lazy', 'weak', 'unowned'].find((name) => hasModifier(variable, name));
  if (conflicting) return `plainly stored variables, and '${variable.name}' is '${conflicting}'`;
  const isTopLevelCode = isFileLevel(variable.scope) && program.isScript(variable.scope.file);
  return isTopLevelCode ? 'properties and local variables, not for top-level code' : null;
}

function builderRestriction({ types }: DeclarationContext, decl: Declared): string | null {
  if (decl.kind === 'variable' && decl.origin.kind === 'parameter') {
    const { kind } = types.declared.typeOf(decl);
    return kind === 'function' || kind === 'unknown' ? null : 'parameters of function type';
  }
  const isStoredElsewhere = decl.kind === 'variable' && isStored(decl) && nominalOf(decl.owner)?.flavor !== 'struct';
  if (isStoredElsewhere) return 'variables that have a getter, and the stored properties of structs';
  return ['function', 'variable', 'subscript', 'accessor'].includes(decl.kind)
    ? null
    : 'functions, properties, subscripts and parameters';
}

function checkConflictingIsolation(
  context: DeclarationContext,
  decl: Declared,
  resolvedAttributes: readonly ResolvedAttribute[],
): void {
  const nonisolated = modifierNamed(decl, 'nonisolated');
  const isolations = resolvedAttributes.filter(({ kind }) => kind === 'globalActor').map(({ name }) => name);
  if (nonisolated) isolations.push(nonisolated.name);
  if (isolations.length > 1) reportAtDecl(context, decl, 'conflicting-isolation', titleOf(decl), isolations);
  if (!nonisolated || nonisolated.detail || decl.kind !== 'variable') return;
  const isInActor = decl.owner?.kind === 'nominal' && decl.owner.flavor === 'actor' && isInstanceMember(decl);
  if (
    isInActor &&
    decl.isVar &&
    isStored(decl) &&
    !hasModifier(decl, 'lazy') &&
    !context.incomplete.hasOpaqueAttribute(decl)
  ) {
    context.reporter.report(
      decl.scope,
      nonisolated,
      'misplaced-modifier',
      'nonisolated',
      'constants and computed properties',
    );
  }
}

function canHaveGlobalActor({ program }: DeclarationContext, decl: Declared): boolean {
  const kind = detailedKindOf(decl);
  if (kind === 'deinitializer') return program.configuration.hasFeature('IsolatedDeinit');
  return kind !== 'actor' && kind !== 'alias' && kind !== 'associated-type';
}
