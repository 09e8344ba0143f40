import type { Bindings } from '../lookup/binding/bindings.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import type { Frame } from './frame.js';

const oneWayExpressions = new WeakSet<Ast.Expression>();

/** Marks an expression as if it were the value of a `let` without a type: what uses it has no say in its type. */
export function oneWay(node: Ast.Expression): Ast.Expression {
  oneWayExpressions.add(node);
  return node;
}

export function isOneWay(node: Ast.Expression): boolean {
  return oneWayExpressions.has(node);
}

/** Makes up the expressions that the language defines other syntax by. They take the place and scope of a real node. */
export class Synthesizer {
  constructor(
    private readonly bindings: Bindings,
    private readonly frame: Frame,
  ) {}

  /** Some value of the given type. */
  value(type: Type, at: Ast.Node): Ast.Expression {
    const node = this.bindings.adopt<Ast.ChainBase>({ kind: 'ChainBase', start: at.start, end: at.end }, at);
    this.frame.standIns.set(node, type);
    return node;
  }

  member(base: Ast.Expression, name: string, at: Ast.Node): Ast.Expression {
    const { start, end } = at;
    const identifier: Ast.Identifier = { kind: 'Identifier', start, end, name };
    return this.bindings.adopt<Ast.MemberExpression>(
      {
        kind: 'MemberExpression',
        start,
        end,
        base,
        name: identifier,
        module: null,
        labels: null,
        genericArguments: null,
      },
      at,
    );
  }

  call(callee: Ast.Expression, args: Ast.Argument[], at: Ast.Node): Ast.Expression {
    return this.bindings.adopt<Ast.CallExpression>(
      { kind: 'CallExpression', start: at.start, end: at.end, callee, arguments: args, trailingClosures: [] },
      at,
    );
  }

  subscript(base: Ast.Expression, args: Ast.Argument[], at: Ast.Node): Ast.Expression {
    return this.bindings.adopt<Ast.SubscriptExpression>(
      { kind: 'SubscriptExpression', start: at.start, end: at.end, base, arguments: args, trailingClosures: [] },
      at,
    );
  }

  argument(label: string | null, value: Ast.Expression): Ast.Argument {
    const { start, end } = value;
    return {
      kind: 'Argument',
      start,
      end,
      label: label === null ? null : { kind: 'Identifier', start, end, name: label },
      value,
    };
  }

  ternary(
    condition: Ast.Expression,
    whenTrue: Ast.Expression,
    whenFalse: Ast.Expression,
    at: Ast.Node,
  ): Ast.Expression {
    return this.bindings.adopt<Ast.TernaryExpression>(
      { kind: 'TernaryExpression', start: at.start, end: at.end, condition, whenTrue, whenFalse },
      at,
    );
  }

  nil(at: Ast.Node): Ast.Expression {
    return this.bindings.adopt<Ast.NilLiteral>({ kind: 'NilLiteral', start: at.start, end: at.end }, at);
  }

  array(elements: Ast.Expression[], at: Ast.Node): Ast.Expression {
    return this.bindings.adopt<Ast.ArrayLiteral>({ kind: 'ArrayLiteral', start: at.start, end: at.end, elements }, at);
  }
}
