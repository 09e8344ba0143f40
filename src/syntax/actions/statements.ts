import type { ActionNode, Actions } from '../../engine/index.js';
import type * as Ast from '../ast/index.js';
import { endOf, identifierOf, isPresent, listed, optional, optionalIdentifier, repeated, startOf } from './helpers.js';

type BranchStatement = Ast.StatementExpression['statement'];

export function statementExpression(statement: BranchStatement): Ast.StatementExpression {
  return { kind: 'StatementExpression', start: statement.start, end: statement.end, statement };
}

function caseItem(whole: ActionNode, pattern: Ast.Pattern | null, where: Ast.Expression | null): Ast.CaseItem {
  return { kind: 'CaseItem', start: startOf(whole), end: endOf(whole), pattern, where };
}

export const statementActions: Actions = {
  Block(statements): Ast.Block {
    return { kind: 'Block', start: startOf(this), end: endOf(this), statements: statements.ast() };
  },

  LabeledStatement(label, _colon, statement): Ast.LabeledStatement {
    return {
      kind: 'LabeledStatement',
      start: startOf(this),
      end: endOf(this),
      label: identifierOf(label),
      statement: statement.ast(),
    };
  },

  BranchStatement(branch, cast): BranchStatement | Ast.SequenceExpression {
    const statement = branch.ast<BranchStatement>();
    if (!isPresent(cast)) return statement;
    const first = statementExpression(statement);
    return { kind: 'SequenceExpression', start: first.start, end: endOf(this), first, rest: repeated(cast) };
  },

  // The clauses of an `else if` chain are a flat list in the grammar, and nest from the last to the first.
  IfStatement(first, _else, others, last): Ast.IfStatement {
    const clauses = repeated(others, [first.ast<Ast.IfStatement>()]);
    const end = endOf(this);
    let otherwise: Ast.IfStatement['otherwise'] = optional<Ast.Block>(last);
    for (const clause of clauses.slice(1).reverse()) otherwise = { ...clause, end, otherwise };
    return { ...clauses[0], end, otherwise };
  },

  IfClause(_if, conditions, body): Ast.IfStatement {
    return {
      kind: 'IfStatement',
      start: startOf(this),
      end: endOf(this),
      conditions: conditions.ast(),
      body: body.ast(),
      otherwise: null,
    };
  },

  ElseClause: (_else, body): Ast.Block => body.ast(),

  GuardStatement(_guard, conditions, body): Ast.GuardStatement {
    const start = startOf(this);
    return { kind: 'GuardStatement', start, end: endOf(this), conditions: conditions.ast(), body: body.ast() };
  },

  WhileStatement(_while, conditions, body): Ast.WhileStatement {
    const start = startOf(this);
    return { kind: 'WhileStatement', start, end: endOf(this), conditions: conditions.ast(), body: body.ast() };
  },

  RepeatStatement(_repeat, body, _while, condition): Ast.RepeatStatement {
    const start = startOf(this);
    return { kind: 'RepeatStatement', start, end: endOf(this), body: body.ast(), condition: condition.ast() };
  },

  ForStatement(_for, effects, pattern, type, sequence, where, body): Ast.ForStatement {
    const keywords = repeated<string>(effects);
    return {
      kind: 'ForStatement',
      start: startOf(this),
      end: endOf(this),
      isTry: keywords.includes('try'),
      isAwait: keywords.includes('await'),
      isUnsafe: keywords.includes('unsafe'),
      isCase: pattern.ctorName === 'CasePattern',
      pattern: pattern.ast(),
      type: optional(type),
      sequence: sequence.ast(),
      where: optional(where),
      body: body.ast(),
    };
  },

  LoopEffect: (keyword): string => keyword.sourceString,
  LoopSequence: (_in, sequence): Ast.Expression => sequence.ast(),
  WhereClause: (_where, test): Ast.Expression => test.ast(),
  ConditionList: (conditions): Ast.Condition[] => listed(conditions),
  ConditionInitializer: (_equals, value): Ast.Expression => value.ast(),

  OptionalBinding(keyword, pattern, type, value): Ast.OptionalBinding {
    return {
      kind: 'OptionalBinding',
      start: startOf(this),
      end: endOf(this),
      keyword: keyword.sourceString,
      pattern: pattern.ast(),
      type: optional(type),
      value: optional(value),
    };
  },

  CaseCondition(pattern, type, value): Ast.CaseCondition {
    return {
      kind: 'CaseCondition',
      start: startOf(this),
      end: endOf(this),
      pattern: pattern.ast(),
      type: optional(type),
      value: value.ast(),
    };
  },

  AvailabilityCondition(keyword, list): Ast.AvailabilityCondition {
    return {
      kind: 'AvailabilityCondition',
      start: startOf(this),
      end: endOf(this),
      negated: keyword.sourceString === '#unavailable',
      arguments: list.ast<Ast.AvailabilityArgumentList>().arguments,
    };
  },

  SwitchStatement(_switch, subject, cases): Ast.SwitchStatement {
    const start = startOf(this);
    return { kind: 'SwitchStatement', start, end: endOf(this), subject: subject.ast(), cases: cases.ast() };
  },

  SwitchCase(attribute, label, statements): Ast.SwitchCase {
    return {
      kind: 'SwitchCase',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attribute),
      items: label.ast(),
      statements: repeated(statements),
    };
  },

  CaseLabel_case: (_case, items, _colon): Ast.CaseItem[] => listed(items),
  CaseLabel_default: (_default, _colon): Ast.CaseItem[] => [],

  CaseItem(pattern, where): Ast.CaseItem {
    return caseItem(this, pattern.ast(), optional(where));
  },

  DoStatement(_do, effects, body, catches): Ast.DoStatement {
    return {
      kind: 'DoStatement',
      start: startOf(this),
      end: endOf(this),
      effects: optional(effects),
      body: body.ast(),
      catches: repeated(catches),
    };
  },

  CatchClause(_catch, patterns, body): Ast.CatchClause {
    const items = isPresent(patterns) ? listed<Ast.CaseItem>(patterns.child(0)) : [];
    return { kind: 'CatchClause', start: startOf(this), end: endOf(this), items, body: body.ast() };
  },

  CatchItem_pattern(pattern, where): Ast.CaseItem {
    return caseItem(this, pattern.ast(), optional(where));
  },

  CatchItem_test(where): Ast.CaseItem {
    return caseItem(this, null, where.ast());
  },

  DeferStatement(_defer, body): Ast.DeferStatement {
    return { kind: 'DeferStatement', start: startOf(this), end: endOf(this), body: body.ast() };
  },

  ReturnStatement(_return, value): Ast.ReturnStatement {
    return { kind: 'ReturnStatement', start: startOf(this), end: endOf(this), value: optional(value) };
  },

  ThrowStatement(_throw, value): Ast.ThrowStatement {
    return { kind: 'ThrowStatement', start: startOf(this), end: endOf(this), value: value.ast() };
  },

  BreakStatement(_break, label): Ast.BreakStatement {
    return { kind: 'BreakStatement', start: startOf(this), end: endOf(this), label: optionalIdentifier(label) };
  },

  ContinueStatement(_continue, label): Ast.ContinueStatement {
    return { kind: 'ContinueStatement', start: startOf(this), end: endOf(this), label: optionalIdentifier(label) };
  },

  FallthroughStatement(_fallthrough): Ast.FallthroughStatement {
    return { kind: 'FallthroughStatement', start: startOf(this), end: endOf(this) };
  },

  YieldStatement(_yield, value): Ast.YieldStatement {
    return { kind: 'YieldStatement', start: startOf(this), end: endOf(this), value: value.ast() };
  },

  ThenStatement(_then, value): Ast.ThenStatement {
    return { kind: 'ThenStatement', start: startOf(this), end: endOf(this), value: value.ast() };
  },

  DiscardStatement(_discard, value): Ast.DiscardStatement {
    return { kind: 'DiscardStatement', start: startOf(this), end: endOf(this), value: value.ast() };
  },
};
