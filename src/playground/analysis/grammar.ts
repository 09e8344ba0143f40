import { rulesOf } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { once } from '../../syntax/grammars/loaded-grammar.js';
import { type LoadedGrammar, swiftGrammar } from '../../syntax/index.js';
import { GrammarError, loadGrammar } from '../../syntax/load-grammar.js';
import { lintGrammar } from '../../workbench/lint/index.js';
import { runExamples } from '../../workbench/testing/run-examples.js';
import type { Problem } from '../protocol.js';
import { isBlank } from '../work.js';
import { GrammarDiagrams } from './diagrams.js';
import { problemOf } from './problems.js';

const FILE = 'grammar.ohm';

export interface UsableGrammar {
  readonly grammar: LoadedGrammar;
  readonly startRules: readonly string[];
  diagrams(): GrammarDiagrams;
}

export type GrammarState = UsableGrammar | { readonly problems: readonly Problem[] };

export function readGrammar(text: string): GrammarState {
  try {
    const grammar = isBlank(text) ? swiftGrammar : loadGrammar(new SourceText(FILE, text));
    return { grammar, startRules: startRulesOf(grammar), diagrams: once(() => new GrammarDiagrams(grammar)) };
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const problems = error.diagnostics.map((diagnostic) => problemOf(diagnostic, FILE));
    return { problems: problems.length > 0 ? problems : [{ severity: 'error', message: error.message }] };
  }
}

function startRulesOf(grammar: LoadedGrammar): string[] {
  return [...rulesOf(grammar.model).values()]
    .filter(({ name, caseOf }) => caseOf === undefined && grammar.hasRule(name))
    .map(({ name }) => name);
}

/** What `martlet test` and `martlet lint` would say of the grammar. */
export function lintProblemsOf(grammar: LoadedGrammar): Problem[] {
  if (grammar === swiftGrammar) return [];
  const failures = runExamples(grammar).flatMap((result): Problem[] => {
    if (!result.failure) return [];
    const line = result.source.lineRange(result.line);
    const start = line.start + result.source.slice(line).search(/\S/);
    const message = `the example fails: ${result.name}`;
    return [{ severity: 'error', message, notes: [result.failure.summary], range: { start, end: line.end } }];
  });
  return [...failures, ...lintGrammar(grammar).map((finding) => problemOf(finding, FILE))];
}
