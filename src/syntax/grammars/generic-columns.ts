// Names the fields of a generic node after the rules in its body, and works out which of its tokens can vary.
import { arityOf, type Expression, type Rule, subexpressionsOf } from '../../engine/index.js';
import { type GenericColumn, type GenericRule, KEYWORD_RULE } from '../actions/generic.js';

/** The rules in force that have no action of their own. */
export type RuleLookup = (name: string) => Rule | undefined;

type Repeat = Extract<Expression, { kind: 'repeat' }>;

/** One of the things that a column can match. */
export interface Leaf {
  readonly expression: Expression;
  /** The `?`, `*` and `+` around it, outermost first. */
  readonly repeats: readonly Repeat[];
  /** How many of those were open at the innermost choice around it, or -1 if there is no choice. */
  readonly choiceDepth: number;
  readonly isLookahead: boolean;
}

const LIST_RULE = /^(?:[Ll]|[Ee]mptyL|[Nn]onemptyL)istOf$/;

/** The leaves of each of the children that the expression gives to an action. */
export function leavesByColumn(
  expression: Expression,
  context: Omit<Leaf, 'expression'> = { repeats: [], choiceDepth: -1, isLookahead: false },
): Leaf[][] {
  const inside = (changes: Partial<Leaf>): Leaf[][][] =>
    subexpressionsOf(expression).map((inner) => leavesByColumn(inner, { ...context, ...changes }));
  switch (expression.kind) {
    case 'not':
      return [];
    case 'choice': {
      const alternatives = inside({ choiceDepth: context.repeats.length });
      return (alternatives[0] ?? []).map((_, index) => alternatives.flatMap((columns) => columns[index] ?? []));
    }
    case 'repeat':
      return inside({ repeats: [...context.repeats, expression] }).flat();
    case 'lookahead':
      return inside({ isLookahead: true }).flat();
    case 'sequence':
    case 'lexical':
    case 'inherited':
      return inside({}).flat();
    default:
      return [[{ ...context, expression }]];
  }
}

/** The text of `"x"` or `kw<"x">`. */
export function literalOf(expression: Expression): string | undefined {
  if (expression.kind === 'terminal') return expression.text;
  const isKeyword = expression.kind === 'apply' && expression.rule === KEYWORD_RULE;
  return isKeyword && expression.arguments.length === 1 ? literalOf(expression.arguments[0]) : undefined;
}

/** Whether a match of the expression can give a node. */
export function givesNode(expression: Expression): boolean {
  return expression.kind === 'parameter' || (expression.kind === 'apply' && expression.rule !== KEYWORD_RULE);
}

export function isListApplication(expression: Expression): boolean {
  return expression.kind === 'apply' && LIST_RULE.test(expression.rule);
}

/** What the rule hands on unchanged, if it has one child. */
function passedOn(rule: Rule | undefined): Expression[] {
  if (!rule || arityOf(rule.body) !== 1) return [];
  const [leaves] = leavesByColumn(rule.body);
  return leaves.filter(({ repeats }) => repeats.length === 0).map(({ expression }) => expression);
}

export function mayBeList(expression: Expression, rules: RuleLookup, seen: Set<string> = new Set()): boolean {
  if (expression.kind === 'parameter' || isListApplication(expression)) return true;
  if (expression.kind !== 'apply' || seen.has(expression.rule)) return false;
  seen.add(expression.rule);
  return passedOn(rules(expression.rule)).some((inner) => mayBeList(inner, rules, seen));
}

function isPlainList(expression: Expression, rules: RuleLookup, seen: readonly string[] = []): boolean {
  if (expression.kind !== 'apply' || seen.includes(expression.rule)) return false;
  if (isListApplication(expression)) {
    const [element, separator] = expression.arguments;
    const isSingleNode = ({ expression: leaf }: Leaf): boolean => givesNode(leaf) && !mayBeList(leaf, rules);
    return literalOf(separator) !== undefined && leavesByColumn(element).flat().every(isSingleNode);
  }
  const body = rules(expression.rule)?.body;
  return body !== undefined && isPlainList(body, rules, [...seen, expression.rule]);
}

/** `Block` gives `block`, and `JSONValue` gives `jsonValue`. */
function fieldNameOf(rule: string): string {
  return rule.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
}

/** A list is named after its elements. */
function nodeNameOf(expression: Expression): string {
  if (expression.kind === 'parameter') return fieldNameOf(expression.name);
  if (expression.kind !== 'apply') return 'item';
  const isWrapper = isListApplication(expression) || expression.rule === 'applySyntactic';
  return isWrapper ? nodeNameOf(expression.arguments[0]) : fieldNameOf(expression.rule);
}

/** An optional word is named after itself, as `async` is. */
function tokenNameOf(leaves: readonly Leaf[]): string {
  const texts = [...new Set(leaves.map(({ expression }) => literalOf(expression) ?? ''))];
  if (!texts.every((text) => /^[A-Za-z]\w*$/.test(text))) return 'token';
  return texts.length === 1 ? fieldNameOf(texts[0]) : 'keyword';
}

