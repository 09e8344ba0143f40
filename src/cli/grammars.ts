import { closestNames } from '../diagnostics/spelling.js';
import { type Grammar, rulesOf } from '../engine/index.js';
import { UsageError } from '../host/errors.js';
import { type LoadedGrammar, swiftGrammar } from '../syntax/index.js';

/** A grammar in a form that can be sent to a worker thread: its model, or nothing for the built-in Swift. */
export type PortableGrammar = Grammar | undefined;

/** What `--grammar` names, as often as it is given: `swift`, a built-in dialect, `FILE.ohm` or `FILE.ohm:NAME`. */
export type GrammarSpecs = readonly string[];

export const BUILT_IN_GRAMMAR = 'swift';

function isBuiltIn(specs: GrammarSpecs): boolean {
  return specs.every((spec) => spec === BUILT_IN_GRAMMAR);
}

export async function resolveGrammar(specs: GrammarSpecs = []): Promise<LoadedGrammar> {
  return isBuiltIn(specs) ? swiftGrammar : prepareGrammar(await resolveModel(specs));
}

/** The same for a command that only reads the rules. */
export async function resolveModel(specs: GrammarSpecs = []): Promise<Grammar> {
  if (isBuiltIn(specs)) return swiftGrammar.model;
  return (await import('./grammar-files.js')).readGrammarFiles(specs);
}

export function portable(grammar: LoadedGrammar): PortableGrammar {
  return grammar === swiftGrammar ? undefined : grammar.model;
}

export async function prepareGrammar(model: PortableGrammar): Promise<LoadedGrammar> {
  if (model === undefined || model === swiftGrammar.model) return swiftGrammar;
  return (await import('./grammar-files.js')).loadModel(model);
}

/** The rule to start from, given `--rule`. */
export function startRuleOf(grammar: LoadedGrammar, rule: string = grammar.startRule): string {
  if (grammar.hasRule(rule)) return rule;
  if (rule === '') throw new UsageError(`the grammar ${grammar.name} has no rule to start from`);
  const rules = rulesOf(grammar.model);
  if (rules.has(rule)) throw new UsageError(`the rule '${rule}' takes arguments, so a parse cannot start from it`);
  const candidates = [...rules.keys()].filter((name) => grammar.hasRule(name));
  throw noSuchRule(grammar.name, rule, candidates);
}

export function noSuchRule(grammarName: string, rule: string, candidates: readonly string[]): UsageError {
  const similar = candidates.filter((name) => name.toLowerCase().includes(rule.toLowerCase()));
  const [closest] = [...similar.sort((a, b) => a.length - b.length), ...closestNames(rule, candidates)];
  const hint = closest ? `; did you mean '${closest}'?` : '';
  return new UsageError(`the grammar ${grammarName} has no rule '${rule}'${hint}`);
}
