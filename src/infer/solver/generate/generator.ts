import type { DiagnosticCode, MessageArguments } from '../../../diagnostics/catalogue/index.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { withoutDynamicSelf } from '../../../types/transform.js';
import {
  ERROR_TYPE,
  expansionType,
  metatypeOf,
  type Type,
  tupleType,
  UNSUPPORTED_TYPE,
  VOID,
} from '../../../types/type.js';
import type { Frame } from '../../frame.js';
import { innerLink, isParenthesized } from '../../pre-check.js';
import type { Argument } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { isLiteral } from '../literal-protocols.js';
import { openWrittenType } from '../opening.js';
import { openVariablesUsedBy } from '../simplify/closure-bodies.js';
import { adoptSolution } from '../simplify/subproblems.js';
import { Subproblem } from '../subproblem.js';
import { generateCall, generateMacro, generateOperator, generateSubscript } from './applications.js';
import { generateCast } from './casts.js';
import { generateKeyPath } from './key-paths.js';
import { generateLiteral } from './literals.js';
import { generateMember, generateName, generateSuper } from './references.js';

/** Walks an expression and adds its constraints to a system. */
export class ConstraintGenerator {
  /** The type that the context wants of each chain that starts with a dot, by that first link. */
  readonly leadingDots = new Map<Ast.Expression, Type>();

  constructor(
    readonly system: ConstraintSystem,
    readonly frame: Frame,
  ) {}

  /** An expression as a part of another. If it is an application, it is solved on its own and comes as a choice of types. */
  operand(node: Ast.Expression): Type {
    const bare = this.system.context.preCheck.bare(node);
    const type = this.standsAlone(bare) ? this.nested(bare, false) : this.expression(bare);
    return this.noteType(node, type);
  }

  /** The base of a member, call or subscript: like an operand, but an optional chain in it is not over yet. */
  base(node: Ast.Expression, isWritten = false): Type {
    const folded = this.system.context.preCheck.folded(node);
    if (isParenthesized(folded)) return isWritten ? this.expression(folded, true) : this.operand(folded);
    return !isWritten && this.standsAlone(folded) && !startsWithDot(folded)
      ? this.nested(folded, true)
      : this.link(folded, isWritten);
  }

  argument(label: string | null, written: Ast.Expression, isTrailing: boolean): Argument {
    const node = this.system.context.preCheck.folded(written);
    if (node.kind !== 'InOutExpression') return { label, node, type: this.operand(node), isInOut: false, isTrailing };
    return { label, node, type: this.noteType(node, this.expression(node.operand, true)), isInOut: true, isTrailing };
  }

  whole({ node, isLink }: Subproblem): Type {
    return isLink ? this.link(node, false) : this.expression(node);
  }

  /** A whole expression: the place where an optional chain ends, and where a leading dot gets its type. */
  expression(written: Ast.Expression, isWritten = false): Type {
    const node = this.system.context.preCheck.folded(written);
    const first = firstLink(node);
    const wanted = first.kind === 'ImplicitMemberExpression' ? this.system.fresh({ kind: 'leading-dot' }) : null;
    if (wanted) this.leadingDots.set(first, wanted);
    const linkType = this.link(node, isWritten);
    const type = this.isOptionalChain(node) ? this.flattenedOptional(node, linkType) : linkType;
    if (!wanted) return this.noteType(node, type);
    this.system.relate('convert', type, wanted, { role: 'context', node, actual: type, expected: wanted });
    return wanted;
  }

  link(written: Ast.Expression, isWritten: boolean): Type {
    const node = this.system.context.preCheck.folded(written);
    const given = this.frame.typeOfStandIn(node);
    if (given) return this.noteType(node, this.noteUnknown(openWrittenType(this.system, given, node)));
    const syntax = this.system.context.preCheck.asType(node);
    return this.noteType(node, syntax ? this.typeValue(syntax, node) : this.value(node, isWritten));
  }

  scopeOf(node: Ast.Node): Scope {
    return this.system.context.bindings.scopeOf(node);
  }

  writtenType(syntax: Ast.TypeSyntax, node: Ast.Expression): Type {
    const type = this.system.types.resolver.resolve(syntax, this.scopeOf(node));
    return this.noteUnknown(openWrittenType(this.system, withoutDynamicSelf(type), node));
  }