function isLoop({ operator }: Repeat): boolean {
  return operator !== '?';
}

class ColumnNamer {
  readonly listFields = new Set<string>();
  private readonly taken = new Set<string>();
  private readonly columns: Leaf[][];

  constructor(
    body: Expression,
    private readonly rules: RuleLookup,
  ) {
    this.columns = leavesByColumn(body);
  }

  run(): GenericColumn[] {
    const named: GenericColumn[] = [];
    for (const [index, leaves] of this.columns.entries()) {
      const head = this.headOf(index);
      if (head === undefined) {
        named.push(this.columnOf(leaves));
      } else {
        named[head] = { ...named[head], isRepeated: true };
        named.push(named[head]);
        this.listFields.add(named[head].field);
      }
    }
    return named;
  }

  /** For the second `A` of `A ("," A)*`, the column of the first: the two make one list. */
  private headOf(index: number): number | undefined {
    const [leaf, ...others] = this.columns[index];
    if (others.length > 0 || !givesNode(leaf.expression) || leaf.choiceDepth >= 0 || leaf.isLookahead) return undefined;
    const [loop] = leaf.repeats;
    if (leaf.repeats.length !== 1 || !isLoop(loop)) return undefined;
    const start = this.columns.findIndex(([{ repeats }]) => repeats[0] === loop);
    const name = nodeNameOf(leaf.expression);
    const isAlike = ([first, ...rest]: Leaf[]): boolean =>
      rest.length === 0 && givesNode(first.expression) && nodeNameOf(first.expression) === name;
    const head = this.columns[start - 1];
    if (!head || !isAlike(head) || head[0].repeats.length > 0 || head[0].isLookahead) return undefined;
    return this.columns.slice(start, index).some(isAlike) ? undefined : start - 1;
  }

  private columnOf(leaves: readonly Leaf[]): GenericColumn {
    const literal = this.literalKindOf(leaves);
    if (literal === 'always') return { field: '', literal };
    const isRepeated = leaves.some(({ repeats }) => repeats.some(isLoop));
    const names = new Map<string, string>();
    const fieldFor = (name: string): string => {
      const field = names.get(name) ?? this.unique(name);
      names.set(name, field);
      if (isRepeated && !literal) this.listFields.add(field);
      return field;
    };
    const tokens = leaves.filter(({ expression }) => !givesNode(expression));
    const nodes = leaves.map(({ expression }) => expression).filter(givesNode);
    const ruleFields = nodes.flatMap((node) =>
      node.kind === 'apply' ? [[node.rule, fieldFor(nodeNameOf(node))]] : [],
    );
    const other = nodes.find(({ kind }) => kind === 'parameter') ?? (tokens.length > 0 ? undefined : nodes[0]);
    const field = fieldFor(other ? nodeNameOf(other) : literal ? 'punctuation' : tokenNameOf(tokens));
    if (leaves.length === 1 && leaves[0].repeats.length === 0 && isListApplication(leaves[0].expression))
      this.listFields.add(field);
    return {
      field,
      ...(ruleFields.some(([, each]) => each !== field) && { ruleFields: Object.fromEntries(ruleFields) }),
      ...(isRepeated && { isRepeated }),
      ...(leaves.some(({ repeats }) => repeats.length > 0) && { isOptional: true }),
      ...(literal && { literal }),
      ...(leaves.length === 1 && isPlainList(leaves[0].expression, this.rules) && { isPlainList: true }),
    };
  }

  private literalKindOf(leaves: readonly Leaf[]): GenericColumn['literal'] {
    if (leaves.every(({ expression, isLookahead }) => isLookahead && !givesNode(expression))) return 'always';
    const [{ expression, repeats, choiceDepth }] = leaves;
    if (choiceDepth >= 0 || literalOf(expression) === undefined) return undefined;
    if (repeats.length === 0) return 'always';
    const isInSameRow = (leaf: Leaf): boolean => leaf.repeats.at(-1) === repeats.at(-1) && !leaf.isLookahead;
    const hasWitness = this.columns.some((column) =>
      column.every((leaf) => isInSameRow(leaf) && givesNode(leaf.expression)),
    );
    return hasWitness ? 'implied' : undefined;
  }

  private unique(name: string): string {
    let field = name;
    for (let number = 2; this.taken.has(field); number++) field = `${name}${number}`;
    this.taken.add(field);
    return field;
  }
}

export function treeRuleOf(body: Expression, rules: RuleLookup): GenericRule {
  const namer = new ColumnNamer(body, rules);
  const columns = namer.run();
  const listFields = [...namer.listFields];
  return { form: 'tree', arity: columns.length, columns, ...(listFields.length > 0 && { listFields }) };
}
