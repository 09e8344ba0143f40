import { alignWith } from '../../engine/changes/index.js';
import { type Grammar, lineage } from '../../engine/index.js';
import { swiftGrammar } from '../../syntax/index.js';

/** Two grammars whose rules have the same names and shapes wherever the languages are the same. */
export interface Pairing {
  readonly oldModel: Grammar;
  readonly newModel: Grammar;
  /** The new grammar's own name for each rule that has another in `newModel`. */
  readonly editedNames: ReadonlyMap<string, string>;
}

export function pairGrammars(oldGrammar: Grammar, newGrammar: Grammar): Pairing {
  // The actions that build Swift's trees know the rules by the names that the built-in grammar gives them.
  const isSwift = lineage(oldGrammar).some(({ name }) => name === swiftGrammar.name);
  const needsAligning = isSwift && oldGrammar !== swiftGrammar.model;
  const oldModel = needsAligning ? alignWith(swiftGrammar.model, oldGrammar).grammar : oldGrammar;
  const { grammar: newModel, editedNames } = alignWith(oldModel, newGrammar);
  return { oldModel, newModel, editedNames };
}

/** The name in the pairing of a rule of the new grammar. */
export function pairedName({ editedNames }: Pairing, rule: string): string {
  return [...editedNames].find(([, edited]) => edited === rule)?.[0] ?? rule;
}
