import type * as Ast from '../syntax/ast/index.js';
import { hasFrameworkPrefix, isSpelledLikeC, usesApplePlatform } from './apple-code.js';
import { APPLE_SYSTEMS, type Configuration } from './configuration.js';
import {
  type Container,
  type Decl,
  findAttribute,
  isProtocol,
  type NominalDecl,
  qualifiedName,
} from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { exportsOf, type ImportRequest, requestOf, visibleImports, withDependencies } from './imports.js';
import { builtInIndex } from './library/built-in.js';
import { type CallArgument, type NameList, TOP_LEVEL } from './library/name-list.js';
import { Memo } from './memo.js';
import type { FileUnit, Module } from './module.js';
import type { ProgramFile, WrittenImport } from './module-graph.js';
import type { NameLookup } from './name-lookup.js';
import { namesForOtherPlatforms, type PlatformQuery } from './other-platforms.js';
import { isOneTypoAway } from './spelling.js';
import { memberNames } from './visible-names.js';

/** The C library and the compiler's shims. They add no members to code that does not import them itself. */
const PLAIN_C = /^(Builtin|Glibc|Musl|Darwin|WASILibc|ucrt|WinSDK|Android|_Builtin_\w+|\w+Shims)$/;

/** Shorter names are one letter apart by chance, as `rsize_t` and `ssize_t` are. */
const SHORTEST_MISSPELLED_NAME = 12;

/** A module that we have in part or not at all, and the first import that leads to it. */
export interface UnresolvedImport {
  readonly module: Module;
  readonly file: ProgramFile;
  readonly node: Ast.ImportDeclaration;
}

/**
 * What imported modules may declare beyond what lookup finds. A foreign module, of which we know nothing, may declare
 * anything. One that we have in part declares the names in its lists.
 */
export class UnresolvedImports {
  readonly imports: readonly UnresolvedImport[];
  /** Whether a module is imported of which we know nothing at all, rather than a part. */
  readonly hasForeignImports: boolean;
  private readonly openFiles = new Memo<FileUnit, boolean>();
  private readonly namesLeftOut = new Memo<PlatformQuery, ReadonlySet<string>>();
  private isForAppleCache: boolean | undefined;

  constructor(
    private readonly files: readonly ProgramFile[],
    /** Loose files may belong to a module that has more: other files, a bridging header, a name. */
    private readonly isWholeModule: boolean,
    private readonly names: NameLookup,
    private readonly hierarchy: Hierarchy,
    private readonly configuration: Configuration,
  ) {
    const imports = new Map<Module, UnresolvedImport>();
    for (const file of files) {
      for (const written of file.imports) {
        for (const module of unknownBehind(written))
          if (!imports.has(module)) imports.set(module, { module, file, node: written.node });
      }
    }
    this.imports = [...imports.values()];
    this.hasForeignImports = this.imports.some(({ module }) => module.extent === 'nothing');
  }

  /** Whether the file may see a top-level type, value or macro of this name that we do not. */
  mayDeclare(name: string, file: FileUnit): boolean {
    return this.seesForeignNames(file) || mayHaveName(this.modulesOffering(name, file), name);
  }

  /** Whether the file may see top-level declarations of any name. */
  seesForeignNames(file: FileUnit): boolean {
    return this.imports.length > 0 && this.openFiles.get(file, () => this.isOpen(file));
  }

  /**
   * Code that imports what we cannot see may be meant for another system than the target, so what it declares for that
   * system is not missing.
   */
  isForOtherPlatform(name: string): boolean {
    if (this.imports.length === 0) return false;
    if (this.leftOutBy('os').has(name)) return true;
    if (!this.leftOutBy('canImport').has(name)) return false;
    // As in `#if canImport(UIKit) … typealias Color = UIColor`, which may be the only sign of the platform.
    return this.hasForeignImports || this.isForApple || (/^[A-Z]/.test(name) && this.mayImportForeign);
  }

  mayDeclareIn(module: Module, name: string): boolean {
    // An unknown module may have a type with the name of this one, and a type hides a module.
    if (this.hasForeignImports && module === this.files[0].module) return true;
    const modules = [module, ...exportsOf(module)];
    return modules.some(({ extent }) => extent === 'nothing') || mayHaveName(modules, name);
  }

  /** The top-level names that the file sees, and that are listed and not declared. */
  listedNames(file: FileUnit): string[] {
    return visibleImports(file).flatMap(({ module, only }) =>
      only === null ? listsOf(module).flatMap((list) => list.namesIn(TOP_LEVEL)) : [],
    );
  }

  /** Likewise the members of a type, with the inherited ones. */
  listedMembers(nominal: NominalDecl): string[] {
    return this.ownersOf(nominal).flatMap((owner) => this.lists.flatMap((list) => list.namesIn(owner)));
  }

