import type * as Ast from '../syntax/ast/index.js';
import type { Configuration } from './configuration.js';
import { type Container, type Decl, findAttribute, isProtocol, type NominalDecl } from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { exportsOf, requestOf, visibleImports, withDependencies } from './imports.js';
import { Memo } from './memo.js';
import type { FileUnit, Module } from './module.js';
import type { ProgramFile, WrittenImport } from './module-graph.js';
import type { NameLookup } from './name-lookup.js';
import { namesForOtherPlatforms } from './other-platforms.js';
import { isOneTypoAway } from './spelling.js';

/** The C library and the compiler's shims. They add no members to code that does not import them itself. */
const PLAIN_C = /^(Builtin|Glibc|Musl|Darwin|WASILibc|ucrt|WinSDK|Android|_Builtin_\w+|\w+Shims)$/;

/** A module that we have in part or not at all, and the first import that leads to it. */
export interface UnresolvedImport {
  readonly module: Module;
  readonly file: ProgramFile;
  readonly node: Ast.ImportDeclaration;
}

/** What the modules that we cannot see, or see only in part, might declare. Without such a module the answer is nothing. */
export class UnresolvedImports {
  readonly imports: readonly UnresolvedImport[];
  /** Whether a module is imported of which we know nothing at all, rather than a part. */
  readonly hasForeignImports: boolean;
  private readonly openFiles = new Memo<FileUnit, boolean>();
  private namesLeftOut: ReadonlySet<string> | undefined;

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

  /** Whether the file may see a top-level type, value or macro that we do not. */
  mayDeclareNames(file: FileUnit): boolean {
    if (this.imports.length === 0) return false;
    return !this.isWholeModule || this.openFiles.get(file, () => this.isOpen(file));
  }

  /**
   * Code that imports what we cannot see may be meant for another system than the target, so what it declares for that
   * system is not missing.
   */
  isForOtherPlatform(name: string): boolean {
    if (!this.hasForeignImports) return false;
    this.namesLeftOut ??= new Set(this.files.flatMap(({ ast }) => namesForOtherPlatforms(ast, this.configuration)));
    return this.namesLeftOut.has(name);
  }

  mayDeclareIn(module: Module): boolean {
    // An unknown module may have a type with the name of this one, and a type hides a module.
    if (this.hasForeignImports && module === this.files[0].module) return true;
    return [module, ...exportsOf(module)].some(({ extent }) => extent !== 'whole');
  }

  /**
   * Whether a member that lookup does not find may exist. That is unlikely for a source type, so a name one typo away
   * from one of its members is taken for a typo.
   */
  mayAddMember(nominal: NominalDecl, name: string): boolean {
    if (this.imports.length === 0) return false;
    if (this.isForOtherPlatform(name)) return true;
    const lineage = this.hierarchy.lineageOf(nominal).filter((each) => !findAttribute(each, '_marker'));
    const own = lineage
      .filter(({ scope }) => !scope.file.module.isLibrary)
      .flatMap((each) => this.hierarchy.containersOf(each));
    if (own.some((container) => this.hasUnknownMacroAmongMembers(container))) return true;
    const members = own.flatMap((container) => container.members.all());
    const marked = members.filter((member) => this.hasUnknownAttribute(member));
    if (marked.some((member) => name.replace(/^[_$]+/, '') === member.name)) return true;
    if (marked.length === 0 && !lineage.some((each) => this.mayExtend(each))) return false;
    return !members.some((member) => isOneTypoAway(name, member.name));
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

  /** Whether the type may have an extension that we do not see. No imported module can know the types of our sources. */
  mayExtend(nominal: NominalDecl): boolean {
    const home = nominal.scope.file.module;
    if (this.imports.length === 0 || !home.isLibrary) return false;
    if (this.hasForeignImports) return true;
    // A module that we declare in part has at least an empty extension of each protocol that the real one extends.
    const isExtended = (): boolean => this.imports.some(({ module }) => module.extensionsOf(nominal).length > 0);
    return home.isBuiltIn && (home.extent === 'part' || !isProtocol(nominal) || isExtended());
  }

  private hasUnknownMacroAmongMembers({ node, scope }: Container): boolean {
    const isUnknown = (name: string): boolean =>
      name !== 'warning' && name !== 'error' && this.names.global(`#${name}`, scope.file).length === 0;
    return node.members.some((member) => member.kind === 'MacroExpansion' && isUnknown(member.name.name));
  }

  /** What `#if` leaves out counts too: the real build may be able to import what we cannot. */
  private isOpen(file: FileUnit): boolean {
    if (visibleImports(file).some(({ module }) => module.extent !== 'whole')) return true;
    return this.files.some((each) =>
      conditionalImports(each.ast.statements).some((node) => each === file || requestOf(node).isExported),
    );
  }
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
