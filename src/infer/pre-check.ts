import { activeBranch } from '../lookup/configuration.js';
import { isTypeDecl, isValueParameter } from '../lookup/declarations.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { foldSequence } from '../syntax/operators/fold.js';
import { withoutDynamicSelf } from '../types/transform.js';
import { isAbstract } from '../types/type.js';
import type { InferenceContext } from './context.js';

/** What is done to an expression before it is solved: operators are folded, and what spells a type is read as one. */
export class PreCheck {
  private readonly foldedForms = new Map<Ast.Expression, Ast.Expression>();
  private readonly typeForms = new Map<Ast.Expression, Ast.TypeSyntax | null>();

  constructor(private readonly context: Pick<InferenceContext, 'program' | 'types' | 'bindings' | 'reporter'>) {}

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

  /** Like `asType`, where only a type can stand: a name that an unresolved import may declare counts as one. */
  private asPresumedType(written: Ast.Expression): Ast.TypeSyntax | null {
    const node = this.folded(written);
    const certain = this.asType(node);
    if (certain || !this.context.program.hasUnresolvedImports) return certain;
    const { start, end } = node;
    if (node.kind === 'NameExpression') {
      const { bindings } = this.context;
      const { names } = this.context.program;
      const { module, name, genericArguments } = node;
      const isFound = names.value(name, bindings.scopeOf(node)).kind !== 'none';
      return isFound ? null : { kind: 'NamedType', start, end, module, name, genericArguments };
    }
    if (node.kind !== 'MemberExpression') return this.readCompoundAsType(node, (part) => this.asPresumedType(part));
    const { module, name, genericArguments } = node;
    const base = /^_*\p{Lu}/u.test(name.name) ? this.asPresumedType(node.base) : null;
    return base && { kind: 'MemberType', start, end, base, module, name, genericArguments };
  }

  /** The `[Name]` of `[Name]()` and `[Name].self` is a type even if the name is not found. */
  presumeType(node: Ast.Expression): void {
    if (node.kind === 'ArrayLiteral' || node.kind === 'DictionaryLiteral')
      this.typeForms.set(node, this.asPresumedType(node));
  }

