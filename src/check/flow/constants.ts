import type { CallableDecl, VariableDecl } from '../../lookup/declarations.js';
import { isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { integerValue } from '../../syntax/integer-value.js';
import { isKnown, withoutOptionals } from '../../types/known.js';
import { printType } from '../../types/print.js';
import type { Type } from '../../types/type.js';
import { isKnownType, isLiteral, isStatement, skipParentheses, type TypedNode } from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';
import { isPlainStorage } from './access-paths.js';
import { integerRangeOf } from './integer-ranges.js';

type Constant = bigint | boolean;

const ARITHMETIC = new Map<string, (left: bigint, right: bigint) => Constant>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
  ['%', (left, right) => left % right],
  ['==', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

const DIVISIONS = new Set(['/', '%', '/=', '%=']);

/** Folds the library's integers and `Bool`, through local constants too, and reports what would trap. */
export class Constants {
  private readonly values = new Map<TypedNode, Constant>();
  /** The initial value of each local `let`. */
  private readonly locals = new Map<VariableDecl, TypedNode>();

  /** `typedNodes` has children before their parents. */
  constructor(
    private readonly context: RuleContext,
    typedNodes: readonly TypedNode[],
  ) {
    for (const typed of typedNodes) {
      const value = this.fold(typed);
      if (value !== undefined && this.fits(typed, value)) this.values.set(typed, value);
    }
  }

  valueOf(typed: TypedNode): Constant | undefined {
    return this.values.get(typed);
  }

  private fold(typed: TypedNode): Constant | undefined {
    const { node, children, reference } = typed;
    switch (node.kind) {
      case 'BooleanLiteral':
        return typed.type && isKnown(typed.type, 'Bool') ? node.value : undefined;
      case 'IntegerLiteral':
        return typed.parent?.node.kind === 'PrefixExpression' && isLiteral(typed.parent)
          ? undefined
          : (integerValue(node) ?? undefined);
      case 'TupleExpression':
        return skipParentheses(typed) === typed ? undefined : this.values.get(children[0]);
      case 'CastExpression':
        return node.keyword === 'as' ? this.values.get(children[0]) : undefined;
      case 'PrefixExpression':
        return this.foldPrefix(typed, node);
      case 'BinaryExpression':
        return isBuiltIn(typed.call?.callee) ? this.foldBinary(typed, node.operator) : undefined;
      case 'CallExpression':
        return this.foldConversion(typed, node);
      case 'MemberExpression':
      case 'ImplicitMemberExpression':
        return limitNamedBy(typed);
      case 'NameExpression': {
        const initial = reference?.decl.kind === 'variable' && this.locals.get(reference.decl);
        return initial && initial.region === typed.region ? this.values.get(initial) : undefined;
      }
      case 'VariableBinding':
        this.declare(typed, node);
    }
    return undefined;
  }

  private declare({ children: [value], scope }: TypedNode, node: Ast.VariableBinding): void {
    const [variable] = this.context.bindings.variablesOf(node);
    if (!node.value || node.pattern.kind !== 'NamePattern' || !scope.bindings.body) return;
    if (!variable.isVar && isPlainStorage(this.context, variable)) this.locals.set(variable, value);
  }

  private foldPrefix(typed: TypedNode, node: Ast.PrefixExpression): Constant | undefined {
    if (isLiteral(typed)) return integerValue(node) ?? undefined;
    const operand = this.values.get(typed.children[0]);
    return node.operator.name === '!' && typeof operand === 'boolean' && isBuiltIn(typed.call?.callee)
      ? !operand
      : undefined;
  }

  private foldBinary(typed: TypedNode, operator: Ast.Operator): Constant | undefined {
    const { name } = operator;
    const [left, right] = typed.children.map((operand) => this.values.get(operand));
    if (typeof left === 'boolean' && (name === '&&' || name === '||')) return left === (name === '||') ? left : right;
    if (right === 0n && DIVISIONS.has(name)) {
      const { type } = typed.children[0];
      if (type && integerRangeOf(type) && hasCertainTypes(typed))
        this.context.reporter.report(typed.scope, operator, 'division-by-zero');
      return undefined;
    }
    return typeof left === 'bigint' && typeof right === 'bigint' ? ARITHMETIC.get(name)?.(left, right) : undefined;
  }

  /** `UInt8(1)` is a literal of that type. */
  private foldConversion({ children: [callee, argument] }: TypedNode, node: Ast.CallExpression): Constant | undefined {
    if (!callee.isType || node.arguments.length !== 1 || node.arguments[0].label) return undefined;
    return isLiteral(argument) ? this.values.get(argument) : undefined;
  }

  /** Whether the expression's type holds the value. Reports an integer type that does not. */
  private fits(typed: TypedNode, value: Constant): boolean {
    const { node, scope, type } = typed;
    if (!type) return false;
    if (typeof value === 'boolean') return isKnown(type, 'Bool');
    const integer = isLiteral(typed) ? withoutOptionals(type) : type;
    const range = integerRangeOf(integer);
    if (!range) return false;
    if (range.min <= value && value <= range.max) return true;
    const at = node.kind === 'BinaryExpression' ? node.operator : node;
    if (hasCertainTypes(typed))
      this.context.reporter.report(scope, at, 'integer-overflow', `${value}`, printType(integer));
    return false;
  }
}

function isBuiltIn(callee: CallableDecl | null | undefined): boolean {
  return callee?.scope.file.module.isBuiltIn ?? false;
}

/** `Int8.max` or `.min`. */
function limitNamedBy({ reference, type }: TypedNode): bigint | undefined {
  const name = reference?.decl.name;
  if ((name !== 'min' && name !== 'max') || !type || reference?.base?.kind !== 'metatype') return undefined;
  return reference.decl.scope.file.module.isBuiltIn ? integerRangeOf(type)?.[name] : undefined;
}

/** Beside something of unknown type, a literal gets its default type, which may not be its real one. */
function hasCertainTypes(typed: TypedNode): boolean {
  const isCertain = (type: Type | undefined): boolean => !type || isKnownType(type);
  for (let each: TypedNode | null = typed; each?.fullExpression; each = each.parent) {
    if (!isCertain(each.type) || !isCertain(each.conversion?.to)) return false;
    if (each.node.kind !== 'ClosureExpression' && !each.children.every(({ type }) => isCertain(type))) return false;
    if (isStatement(each) && !isExpression(each.node)) break;
  }
  return true;
}
