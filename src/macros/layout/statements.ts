import type * as Ast from '../../syntax/ast/index.js';
import { after, braced, commas, eachBefore, INNER_LINE, type Layouts, lines, NEW_LINE } from './parts.js';
import { spellName } from './spelling.js';

export const statementLayouts: Layouts<Ast.ControlStatement> = {
  IfStatement: ({ conditions, body, otherwise }) => ['if ', commas(conditions), ' ', body, after(' else ', otherwise)],
  GuardStatement: ({ conditions, body }) => ['guard ', commas(conditions), ' else ', body],
  WhileStatement: ({ conditions, body }) => ['while ', commas(conditions), ' ', body],
  RepeatStatement: ({ body, condition }) => ['repeat ', body, ' while ', condition],
  ForStatement: (node) => [
    ['for ', node.isTry && 'try ', node.isAwait && 'await ', node.isUnsafe && 'unsafe ', node.isCase && 'case '],
    [node.pattern, after(': ', node.type), ' in ', node.sequence, after(' where ', node.where), ' ', node.body],
  ],
  SwitchStatement: ({ subject, cases }) => ['switch ', subject, ' ', braced(cases, NEW_LINE)],
  DoStatement: ({ effects, body, catches }) => [
    'do',
    after(' ', effects),
    ' ',
    body,
    catches.map((each) => [' ', each]),
  ],
  DeferStatement: ({ body }) => ['defer ', body],
  LabeledStatement: ({ label, statement }) => [label, ': ', statement],
  ReturnStatement: ({ value }) => ['return', after(' ', value)],
  ThrowStatement: ({ value }) => ['throw ', value],
  BreakStatement: ({ label }) => ['break', after(' ', label)],
  ContinueStatement: ({ label }) => ['continue', after(' ', label)],
  FallthroughStatement: () => 'fallthrough',
  YieldStatement: ({ value }) => ['yield ', value],
  ThenStatement: ({ value }) => ['then ', value],
  DiscardStatement: ({ value }) => ['discard ', value],
};

export const conditionLayouts: Layouts<Exclude<Ast.Condition, Ast.Expression>> = {
  OptionalBinding: ({ keyword, pattern, type, value }) => [
    keyword,
    ' ',
    pattern,
    after(': ', type),
    after(' = ', value),
  ],
  CaseCondition: ({ pattern, type, value }) => ['case ', pattern, after(': ', type), ' = ', value],
  AvailabilityCondition: (node) => [node.negated ? '#unavailable(' : '#available(', commas(node.arguments), ')'],
};

export const patternLayouts: Layouts<Exclude<Ast.Pattern, Ast.ErrorNode>> = {
  NamePattern: ({ name }) => spellName(name),
  WildcardPattern: () => '_',
  TuplePattern: ({ elements }) => ['(', commas(elements), ')'],
  BindingPattern: ({ keyword, pattern }) => [keyword, ' ', pattern],
  IsPattern: ({ type }) => ['is ', type],
  ExpressionPattern: ({ expression }) => expression,
};

type StatementPart = Ast.Block | Ast.SwitchCase | Ast.CaseItem | Ast.CatchClause | Ast.TuplePatternElement;

export const statementPartLayouts: Layouts<StatementPart> = {
  Block: ({ statements }) => braced(statements),
  SwitchCase: ({ attributes, items, statements }) => [
    eachBefore(attributes, ' '),
    items.length > 0 ? ['case ', commas(items), ':'] : 'default:',
    lines(statements, INNER_LINE),
  ],
  CaseItem: ({ pattern, where }) => [pattern, after(pattern ? ' where ' : 'where ', where)],
  CatchClause: ({ items, body }) => ['catch', after(' ', commas(items)), ' ', body],
  TuplePatternElement: ({ label, pattern, type }) => [label && [label, ': '], pattern, after(': ', type)],
};