  /** With `args`, whether it also takes their labels. */
  isListedMember(nominal: NominalDecl, name: string, args?: readonly CallArgument[]): boolean {
    const { lists } = this;
    if (lists.length === 0) return false;
    return this.ownersOf(nominal).some((owner) => lists.some((list) => list.has(owner, name, args)));
  }

  isListedFunction(name: string, args: readonly CallArgument[], file: FileUnit): boolean {
    return this.modulesOffering(name, file)
      .flatMap(listsOf)
      .some((list) => list.has(TOP_LEVEL, name, args));
  }

  /**
   * Whether a member that lookup does not find may exist. That is unlikely for a source type, so a name one typo away
   * from one of its members is taken for a typo.
   */
  mayAddMember(nominal: NominalDecl, name: string): boolean {
    if (this.imports.length === 0) return false;
    if (this.isListedMember(nominal, name) || this.isForOtherPlatform(name)) return true;
    const lineage = this.hierarchy.lineageOf(nominal).filter((each) => !findAttribute(each, '_marker'));
    if (isNeverListed(name, nominal.scope.file.module)) return true;
    const own = lineage
      .filter(({ scope }) => !scope.file.module.isLibrary)
      .flatMap((each) => this.hierarchy.containersOf(each));
    if (own.some((container) => this.hasUnknownMacroAmongMembers(container))) return true;
    const members = own.flatMap((container) => container.members.all());
    const marked = members.filter((member) => this.hasUnknownAttribute(member));
    if (marked.some((member) => name.replace(/^[_$]+/, '') === member.name)) return true;
    // What a subclass inherits from Foundation is well covered by the lists.
    const extensible = nominal.scope.file.module.isLibrary || this.mayImportForeign ? lineage : [];
    if (marked.length === 0 && !extensible.some((each) => this.mayExtend(each))) return false;
    const spelled = this.hasForeignImports
      ? members.map((member) => member.name)
      : memberNames(this.hierarchy, [nominal]);
    return ![...spelled].some((other) => isOneTypoAway(name, other));
  }

  /** Whether members that we know of may have further overloads, or other parameters than we think. */
  mayOverload(nominal: NominalDecl, members: readonly Decl[]): boolean {
    if (this.imports.length === 0) return false;
    if (this.mayExtend(nominal)) return true;
    // An unknown wrapper or macro on a property changes the memberwise initializer.
    const isMemberwise = members.some((member) => member.kind === 'initializer' && member.node === null);
    if (isMemberwise && nominal.members.all().some((member) => this.hasUnknownAttribute(member))) return true;
    const isBorrowed = members.every(({ scope }) => scope.file.module.isLibrary);
    return isBorrowed && this.hierarchy.lineageOf(nominal).some((each) => this.mayExtend(each));
  }

  /** Whether an attribute names a wrapper, builder, actor or macro that we do not have. */
  hasUnknownAttribute({ attributes, scope }: Decl | Container): boolean {
    return (
      this.imports.length > 0 &&
      attributes.some(({ type }) => {
        if (type.kind === 'NamedType' && !isCustomAttributeName(type.name)) return false;
        const isMacro = type.kind === 'NamedType' && this.names.global(`#${type.name}`, scope.file).length > 0;
        return !isMacro && this.hierarchy.nominalsNamedBy(type, scope).length === 0;
      })
    );
  }

  /**
   * Whether the type may have members that are neither declared nor listed. No imported module can know the types of our
   * sources.
   */
  mayExtend(nominal: NominalDecl): boolean {
    const home = nominal.scope.file.module;
    if (this.imports.length === 0 || !home.isLibrary) return false;
    if (this.hasForeignImports) return true;
    // The lists of Apple's additions are not complete. Such code may also import its frameworks under `#if os(…)`.
    const mayHaveMore = (home.extent === 'part' && !isProtocol(nominal)) || this.mayImportForeign;
    return mayHaveMore && this.isForApple;
  }

  /** Whether the module is meant for Apple's systems, whatever the target. */
  get isForApple(): boolean {
    this.isForAppleCache ??=
      this.lists.length > 0 &&
      (APPLE_SYSTEMS.has(this.configuration.os) ||
        this.files.some((file) =>
          usesApplePlatform(file.ast, this.configuration, (name) => this.isAppleOnly(name, file)),
        ));
    return this.isForAppleCache;
  }

  /** Whether a foreign module is imported, or would be if `#if` decided otherwise. */
  private get mayImportForeign(): boolean {
    return this.hasForeignImports || this.files.some((file) => this.seesForeignNames(file));
  }

  private isAppleOnly(name: string, file: FileUnit): boolean {
    if (!/^[A-Z]/.test(name) || this.names.global(name, file).length > 0) return false;
    const lists = this.modulesOffering(name, file).flatMap(({ undeclared }) => undeclared ?? []);
    if (lists.some(({ linux }) => linux.has(TOP_LEVEL, name))) return false;
    return hasFrameworkPrefix(name) || lists.some(({ apple }) => apple.has(TOP_LEVEL, name));
  }

