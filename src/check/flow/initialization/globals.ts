import type { Body } from '../../../lookup/body.js';
import type { VariableDecl } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { walk } from '../../../syntax/walk.js';
import type { RuleContext } from '../../context.js';

/**
 * Whether a script's variable, declared without a value, has one when a later top-level statement starts. Each statement
 * is a body of its own, so this goes by the syntax of those between. Null if that does not tell.
 */
export function isSetBefore({ program }: RuleContext, variable: VariableDecl, body: Body): boolean | null {
  const { file } = body.scope;
  if (variable.scope.file !== file || !program.isScript(file) || variable.at.start > body.node.start) return null;
  const isTheName = (node: Ast.Node): boolean => node.kind === 'NameExpression' && node.name === variable.name;
  let isSet: boolean | null = false;
  for (const { node, scope } of program.bodiesOf(file)) {
    if (node.start >= body.node.start) break;
    if (node.start < variable.at.start || scope.membersOf || 'members' in node || node.kind === 'FunctionDeclaration')
      continue;
    if (isAssignment(node) && isTheName(node.first)) return true;
    if (someNode(node, (inner) => isAssignment(inner) && someNode(inner.first, isTheName))) isSet = null;
  }
  return isSet;
}

function isAssignment(node: Ast.Node): node is Ast.SequenceExpression {
  const tail = node.kind === 'SequenceExpression' ? node.rest[0] : undefined;
  return tail?.kind === 'BinaryTail' && tail.operator.name === '=';
}

function someNode(root: Ast.Node, test: (node: Ast.Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= test(node);
    return !isFound;
  });
  return isFound;
}