  /** An error that no choice of types can mend. The expression has an unknown type from here on. */
  reject<Code extends DiagnosticCode>(
    node: Ast.Expression,
    at: Range,
    code: Code,
    ...values: MessageArguments<Code>
  ): Type {
    this.system.context.reporter.report(this.scopeOf(node), at, code, ...values);
    return this.noteUnknown(code === 'unsupported' ? UNSUPPORTED_TYPE : ERROR_TYPE);
  }

  noteUnknown(type: Type): Type {
    if (type.kind === 'unknown') this.system.noteUnknown(type);
    return type;
  }

  private noteType(node: Ast.Expression, type: Type): Type {
    this.system.record({ kind: 'type', node: this.system.context.preCheck.folded(node), type });
    return type;
  }

  private typeValue(syntax: Ast.TypeSyntax, node: Ast.Expression): Type {
    const instance = this.writtenType(syntax, node);
    return instance.kind === 'unknown' ? instance : metatypeOf(instance);
  }

  private value(node: Ast.Expression, isWritten: boolean): Type {
    const { system } = this;
    if (isLiteral(node)) return generateLiteral(this, node);
    switch (node.kind) {
      case 'NameExpression':
        return generateName(this, node, null, isWritten);
      case 'MemberExpression':
      case 'ImplicitMemberExpression':
        return generateMember(this, node, null, isWritten);
      case 'SuperExpression':
        return generateSuper(this, node);
      case 'CallExpression':
        return generateCall(this, node);
      case 'SubscriptExpression':
        return generateSubscript(this, node, isWritten);
      case 'MacroExpansion':
        return generateMacro(this, node);
      case 'BinaryExpression':
      case 'PrefixExpression':
      case 'PostfixExpression':
        return generateOperator(this, node);
      case 'TupleExpression':
        return this.tuple(node, isWritten);
      case 'ForceUnwrapExpression':
      case 'OptionalChainExpression':
        return this.unwrapped(node, isWritten);
      case 'AssignmentExpression':
        return this.assignment(node);
      case 'TernaryExpression':
        return this.ternary(node);
      case 'CastExpression':
        return generateCast(this, node);
      case 'TryExpression':
        return node.keyword === 'try?'
          ? this.flattenedOptional(node, this.operand(node.operand))
          : this.expression(node.operand);
      case 'KeywordExpression':
        return this.afterKeyword(node);
      case 'ClosureExpression': {
        const type = system.fresh({ kind: 'closure', node });
        system.add({ kind: 'closure', type, node, frame: this.frame });
        return type;
      }
      case 'StatementExpression': {
        const result = system.fresh();
        system.add({
          kind: 'body',
          node,
          frame: this.frame,
          assumed: openVariablesUsedBy(system, node, this.frame),
          result,
          builder: null,
        });
        return result;
      }
      case 'KeyPathExpression':
        return this.keyPath(node);
      case 'WildcardExpression':
        return isWritten
          ? system.required(node, "the type of the value that '_' discards")
          : this.reject(node, node, 'misplaced-wildcard');
      case 'InOutExpression':
        this.reject(node, node, 'misplaced-ampersand');
        return this.expression(node.operand);
      case 'PatternExpression':
        return this.reject(node, node, 'misplaced-pattern');
      case 'ChainBase':
      case 'EditorPlaceholder':
      case 'Error':
        return this.noteUnknown(ERROR_TYPE);
      default:
        return this.reject(node, node, 'unsupported', `an expression of the kind '${node.kind}'`);
    }
  }

  keyPath(node: Ast.KeyPathExpression): Type {
    return generateKeyPath(this, node);
  }

  private tuple(node: Ast.TupleExpression, isWritten: boolean): Type {
    if (isParenthesized(node)) return this.expression(node.elements[0].value, isWritten);
    const typeOf = (value: Ast.Expression): Type => (isWritten ? this.expression(value, true) : this.operand(value));
    return tupleType(
      (node as Ast.TupleExpression).elements.map(({ label, value }) => ({
        label: label?.name ?? null,
        type: typeOf(value),
      })),
    );
  }

  private unwrapped(node: Ast.ForceUnwrapExpression | Ast.OptionalChainExpression, isWritten: boolean): Type {
    const result = this.system.fresh();
    this.system.add({ kind: 'unwrap', source: this.base(node.operand, isWritten), result, node });
    return result;
  }