  private leftOutBy(query: PlatformQuery): ReadonlySet<string> {
    const collect = (): Set<string> =>
      new Set(this.files.flatMap(({ ast }) => namesForOtherPlatforms(ast, this.configuration, query)));
    return this.namesLeftOut.get(query, collect);
  }

  /** Members are visible from every module that any file imports. */
  private get lists(): NameList[] {
    return this.imports.flatMap(({ module }) => listsOf(module));
  }

  private ownersOf(nominal: NominalDecl): string[] {
    return this.hierarchy
      .lineageOf(nominal)
      .filter(({ scope }) => scope.file.module.isBuiltIn)
      .map(qualifiedName);
  }

  private modulesOffering(name: string, file: FileUnit): Module[] {
    return visibleImports(file).flatMap(({ module, only }) => (only === null || only === name ? module : []));
  }

  private hasUnknownMacroAmongMembers({ node, scope }: Container): boolean {
    const isUnknown = (name: string): boolean =>
      name !== 'warning' && name !== 'error' && this.names.global(`#${name}`, scope.file).length === 0;
    return node.members.some((member) => member.kind === 'MacroExpansion' && isUnknown(member.name.name));
  }

  /** What `#if` leaves out counts too: the real build may be able to import what we cannot. */
  private isOpen(file: FileUnit): boolean {
    if (this.hasForeignImports && !this.isWholeModule) return true;
    if (visibleImports(file).some(({ module }) => module.extent === 'nothing')) return true;
    const isForeign = ({ name }: ImportRequest): boolean => !PLAIN_C.test(name) && !builtInIndex(name);
    return this.files.some((each) =>
      conditionalImports(each.ast.statements)
        .map(requestOf)
        .some((request) => (each === file || request.isExported) && (this.hasForeignImports || isForeign(request))),
    );
  }
}

function listsOf({ undeclared }: Module): NameList[] {
  return undeclared ? [undeclared.linux, undeclared.apple] : [];
}

function mayHaveName(modules: readonly Module[], name: string): boolean {
  const lists = modules.flatMap(listsOf);
  if (lists.length === 0) return false;
  // The lists leave out the names that are reserved for the implementation.
  if (lists.some((list) => list.has(TOP_LEVEL, name)) || /^_[_A-Z]/.test(name)) return true;
  // Glibc alone brings nothing of Apple's.
  const bringsApple = modules.some(({ undeclared }) => undeclared?.apple.namesIn(TOP_LEVEL).length);
  return bringsApple && (hasFrameworkPrefix(name) || isSpelledLikeC(name)) && !isMisspelled(modules, name);
}

/** Whether a long name is one typo away from a declaration or a function of C. Constants come in families of like names. */
function isMisspelled(modules: readonly Module[], name: string): boolean {
  if (name.length < SHORTEST_MISSPELLED_NAME) return false;
  const isFunctionOfC = name === name.toLowerCase();
  return modules
    .filter(({ extent }) => extent === 'part')
    .flatMap(({ declarations, undeclared }) => [
      ...declarations.names(),
      ...((isFunctionOfC && undeclared?.linux.namesIn(TOP_LEVEL)) || []),
    ])
    .some((other) => isOneTypoAway(name, other));
}

/** Symbol graphs leave out underscored members, and Apple's frameworks add constants such as `NSCalendarDayChanged`. */
function isNeverListed(member: string, home: Module): boolean {
  return home.isBuiltIn && (member.startsWith('_') || (home.extent === 'part' && hasFrameworkPrefix(member)));
}

/** The language's own attributes begin in lower case, but for a few. */
function isCustomAttributeName(name: string): boolean {
  return /^_*\p{Lu}/u.test(name) && !/^(Sendable|IB[A-Z]\w+|NS(Copying|Managed)|(NS|UI)ApplicationMain)$/.test(name);
}

/** A file sees the members that a module adds even if only some other module imports it. */
function unknownBehind({ module }: WrittenImport): Module[] {
  const isExported = (each: Module): boolean => each === module || exportsOf(module).includes(each);
  return withDependencies(module).filter(
    (each) => each.extent !== 'whole' && (isExported(each) || !PLAIN_C.test(each.name)),
  );
}

function conditionalImports(statements: readonly Ast.Statement[], isInside = false): Ast.ImportDeclaration[] {
  return statements.flatMap((node) => {
    if (node.kind === 'ImportDeclaration') return isInside && node.path.length > 0 ? [node] : [];
    return node.kind === 'ConditionalCompilation'
      ? node.branches.flatMap(({ items }) => conditionalImports(items, true))
      : [];
  });
}
