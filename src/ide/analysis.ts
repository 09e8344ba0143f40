// An editor's questions: diagnostics, hover, definitions, the outline and completion. `lsp/` puts them into the protocol.
//
// - There is no I/O here: a request brings a `Project` with all of its text.
// - A request at a cursor binds the module's declarations afresh, and infers only the body that the cursor is in.
// - Only the trees of unchanged files are kept between requests, so no answer can be stale.
//
// In the Swift compiler this is `lib/IDE/`, which SourceKit calls.

import { type Diagnostic, type Location, locate } from '../diagnostics/diagnostic.js';
import type { CheckOptions } from '../driver/index.js';
import { Run, type RunInput, type RunModule } from '../driver/run.js';
import type { CodeContext } from '../infer/context.js';
import type { InferredBody } from '../infer/index.js';
import { Inference } from '../infer/index.js';
import { MemberProbe } from '../infer/solver/probe.js';
import type { Decl, ValueDecl } from '../lookup/declarations.js';
import type { Program, ProgramFile } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import type { ParseCache, PreparedFile } from '../macros/module.js';
import { type Range, SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { TypeContext } from '../types/context.js';
import type { Type } from '../types/type.js';

/** A file that is being edited, with all that it is checked against. */
export interface Project {
  readonly file: SourceText;
  /** The modules of its package, or one without a name. One of them has `file`. */
  readonly modules: readonly RunInput[];
  readonly options: CheckOptions;
}

/** A file that has not changed is the same object from one request to the next, and is parsed once. */
const parsedFiles: ParseCache = new WeakMap();

export function withText({ file, modules, options }: Project, text: string): Project {
  const changed = new SourceText(file.name, text);
  return {
    file: changed,
    modules: modules.map((module) => ({
      ...module,
      files: module.files.map((each) => (each === file ? changed : each)),
    })),
    options,
  };
}

function start({ file, modules, options }: Project): { run: Run; member: RunModule } {
  const run = new Run(modules, modules[0].name === null ? null : 'package', options, parsedFiles);
  return { run, member: run.moduleWithFile(file.name) };
}

/** The diagnostics of the edited file. Of the other files, only what it uses is checked. */
export function diagnose(project: Project): Diagnostic[] {
  const { run, member } = start(project);
  return run.check(member, project.file.name).files[0].diagnostics;
}

export function encloses({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** One body as an editor sees it. */
export interface BodyAnalysis extends InferredBody, CodeContext {
  /** The types in which the solver sought the member that was watched. */
  readonly bases: readonly Type[];
}

/** A project whose declarations are bound. Types are inferred only in the body that a request is about. */
export class Analysis {
  readonly program: Program;
  readonly types: TypeContext;
  /** The edited file after macros. Ranges are in this text unless they are said to be the user's. */
  readonly file: ProgramFile;
  private readonly inference: Inference;
  private readonly prepared: ReadonlyMap<string, PreparedFile>;

  constructor(project: Project) {
    const { run, member } = start(project);
    this.program = run.bind(member);
    this.inference = new Inference(this.program);
    this.types = this.inference.types;
    this.prepared = new Map([...run.preparedFiles(), ...run.dependencyFiles()].map((file) => [file.source.name, file]));
    [this.file] = this.program.files.filter(({ source }) => source.name === project.file.name);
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

  /** Infers the innermost body on a path from the root. `watched` is a member whose lookup is to be noted. */
  inferAt(path: readonly Ast.Node[], watched?: Ast.Node, isHole = false): BodyAnalysis | undefined {
    const { program, types } = this;
    const body = program.bodiesOf(this.file).findLast(({ node }) => path.includes(node));
    if (!body) return undefined;
    const probe = watched && new MemberProbe(watched, isHole);
    const inferred = this.inference.infer(body, { probe });
    return { ...inferred, program, types, bases: probe?.bases() ?? [] };
  }

  typeOf(decl: ValueDecl): Type {
    return this.types.declared.typeOf(decl);
  }
}

/** The scope of the innermost node of a path from the root. */
export function scopeAt(
  { bindings: { declared, scopes } }: InferredBody,
  path: readonly Ast.Node[],
): Scope | undefined {
  const node = path.findLast((each) => scopes.has(each));
  const [decl] = (node && declared.get(node)) ?? [];
  return decl && 'signatureScope' in decl ? decl.signatureScope : node && scopes.get(node);
}