  /** `a?.b` and `try? f()` add a level of optionality only where there is none. */
  flattenedOptional(node: Ast.Expression, inner: Type): Type {
    const optional = this.system.types.known.optional(this.system.fresh({ kind: 'flattened' }));
    this.system.relate('convert', inner, optional, { role: 'context', node, actual: inner, expected: optional });
    return optional;
  }

  /** An assignment through `a?.b` is a part of the chain. */
  private isOptionalChain(node: Ast.Expression): boolean {
    const { preCheck, program } = this.system.context;
    if (node.kind === 'AssignmentExpression') return this.isOptionalChain(preCheck.folded(node.target));
    if (node.kind === 'BinaryExpression')
      return program.operators.isAssignment(node.operator.name) && this.isOptionalChain(preCheck.folded(node.left));
    for (let link: Ast.Expression | null = node; link; link = innerLink(link)) {
      if (link.kind === 'OptionalChainExpression') return preCheck.asType(link) === null;
    }
    return false;
  }

  private assignment(node: Ast.AssignmentExpression): Type {
    const target = this.link(node.target, true);
    this.system.convert(
      this.system.context.preCheck.folded(node.value),
      this.operand(node.value),
      target,
      'assignment',
    );
    return VOID;
  }

  private ternary(node: Ast.TernaryExpression): Type {
    const { system } = this;
    const { preCheck } = system.context;
    system.convert(
      preCheck.folded(node.condition),
      this.operand(node.condition),
      system.types.known.type('Bool'),
      'condition',
    );
    const result = system.fresh();
    for (const branch of [node.whenTrue, node.whenFalse])
      system.convert(preCheck.folded(branch), this.operand(branch), result, 'ternary');
    return result;
  }

  private afterKeyword(node: Ast.KeywordExpression): Type {
    const type = this.expression(node.operand);
    if (node.keyword === 'repeat') return expansionType(type);
    if (node.keyword !== 'each') return type;
    const element = this.system.fresh();
    this.system.add({ kind: 'pack-element', source: type, result: element, node });
    return element;
  }

  /** Whether nothing but its type ties the expression to the rest of the system. */
  standsAlone(node: Ast.Expression): boolean {
    const isApplication = APPLICATIONS.has(node.kind) && !isLiteral(node);
    if (
      !isApplication ||
      this.system.context.options.isExhaustive ||
      (firstLink(node).kind === 'ChainBase' && this.frame.isOpen)
    )
      return false;
    return (
      !startsWithDot(node) &&
      this.system.context.preCheck.asType(node) === null &&
      openVariablesUsedBy(this.system, node, this.frame).size === 0
    );
  }

  subproblemFor(node: Ast.Expression, isLink: boolean): Subproblem {
    const { system, frame } = this;
    const subproblem = frame.subproblems.get(node) ?? new Subproblem(system.context, system.mode, node, isLink, frame);
    frame.subproblems.set(node, subproblem);
    return subproblem;
  }

  private nested(node: Ast.Expression, isLink: boolean): Type {
    const { system } = this;
    const subproblem = this.subproblemFor(node, isLink);
    if (subproblem.isContextIndependent && subproblem.solutions.length === 1) {
      adoptSolution(system, subproblem, subproblem.solutions[0]);
      return subproblem.solutions[0].type;
    }
    const withFixes = system.isDiagnosticMode && subproblem.isSurelyInvalid ? subproblem.diagnose() : null;
    if (withFixes) {
      adoptSolution(system, subproblem, withFixes);
      return ERROR_TYPE;
    }
    const type = system.fresh({ kind: 'nested', subproblem });
    system.add({ kind: 'nested', type, subproblem, depth: system.inlineDepth });
    return type;
  }
}

const APPLICATIONS = new Set<Ast.Expression['kind']>([
  'CallExpression',
  'SubscriptExpression',
  'BinaryExpression',
  'PrefixExpression',
  'PostfixExpression',
  'TernaryExpression',
]);

function firstLink(node: Ast.Expression): Ast.Expression {
  let first = node;
  for (let inner = innerLink(first); inner && first.kind !== 'PostfixExpression'; inner = innerLink(first))
    first = inner;
  return first;
}

function startsWithDot(node: Ast.Expression): boolean {
  return firstLink(node).kind === 'ImplicitMemberExpression';
}
