import { alignWith } from '../../engine/changes/index.js';
import { type Grammar, lineage, rulesOf } from '../../engine/index.js';
import { swiftGrammar } from '../../syntax/index.js';

/** Two grammars whose rules have the same names and shapes wherever the languages are the same. */
export interface Pairing {
  readonly oldModel: Grammar;
  readonly newModel: Grammar;
  /** The new grammar's own name for each rule that has another in `newModel`. */
  readonly editedNames: ReadonlyMap<string, string>;
  /** A sentence for each undone edit that changes generic nodes. Swift's own rules keep their nodes. */
  readonly reshaped: readonly string[];
}

export function pairGrammars(oldGrammar: Grammar, newGrammar: Grammar): Pairing {
  // The actions that build Swift's trees know the rules by the names that the built-in grammar gives them.
  const isSwift = lineage(oldGrammar).some(({ name }) => name === swiftGrammar.name);
  const needsAligning = isSwift && oldGrammar !== swiftGrammar.model;
  const oldModel = needsAligning ? alignWith(swiftGrammar.model, oldGrammar).grammar : oldGrammar;
  const { grammar: newModel, editedNames, regrouped } = alignWith(oldModel, newGrammar);
  const isGeneric = (name: string): boolean => !isSwift || !rulesOf(swiftGrammar.model).has(name);
  const reshaped = [
    ...[...editedNames].filter(([name]) => isGeneric(name)).map(([name, edited]) => `${name} is now ${edited}`),
    ...regrouped.filter(isGeneric).map((name) => `${editedNames.get(name) ?? name} is divided into rules differently`),
  ];
  return { oldModel, newModel, editedNames, reshaped };
}

/** The name in the pairing of a rule of the new grammar. */
export function pairedName({ editedNames }: Pairing, rule: string): string {
  return [...editedNames].find(([, edited]) => edited === rule)?.[0] ?? rule;
}
