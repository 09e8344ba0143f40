import type { Action, ActionNode, Actions } from '../../engine/index.js';
import type * as Ast from '../ast/index.js';
import type { WrittenNames } from './functions.js';
import {
  append,
  endOf,
  errorOf,
  identifierOf,
  listed,
  nameOf,
  optional,
  optionalIdentifier,
  optionalList,
  repeated,
  skippedRangeOf,
  startOf,
} from './helpers.js';
import { swiftActions } from './index.js';
import { callSuffix } from './postfix.js';
import type { Reference } from './primaries.js';

const ASYNC_WORDS = new Set(['async', 'reasync', 'await']);

function error(this: ActionNode, _text: ActionNode): Ast.ErrorNode {
  return errorOf(this);
}

function emptyList(_text: ActionNode): never[] {
  return [];
}

function each(names: readonly string[], action: Action): Actions {
  return Object.fromEntries(names.map((name) => [name, action]));
}

/**
 * Actions for the rules that `recovery.ohm` adds. Each gives what the rule that it stands in for would give.
 * The messages are made apart from the tree, in `../errors/`.
 */
export const recoveryActions: Actions = {
  ...each(['missingExpression', 'missingType', 'missingPattern', 'missingSequence', 'missingResult'], error),
  ...each(['missingTypeAssignment', 'missingAnnotation', 'unexpectedLine'], error),
  ...each(['nothing', 'missingSeparator', 'missingElement', 'missingCaseName', 'missingCasePattern'], emptyList),
  ...each(['missingParameters', 'missingMembers', 'unclosedArguments'], emptyList),
  unexpectedAtTopLevel: error,
  loneDollar: error,

  unexpectedTail(_gap, _tokens): Ast.ErrorNode {
    return { kind: 'Error', ...skippedRangeOf(this) };
  },

  missingCondition(_nothing): Ast.Condition[] {
    return [errorOf(this)];
  },

  missingName(_nothing): Ast.Identifier {
    return identifierOf(this);
  },

  missingMemberName(_nothing): Reference {
    return { module: null, name: identifierOf(this), labels: null, genericArguments: null };
  },

  missingBlock(_nothing): Ast.Block {
    return { kind: 'Block', start: startOf(this), end: endOf(this), statements: [] };
  },

  Late: (_skipped, body): Ast.Node => body.ast(),
  Unopened: (_missing, items, _close): Ast.Node[] => repeated(items),
  MendedList: (first, steps, _lastComma): Ast.Node[] => repeated(steps, append([], first.ast<Ast.Node>())),
  MendedListStep: (_comma, item): Ast.Node => item.ast(),
  skippedInList: (_first, _gaps, _others, _gap, _end): never[] => [],

  MisnamedBinding: swiftActions.VariableBinding,
  MisnamedPattern: swiftActions.IdentifierPattern,
  UnmarkedDeclaration: swiftActions.Declaration,
  ConditionArgument: swiftActions.Argument,
  UnopenedBlock: swiftActions.Block,
  UnopenedMethod: swiftActions.Declaration,
  UnopenedFunction: swiftActions.FunctionDeclaration,
  UnopenedInitializer: swiftActions.InitializerDeclaration,
  UnmarkedFunction: swiftActions.FunctionDeclaration,
  DanglingMemberAccess: swiftActions.MemberAccess,
  ClosedGenericArguments: swiftActions.GenericArgumentClause,

  UnmarkedVariable(_missing, bindings): Ast.VariableDeclaration {
    return {
      kind: 'VariableDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      keyword: 'var',
      bindings: listed(bindings),
    };
  },

  NamesBeforeType(first, second): WrittenNames {
    return { first: identifierOf(first), second: optionalIdentifier(second) };
  },

  UnclosedCall: (_open, values, missing) => callSuffix(optionalList(values), endOf(missing)),
  TypeWithoutColon: (_missing, type): Ast.TypeSyntax => type.ast(),
  ResultWithEffects_before: (_effects, type): Ast.TypeSyntax => type.ast(),
  ResultWithEffects_after: (type, _effects): Ast.TypeSyntax => type.ast(),
  UnmarkedElseClause: (_missing, body): Ast.Block => body.ast(),
  MendedCaseLabel_default: (_default, _missing): Ast.CaseItem[] => [],

  MendedCaseLabel_case(_case, items, _colon): Ast.CaseItem[] {
    if (items.ctorName !== 'missingCasePattern') return listed(items);
    return [{ ...errorOf(items), kind: 'CaseItem', pattern: errorOf(items), where: null }];
  },

  ReversedEffects(throwing, keyword): Ast.Effects {
    const { throws, thrownType } = throwing.ast<Ast.Effects>();
    return { kind: 'Effects', start: startOf(this), end: endOf(this), async: keyword.ast(), throws, thrownType };
  },

  MisspelledEffects(before, misspelled, after): Ast.Effects {
    const effects = [...before.children, misspelled, ...after.children];
    const keywords = effects.map((effect) => effect.child(0).sourceString);
    return {
      kind: 'Effects',
      start: startOf(this),
      end: endOf(this),
      async: keywords.some((keyword) => ASYNC_WORDS.has(keyword)) ? 'async' : null,
      throws: keywords.some((keyword) => !ASYNC_WORDS.has(keyword)) ? 'throws' : null,
      thrownType: null,
    };
  },

  DanglingModuleSelector(module, _colons, missing): Reference {
    return { module: nameOf(module), name: identifierOf(missing), labels: null, genericArguments: null };
  },

  unterminatedRegex(_hashes, _slash, _text): Ast.ErrorNode {
    return errorOf(this);
  },

  LoneAttributes(_attributes, _missing): Ast.ErrorNode {
    return errorOf(this);
  },

  CStyleForStatement(_for, _header, _body): Ast.ErrorNode {
    return errorOf(this);
  },

  UnparenthesizedFunctionType(parameter, effects, result): Ast.FunctionType {
    const type = parameter.ast<Ast.TypeSyntax>();
    const { start, end } = type;
    return {
      kind: 'FunctionType',
      start,
      end: endOf(this),
      parameters: [{ kind: 'TupleTypeElement', start, end, label: null, name: null, type, variadic: false }],
      effects: optional(effects),
      result: result.ast(),
    };
  },

  OldProtocolComposition(_protocol, _open, members, _close): Ast.CompositionType {
    return { kind: 'CompositionType', start: startOf(this), end: endOf(this), members: optionalList(members) };
  },

  malformedNumber(_digit, _rest): Ast.ErrorNode {
    return errorOf(this);
  },

  singleQuotedString(_open, _backslashes, _characters, _close): Ast.ErrorNode {
    return errorOf(this);
  },
};

/** The rules of `recovery.ohm` that their parents read as text or pass over. */
export const RECOVERY_RULES_WITHOUT_NODES: readonly string[] = [
  'BindingStart',
  'BranchesAfterElse',
  'ClosureHeadWithResult',
  'ConditionsBeforeWhere',
  'CountingLoopHeader',
  'LoopIncrement',
  'LoopIncrement_assignment',
  'LoopIncrement_postfix',
  'LoopIncrement_prefix',
  'StatementAmongMembers',
  'UnclosedTokenArguments',
  'WhereInsideAngles',
];
