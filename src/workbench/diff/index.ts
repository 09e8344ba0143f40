// Compares two grammars on given or generated texts, shrinks each difference, and finds the edit that causes it.
import type { SourceText } from '../../source/source-text.js';
import { grammarFromModel, type LoadedGrammar } from '../../syntax/index.js';
import { Comparison } from './comparison.js';
import { pairedName, pairGrammars } from './pairing.js';
import { generateProbes } from './probes.js';
import { type DiffReport, Tally } from './tally.js';

export interface DiffOptions {
  /** The code to try. Without it, inputs are generated around the rules that differ. */
  readonly sources?: Iterable<SourceText>;
  /** The rule to start from, by its name in the new grammar. */
  readonly rule?: string;
}

const PROBES = { seed: 1, count: 300 };

/** Finds the inputs that the new grammar rejects, accepts or parses differently, grouped by the rule responsible. */
export function diffGrammars(
  oldGrammar: LoadedGrammar,
  newGrammar: LoadedGrammar,
  options: DiffOptions = {},
): DiffReport {
  const pairing = pairGrammars(oldGrammar.model, newGrammar.model);
  const rule = options.rule && pairedName(pairing, options.rule);
  const comparison = new Comparison(
    pairing.oldModel === oldGrammar.model ? oldGrammar : grammarFromModel(pairing.oldModel),
    pairing.newModel === newGrammar.model ? newGrammar : grammarFromModel(pairing.newModel),
    rule,
  );
  const tally = new Tally();
  for (const source of options.sources ?? generateProbes(pairing, rule, PROBES)) tally.add(comparison.compare(source));
  return tally.report(comparison, pairing);
}
