import { checkImports, warnOfUnknownImports } from '../check/imports.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { Configuration } from '../lookup/configuration.js';
import { importDeclarationsOf, type SourceDefinition } from '../lookup/module-graph.js';
import { Program } from '../lookup/program.js';
import { sourceNamedIn } from '../macros/index.js';
import {
  type InputFile,
  type ParseCache,
  type PreparedFile,
  type PreparedModule,
  prepareModules,
} from '../macros/module.js';
import { mapToUserSource } from './expanded-files.js';
import type { CheckOptions, CheckResult } from './index.js';
import { Libraries } from './libraries.js';
import { ModuleCheck } from './module-check.js';
import { configurationFor } from './target.js';
import { tracerFor } from './tracing.js';

export interface RunModule {
  readonly definition: SourceDefinition;
  readonly prepared: PreparedModule;
}

/** The modules that are checked together. Each is parsed once, and bound anew for every one that imports it. */
export class Run {
  private readonly members = new Map<string | null, RunModule>();
  private readonly libraries: Libraries;
  private readonly configuration: Configuration;
  private hasWarned = false;

  constructor(
    modules: readonly { readonly name: string | null; readonly files: readonly InputFile[] }[],
    packageName: string | null,
    private readonly options: CheckOptions,
    cache?: ParseCache,
  ) {
    this.libraries = new Libraries(options.interfaceOf);
    this.configuration = configurationFor(options, (name) => this.has(name));
    const allPrepared = prepareModules(
      modules.map(({ files }) => files),
      options,
      false,
      cache,
    );
    for (const [index, { name }] of modules.entries()) {
      const prepared = allPrepared[index];
      const definition = {
        kind: 'source',
        name,
        packageName,
        files: prepared.files.map(({ swift }) => swift),
      } as const;
      this.members.set(name, { definition, prepared });
    }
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

  /** The module with its declarations bound, and nothing checked yet. */
  bind({ definition, prepared }: RunModule): Program {
    return new Program(definition, {
      configuration: this.configuration,
      findModule: (name) =>
        this.libraries.builtIn(name) ?? this.members.get(name)?.definition ?? this.libraries.fromInterface(name),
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
    const files = program.files.filter(({ source }) => only === undefined || source.name === only);
    const allFiles = this.preparedFiles();
    const hasEarlierErrors = allFiles.some(({ diagnostics }) =>
      diagnostics.some(({ severity }) => severity === 'error'),
    );
    const { debugConstraints } = this.options;
    const tracer = debugConstraints && tracerFor(debugConstraints, prepared.files);
    const module = new ModuleCheck(
      program,
      prepared.files.map(({ swift }) => swift),
      tracer,
    );
    const checked = module.checkFiles(files, reporter.diagnostics, hasEarlierErrors);
    return {
      files: checked.map((file, index) =>
        mapToUserSource(file, prepared.files[program.files.indexOf(files[index])], allFiles),
      ),
      unknownModules: [...new Set(program.unresolved.imports.map(({ module }) => module.name))],
      sourceNamed: (name) => sourceNamedIn(allFiles, name) ?? program.librarySource(name),
    };
  }

  private has(name: string): boolean {
    return this.members.has(name) || this.libraries.has(name);
  }

  private importsOf({ definition }: RunModule): string[] {
    const declarations = definition.files.flatMap((file) => importDeclarationsOf(file, this.configuration));
    return declarations.map(({ path }) => path[0].name);
  }

  private unknownModules(): string[] {
    return [...this.members.values()].flatMap((member) => this.importsOf(member)).filter((name) => !this.has(name));
  }
}
