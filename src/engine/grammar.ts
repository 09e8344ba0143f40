import type { Range } from '../source/source-text.js';

/** An Ohm grammar as plain data: it survives `JSON.stringify` and needs no ohm-js. */
export interface Grammar {
  readonly name: string;
  /** The file that declares the grammar. Ohm's built-in rules have an empty one. */
  readonly source: { readonly name: string; readonly text: string };
  readonly range: Range;
  /** Absent only for Ohm's built-in rules, which end every chain of parents. */
  readonly parent?: Grammar;
  readonly defaultStartRule?: string;
  /** Set on a grammar that comes with Martlet or with Ohm, and so is not the user's to mend. */
  readonly isBuiltIn?: boolean;
  /** Set on the variant of Ohm's built-in rules that has `indent` and `dedent`. */
  readonly isIndentationSensitive?: boolean;
  /** What this grammar itself declares, in source order. Each case (`-- name`) follows its rule as `Rule_name`. */
  readonly rules: readonly Rule[];
}

export interface Rule {
  readonly name: string;
  /** The name of the grammar that declares the rule. The ranges in the rule point into that grammar's source. */
  readonly grammar: string;
  /** Declared with `=`, `:=` or `+=`. */
  readonly operation: 'define' | 'override' | 'extend';
  readonly parameters: readonly string[];
  readonly description?: string;
  /** For a case, the rule in which it is written. */
  readonly caseOf?: string;
  readonly body: Expression;
  readonly range: Range;
}

export type Expression = { readonly range: Range } & (
  | { readonly kind: 'terminal'; readonly text: string }
  | { readonly kind: 'range'; readonly from: string; readonly to: string }
  | { readonly kind: 'apply'; readonly rule: string; readonly arguments: readonly Expression[] }
  | { readonly kind: 'parameter'; readonly index: number; readonly name: string }
  | { readonly kind: 'choice'; readonly alternatives: readonly Expression[] }
  | { readonly kind: 'sequence'; readonly items: readonly Expression[] }
  | { readonly kind: 'repeat'; readonly operator: '*' | '+' | '?'; readonly operand: Expression }
  | { readonly kind: 'not' | 'lookahead' | 'lexical'; readonly operand: Expression }
  /** The parent's version of the rule: `...`, or the implied last alternative of `+=`. */
  | { readonly kind: 'inherited'; readonly rule: Rule }
  /** The body of a built-in rule that Ohm's notation cannot express. */
  | { readonly kind: 'primitive'; readonly name: Primitive }
);

export type Primitive = 'any' | 'end' | 'lower' | 'upper' | 'unicodeLtmo' | 'caseInsensitive';

/** The grammar and its ancestors, the built-in rules first. */
export function lineage(grammar: Grammar): Grammar[] {
  return grammar.parent ? [...lineage(grammar.parent), grammar] : [grammar];
}

/** The grammar, and those of its ancestors that the user wrote. */
export function ownGrammarsOf(grammar: Grammar): Grammar[] {
  return lineage(grammar).filter((each) => each === grammar || (each.parent && !each.isBuiltIn));
}

/** Every rule in force, inherited ones included, in the order of first declaration. */
export function rulesOf(grammar: Grammar): Map<string, Rule> {
  return new Map(lineage(grammar).flatMap(({ rules }) => rules.map((rule) => [rule.name, rule] as const)));
}

/** A syntactic rule skips spaces before each of its items; a lexical one does not. */
export function isSyntactic(ruleName: string): boolean {
  return ruleName[0] === ruleName[0].toUpperCase();
}

/** The number of children that an expression gives to its rule's node. */
export function arityOf(expression: Expression): number {
  switch (expression.kind) {
    case 'choice':
      return expression.alternatives.length === 0 ? 0 : arityOf(expression.alternatives[0]);
    case 'sequence':
      return expression.items.reduce((sum, item) => sum + arityOf(item), 0);
    case 'not':
      return 0;
    case 'repeat':
    case 'lookahead':
    case 'lexical':
      return arityOf(expression.operand);
    case 'inherited':
      return arityOf(expression.rule.body);
    default:
      return 1;
  }
}

/** The expressions directly inside another. */
export function subexpressionsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'apply':
      return expression.arguments;
    case 'choice':
      return expression.alternatives;
    case 'sequence':
      return expression.items;
    case 'repeat':
    case 'not':
    case 'lookahead':
    case 'lexical':
      return [expression.operand];
    case 'inherited':
      return [expression.rule.body];
    default:
      return [];
  }
}

/** The names of the rules that an expression applies, in order. */
export function appliedRules(expression: Expression): string[] {
  const inner = subexpressionsOf(expression).flatMap(appliedRules);
  return expression.kind === 'apply' ? [expression.rule, ...inner] : inner;
}
