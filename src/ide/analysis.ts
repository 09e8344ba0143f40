import { type Inventory, takeInventory } from '../check/inventory.js';
import { type Diagnostic, type Location, locate } from '../diagnostics/diagnostic.js';
import type { CheckOptions, InputFile } from '../driver/index.js';
import { type Member, Run } from '../driver/run.js';
import { inferCodeOf, inferTopLevelStatement } from '../infer/body.js';
import type { CheckContext } from '../infer/context.js';
import { guarded } from '../infer/guarded.js';
import { MemberProbe } from '../infer/solver/probe.js';
import { type Decl, type ExtensionDecl, isCallable, type ValueDecl } from '../lookup/declarations.js';
import type { ProgramFile } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import type { ParseCache, PreparedFile } from '../macros/module.js';
import { type Range, SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';

/** A file that is being edited, with all that it is checked against. */
export interface Project {
  readonly file: SourceText;
  /** The modules of its package, or one without a name. One of them has `file`. */
  readonly modules: readonly { readonly name: string | null; readonly files: readonly InputFile[] }[];
  readonly options: CheckOptions;
}

/** A file that has not changed is the same object from one request to the next, and is parsed once. */
const parsedFiles: ParseCache = new WeakMap();

export function withText({ file, modules, options }: Project, text: string): Project {
  const changed = new SourceText(file.name, text);
  return {
    file: changed,
    modules: modules.map(({ name, files }) => ({ name, files: files.map((each) => (each === file ? changed : each)) })),
    options,
  };
}

function start({ file, modules, options }: Project): { run: Run; member: Member } {
  const run = new Run(modules, modules[0].name === null ? null : 'package', options, parsedFiles);
  return { run, member: run.memberWith(file.name) };
}

/** The diagnostics of the edited file. Of the other files, only what it uses is checked. */
export function diagnose(project: Project): Diagnostic[] {
  const { run, member } = start(project);
  return run.check(member, project.file.name).files[0].diagnostics;
}

export function encloses({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** A project that is bound but not checked. Types are inferred only in the code that a request is about. */
export class Analysis {
  readonly context: CheckContext;
  /** The edited file after macros. Ranges are in this text unless they are said to be the user's. */
  readonly file: ProgramFile;
  readonly inventory: Inventory;
  private readonly prepared: ReadonlyMap<string, PreparedFile>;

  constructor(project: Project) {
    const { run, member } = start(project);
    this.context = run.bind(member);
    this.prepared = new Map(run.preparedFiles().map((file) => [file.source.name, file]));
    const { program } = this.context;
    [this.file] = program.files.filter(({ source }) => source.name === project.file.name);
    this.inventory = takeInventory(program).get(this.file) as Inventory;
  }

  /** The user's text that a range is a copy of. Null for generated code. */
  userRange(range: Range): Range | null {
    const map = this.prepared.get(this.file.source.name)?.map;
    if (!map) return range;
    return map.isCopy(range) ? map.userRange(range) : null;
  }

  /** Where the user declared it, or used the macro that did. Null for a declaration of a library. */
  locationOf({ at, scope }: Decl): Location | null {
    const home = scope.file.module.isLibrary ? undefined : this.prepared.get(scope.file.source.name);
    return home ? locate(home.source, home.map?.userRange(at) ?? at) : null;
  }

  /** Infers the types in the bodies around a node. Returns the types in which the member `watched` was sought. */
  inferAround({ start }: Range, watched?: Ast.Node, isHole = false): Type[] {
    const { context, file, inventory } = this;
    const probe = watched ? new MemberProbe(watched, isHole) : null;
    context.expressions.probe = probe;
    for (const statement of context.program.active(file.ast.statements)) {
      // A global is inferred on demand, but not what a `guard` binds.
      const isEarlierGuard = statement.kind === 'GuardStatement' && statement.start < start;
      if (isEarlierGuard || encloses(statement, start)) inferTopLevelStatement(context, statement);
    }
    for (const decl of inventory.decls) {
      if (decl.kind !== 'extension' && encloses(extentOf(decl), start))
        guarded(context.reporter, decl.scope, decl.at, () => inferCodeOf(context, decl));
    }
    return probe?.bases() ?? [];
  }

  /** The scope of the innermost node of a path from the root. */
  scopeAt(path: readonly Ast.Node[]): Scope | undefined {
    const { declared, scopes } = this.context.program.bindings;
    const node = path.findLast((each) => scopes.has(each));
    const [decl] = (node && declared.get(node)) ?? [];
    return decl && 'signatureScope' in decl ? decl.signatureScope : node && scopes.get(node);
  }

  typeOf(decl: ValueDecl): Type {
    const { inferred, types } = this.context;
    return (decl.kind === 'variable' ? inferred.variables.get(decl) : undefined) ?? types.declared.typeOf(decl);
  }
}

function extentOf(decl: Decl | ExtensionDecl): Range {
  if (isCallable(decl)) return decl.node ?? decl.body ?? decl.at;
  return decl.kind === 'variable' && decl.origin.kind === 'declaration' ? decl.origin.binding : decl.at;
}
