import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isControlStatement, isExpression, isGenericNode } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { parse } from '../syntax/index.js';
import type { Precedences } from '../syntax/operators/fold.js';
import type { AnyNode, RewriteHelpers } from './api.js';
import { type Cursor, STATEMENT } from './cursor.js';
import { fold } from './fold.js';
import { type HoistTarget, hoistTargetOf } from './hoisting.js';
import { labelAt, withLabel } from './labels.js';
import { isAnyNode, workingCopy } from './provenance.js';
import { describeValue } from './templates/holes.js';

/** What the checker has found out about an expression. */
export interface TypedExpression {
  readonly type: string | null;
  readonly declaration: string | null;
  /** Located in the user's text. */
  readonly errors: readonly Diagnostic[];
  conformsTo(protocol: string): boolean;
}

/** Answers a rewrite's questions. Undefined means that the answer is not to be had in this pass. */
export interface TypeSource {
  precedences(): Precedences | undefined;
  typed(expression: AnyNode, cursor: Cursor): TypedExpression | undefined;
}

function refuse(): never {
  throw new TypeError("only a rewrite can do this, not one of Swift's own macros");
}

export const NO_HELPERS: RewriteHelpers = {
  label: null,
  labeled: refuse,
  hoist: refuse,
  fold: refuse,
  typeOf: refuse,
  typeSyntaxOf: refuse,
  declarationOf: refuse,
  conformsTo: refuse,
};

/** What one call of a rewrite has asked for, beside its result. */
export class RewriteRequests {
  /** Set if it has asked for what cannot be known yet. Whatever it gave or threw after that does not count. */
  isPostponed = false;
  hasTakenLabel = false;
  hoisted: { readonly target: HoistTarget; readonly statements: AnyNode[] } | undefined;
  /** The last expression for which it got no type. That may be why it failed. */
  untyped: { readonly node: AnyNode; readonly errors: readonly Diagnostic[] } | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly types: TypeSource,
  ) {}

  helpers(): RewriteHelpers {
    const label = labelAt(this.cursor);
    return {
      label,
      labeled: (statement: AnyNode) => this.labeled(label, statement),
      hoist: (statements: AnyNode | readonly AnyNode[]) => this.hoist([statements].flat()),
      fold: (node: AnyNode, groups: Readonly<Record<string, string>> = {}) => this.fold(node, groups),
      typeOf: (node: AnyNode) => this.typed(node).type,
      typeSyntaxOf: (node: AnyNode) => syntaxOf(this.typed(node).type),
      declarationOf: (node: AnyNode) => this.typed(node).declaration,
      conformsTo: (node: AnyNode, protocol: string) => this.typed(node).conformsTo(protocol),
    };
  }

  private labeled(label: Ast.Identifier | null, statement: AnyNode): Ast.Statement {
    if (!isAnyNode(statement) || !(isGenericNode(statement) || isControlStatement(statement)))
      throw new TypeError(`a label needs a loop, an 'if', a 'switch' or a 'do', not ${describeValue(statement)}`);
    this.hasTakenLabel = label !== null;
    return label ? withLabel(label, statement) : (statement as Ast.Statement);
  }

  private hoist(statements: readonly AnyNode[]): void {
    for (const each of statements) {
      if (!isAnyNode(each) || !(isGenericNode(each) || STATEMENT.accepts(each)))
        throw new TypeError(`only statements can be hoisted, not ${describeValue(each)}`);
    }
    this.hoisted ??= { target: hoistTargetOf(this.cursor), statements: [] };
    this.hoisted.statements.push(...statements);
  }

  private fold(node: AnyNode, groups: Readonly<Record<string, string>>): AnyNode {
    if (node.kind !== 'SequenceExpression' || isGenericNode(node)) return node;
    return fold(node, this.answer(this.types.precedences()), groups);
  }

  private typed(node: AnyNode): TypedExpression {
    if (!isAnyNode(node) || !(isExpression(node) || isGenericNode(node) || node.kind === 'Identifier'))
      throw new TypeError(`a rewrite can ask only about an expression, not ${describeValue(node)}`);
    const typed = this.answer(this.types.typed(node, this.cursor));
    if (typed.type === null) this.untyped = { node, errors: typed.errors };
    return typed;
  }

  private answer<Answer>(answer: Answer | undefined): Answer {
    if (answer !== undefined) return answer;
    this.isPostponed = true;
    throw new Error('the rewrite is called again when types are known');
  }
}

function syntaxOf(type: string | null): Ast.TypeSyntax | null {
  if (type === null) return null;
  const { ast, diagnostics } = parse(type, { rule: 'Type' });
  return diagnostics.length > 0 ? null : workingCopy(ast as Ast.TypeSyntax, { text: type, isPlainSwift: true });
}
