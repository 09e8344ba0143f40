import { checkImports, warnOfUnknownImports } from '../check/imports.js';
import { Reporter } from '../diagnostics/reporter.js';
import { importDeclarationsOf, type SourceDefinition } from '../lookup/module-graph.js';
import { Program } from '../lookup/program.js';
import {
  type InputFile,
  type ParseCache,
  type PreparedFile,
  type PreparedModule,
  type PrepareOptions,
  parseModule,
  prepareModules,
  type SnapshotBinder,
} from '../macros/module.js';
import { Registry } from '../macros/registry.js';
import { macroFilesOf } from '../macros/supervisor.js';
import type { SourceText } from '../source/source-text.js';
import { Configurations } from './configurations.js';
import { mapToUserSource } from './expanded-files.js';
import type { CheckOptions, CheckResult, InputModule } from './index.js';
import { Libraries } from './libraries.js';
import { ModuleCheck } from './module-check.js';
import { withoutErrorsInSkippedBranches } from './skipped-branches.js';
import { tracerFor } from './tracing.js';
import { boundSnapshot } from './typed-body.js';

/** A module without a name is made of loose files. */
export type RunInput = Omit<InputModule, 'name'> & { readonly name: string | null };

export interface RunModule {
  readonly input: RunInput;
  readonly definition: SourceDefinition;
  readonly prepared: PreparedModule;
}

/** The modules that are checked together. Each is parsed once, and bound anew for every one that imports it. */
export class Run {
  private readonly members = new Map<string | null, RunModule>();
  /** The modules of other packages that have been imported so far. */
  private readonly dependencies = new Map<string, RunModule>();
  private readonly libraries: Libraries;
  private readonly configurations: Configurations;
  private hasWarned = false;

  constructor(
    modules: readonly RunInput[],
    packageName: string | null,
    private readonly options: CheckOptions & PrepareOptions,
    private readonly cache?: ParseCache,
  ) {
    this.libraries = new Libraries(options.interfaceOf);
    this.configurations = new Configurations(options);
    const setMembers = (allPrepared: readonly PreparedModule[]): void => {
      for (const [index, input] of modules.entries())
        this.members.set(input.name, this.define(input, packageName, allPrepared[index]));
    };
    const bindSnapshot: SnapshotBinder = (snapshots, { source: { name } }) => {
      setMembers(snapshots);
      return boundSnapshot(this.bind(this.moduleWithFile(name)), name);
    };
    const inputs = modules.map(({ files }) => files);
    setMembers(prepareModules(inputs, options, bindSnapshot, cache));
  }

  /** Each module after those that it imports, and otherwise as given. */
  inImportOrder(): RunModule[] {
    const [entered, ordered] = [new Set<RunModule>(), [] as RunModule[]];
    const enter = (member: RunModule | undefined): void => {
      if (!member || entered.has(member)) return;
      entered.add(member);
      for (const name of this.importsOf(member)) enter(this.members.get(name));
      ordered.push(member);
    };
    for (const member of this.members.values()) enter(member);
    return ordered;
  }

  moduleWithFile(fileName: string): RunModule {
    const members = [...this.members.values()];
    const member = members.find(({ prepared }) => prepared.files.some(({ source }) => source.name === fileName));
    if (!member) throw new RangeError(`no module has the file '${fileName}'`);
    return member;
  }

  preparedFiles(): PreparedFile[] {
    return [...this.members.values()].flatMap(({ prepared }) => prepared.files);
  }

  /** A file, its expansion, or a macro file. */
  sourceNamed(name: string): SourceText | undefined {
    const texts = this.preparedFiles().flatMap(({ source, map }) => [source, map?.expanded]);
    const macroTexts = macroFilesOf(this.options.macros).map(({ source }) => source);
    return [...texts, ...macroTexts].find((source) => source?.name === name);
  }

  /** The module with its declarations bound, and nothing checked yet. */
  bind({ definition, prepared }: RunModule): Program {
    return new Program(definition, {
      findModule: (name) =>
        this.libraries.builtIn(name) ??
        this.members.get(name)?.definition ??
        this.libraries.fromInterface(name) ??
        this.dependency(name)?.definition,
      expansionState: prepared,
      memberImportVisibility: this.options.memberImportVisibility,
    });
  }

