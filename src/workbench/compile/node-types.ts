// TypeScript declarations for the generic nodes of a grammar. They follow what syntax/actions/generic.ts builds.
import { arityOf, type Expression, type Grammar, type Rule, rulesOf, subexpressionsOf } from '../../engine/index.js';
import { type GenericColumn, type GenericRule, listTokenField } from '../../syntax/actions/generic.js';
import { givesNode, isListApplication, type Leaf, leavesByColumn } from '../../syntax/grammars/generic-columns.js';

/** What the match of an expression can give. */
interface Values {
  /** The kinds of the nodes, alone or in a list. */
  readonly kinds: Set<string>;
  readonly forms: Set<'node' | 'list' | 'token'>;
}

interface Field {
  readonly types: Set<string>;
  readonly shapes: Set<'single' | 'list'>;
  isRequired: boolean;
}

/** An expression with the rule in which it is written. */
type Written = readonly [Expression, Rule];

const BASE_DECLARATIONS = `/** A keyword or punctuation that could have been different, or absent. */
export interface Token {
  field: string;
  text: string;
  start: number;
}

export interface NodeOf<Kind extends string, Fields> {
  kind: Kind;
  start: number;
  end: number;
  /** The nodes inside it, in source order. */
  children: AnyNode[];
  /** Its text, if it has no children. */
  text?: string;
  tokens?: Token[];
  /** The children and the tokens by name. It is a getter, so JSON and copies have only the two lists below. */
  readonly fields: Fields;
  childFields?: string[];
  listFields?: string[];
}

/** The match of a lexical rule. */
export interface LeafOf<Kind extends string> extends NodeOf<Kind, Record<never, never>> {
  text: string;
}

/** The whole tree of a text that does not match. */
export interface Mismatch {
  kind: 'Error';
  start: number;
  end: number;
}
`;

class DeclarationWriter {
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly typeNames = new Map<string, string>();
  /** The arguments that each rule is given anywhere in the grammar. */
  private readonly applications = new Map<string, { values: readonly Expression[]; caller: Rule }[]>();

  constructor(
    grammar: Grammar,
    private readonly genericRules: Readonly<Record<string, GenericRule>>,
  ) {
    this.rules = rulesOf(grammar);
    const visit = (expression: Expression, caller: Rule): void => {
      if (expression.kind === 'apply' && expression.arguments.length > 0) {
        const known = this.applications.get(expression.rule) ?? [];
        this.applications.set(expression.rule, [...known, { values: expression.arguments, caller }]);
      }
      for (const inner of subexpressionsOf(expression)) visit(inner, caller);
    };
    for (const rule of this.rules.values()) visit(rule.body, rule);
  }

  write(): string {
    const roots = [...this.rules.values()]
      .filter(({ parameters }) => parameters.length === 0)
      .map((rule) => `  ${JSON.stringify(rule.name)}: ${[...this.rootTypesOf(rule), 'Mismatch'].join(' | ')};`);
    const nodes: string[] = [];
    // Declaring one node can name others, which the loop then visits too.
    for (const [kind, typeName] of this.typeNames) nodes.push(this.declarationOf(kind, typeName));
    return [
      BASE_DECLARATIONS,
      ...nodes,
      `export type AnyNode =\n  | ${[...this.typeNames.values()].join('\n  | ')};\n`,
      `/** What a parse gives, by the rule at which it starts. */\nexport interface Roots {\n${roots.join('\n')}\n}\n`,
    ].join('\n');
  }

  private rootTypesOf(rule: Rule): Set<string> {
    const leaves = this.isToken(rule) || arityOf(rule.body) !== 1 ? [] : leavesByColumn(rule.body)[0];
    const types = leaves.flatMap((leaf) => {
      const { kinds, forms } = this.valuesOf([leaf.expression, rule]);
      const handsOn = leaf.repeats.length === 0 && forms.has('node');
      return [...(handsOn ? kinds : []), ...(handsOn && forms.size === 1 ? [] : [rule.name])];
    });
    return new Set((leaves.length === 0 ? [rule.name] : types).map((kind) => this.typeNameOf(kind)));
  }

  private isToken({ name }: Rule): boolean {
    return Object.hasOwn(this.genericRules, name) && this.genericRules[name].form === 'token';
  }

  /** `Sum` gives `SumNode`, and `number` gives `NumberNode` unless there is also a rule `Number`. */
  private typeNameOf(kind: string): string {
    const known = this.typeNames.get(kind);
    if (known) return known;
    const capitalized = kind.replace(/(?:^|_)(\p{L})/gu, (_, letter: string) => letter.toUpperCase());
    const base =
      capitalized !== kind && (this.rules.has(capitalized) || kind === 'any') ? `${capitalized}Token` : capitalized;
    const taken = new Set(['AnyNode', ...this.typeNames.values()]);
    let name = `${base}Node`;
    for (let number = 2; taken.has(name); number++) name = `${base}${number}Node`;
    this.typeNames.set(kind, name);
    return name;
  }

