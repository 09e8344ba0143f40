import { reviewFile } from '../check/bodies/index.js';
import { checkConditions } from '../check/conditions.js';
import { checkDeclarations } from '../check/declarations/index.js';
import { checkImports, warnOfUnknownImports } from '../check/imports.js';
import { type Inventory, takeInventory } from '../check/inventory.js';
import { checkMacroUses } from '../check/macro-uses.js';
import { inferCodeOf, inferTopLevelCode } from '../infer/body.js';
import { CheckContext } from '../infer/context.js';
import { guarded } from '../infer/guarded.js';
import type { Configuration } from '../lookup/configuration.js';
import { qualifiedName } from '../lookup/declarations.js';
import { importDeclarationsOf, type SourceDefinition } from '../lookup/module-graph.js';
import { Program, type ProgramFile } from '../lookup/program.js';
import { sourceNamedIn } from '../macros/index.js';
import {
  type InputFile,
  type ParseCache,
  type PreparedFile,
  type PreparedModule,
  prepareModules,
} from '../macros/module.js';
import type * as Ast from '../syntax/ast/index.js';
import { printType } from '../types/print.js';
import { inUsersTerms } from './expanded-files.js';
import type { CheckedFile, CheckOptions, CheckResult, InferredVariable } from './index.js';
import { Libraries } from './libraries.js';
import { configurationFor } from './target.js';
import { countExpressions } from './type-coverage.js';

export interface Member {
  readonly definition: SourceDefinition;
  readonly prepared: PreparedModule;
}

/** The modules that are checked together. Each is parsed once, and bound anew for every one that imports it. */
export class Run {
  private readonly members = new Map<string | null, Member>();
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
    this.configuration = configurationFor(options.target ?? 'linux', options.defines ?? [], (name) => this.has(name));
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
  inImportOrder(): Member[] {
    const [entered, ordered] = [new Set<Member>(), [] as Member[]];
    const enter = (member: Member | undefined): void => {
      if (!member || entered.has(member)) return;
      entered.add(member);
      for (const name of this.importsOf(member)) enter(this.members.get(name));
      ordered.push(member);
    };
    for (const member of this.members.values()) enter(member);
    return ordered;
  }

  memberWith(fileName: string): Member {
    const members = [...this.members.values()];
    const member = members.find(({ prepared }) => prepared.files.some(({ source }) => source.name === fileName));
    if (!member) throw new RangeError(`no module has the file '${fileName}'`);
    return member;
  }

  preparedFiles(): PreparedFile[] {
    return [...this.members.values()].flatMap(({ prepared }) => prepared.files);
  }

  /** The module with its names bound, and nothing checked yet. */
  bind({ definition, prepared }: Member): CheckContext {
    const program = new Program(definition, {
      configuration: this.configuration,
      findModule: (name) =>
        this.libraries.builtIn(name) ?? this.members.get(name)?.definition ?? this.libraries.fromInterface(name),
      expansionState: prepared,
      memberImportVisibility: this.options.memberImportVisibility,
    });
    return new CheckContext(program);
  }

  /** With `only`, the result has that file alone, and of the others just what it uses is checked. */
  check(member: Member, only?: string): CheckResult {
    const { prepared } = member;
    const context = this.bind(member);
    const { program } = context;
    const files = program.files.filter(({ source }) => only === undefined || source.name === only);
    const preparedOf = (file: ProgramFile): PreparedFile => prepared.files[program.files.indexOf(file)];
    const inventories = takeInventory(program);
    const inventoryOf = (file: ProgramFile): Inventory => inventories.get(file) as Inventory;
    checkImports(context);
    this.hasWarned ||= warnOfUnknownImports(context, this.unknownModules());
    runPasses(context, prepared, files, inventoryOf);
    const allFiles = this.preparedFiles();
    return {
      files: files.map((file) =>
        inUsersTerms(checkedFile(context, file, inventoryOf(file)), preparedOf(file), allFiles),
      ),
      unknownModules: [...new Set(program.unresolved.imports.map(({ module }) => module.name))],
      sourceNamed: (name) => sourceNamedIn(allFiles, name) ?? program.librarySource(name),
    };
  }

  private has(name: string): boolean {
    return this.members.has(name) || this.libraries.has(name);
  }

  private importsOf({ definition }: Member): string[] {
    const declarations = definition.files.flatMap((file) => importDeclarationsOf(file, this.configuration));
    return declarations.map(({ path }) => path[0].name);
  }

  private unknownModules(): string[] {
    return [...this.members.values()].flatMap((member) => this.importsOf(member)).filter((name) => !this.has(name));
  }
}

function runPasses(
  context: CheckContext,
  prepared: PreparedModule,
  files: readonly ProgramFile[],
  inventoryOf: (file: ProgramFile) => Inventory,
): void {
  const { program, reporter } = context;
  const parsed = prepared.files.map(({ swift }) => swift);
  for (const diagnostic of parsed.flatMap(checkConditions)) reporter.add(diagnostic);
  for (const file of files) inferTopLevelCode(context, file);
  const decls = files.flatMap((file) => inventoryOf(file).decls);
  for (const decl of decls) {
    if (decl.kind !== 'extension') guarded(reporter, decl.scope, decl.at, () => inferCodeOf(context, decl));
  }
  checkMacroUses(context, decls);
  const syntaxErrors = parsed.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error'));
  checkDeclarations(context, decls, syntaxErrors);
  for (const [index, file] of program.files.entries())
    if (files.includes(file)) reviewFile(context, file, inventoryOf(file), parsed[index].diagnostics);
}

function checkedFile(context: CheckContext, file: ProgramFile, inventory: Inventory): CheckedFile {
  const { source, ast } = file;
  const { inferred, preCheck, program, reporter, types } = context;
  const variables = inventory.variables.map((variable): InferredVariable => {
    const type = inferred.variables.get(variable) ?? types.declared.typeOf(variable);
    const canonical = types.normalizer.normalize(type, types.signatures.environmentAt(variable.scope));
    return { name: variable.name, ...source.positionAt(variable.at.start), type: printType(canonical) };
  });
  const own = reporter.diagnostics.filter((diagnostic) => diagnostic.file === source.name);
  return {
    source,
    ast,
    diagnostics: own,
    variables,
    countExpressions: () => countExpressions(context, file),
    annotationOf(node) {
      const [type, reference] = [
        inferred.types.get(node as Ast.Expression),
        inferred.references.get(node as Ast.Expression),
      ];
      if (!type && !reference) return undefined;
      return {
        ...(type && { type: printType(type) }),
        ...(reference && { declaration: qualifiedName(reference.decl) }),
      };
    },
    foldedForm: (node) =>
      node.kind === 'SequenceExpression' && program.bindings.scopes.has(node) ? preCheck.folded(node) : node,
  };
}
