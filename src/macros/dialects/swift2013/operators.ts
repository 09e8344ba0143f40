// Early Swift gave an operator a numeric precedence. Swift now has named precedence groups, so each number becomes one.
import { isGenericNode } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { nodesIn, textOf } from '../parts.js';

interface Precedence {
  readonly level: number;
  readonly associativity: string;
  readonly isAssignment: boolean;
}

interface Group extends Precedence {
  readonly name: string;
}

const standard = (level: number, associativity: string, name: string): Group => {
  return { level, associativity, isAssignment: name === 'AssignmentPrecedence', name };
};

/** From the loosest up, with the numbers that their operators had. */
const STANDARD_GROUPS: readonly Group[] = [
  standard(90, 'right', 'AssignmentPrecedence'),
  standard(100, 'right', 'TernaryPrecedence'),
  standard(110, 'left', 'LogicalDisjunctionPrecedence'),
  standard(120, 'left', 'LogicalConjunctionPrecedence'),
  standard(130, 'none', 'ComparisonPrecedence'),
  standard(131, 'right', 'NilCoalescingPrecedence'),
  standard(132, 'none', 'CastingPrecedence'),
  standard(135, 'none', 'RangeFormationPrecedence'),
  standard(140, 'left', 'AdditionPrecedence'),
  standard(150, 'left', 'MultiplicationPrecedence'),
  standard(160, 'none', 'BitwiseShiftPrecedence'),
];
const DEFAULT_LEVEL = 100;

function precedenceOf({ children }: Ast.GenericNode): Precedence {
  const property = (name: string): Ast.GenericNode | undefined =>
    children.filter(isGenericNode).find(({ kind }) => kind === `OperatorProperty_${name}`);
  const [level, associativity] = [property('precedence'), property('associativity')].map(
    (each) => each && textOf(each.children[0]),
  );
  return {
    level: level === undefined ? DEFAULT_LEVEL : Number(level.replaceAll('_', '')),
    associativity: associativity ?? 'none',
    isAssignment: property('assignment') !== undefined,
  };
}

function isSame(left: Precedence, right: Precedence): boolean {
  return (
    left.level === right.level && left.associativity === right.associativity && left.isAssignment === right.isAssignment
  );
}

function isInfix({ children: [fixity] }: Ast.GenericNode): boolean {
  return textOf(fixity) === 'infix';
}

/** The groups of one file's operators. */
class Groups {
  private readonly own: Group[] = [];
  private readonly declared = new Set<Group>();

  constructor({ file, freshName }: MacroContext) {
    const operators: AnyNode[] = nodesIn(file, (node: AnyNode) => node.kind === 'OldOperatorDeclaration');
    for (const precedence of operators.filter(isGenericNode).filter(isInfix).map(precedenceOf)) {
      if (!this.groupOf(precedence))
        this.own.push({ ...precedence, name: freshName(`Precedence${precedence.level}`).name });
    }
  }

  groupOf(precedence: Precedence): Group | undefined {
    return [...STANDARD_GROUPS, ...this.own].find((group) => isSame(group, precedence));
  }

  /** The declaration of a group that is not standard, the first time that it is asked for. */
  declarationOf(group: Group, { declaration, name }: MacroContext): Ast.Declaration[] {
    if (!this.own.includes(group) || this.declared.has(group)) return [];
    this.declared.add(group);
    const below = [
      STANDARD_GROUPS.findLast(({ level }) => level <= group.level),
      ...this.own.filter(({ level }) => level < group.level),
    ];
    const above = [STANDARD_GROUPS.find(({ level }) => level > group.level)];
    const property = (key: string, values: readonly string[]): Ast.PrecedenceProperty[] =>
      values.length === 0 ? [] : [{ kind: 'PrecedenceProperty', ...NOWHERE, name: key, values: values.map(name) }];
    const namesOf = (groups: readonly (Group | undefined)[]): string[] => groups.flatMap((each) => each?.name ?? []);
    const properties = [
      ...property('higherThan', namesOf(below)),
      ...property('lowerThan', namesOf(above)),
      ...property('associativity', [group.associativity]),
      ...property('assignment', group.isAssignment ? ['true'] : []),
    ];
    return [
      declaration`
        precedencegroup ${name(group.name)} {
            ${properties}
        }`,
    ];
  }
}

const groupsOfFiles = new WeakMap<object, Groups>();

export function oldOperator(node: Ast.GenericNode, context: MacroContext): Ast.Declaration[] {
  const { locate, name, source } = context;
  const [fixity, symbol, firstProperty] = node.children;
  const modifier: Ast.Modifier = { kind: 'Modifier', ...NOWHERE, name: textOf(fixity), detail: null };
  const declared = (group: Ast.Identifier | null): Ast.Declaration => {
    const parts = { attributes: [], modifiers: [modifier], name: locate(name(textOf(symbol)), symbol), group };
    return locate({ kind: 'OperatorDeclaration', ...NOWHERE, ...parts }, node);
  };
  if (!isInfix(node)) {
    if (firstProperty) context.error(firstProperty, 'only an infix operator has a precedence or an associativity');
    return [declared(null)];
  }
  const groups = groupsOfFiles.get(source) ?? new Groups(context);
  groupsOfFiles.set(source, groups);
  const group = groups.groupOf(precedenceOf(node));
  return group ? [...groups.declarationOf(group, context), declared(name(group.name))] : [declared(null)];
}
