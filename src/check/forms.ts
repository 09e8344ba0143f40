import { activeBranch } from '../lookup/configuration.js';
import { isTypeDecl } from '../lookup/declarations.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { foldSequence } from '../syntax/operators/fold.js';
import { withoutDynamicSelf } from '../types/transform.js';
import { isAbstract } from '../types/type.js';
import type { CheckContext } from './context.js';

/** The forms that an expression takes once names are known: folded, and read as a type where it is one. */
export class Forms {
  private readonly foldedForms = new Map<Ast.Expression, Ast.Expression>();
  private readonly typeForms = new Map<Ast.Expression, Ast.TypeSyntax | null>();

  constructor(private readonly context: Pick<CheckContext, 'program' | 'types' | 'reporter'>) {}

  /** A sequence as a tree, and a chain with `#if` as its active branch. Any other node is itself. */
  folded(node: Ast.Expression): Ast.Expression {
    if (node.kind !== 'SequenceExpression' && node.kind !== 'ConditionalChainExpression') return node;
    let folded = this.foldedForms.get(node);
    if (!folded) {
      folded = node.kind === 'SequenceExpression' ? this.fold(node) : this.folded(this.activeChain(node));
      this.foldedForms.set(node, folded);
    }
    return folded;
  }

  /** Folded, and without parentheses. */
  bare(node: Ast.Expression): Ast.Expression {
    const folded = this.folded(node);
    return isParenthesized(folded) ? this.bare(folded.elements[0].value) : folded;
  }

  /** The type that an expression spells, such as `[String: Int]` or `Outer.Inner`, or null if it is a value. */
  asType(node: Ast.Expression): Ast.TypeSyntax | null {
    let syntax = this.typeForms.get(node);
    if (syntax === undefined) {
      syntax = this.readAsType(this.folded(node));
      this.typeForms.set(node, syntax);
    }
    return syntax;
  }

  private fold(sequence: Ast.SequenceExpression): Ast.Expression {
    const { program, reporter } = this.context;
    const { expression, made, conflicts } = foldSequence(sequence, program.operators);
    for (const node of made) program.bindings.adopt(node, sequence);
    const scope = program.bindings.scopeOf(sequence);
    for (const { tail, leftGroup, rightGroup } of conflicts.slice(0, 1)) {
      const at = tail.kind === 'BinaryTail' ? tail.operator : tail;
      if (leftGroup === rightGroup) reporter.report(scope, at, 'non-associative-operators', leftGroup);
      else reporter.report(scope, at, 'unordered-operators', leftGroup, rightGroup);
    }
    return expression;
  }

  private activeChain({ base, block }: Ast.ConditionalChainExpression): Ast.Expression {
    const [chain] = activeBranch(block, this.context.program.configuration);
    const onBase = (link: Ast.Expression): Ast.Expression => {
      if (link.kind === 'ChainBase') return base;
      const inner = innerLink(link);
      const copy = Object.entries(link).map(([field, value]) => [
        field,
        inner && value === inner ? onBase(inner) : value,
      ]);
      return this.context.program.bindings.adopt(Object.fromEntries(copy) as Ast.Expression, base);
    };
    return chain ? onBase(chain) : base;
  }

  private readAsType(node: Ast.Expression): Ast.TypeSyntax | null {
    const { start, end } = node;
    switch (node.kind) {
      case 'TypeExpression':
        return node.type;
      case 'NameExpression': {
        const { module, name, genericArguments } = node;
        return this.namesType(node) ? { kind: 'NamedType', start, end, module, name, genericArguments } : null;
      }
      case 'MemberExpression':
        return this.readMemberAsType(node);
      case 'OptionalChainExpression': {
        const wrapped = this.asType(node.operand);
        return wrapped && { kind: 'OptionalType', start, end, wrapped };
      }
      case 'ArrayLiteral': {
        const element = node.elements.length === 1 ? this.asTypeOrPlaceholder(node.elements[0]) : null;
        return element && { kind: 'ArrayType', start, end, element };
      }
      case 'DictionaryLiteral': {
        const key = node.entries.length === 1 ? this.asTypeOrPlaceholder(node.entries[0].key) : null;
        const value = key && this.asTypeOrPlaceholder(node.entries[0].value);
        return key && value && { kind: 'DictionaryType', start, end, key, value };
      }
      case 'TupleExpression':
        return this.readTupleAsType(node);
      case 'BinaryExpression': {
        const left = node.operator.name === '&' ? this.asType(node.left) : null;
        const right = left && this.asType(node.right);
        return left && right && { kind: 'CompositionType', start, end, members: [left, right] };
      }
      default:
        return null;
    }
  }

