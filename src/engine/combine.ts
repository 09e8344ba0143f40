// Makes one grammar of several that share an ancestor, as if each had been written on top of the one before.
import { createDiagnostic, createNote, type Diagnostic } from '../diagnostics/diagnostic.js';
import { SourceText } from '../source/source-text.js';
import { arityOf, type Expression, type Grammar, lineage, type Rule, rulesOf, subexpressionsOf } from './grammar.js';
import { notationOf } from './notation.js';

/** Two grammars cannot be combined. `sources` are the texts into which the diagnostic and its note point. */
export class CombinationError extends Error {
  constructor(
    readonly diagnostic: Diagnostic,
    readonly sources: readonly SourceText[],
  ) {
    super(diagnostic.message);
  }
}

export function sourceOf({ source }: Grammar): SourceText {
  return new SourceText(source.name, source.text);
}

/** Whether a rule's body keeps the parent's version, by `+=` or `...`. */
export function inherits(expression: Expression): boolean {
  return expression.kind === 'inherited' || subexpressionsOf(expression).some(inherits);
}

/** Points `...` at another version of the rule. It can only be a whole body or one of its alternatives. */
export function relinked(body: Expression, rule: Rule): Expression {
  if (body.kind === 'inherited') return { ...body, rule };
  if (body.kind !== 'choice') return body;
  return { ...body, alternatives: body.alternatives.map((alternative) => relinked(alternative, rule)) };
}

/** Models are plain data that may have been through a cache, so one grammar can be several objects. */
function isSameGrammar(first: Grammar, second: Grammar): boolean {
  return first.source.text === second.source.text && first.range.start === second.range.start;
}

function clash(later: Grammar, rule: Rule | undefined, earlier: Grammar, reason: string): CombinationError {
  const sources = [sourceOf(later), sourceOf(earlier)];
  const other = earlier.rules.find(({ name }) => name === rule?.name);
  const headingOf = ({ name, range: { start } }: Grammar | Rule) => ({ start, end: start + name.length });
  const labelOf = ({ name, source }: Grammar): string => `${name} (${source.name})`;
  const labels = [labelOf(earlier), labelOf(later)] as const;
  const diagnostic = createDiagnostic(sources[0], headingOf(rule ?? later), 'grammars-clash', ...labels, reason);
  const note = other ? `${earlier.name} declares the rule here` : `${earlier.name} is declared here`;
  diagnostic.notes.push(createNote(sources[1], headingOf(other ?? earlier), note));
  return new CombinationError(diagnostic, sources);
}

/** Why a rule cannot stand on top of another grammar's version of it, if it cannot. */
function conflictOf(rule: Rule, other: Rule): string | undefined {
  const { name } = rule;
  if (rule.operation === 'define') return `each defines a different rule '${name}'; rename one of them`;
  if (!inherits(rule.body)) {
    return `both change '${name}', and the later one's ':=' would discard the other's change; use '+=' or '...'`;
  }
  const [own, others] = [arityOf(rule.body), arityOf(other.body)];
  return own === others ? undefined : `they give '${name}' different numbers of children, ${others} and ${own}`;
}

/** The grammar's own rules on top of `base`, which has the grammar's ancestors and others besides. */
function graft(grammar: Grammar, base: Grammar, others: readonly Grammar[]): Grammar {
  const taken = lineage(base).map(({ name }) => name);
  let name = grammar.name;
  for (let number = 2; taken.includes(name); number++) name = `${grammar.name}${number}`;
  const inForce = rulesOf(base);
  const rules = grammar.rules.flatMap((rule): Rule[] => {
    const current = inForce.get(rule.name);
    const rival = others.find((other) => other.name === current?.grammar);
    if (current && rival) {
      if (notationOf(rule.body) === notationOf(current.body)) return [];
      const conflict = conflictOf(rule, current);
      if (conflict) throw clash(grammar, rule, rival, conflict);
    }
    return [{ ...rule, grammar: name, body: current ? relinked(rule.body, current) : rule.body }];
  });
  return { ...grammar, name, parent: base, defaultStartRule: base.defaultStartRule, rules };
}

function combinePair(earlier: Grammar, later: Grammar): Grammar {
  const [earlierLine, laterLine] = [lineage(earlier), lineage(later)];
  const missingFrom = (line: readonly Grammar[]) => (grammar: Grammar) =>
    !line.some((other) => isSameGrammar(grammar, other));
  const others = earlierLine.filter(missingFrom(laterLine));
  if (others.length === 0) return later;
  const additions = laterLine.filter(missingFrom(earlierLine));
  if (additions.length >= laterLine.length - 1) {
    throw clash(later, undefined, earlier, 'neither inherits from the other, and they have no parent in common');
  }
  return additions.reduce((base, grammar) => graft(grammar, base, others), earlier);
}

/** Later grammars' alternatives are tried first. Throws a `CombinationError` if one change would undo another. */
export function combineModels(grammars: readonly Grammar[]): Grammar {
  return grammars.reduce(combinePair);
}