  /** With `only`, the result has that file alone, and of the others just what it uses is checked. */
  check(member: RunModule, only?: string): CheckResult {
    const { prepared } = member;
    const program = this.bind(member);
    const reporter = new Reporter();
    checkImports({ program, reporter });
    this.hasWarned ||= warnOfUnknownImports({ program, reporter }, this.unknownModules());
    const files = program.files
      .slice(0, prepared.files.length)
      .filter(({ source }) => only === undefined || source.name === only);
    const allFiles = this.preparedFiles();
    const hasEarlierErrors = allFiles.some(({ diagnostics }) =>
      diagnostics.some(({ severity }) => severity === 'error'),
    );
    const { debugConstraints } = this.options;
    const tracer = debugConstraints && tracerFor(debugConstraints, prepared.files);
    const module = new ModuleCheck(
      program,
      prepared.files.map(({ swift }) => swift),
      new Registry(this.options.macros ?? []),
      tracer,
      this.options.flow,
    );
    const checked = module.checkFiles(files, reporter.diagnostics, hasEarlierErrors);
    return {
      files: checked.map((file, index) =>
        mapToUserSource(file, prepared.files[program.files.indexOf(files[index])], allFiles),
      ),
      unknownModules: [...new Set(program.unresolved.imports.map(({ module }) => module.name))],
      sourceNamed: (name) => this.sourceNamed(name) ?? program.librarySource(name) ?? this.uncheckedSource(name),
    };
  }

  /** The files of the modules of other packages that have been imported so far. */
  dependencyFiles(): PreparedFile[] {
    return [...this.dependencies.values()].flatMap(({ prepared }) => prepared.files);
  }

  private define(input: RunInput, packageName: string | null, parsed: PreparedModule): RunModule {
    const configuration = this.configurations.create(input, (name) => this.canImport(input, name));
    const prepared = {
      ...parsed,
      files: parsed.files.map((file) => withoutErrorsInSkippedBranches(file, configuration)),
    };
    const generated = input.generatedFile ? this.parse([input.generatedFile]).files : [];
    const files = [...prepared.files, ...generated].map(({ swift }) => swift);
    if (packageName !== null) this.configurations.assign(files, configuration);
    return { input, prepared, definition: { kind: 'source', name: input.name, packageName, files, configuration } };
  }

  /** As plain Swift: the run's dialect and macros are for its own files. */
  private parse(files: readonly InputFile[]): PreparedModule {
    return parseModule(files, this.cache);
  }

  private dependency(name: string): RunModule | undefined {
    const input = this.dependencies.has(name) ? undefined : this.options.dependencyOf?.(name);
    if (input) this.dependencies.set(name, this.define(input, input.packageName, this.parse(input.files)));
    return this.dependencies.get(name);
  }

  private uncheckedSource(name: string): SourceText | undefined {
    const files = [...this.members.values(), ...this.dependencies.values()].flatMap(
      ({ definition }) => definition.files,
    );
    return files.find(({ source }) => source.name === name)?.source;
  }

  private has(name: string): boolean {
    return this.members.has(name) || this.libraries.has(name) || this.options.dependencyOf?.(name) !== undefined;
  }

  /** A module that the manifest names can be imported, even if it is unknown to us. */
  private canImport({ dependencies, name: own }: RunInput, name: string): boolean {
    if (!dependencies) return this.has(name);
    const reachable = new Set([own, ...dependencies]);
    for (const each of reachable)
      for (const next of this.members.get(each)?.input.dependencies ?? []) reachable.add(next);
    return reachable.has(name) || (!this.members.has(name) && this.has(name));
  }

  private importsOf({ definition: { files, configuration }, prepared }: RunModule): string[] {
    const written = files.slice(0, prepared.files.length);
    return written.flatMap((file) => importDeclarationsOf(file, configuration)).map(({ path }) => path[0].name);
  }

  private unknownModules(): string[] {
    return [...this.members.values()].flatMap((member) => this.importsOf(member)).filter((name) => !this.has(name));
  }
}