  private asTypeOrPlaceholder(node: Ast.Expression): Ast.TypeSyntax | null {
    const { start, end } = node;
    return node.kind === 'WildcardExpression'
      ? { kind: 'NamedType', start, end, module: null, name: '_', genericArguments: null }
      : this.asType(node);
  }

  private namesType(node: Ast.NameExpression): boolean {
    const { program } = this.context;
    const scope = program.bindings.scopeOf(node);
    if (node.name === 'Self') return scope.container !== null;
    if (node.name === 'Any' || node.name === 'AnyObject') return true;
    const found = program.names.value(node.name, scope, node.module);
    const decls =
      found.kind === 'member'
        ? program.hierarchy.visibleMembers(found.container, node.name)
        : found.kind === 'direct'
          ? found.decls
          : [];
    return decls.length > 0 && decls.every(isTypeDecl);
  }

  private readMemberAsType(node: Ast.MemberExpression): Ast.TypeSyntax | null {
    const { start, end, name, module, genericArguments } = node;
    const base = this.asType(node.base);
    if (!base) return this.readModuleMemberAsType(node);
    if (name.name === 'Type' || name.name === 'Protocol')
      return { kind: 'MetatypeType', start, end, base, keyword: name.name };
    const { program, types } = this.context;
    const scope = program.bindings.scopeOf(node);
    const environment = types.signatures.environmentAt(scope);
    const baseType = withoutDynamicSelf(types.projector.normalize(types.resolver.resolve(base, scope), environment));
    const decls = program.hierarchy.members(types.members.nominalsOf(baseType, environment), name.name);
    const isType =
      decls.length > 0 &&
      decls.every(isTypeDecl) &&
      (baseType.kind !== 'existential' || isAbstract(baseType) || decls[0].kind !== 'associated-type');
    return isType ? { kind: 'MemberType', start, end, base, module, name, genericArguments } : null;
  }

  private readModuleMemberAsType(node: Ast.MemberExpression): Ast.TypeSyntax | null {
    const { start, end, base, name, genericArguments } = node;
    const { names, bindings } = this.context.program;
    const found = base.kind === 'NameExpression' ? names.value(base.name, bindings.scopeOf(base), base.module) : null;
    if (
      found?.kind !== 'module' ||
      !names.inModule(name.name, found.module, bindings.scopeOf(base).file).some(isTypeDecl)
    )
      return null;
    return { kind: 'NamedType', start, end, module: found.module.name, name: name.name, genericArguments };
  }

  private readTupleAsType({ start, end, elements }: Ast.TupleExpression): Ast.TypeSyntax | null {
    const read: Ast.TupleTypeElement[] = [];
    for (const element of elements) {
      const type = this.asType(element.value);
      if (!type) return null;
      read.push({
        kind: 'TupleTypeElement',
        start: element.start,
        end: element.end,
        label: element.label,
        name: null,
        type,
        variadic: false,
      });
    }
    return read.length > 0 ? { kind: 'TupleType', start, end, elements: read } : null;
  }
}

export function isParenthesized(node: Ast.Expression): node is Ast.TupleExpression {
  if (node.kind !== 'TupleExpression' || node.elements.length !== 1) return false;
  const [{ label, value }] = node.elements;
  return label === null && !(value.kind === 'KeywordExpression' && value.keyword === 'repeat');
}

/** The link before this one in a chain of postfix expressions. */
export function innerLink(node: Ast.Expression): Ast.Expression | null {
  switch (node.kind) {
    case 'MemberExpression':
    case 'SubscriptExpression':
    case 'ConditionalChainExpression':
      return node.base;
    case 'CallExpression':
      return node.callee;
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
    case 'PostfixExpression':
      return node.operand;
    default:
      return null;
  }
}

/** The part of an expression at which a diagnostic about all of it points: the operator, or the member's name. */
export function anchorOf(node: Ast.Node): Range {
  switch (node.kind) {
    case 'BinaryExpression':
    case 'AssignmentExpression':
    case 'PostfixExpression':
      return node.operator;
    case 'MemberExpression':
    case 'ImplicitMemberExpression':
      return node.name;
    case 'CallExpression':
      return node.callee.kind === 'MemberExpression' ? { start: node.callee.name.start, end: node.end } : node;
    case 'SubscriptExpression':
      return { start: node.base.end, end: node.end };
    case 'CastExpression':
      return { start: node.keywordStart, end: node.end };
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
      return { start: node.end - 1, end: node.end };
    default:
      return node;
  }
}
