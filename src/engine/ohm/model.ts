import * as ohm from 'ohm-js';
import type { Range } from '../../source/source-text.js';
import type { Expression, Grammar, Primitive, Rule } from '../grammar.js';
import { rulesOf } from '../grammar.js';
import { DEDENT, INDENT } from '../indentation.js';

// ohm-js's typings leave out the fields of its parsing expressions.
declare module 'ohm-js' {
  interface PExpr {
    source?: ohm.Interval;
  }
  interface Terminal {
    obj: string;
  }
  interface Range {
    from: string;
    to: string;
  }
  interface Param {
    index: number;
  }
  interface Splice {
    expansionPos: number;
  }
  interface Iter {
    expr: ohm.PExpr;
    operator: '*' | '+' | '?';
  }
  interface Not {
    expr: ohm.PExpr;
  }
  interface Lookahead {
    expr: ohm.PExpr;
  }
  interface Lex {
    expr: ohm.PExpr;
  }
  interface Apply {
    ruleName: string;
    args: ohm.PExpr[];
  }
  interface RuleInfo {
    primitive?: boolean;
  }
  interface Grammar {
    source?: ohm.Interval;
    defaultStartRule?: string;
  }
}

const { pexprs } = ohm;
const NOWHERE: Range = { start: 0, end: 0 };

interface RuleContext {
  readonly parameters: readonly string[];
  readonly inherited: Rule | undefined;
  readonly rangeOf: (interval: ohm.Interval | undefined) => Range;
}

function rangeOf(interval: ohm.Interval | undefined): Range {
  return interval ? { start: interval.startIdx, end: interval.endIdx } : NOWHERE;
}

const DESCRIBED_HEADING = /^[\p{L}\d_]+\s*(?:<[^>]*>\s*)?\([^)]*\)/u;
const COMMENT_OR_TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(?<token>"(?:\\.|[^"\\])*"|\S)/g;

/** In ohm-js, a rule that ends in an empty alternative takes in the comments after it, which are the next rule's. */
function withoutTrailingComments(rule: Rule, text: string): Rule {
  const { start } = rule.range;
  const afterHeading = start + (DESCRIBED_HEADING.exec(text.slice(start, rule.range.end))?.[0].length ?? 0);
  let end = afterHeading;
  for (const { 0: found, index, groups } of text.slice(afterHeading, rule.range.end).matchAll(COMMENT_OR_TOKEN)) {
    if (groups?.token) end = afterHeading + index + found.length;
  }
  return { ...rule, range: { start, end } };
}

function inheritedIndex(choice: ohm.Alt): number {
  if (choice instanceof pexprs.Splice) return choice.expansionPos;
  return choice.constructor === pexprs.Extend ? 1 : -1;
}

function choiceOf(choice: ohm.Alt, range: Range, context: RuleContext): Expression {
  const alternatives = choice.terms.flatMap((term, index): readonly Expression[] => {
    if (context.inherited && index === inheritedIndex(choice)) {
      return [{ kind: 'inherited', rule: context.inherited, range: { start: range.end, end: range.end } }];
    }
    const alternative = expressionOf(term, context);
    return alternative.kind === 'choice' ? alternative.alternatives : [alternative];
  });
  return { kind: 'choice', alternatives, range };
}

const PREFIX_KINDS = new Map<unknown, 'not' | 'lookahead' | 'lexical'>([
  [pexprs.Not, 'not'],
  [pexprs.Lookahead, 'lookahead'],
  [pexprs.Lex, 'lexical'],
]);

