// Loops, `switch`, and the operators `++` and `--`.
import type * as Ast from '../../../syntax/ast/index.js';
import type { MacroContext, Rewrites } from '../../api.js';
import { nodesIn, partOf } from '../parts.js';

/** A label with no statements shares the body of the next. `default` has no patterns to share, so it is fallen into. */
function mergeLabels(cases: readonly Ast.SwitchItem[], { statement }: MacroContext): Ast.SwitchItem[] {
  const merged: Ast.SwitchItem[] = [];
  for (const item of cases) {
    const above = merged.at(-1);
    if (above?.kind !== 'SwitchCase' || above.statements.length > 0 || item.kind !== 'SwitchCase') merged.push(item);
    else if (item.items.length > 0 && above.items.length > 0)
      merged.splice(-1, 1, { ...item, items: [...above.items, ...item.items] });
    else merged.splice(-1, 1, { ...above, statements: [statement`fallthrough`] }, item);
  }
  return merged;
}

/** Functions rather than `+= 1`, so that the operand is evaluated once and the old or new value is the result. */
function stepFunctions(file: Ast.SourceFile, { declaration, expression, name }: MacroContext): Ast.Declaration[] {
  const uses = nodesIn(file, ({ kind }) => kind === 'PrefixExpression' || kind === 'PostfixExpression');
  const isUsed = (kind: string, symbol: string): boolean =>
    uses.some((use) => use.kind === kind && 'operator' in use && use.operator.name === symbol);
  return ['++', '--'].flatMap((symbol) => {
    const step = symbol === '++' ? expression`value += 1` : expression`value -= 1`;
    const prefix = declaration`
      @discardableResult
      fileprivate prefix func ${name(symbol)} <Value: Numeric>(value: inout Value) -> Value {
          ${step}
          return value
      }`;
    const postfix = declaration`
      @discardableResult
      fileprivate postfix func ${name(symbol)} <Value: Numeric>(value: inout Value) -> Value {
          defer { ${step} }
          return value
      }`;
    return [
      ...(isUsed('PrefixExpression', symbol) ? [prefix] : []),
      ...(isUsed('PostfixExpression', symbol) ? [postfix] : []),
    ];
  });
}

export const statementRewrites: Rewrites<'DoWhile' | 'ForEach' | 'EmptyStatement' | 'replCommand'> = {
  // A case cannot be empty.
  EmptyStatement: (_, { parent, statement }) =>
    parent?.kind === 'SwitchCase' && 'statements' in parent && parent.statements.length === 1 ? statement`break` : [],

  DoWhile(node, { locate, statement }) {
    const [body, condition] = node.children;
    return locate(statement`repeat ${body} while ${condition}`, node);
  },

  ForEach(node, { locate, statement }) {
    const [pattern] = node.children as Ast.Pattern[];
    const loop = statement`for _ in ${partOf(node, 'loopSequence')} ${partOf(node, 'block')}` as Ast.ForStatement;
    return locate({ ...loop, pattern, type: partOf<Ast.TypeSyntax>(node, 'typeAnnotation') }, node);
  },

  replCommand(node, { error }) {
    error(node, 'a command of the REPL has no meaning in a Swift file');
    return [];
  },

  SourceFile(file, context) {
    const functions = stepFunctions(file, context);
    return functions.length > 0 ? { ...file, statements: [...file.statements, ...functions] } : undefined;
  },

  SwitchStatement(node, context) {
    const sharesBody = node.cases.some((item) => item.kind === 'SwitchCase' && item.statements.length === 0);
    return sharesBody ? { ...node, cases: mergeLabels(node.cases, context) } : undefined;
  },
};
