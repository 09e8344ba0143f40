// What grammar/dialects/swift2013.ohm means.
import type { Rewrites } from '../../api.js';
import { loopRewrites } from '../three-part-for.js';
import { declarationRewrites } from './declarations.js';
import { expressionRewrites } from './expressions.js';
import { functionRewrites } from './functions.js';
import { oldOperator } from './operators.js';
import { statementRewrites } from './statements.js';
import { typeRewrites } from './types.js';

export const swift2013Rewrites: Rewrites<'OldOperatorDeclaration'> = {
  ...declarationRewrites,
  ...functionRewrites,
  ...statementRewrites,
  ...loopRewrites,
  ...expressionRewrites,
  ...typeRewrites,
  OldOperatorDeclaration: oldOperator,
};