  private valuesOf(written: Written): Values {
    const values: Values = { kinds: new Set(), forms: new Set() };
    this.collect(written, values, new Set());
    return values;
  }

  private collect([expression, rule]: Written, values: Values, seen: Set<Expression>): void {
    if (seen.has(expression)) return;
    seen.add(expression);
    const collectLeaves = (inner: Expression, writer: Rule, into: Values): void => {
      for (const leaf of leavesByColumn(inner).flat()) {
        if (leaf.repeats.length > 0) into.forms.add('list');
        this.collect([leaf.expression, writer], into, seen);
      }
    };
    if (expression.kind === 'parameter') {
      const calls = this.applications.get(rule.name) ?? [];
      for (const { values: given, caller } of calls) collectLeaves(given[expression.index], caller, values);
    } else if (expression.kind !== 'apply' || !givesNode(expression)) {
      values.forms.add('token');
    } else if (isListApplication(expression)) {
      values.forms.add('list');
      for (const part of expression.arguments) collectLeaves(part, rule, { kinds: values.kinds, forms: new Set() });
    } else {
      this.collectRule(this.rules.get(expression.rule) as Rule, values, seen);
    }
  }

  /** A rule with one child hands that child on, unless it is a token or a repetition. */
  private collectRule(rule: Rule, values: Values, seen: Set<Expression>): void {
    const leaves = this.isToken(rule) || arityOf(rule.body) !== 1 ? [] : leavesByColumn(rule.body)[0];
    const inner: Values = { kinds: values.kinds, forms: new Set() };
    for (const { expression, repeats } of leaves) {
      if (repeats.length === 0) this.collect([expression, rule], inner, seen);
    }
    const mayRepeat = leaves.some(({ repeats, expression }) => repeats.length > 0 || expression.kind === 'parameter');
    if (leaves.length === 0 || inner.forms.delete('token') || mayRepeat) {
      values.kinds.add(rule.name);
      values.forms.add('node');
    }
    for (const form of inner.forms) values.forms.add(form);
  }

  private declarationOf(kind: string, typeName: string): string {
    const rule = this.rules.get(kind) as Rule;
    if (this.isToken(rule)) return `export interface ${typeName} extends LeafOf<${JSON.stringify(kind)}> {}\n`;
    const { columns = [], listFields = [] } = this.genericRules[kind] ?? {};
    const fields = new Map<string, Field>();
    for (const [index, leaves] of leavesByColumn(rule.body).entries()) {
      if (columns[index]?.literal !== 'always') this.addColumn(fields, columns[index], leaves, rule);
    }
    const members = Array.from(fields, ([name, { types, shapes, isRequired }]) => {
      const single = types.size === 0 ? 'never' : [...types].join(' | ');
      const list = types.size > 1 ? `(${single})[]` : `${single}[]`;
      const type = Array.from(shapes, (shape) => (shape === 'list' ? list : single)).join(' | ') || 'never';
      return `  ${name}${isRequired || listFields.includes(name) ? '' : '?'}: ${type};\n`;
    });
    return `export interface ${typeName} extends NodeOf<${JSON.stringify(kind)}, {\n${members.join('')}}> {}\n`;
  }

  private addColumn(fields: Map<string, Field>, column: GenericColumn, leaves: readonly Leaf[], rule: Rule): void {
    const fieldNamed = (name: string): Field => {
      const field = fields.get(name) ?? { types: new Set(), shapes: new Set(), isRequired: false };
      fields.set(name, field);
      return field;
    };
    const nameOf = ({ expression }: Leaf): string =>
      (expression.kind === 'apply' && column.ruleFields?.[expression.rule]) || column.field;
    const isCertain = (leaf: Leaf): boolean => leaf.repeats.length === 0 && !leaf.isLookahead;
    for (const leaf of leaves) {
      const { kinds, forms } = this.valuesOf([leaf.expression, rule]);
      const field = fieldNamed(nameOf(leaf));
      for (const kind of kinds) field.types.add(this.typeNameOf(kind));
      if (forms.has('token')) field.types.add('string');
      for (const form of forms)
        field.shapes.add(form === 'list' || column.isRepeated || column.literal ? 'list' : 'single');
      field.isRequired ||= leaves.every((other) => isCertain(other) && nameOf(other) === nameOf(leaf));
      if (!forms.has('list')) continue;
      const tokens = fieldNamed(listTokenField(nameOf(leaf)));
      tokens.types.add('string');
      tokens.shapes.add('list');
    }
  }
}

export function nodeDeclarationsOf(grammar: Grammar, genericRules: Readonly<Record<string, GenericRule>>): string {
  return new DeclarationWriter(grammar, genericRules).write();
}
