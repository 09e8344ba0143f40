import { expand } from '../../driver/expand.js';
import { type CheckedFile, check } from '../../driver/index.js';
import { isSwiftFile } from '../../macros/module.js';
import { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, type Node, parse } from '../../syntax/index.js';
import { traceMatch } from '../../workbench/trace/index.js';
import type { Analysis, AnalysisRequest, Diagram, DiagramRequest, Problem, Stage, TypedRange } from '../protocol.js';
import { isBlank, type Work } from '../work.js';
import { type GrammarState, lintProblemsOf, readGrammar, type UsableGrammar } from './grammar.js';
import { loadMacros, type MacroState, problemsOfMacros } from './macros.js';
import { problemOf } from './problems.js';
import { rowsOf } from './tree.js';
import { typesIn } from './types.js';

const FILE = 'main.swift';

/** Does a worker's jobs. It keeps the last grammar and macros, which change less often than the source. */
export class Analyzer {
  private lastGrammar?: { readonly text: string; readonly state: GrammarState };
  private lastMacros?: { readonly text: string; readonly state: MacroState };

  constructor(private readonly enter: (stage: Stage) => void) {}

  async analyse(request: AnalysisRequest): Promise<Analysis> {
    const grammar = this.grammarOf(request.grammar);
    const isOther = 'grammar' in grammar && !grammar.grammar.isSwift;
    const macros = isOther ? undefined : await this.macrosOf(request.macros ?? '');
    if ('grammar' in grammar) return this.read(request, grammar, macros);
    return { problems: { grammar: grammar.problems, macros: problemsOfMacros(macros), source: [] } };
  }

  draw(request: DiagramRequest): Diagram | undefined {
    const state = this.grammarOf(request.grammar);
    this.enter('Drawing');
    return 'grammar' in state ? state.diagrams().draw(request) : undefined;
  }

  prepare(text: string): undefined {
    const state = this.grammarOf(text);
    this.enter('Loading the grammar');
    // The matcher that recovers from errors is generated when it is first needed.
    if ('grammar' in state && state.grammar.isSwift) parse(')', { grammar: state.grammar });
  }

  lint(text: string): Problem[] {
    const state = this.grammarOf(text);
    this.enter('Linting');
    return 'grammar' in state ? lintProblemsOf(state.grammar) : [];
  }

  trace(request: Omit<Work, 'macros'>): string {
    const state = this.grammarOf(request.grammar);
    if (!('grammar' in state)) return '';
    this.enter('Tracing');
    const { grammar } = state;
    const { fault, lines } = traceMatch(new SourceText(FILE, request.source), {
      grammar,
      rule: request.rule || undefined,
    });
    return fault ? [`Line ${fault.line}, column ${fault.column}: ${fault.message}`, '', ...lines].join('\n') : '';
  }

  private read(request: AnalysisRequest, { grammar, startRules }: UsableGrammar, macros?: MacroState): Analysis {
    const outline = {
      rules: startRules,
      defaultRule: grammar.startRule,
      isSwift: grammar.isSwift,
      hasSyntaxErrors: false,
    };
    const rule = request.rule || grammar.startRule;
    if (!grammar.hasRule(rule)) {
      const message = `the grammar ${grammar.name} has no rule ${rule && `'${rule}' `}to start from`;
      return {
        problems: { grammar: [], macros: problemsOfMacros(macros), source: [{ severity: 'error', message }] },
        reading: { ...outline, tree: [], types: [], expansion: { skipReason: 'The source has not been parsed.' } },
      };
    }
    this.enter('Parsing');
    const source = new SourceText(FILE, request.source);
    const parsed = parse(source, { grammar, rule });
    const skipReason = reasonNotToCheck(request, grammar, parsed.ast, macros);
    const checked = skipReason === undefined ? this.check(source, grammar, macros) : undefined;
    const types = checked ? typesIn(checked.file, parsed.ast) : new Map<string, TypedRange>();
    const { diagnostics } = checked?.file ?? parsed;
    const problems = diagnostics.map((diagnostic) => problemOf(diagnostic, FILE));
    return {
      problems: { grammar: [], macros: problemsOfMacros(macros, grammar, diagnostics), source: problems },
      reading: {
        ...outline,
        hasSyntaxErrors: parsed.diagnostics.some(({ severity }) => severity === 'error'),
        tree: rowsOf(parsed.ast, types, grammar.isSwift),
        types: [...types.values()],
        expansion: skipReason === undefined ? { text: checked?.text ?? '' } : { skipReason },
      },
    };
  }

  private check({ name, text }: SourceText, grammar: LoadedGrammar, macros?: MacroState): Checked {
    const options = { grammar, macros: macros && 'module' in macros ? [macros.module] : [] };
    this.enter(macros ? 'Running the macros and checking' : 'Checking');
    const { files, sourceNamed } = check([{ name, text }], options);
    // The checker leaves a dialect as it is if its tree is already Swift's.
    const expanded = sourceNamed(`${name} (expanded)`) ?? expand([{ name, text }], options).files[0];
    return { file: files[0], text: expanded.text };
  }

  private grammarOf(text: string): GrammarState {
    if (this.lastGrammar?.text !== text) {
      this.enter('Loading the grammar');
      this.lastGrammar = { text, state: readGrammar(text) };
    }
    return this.lastGrammar.state;
  }

  private async macrosOf(text: string): Promise<MacroState | undefined> {
    if (isBlank(text)) return undefined;
    if (this.lastMacros?.text !== text) {
      this.enter('Loading the macros');
      this.lastMacros = { text, state: await loadMacros(text) };
    }
    return this.lastMacros.state;
  }
}

interface Checked {
  readonly file: CheckedFile;
  /** As plain Swift. */
  readonly text: string;
}

/** Why the source can only be parsed. Checking it without its macros would report errors that the macros would have removed. */
function reasonNotToCheck(
  request: AnalysisRequest,
  grammar: LoadedGrammar,
  ast: Node,
  macros?: MacroState,
): string | undefined {
  if (!grammar.isSwift) return 'Only Swift and its dialects are expanded and checked.';
  const startsElsewhere = request.rule !== '' && request.rule !== grammar.startRule;
  if (startsElsewhere || !isSwiftFile(ast)) return "Only Swift's SourceFile is expanded and checked.";
  if (request.macros === null) return 'The source is expanded and checked once you agree to run the macros.';
  if (macros && 'problems' in macros) return 'The source is expanded and checked once the macros load.';
  return undefined;
}
