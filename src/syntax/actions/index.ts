import type { Actions } from '../../engine/index.js';
import { attributeActions } from './attributes.js';
import { closureActions } from './closures.js';
import { declarationActions } from './declarations.js';
import { functionActions } from './functions.js';
import { listActions } from './lists.js';
import { literalActions } from './literals.js';
import { macroRoleActions } from './macro-roles.js';
import { operatorActions } from './operators.js';
import { patternActions } from './patterns.js';
import { postfixActions } from './postfix.js';
import { primaryActions } from './primaries.js';
import { statementActions } from './statements.js';
import { typeDeclarationActions } from './type-declarations.js';
import { typeActions } from './types.js';

/** The operation `ast` for `swift.ohm`. A rule that only chooses between others needs no action. */
export const swiftActions: Actions = {
  ...listActions,
  ...attributeActions,
  ...macroRoleActions,
  ...declarationActions,
  ...functionActions,
  ...typeDeclarationActions,
  ...statementActions,
  ...patternActions,
  ...operatorActions,
  ...postfixActions,
  ...primaryActions,
  ...closureActions,
  ...typeActions,
  ...literalActions,
};

/** The rules of `swift.ohm` that are only looked at or read as text, and so have no action on purpose. */
export const RULES_WITHOUT_NODES: readonly string[] = [
  'Absent',
  'AccessorBlockStart',
  'Balanced',
  'BalancedToken',
  'BindingKeyword',
  'CaseLabelEnd',
  'ClassMemberStart',
  'DictionaryStart',
  'ExpressionMarker',
  'InlineArrayCount',
  'ObserverBlockStart',
  'PlainClosure',
  'StatementStart',
  'TwoNames',
  'TypeExpressionStart',
  'TypeStart',
];
