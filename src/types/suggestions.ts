// Fix-its for a name that lookup did not find: an import that would bring it, or the names that it is close to.

import type { FixIt } from '../diagnostics/diagnostic.js';
import { choice, replacement } from '../diagnostics/fix-its.js';
import { closestNames } from '../diagnostics/spelling.js';
import { isAccessible } from '../lookup/access.js';
import { type Decl, isStatic, isTypeDecl, type NominalDecl, qualifiedName } from '../lookup/declarations.js';
import { addingImport } from '../lookup/import-fixes.js';
import { moduleNamed } from '../lookup/imports.js';
import { builtInIndex } from '../lookup/library/built-in.js';
import { entriesNamed, type ModuleIndex } from '../lookup/library/index-format.js';
import { NameList, TOP_LEVEL } from '../lookup/library/name-list.js';
import type { Scope } from '../lookup/scope.js';
import { memberNames, namesInScope } from '../lookup/visible-names.js';
import type { Range } from '../source/source-text.js';
import type { TypeContext } from './context.js';
import { wrappedType } from './known.js';
import type { Type } from './type.js';

/** The modules whose import is offered, each for itself and those after it. The C library has a name for each platform. */
const OFFERED_IMPORTS = [['Foundation', 'Dispatch', 'Glibc'], ['RegexBuilder'], ['XCTest']];

/** A name list does not say what is a type. */
const TYPE_NAME = /^[A-Z]+[a-z]/;

/** A name where it is written. The range may go on past it, over generic arguments or labels. */
export interface WrittenName {
  readonly name: string;
  readonly at: Range;
  readonly scope: Scope;
}

export function suggestName(types: TypeContext, written: WrittenName, wanted: 'value' | 'type'): FixIt[] {
  const { hierarchy, names, unresolved } = types.program;
  const { name, scope } = written;
  const imports = importing(scope, (index) => declares(index, name));
  if (imports.length > 0 || !isWorthSeeking(types, written)) return imports;
  const listed = new Set(unresolved.listedNames(scope.file));
  const isFound = (other: string): boolean => {
    if (listed.has(other)) return wanted === 'value' || TYPE_NAME.test(other);
    if (wanted === 'type') return names.types(other, scope).decls.length > 0;
    return ['direct', 'member'].includes(names.value(other, scope).kind);
  };
  return respelling(written, closestNames(name, new Set([...namesInScope(hierarchy, scope), ...listed]), isFound));
}

/** `base` is a metatype for a member that is sought on a type. */
export function suggestMember(
  types: TypeContext,
  base: Type,
  written: WrittenName,
  isWanted: (decl: Decl) => boolean = (decl) => isStatic(decl) === (base.kind === 'metatype'),
): FixIt[] {
  const { hierarchy, unresolved } = types.program;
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
  const listed = new Set(nominals.flatMap((nominal) => unresolved.listedMembers(nominal)));
  const isFound = (other: string): boolean =>
    listed.has(other) || hierarchy.members(nominals, other).some((decl) => isWanted(decl) && isAccessible(decl, scope));
  return respelling(written, closestNames(name, new Set([...memberNames(hierarchy, nominals), ...listed]), isFound));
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

/** Of the names that are only listed, types count. C has too many short ones that a misspelled variable may hit. */
function declares({ declarations, rest }: ModuleIndex, name: string): boolean {
  if (entriesNamed(declarations, name).length > 0) return true;
  return rest !== undefined && TYPE_NAME.test(name) && new NameList(rest.linux).has(TOP_LEVEL, name);
}

function extendsWith({ extensions, rest }: ModuleIndex, path: string, name: string): boolean {
  if (rest && new NameList(rest.linux).has(path, name)) return true;
  return entriesNamed(extensions, path).some(({ members = {} }) => entriesNamed(members, name).length > 0);
}

function importing({ file }: Scope, isHome: (index: ModuleIndex) => boolean): FixIt[] {
  const isMissingHome = (module: string): boolean => {
    const index = moduleNamed(module, file) ? undefined : builtInIndex(module);
    return index !== undefined && isHome(index);
  };
  const [offered] = OFFERED_IMPORTS.find((modules) => modules.some(isMissingHome)) ?? [];
  return offered ? [addingImport(file, offered)] : [];
}

function respelling({ name, at: { start } }: WrittenName, meant: readonly string[]): FixIt[] {
  const range = { start, end: start + name.length };
  return meant.map((other) => choice(`did you mean '${other}'?`, replacement(range, other)));
}
