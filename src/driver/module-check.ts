import { checkConditions } from '../check/conditions.js';
import { withoutCascadingAmbiguities } from '../check/declarations/redeclarations.js';
import { SyntaxErrors } from '../check/error-ranges.js';
import { Checker } from '../check/index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { InferredBody } from '../infer/index.js';
import { Inference } from '../infer/index.js';
import type { Tracer } from '../infer/solver/trace/index.js';
import type { TypeCoverage } from '../infer/type-coverage.js';
import { measureTypeCoverage } from '../infer/type-coverage.js';
import type { Body } from '../lookup/body.js';
import type { ParsedFile, ProgramFile } from '../lookup/module-graph.js';
import type { Program } from '../lookup/program.js';
import type { Registry } from '../macros/registry.js';
import { printType } from '../types/print.js';
import { Annotations } from './annotations.js';
import type { CheckedFile, InferredVariable } from './index.js';
import { FileRules } from './rules.js';

/** The value of checking one body. It holds no scope, declaration or type, so the body is freed when it is done. */
export interface CheckedBody {
  readonly diagnostics: readonly Diagnostic[];
  readonly variables: readonly InferredVariable[];
  readonly coverage: TypeCoverage;
}

/** After this many errors in a file, the rest go without "did you mean", each of which costs a search of all names. */
const MAX_ERRORS_WITH_SUGGESTIONS = 200;

/** Checks the bodies of one module, and puts their results together by file. */
export class ModuleCheck {
  private readonly inference: Inference;
  private readonly checker: Checker;
  /** What rules have reported. It has no bearing on the checker's own verdict. */
  private readonly findings = new Map<ProgramFile, readonly Diagnostic[]>();

  constructor(
    private readonly program: Program,
    private readonly parsed: readonly (ParsedFile & { readonly diagnostics: readonly Diagnostic[] })[],
    private readonly macros?: Registry,
    private readonly tracer?: Tracer,
    checksFlow = true,
  ) {
    this.inference = new Inference(program);
    this.checker = new Checker(this.inference.types, new SyntaxErrors(parsed), checksFlow);
  }

  /** `earlier` are the diagnostics of the imports. `hasEarlierErrors`: some file of the run did not parse or expand. */
  checkFiles(files: readonly ProgramFile[], earlier: readonly Diagnostic[], hasEarlierErrors: boolean): CheckedFile[] {
    const { program, inference } = this;
    const results = files.map((file) => this.checkBodiesOf(file));
    const reporter = new Reporter([...earlier, ...this.parsed.flatMap(checkConditions)]);
    reporter.addAll(inference.types.resolver.tableOf(program.declarations).reporter.diagnostics);
    for (const { diagnostics } of results.flat()) reporter.addAll(diagnostics);
    if (!hasEarlierErrors && !reporter.hasErrors && !inference.hasErrorsElsewhere) {
      for (const [index, file] of files.entries()) reportSilentFailures(reporter, file, results[index]);
    }
    const byFile = new Map(files.map(({ source }) => [source.name, [] as Diagnostic[]]));
    for (const each of withoutCascadingAmbiguities(reporter.diagnostics)) byFile.get(each.file)?.push(each);
    return files.map((file, index) => this.checkedFile(file, results[index], byFile.get(file.source.name) ?? []));
  }

  checkBody(body: Body, suggests = true, rules?: FileRules): CheckedBody {
    const inferred = this.inference.infer(body, { suggests, tracer: this.tracer });
    const variables = this.variablesOf(inferred);
    const diagnostics = this.checker.check(inferred);
    rules?.runOn(inferred);
    return { diagnostics, variables, coverage: measureTypeCoverage(inferred) };
  }

  private checkBodiesOf(file: ProgramFile): CheckedBody[] {
    const rules = this.macros?.hasRules ? new FileRules(this.macros, this.inference, file) : undefined;
    let reported = 0;
    const results = this.program.bodiesOf(file).map((body) => {
      const checked = this.checkBody(body, reported < MAX_ERRORS_WITH_SUGGESTIONS, rules);
      reported += checked.diagnostics.length;
      return checked;
    });
    if (rules) this.findings.set(file, rules.finish());
    return results;
  }

  private variablesOf({ inventory, inferred }: InferredBody): InferredVariable[] {
    const { declared, normalizer, signatures } = this.inference.types;
    return inventory.variables.map((variable) => {
      const { name, at, scope } = variable;
      const type = normalizer.normalize(
        inferred.variables.get(variable) ?? declared.typeOf(variable),
        signatures.environmentAt(scope),
      );
      return { name, ...scope.file.source.positionAt(at.start), type: printType(type) };
    });
  }

  private checkedFile(file: ProgramFile, results: readonly CheckedBody[], diagnostics: Diagnostic[]): CheckedFile {
    const annotations = new Annotations(this.inference, this.program.bodiesOf(file));
    const count = { total: 0, known: 0 };
    for (const { coverage } of results) {
      count.total += coverage.total;
      count.known += coverage.known;
    }
    return {
      source: file.source,
      ast: file.ast,
      diagnostics: [...diagnostics, ...(this.findings.get(file) ?? [])],
      variables: results.flatMap(({ variables }) => variables),
      countExpressions: () => ({ ...count }),
      annotationOf: (node) => annotations.of(node),
      foldedForm: (node) => annotations.foldedForm(node),
    };
  }
}

/** In a module without errors, nothing accounts for an expression that has no type. It must not pass for checked. */
function reportSilentFailures(reporter: Reporter, file: ProgramFile, results: readonly CheckedBody[]): void {
  for (const { firstFailure } of results.map(({ coverage }) => coverage)) {
    if (firstFailure)
      reporter.report({ file }, firstFailure, 'unsupported', 'this expression, for which it found no type');
  }
}