  private fold(sequence: Ast.SequenceExpression): Ast.Expression {
    const { bindings, program, reporter } = this.context;
    const { expression, made, conflicts } = foldSequence(sequence, program.operators);
    for (const node of made) bindings.adopt(node, sequence);
    const scope = bindings.scopeOf(sequence);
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
      return this.context.bindings.adopt(Object.fromEntries(copy) as Ast.Expression, base);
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
      default: {
        // Where one part is surely a type, the others cannot be values.
        const hasType = partsOf(node).some((part) => this.asType(part) !== null);
        return this.readCompoundAsType(node, (part) => (hasType ? this.asPresumedType(part) : this.asType(part)));
      }
    }
  }

  private readCompoundAsType(node: Ast.Expression, read: TypeReader): Ast.TypeSyntax | null {
    const { start, end } = node;
    const readOrPlaceholder: TypeReader = (part) =>
      part.kind === 'WildcardExpression'
        ? { kind: 'NamedType', start: part.start, end: part.end, module: null, name: '_', genericArguments: null }
        : read(part);
    switch (node.kind) {
      case 'OptionalChainExpression': {
        const wrapped = read(node.operand);
        return wrapped && { kind: 'OptionalType', start, end, wrapped };
      }
      case 'ForceUnwrapExpression': {
        const wrapped = read(node.operand);
        return wrapped && { kind: 'UnwrappedOptionalType', start, end, wrapped };
      }
      case 'KeywordExpression': {
        const inner = node.keyword === 'each' || node.keyword === 'repeat' ? read(node.operand) : null;
        if (node.keyword === 'each') return inner && { kind: 'PackElementType', start, end, pack: inner };
        return inner && { kind: 'PackExpansionType', start, end, pattern: inner };
      }
      case 'ArrayLiteral': {
        const element = node.elements.length === 1 ? readOrPlaceholder(node.elements[0]) : null;
        return element && { kind: 'ArrayType', start, end, element };
      }
      case 'DictionaryLiteral': {
        const key = node.entries.length === 1 ? readOrPlaceholder(node.entries[0].key) : null;
        const value = key && readOrPlaceholder(node.entries[0].value);
        return key && value && { kind: 'DictionaryType', start, end, key, value };
      }
      case 'TupleExpression':
        return readTupleAsType(node, read);
      case 'BinaryExpression': {
        const left = node.operator.name === '&' ? read(node.left) : null;
        const right = left && read(node.right);
        return left && right && { kind: 'CompositionType', start, end, members: [left, right] };
      }
      default:
        return null;
    }
  }

  private namesType(node: Ast.NameExpression): boolean {
    const { bindings, program } = this.context;
    const scope = bindings.scopeOf(node);
    if (node.name === 'Self') return scope.container !== null;
    if (node.name === 'Any' || node.name === 'AnyObject') return true;
    const found = program.names.value(node.name, scope, node.module);
    const decls =
      found.kind === 'member'
        ? program.hierarchy.visibleMembers(found.container, node.name)
        : found.kind === 'direct'
          ? found.decls
          : [];
    return decls.length > 0 && decls.every(isTypeDecl) && !decls.some(isValueParameter);
  }

  private readMemberAsType(node: Ast.MemberExpression): Ast.TypeSyntax | null {
    const { start, end, name, module, genericArguments } = node;
    const base = this.asType(node.base);
    if (!base) return this.readModuleMemberAsType(node);
    if (name.name === 'Type' || name.name === 'Protocol')
      return { kind: 'MetatypeType', start, end, base, keyword: name.name };
    const { bindings, program, types } = this.context;
    const scope = bindings.scopeOf(node);
    const environment = types.signatures.environmentAt(scope);
    const baseType = withoutDynamicSelf(types.normalizer.normalize(types.resolver.resolve(base, scope), environment));
    const decls = program.hierarchy.members(types.members.nominalsOf(baseType, environment), name.name);
    const isType =
      decls.length > 0 &&
      decls.every(isTypeDecl) &&
      (baseType.kind !== 'existential' || isAbstract(baseType) || decls[0].kind !== 'associated-type');
    return isType ? { kind: 'MemberType', start, end, base, module, name, genericArguments } : null;
  }

  private readModuleMemberAsType(node: Ast.MemberExpression): Ast.TypeSyntax | null {
    const { start, end, base, name, genericArguments } = node;
    const { bindings } = this.context;
    const { names } = this.context.program;
    const found = base.kind === 'NameExpression' ? names.value(base.name, bindings.scopeOf(base), base.module) : null;
    if (
      found?.kind !== 'module' ||
      !names.inModule(name.name, found.module, bindings.scopeOf(base).file).some(isTypeDecl)
    )
      return null;
    return { kind: 'NamedType', start, end, module: found.module.name, name: name.name, genericArguments };
  }
}

type TypeReader = (node: Ast.Expression) => Ast.TypeSyntax | null;

/** The parts of an expression that may spell a type made of several. */
function partsOf(node: Ast.Expression): Ast.Expression[] {
  if (node.kind === 'TupleExpression') return node.elements.map(({ value }) => value);
  return node.kind === 'DictionaryLiteral' && node.entries.length === 1
    ? [node.entries[0].key, node.entries[0].value]
    : [];
}

function readTupleAsType({ start, end, elements }: Ast.TupleExpression, read: TypeReader): Ast.TypeSyntax | null {
  const types: Ast.TupleTypeElement[] = [];
  for (const element of elements) {
    const type = read(element.value);
    if (!type) return null;
    types.push({
      kind: 'TupleTypeElement',
      start: element.start,
      end: element.end,
      label: element.label,
      name: null,
      type,
      variadic: false,
    });
  }
  return types.length > 0 ? { kind: 'TupleType', start, end, elements: types } : null;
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
