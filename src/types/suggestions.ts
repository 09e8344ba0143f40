// Fix-its for a name that lookup did not find: an import that would bring it, or the names that it is close to.

import type { FixIt } from '../diagnostics/diagnostic.js';
import { choice, replacement } from '../diagnostics/fix-its.js';
import { isAccessible } from '../lookup/access.js';
import { type Decl, isStatic, isTypeDecl, type NominalDecl, qualifiedName } from '../lookup/declarations.js';
import { libraryIndexes } from '../lookup/generated/library-index.js';
import { addingImport } from '../lookup/import-fixes.js';
import { moduleNamed } from '../lookup/imports.js';
import { entriesNamed, type ModuleIndex } from '../lookup/library/index-format.js';
import type { Scope } from '../lookup/scope.js';
import { closestNames } from '../lookup/spelling.js';
import { memberNames, namesInScope } from '../lookup/visible-names.js';
import type { Range } from '../source/source-text.js';
import type { TypeContext } from './context.js';
import { wrappedType } from './known.js';
import type { Type } from './type.js';

/** A name where it is written. The range may go on past it, over generic arguments or labels. */
export interface WrittenName {
  readonly name: string;
  readonly at: Range;
  readonly scope: Scope;
}

export function suggestName(types: TypeContext, written: WrittenName, wanted: 'value' | 'type'): FixIt[] {
  const { hierarchy, names } = types.program;
  const { name, scope } = written;
  const imports = importing(scope, ({ declarations }) => entriesNamed(declarations, name).length > 0);
  if (imports.length > 0 || !isWorthSeeking(types, written)) return imports;
  const isFound = (other: string): boolean => {
    if (wanted === 'type') return names.types(other, scope).decls.length > 0;
    return ['direct', 'member'].includes(names.value(other, scope).kind);
  };
  return respelling(written, closestNames(name, namesInScope(hierarchy, scope), isFound));
}

/** `base` is a metatype for a member that is sought on a type. */
export function suggestMember(
  types: TypeContext,
  base: Type,
  written: WrittenName,
  isWanted: (decl: Decl) => boolean = (decl) => isStatic(decl) === (base.kind === 'metatype'),
): FixIt[] {
  const { hierarchy } = types.program;
  const { name, scope } = written;
  if (!isWorthSeeking(types, written)) return [];
  if (base.kind === 'tuple') {
    const labels = base.elements.flatMap(({ label }) => label ?? []);
    return respelling(written, closestNames(name, labels));
  }
  const nominals = nominalsSearched(types, base, scope);
  const paths = nominals.flatMap((nominal) => hierarchy.lineageOf(nominal)).map(qualifiedName);
  const imports = importing(scope, (index) => paths.some((path) => extendsWith(index, path, name)));
  if (imports.length > 0) return imports;
  const isFound = (other: string): boolean =>
    hierarchy.members(nominals, other).some((decl) => isWanted(decl) && isAccessible(decl, scope));
  return respelling(written, closestNames(name, memberNames(hierarchy, nominals), isFound));
}

export function suggestMemberType(types: TypeContext, base: Type, written: WrittenName): FixIt[] {
  return suggestMember(types, base, written, isTypeDecl);
}

function isWorthSeeking(types: TypeContext, { name, at, scope }: WrittenName): boolean {
  return scope.file.source.text.startsWith(name, at.start) && types.reporterAt(scope).spendSuggestion();
}

/** A leading dot also looks in what an optional wraps. */
function nominalsSearched({ members, signatures }: TypeContext, base: Type, scope: Scope): NominalDecl[] {
  const searched = base.kind === 'metatype' ? [base.instance, wrappedType(base.instance)] : [base];
  return searched.flatMap((type) => (type ? members.nominalsOf(type, signatures.environmentAt(scope)) : []));
}

function extendsWith({ extensions }: ModuleIndex, path: string, name: string): boolean {
  return entriesNamed(extensions, path).some(({ members = {} }) => entriesNamed(members, name).length > 0);
}

/** Of a built-in module that another exports, the other is imported: the C library has a name for each platform. */
function importing({ file }: Scope, declares: (index: ModuleIndex) => boolean): FixIt[] {
  const home = libraryIndexes.find((index) => !moduleNamed(index.name, file) && declares(index));
  if (!home) return [];
  const exporter = libraryIndexes.find(({ imports }) =>
    imports.some(({ name, isExported }) => isExported && name === home.name),
  );
  return [addingImport(file, (exporter ?? home).name)];
}

function respelling({ name, at: { start } }: WrittenName, meant: readonly string[]): FixIt[] {
  const range = { start, end: start + name.length };
  return meant.map((other) => choice(`did you mean '${other}'?`, replacement(range, other)));
}