function expressionOf(expr: ohm.PExpr, context: RuleContext): Expression {
  const range = context.rangeOf(expr.source);
  const convert = (inner: ohm.PExpr): Expression => expressionOf(inner, context);
  if (expr instanceof pexprs.Terminal) return { kind: 'terminal', text: expr.obj, range };
  if (expr instanceof pexprs.Range) return { kind: 'range', from: expr.from, to: expr.to, range };
  if (expr instanceof pexprs.Apply)
    return { kind: 'apply', rule: expr.ruleName, arguments: expr.args.map(convert), range };
  if (expr instanceof pexprs.Param)
    return { kind: 'parameter', index: expr.index, name: context.parameters[expr.index], range };
  if (expr instanceof pexprs.Alt) return choiceOf(expr, range, context);
  if (expr instanceof pexprs.Seq) return { kind: 'sequence', items: expr.factors.map(convert), range };
  if (expr instanceof pexprs.Iter)
    return { kind: 'repeat', operator: expr.operator, operand: convert(expr.expr), range };
  const kind = PREFIX_KINDS.get(expr.constructor);
  if (!kind) throw new Error(`Unknown Ohm expression ${expr}`);
  return { kind, operand: convert((expr as ohm.Not).expr), range };
}

function operationOf(info: ohm.RuleInfo, inherited: Rule | undefined): Rule['operation'] {
  if (!inherited) return 'define';
  return info.body.constructor === pexprs.Extend ? 'extend' : 'override';
}

function ruleOf(name: string, info: ohm.RuleInfo, grammar: string, context: RuleContext): Rule {
  return {
    name,
    grammar,
    operation: operationOf(info, context.inherited),
    parameters: info.formals,
    ...(info.description ? { description: info.description } : {}),
    body: info.primitive
      ? { kind: 'primitive', name: name as Primitive, range: NOWHERE }
      : expressionOf(info.body, context),
    range: context.rangeOf(info.source),
  };
}

/** ohm-js makes a rule of each case and forgets where it came from; its range still lies within its rule's. */
function inSourceOrder(rules: Rule[]): Rule[] {
  let owner: Rule | undefined;
  return rules
    .sort((a, b) => a.range.start - b.range.start)
    .map((rule) => {
      if (owner && rule.range.start < owner.range.end) return { ...rule, caseOf: owner.name };
      owner = rule;
      return rule;
    });
}

export const ohmBuiltInRules: ohm.Grammar = ohm.ohmGrammar.superGrammar;

export const builtInRules: Grammar = {
  name: ohmBuiltInRules.name,
  source: { name: '', text: '' },
  range: NOWHERE,
  rules: [ohmBuiltInRules.superGrammar, ohmBuiltInRules]
    .flatMap((grammar) => Object.entries(grammar.rules))
    .map(([name, info]) => {
      const context = { parameters: info.formals, inherited: undefined, rangeOf: () => NOWHERE };
      return ruleOf(name, info, ohmBuiltInRules.name, context);
    }),
};

function markRule(name: string, text: string, description: string): Rule {
  const body: Expression = { kind: 'terminal', text, range: NOWHERE };
  return { name, grammar: builtInRules.name, operation: 'define', parameters: [], description, body, range: NOWHERE };
}

export const indentationSensitive: Grammar = {
  ...builtInRules,
  isIndentationSensitive: true,
  rules: [
    ...builtInRules.rules,
    markRule('indent', INDENT, 'an indented block'),
    markRule('dedent', DEDENT, 'a dedent'),
  ],
};

/** Ohm's own notation, from which a grammar for an extension of Ohm inherits. */
export function ohmNotation(): Grammar {
  const source = { name: 'ohm-js', text: ohm.ohmGrammar.source?.sourceString ?? '' };
  return { ...modelOf(ohm.ohmGrammar, source, builtInRules), isBuiltIn: true };
}

export function modelOf(grammar: ohm.Grammar, source: Grammar['source'], parent: Grammar): Grammar {
  const inherited = rulesOf(parent);
  // ohm-js gives no start rule to a grammar that has the name of its built-in rules.
  const defaultStartRule =
    grammar.name === builtInRules.name ? Object.keys(grammar.rules)[0] : grammar.defaultStartRule;
  const rules = Object.entries(grammar.rules).map(([name, info]) =>
    ruleOf(name, info, grammar.name, { parameters: info.formals, inherited: inherited.get(name), rangeOf }),
  );
  return {
    name: grammar.name,
    source: { name: source.name, text: source.text },
    range: rangeOf(grammar.source),
    parent,
    ...(defaultStartRule ? { defaultStartRule } : {}),
    rules: inSourceOrder(rules.map((rule) => withoutTrailingComments(rule, source.text))),
  };
}
