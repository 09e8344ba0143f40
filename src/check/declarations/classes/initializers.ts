import { noteAt } from '../../../diagnostics/reporter.js';
import { accessOf, isNarrower } from '../../../lookup/access.js';
import { isUnavailable } from '../../../lookup/availability.js';
import {
  type CallableDecl,
  findAttribute,
  fullName,
  hasModifier,
  isCallable,
  type NominalDecl,
  nominalOf,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import { annotationOf, hasInitialValue, storedProperties } from '../../../lookup/storage.js';
import type { Range } from '../../../source/source-text.js';
import { effectiveAccess } from '../access.js';
import { type DeclarationContext, offerInsertion, reportAtDecl } from '../context.js';
import { canBeSubclassed, isInLibrary, modifierOffset } from '../queries.js';
import { compareWithInherited, inheritedInitializers } from './override-matching.js';

/** An extension can give a class only convenience initializers, and no subclass can be required to have those. */
export function checkInitializerInExtension(context: DeclarationContext, initializer: CallableDecl): void {
  const nominal = nominalOf(initializer.owner);
  if (initializer.owner?.kind !== 'extension' || nominal?.flavor !== 'class') return;
  if (!hasModifier(initializer, 'convenience')) {
    const diagnostic = reportAtDecl(context, initializer, 'initializer-in-extension', 'designated', nominal.name);
    offerInsertion(diagnostic, modifierOffset(initializer), 'convenience');
  } else if (hasModifier(initializer, 'required')) {
    reportAtDecl(context, initializer, 'initializer-in-extension', "'required'", nominal.name);
  }
}

/** Whoever can write a subclass has to be able to see what it must implement. */
export function checkAccessOfRequired(context: DeclarationContext, initializer: CallableDecl): void {
  const nominal = nominalOf(initializer.owner);
  if (!nominal || !hasModifier(initializer, 'required') || !canBeSubclassed(nominal)) return;
  const visibility = effectiveAccess(nominal);
  const needed = visibility === 'public' && accessOf(nominal) !== 'open' ? 'internal' : visibility;
  if (isNarrower(accessOf(initializer), needed))
    reportAtDecl(context, initializer, 'required-initializer-hidden', nominal.name, needed);
}

/** A class needs a designated initializer, of its own or inherited, and each one that its superclass requires. */
export function checkInitializersOfClass(context: DeclarationContext, nominal: NominalDecl): void {
  const { incomplete, program, types } = context;
  if (isInLibrary(nominal) || incomplete.isIncomplete(nominal)) return;
  if (program.hierarchy.implicit.declaresDesignatedInitializer(nominal)) {
    checkRequiredInitializers(context, nominal);
    return;
  }
  const unset = storedProperties(nominal).filter((property) => needsInitializer(context, property));
  const derivesOne = types.conformances.sourceOf(nominal, types.known.decl('Decodable')) !== undefined;
  if (unset.length === 0 || derivesOne) return;
  const diagnostic = reportAtDecl(context, nominal, 'class-without-initializers', nominal.flavor, nominal.name);
  diagnostic.notes.push(...unset.map((property) => noteAt(property, `'${property.name}' has no initial value`)));
}

function needsInitializer({ incomplete, program }: DeclarationContext, property: VariableDecl): boolean {
  const isProvided =
    hasInitialValue(property) ||
    program.hierarchy.implicit.isInitializedByWrapper(property) ||
    incomplete.hasOpaqueAttribute(property) ||
    findAttribute(property, 'NSManaged') !== undefined;
  return !isProvided && !hasModifier(property, 'lazy') && annotationOf(property) !== null;
}

function checkRequiredInitializers(context: DeclarationContext, nominal: NominalDecl): void {
  const { program, reporter, types } = context;
  const own = program.hierarchy
    .ownMembers(nominal, 'init')
    .filter((decl): decl is CallableDecl => decl.kind === 'initializer');
  const inherited = inheritedInitializers(types, nominal);
  const restated = own
    .flatMap((decl) => compareWithInherited(types, decl, nominal))
    .filter(({ fit, hasSameLabels }) => fit !== 'none' && hasSameLabels)
    .map((comparison) => comparison.inherited);
  const available = types.members.lookUp(
    types.resolver.named.typeOfDecl(nominal, null),
    'init',
    types.signatures.environmentOf(nominal),
  );
  const missing = inherited.filter(
    (decl) =>
      hasModifier(decl, 'required') &&
      !restated.includes(decl) &&
      !available.includes(decl) &&
      !isUnavailable(decl, program.configuration),
  );
  const [superclass] = program.hierarchy.superclassesOf(nominal);
  if (!superclass) return;
  const decodable = types.known.decl('Decodable');
  const derived = program.hierarchy.descendsFrom(superclass, decodable) ? decodable.members.named('init') : [];
  const isDeclared = (name: string): boolean => [...own, ...inherited].some((decl) => fullName(decl) === name);
  for (const decl of [...missing, ...derived.filter((each) => !isDeclared(fullName(each)))]) {
    const diagnostic = reporter.report(
      nominal.scope,
      rangeForNewInitializer(nominal),
      'required-initializer-missing',
      fullName(decl),
      nominal.name,
      superclass.name,
    );
    diagnostic.notes.push(noteAt(decl, 'it is required here'));
  }
}

/** The start of the line after the last initializer, where the missing one would go. */
function rangeForNewInitializer({ members, scope, at }: NominalDecl): Range {
  const { text } = scope.file.source;
  const last = members.named('init').findLast(isCallable);
  const lineEnd = text.indexOf('\n', last?.node?.end ?? at.end);
  const start = lineEnd < 0 ? text.length : lineEnd + 1;
  return { start, end: start };
}
