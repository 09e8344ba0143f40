import { correction, replacement } from '../../../diagnostics/fix-its.js';
import { variablesIn } from '../../../lookup/binding/patterns.js';
import { type CallableDecl, hasModifier, isGlobal, type VariableDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { isStored } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { walk } from '../../../syntax/walk.js';
import type { RuleContext } from '../../context.js';
import { variableOfSameName, variablesOfPatterns } from '../control-flow/cases.js';
import { caseAfter } from '../control-flow/jumps.js';
import { keywordRangeOf } from '../fix-its.js';
import type { Mutations } from '../mutability/index.js';
import {
  hasReliableOverload,
  isKnownType,
  isUnresolved,
  outwardsFrom,
  type TypedNode,
  variableAt,
} from '../typed-node.js';

/** Reports the local variables of one top-level statement or member that are never read, or never changed. */
export function checkVariableUsage(context: RuleContext, typedNodes: readonly TypedNode[], changes: Mutations): void {
  const usage = new VariableUsage(context, changes);
  for (const typed of typedNodes) usage.note(typed);
  const root = typedNodes.at(-1);
  if (root) usage.report(root.node);
}

class VariableUsage {
  private readonly declared: VariableDecl[] = [];
  private readonly read = new Set<VariableDecl>();
  private readonly changed = new Set<VariableDecl>();
  /** For each setter, a place where it reads its own property. */
  private readonly ownReads = new Map<CallableDecl, TypedNode>();

  constructor(
    private readonly context: RuleContext,
    private readonly changes: Mutations,
  ) {}

  note(typed: TypedNode): void {
    const { node, parent } = typed;
    const { bindings } = this.context;
    switch (node.kind) {
      case 'NameExpression':
      case 'MemberExpression':
        this.noteUse(typed);
        return;
      case 'SuperExpression':
        this.noteAnyUse(this.variableNamed('self', typed.scope));
        return;
      case 'VariableBinding':
        this.declared.push(...bindings.variablesOf(node).filter(isPlainLocal));
        return;
      case 'ClosureExpression':
        this.declared.push(...bindings.closureOf(node).captures);
        return;
      case 'OptionalBinding':
      case 'CaseCondition':
      case 'ForStatement': {
        const isForWholeFile = parent?.node.kind === 'GuardStatement' && !parent.parent;
        if (!isForWholeFile) this.declared.push(...variablesIn(bindings.patternOf(node.pattern)));
        return;
      }
      case 'SwitchCase':
      case 'CatchClause':
        this.noteCase(typed);
        return;
      case 'FallthroughStatement':
        this.noteFallthrough(typed);
        return;
    }
  }

  report(root: Ast.Node): void {
    const suspects = this.declared.filter((variable) => !this.read.has(variable) || this.isNeedlesslyVar(variable));
    const hidden = suspects.length > 0 ? namesInConditionalCode(root) : null;
    for (const variable of suspects) if (!hidden?.has(variable.name)) this.reportVariable(variable);
    for (const [{ parameters, storage }, { node, scope }] of this.ownReads) {
      const [value] = parameters;
      if (value && storage && !this.read.has(value))
        this.context.reporter.report(scope, node, 'setter-ignores-value', value.name, storage.name);
    }
  }

  private reportVariable(variable: VariableDecl): void {
    const { at, name, scope } = variable;
    const { reporter } = this.context;
    if (name === '_' || name === '') return;
    if (!this.read.has(variable)) {
      const isWritten = variable.isVar && this.changed.has(variable);
      reporter.report(scope, at, isWritten ? 'variable-never-read' : 'unused-variable', name);
      return;
    }
    const keyword = keywordRangeOf(variable);
    const { fixIts } = reporter.report(scope, at, 'variable-never-changed', name);
    if (keyword) fixIts.push(correction("declare it with 'let'", replacement(keyword, 'let')));
  }

  /** One `var` may declare several variables, and is needed if any of them changes. A weak variable has to be one. */
  private isNeedlesslyVar(variable: VariableDecl): boolean {
    const { isVar, origin } = variable;
    if (!isVar || origin.kind === 'capture' || hasModifier(variable, 'weak')) return false;
    const { bindings } = this.context;
    const group =
      origin.kind === 'declaration'
        ? origin.siblings.bindings.flatMap((each) => bindings.variablesOf(each))
        : [variable];
    return !group.some((each) => this.changed.has(each));
  }

  private noteUse(typed: TypedNode): void {
    const { node, reference, region, scope } = typed;
    const change = this.changes.get(typed);
    if (region.kind === 'callable' && region.decl.name === 'set' && reference?.decl === region.decl.storage && !change)
      this.ownReads.set(region.decl, typed);
    if (node.kind !== 'NameExpression') return;
    const variable = variableAt(typed);
    if (variable && change !== 'replaced') this.read.add(variable);
    if (variable && (change || (variable.isVar && this.mayChangeUnseen(typed)))) this.changed.add(variable);
    // A member's name uses `self`, which a closure may have captured or unwrapped.
    if (!reference || reference.base) this.noteAnyUse(this.variableNamed('self', scope));
    if (!reference) this.noteAnyUse(this.variableNamed(node.name, scope));
  }

  /** Whether a use leads through a type or an overload that is unresolved, and so may be a mutating one. */
  private mayChangeUnseen(use: TypedNode): boolean {
    const { conformances, signatures } = this.context.types;
    const environment = signatures.environmentAt(use.scope);
    for (let link = use; link.parent && canChange(link.parent, link); link = link.parent) {
      const { type } = link;
      if (type && (!isKnownType(type) || conformances.mayHaveUnknownAncestor(type, environment))) return true;
      if (isUnresolved(link.parent) || !hasReliableOverload(link.parent)) return true;
    }
    return false;
  }

  private variableNamed(name: string, scope: Scope): VariableDecl | undefined {
    const found = this.context.program.names.value(name, scope);
    return found.kind === 'direct' ? found.decls.find((decl) => decl.kind === 'variable') : undefined;
  }

  private noteAnyUse(variable: VariableDecl | undefined): void {
    if (!variable) return;
    this.read.add(variable);
    this.changed.add(variable);
  }

  /** The first pattern's variables represent those of the same name in the other patterns. */
  private noteCase(typed: TypedNode): void {
    const [first = [], ...others] = variablesOfPatterns(this.context, typed);
    this.declared.push(...first);
    for (const variable of others.flat())
      if (this.read.has(variable)) this.noteAnyUse(variableOfSameName(first, variable));
  }

  private noteFallthrough(jump: TypedNode): void {
    const source = [...outwardsFrom(jump)].find(({ node }) => node.kind === 'SwitchCase');
    const next = source && caseAfter(source);
    if (!next) return;
    const [given = []] = variablesOfPatterns(this.context, source);
    for (const needed of variablesOfPatterns(this.context, next).flat())
      this.noteAnyUse(variableOfSameName(given, needed));
  }
}

/** Whether an expression can change this child of it without an `&`. */
function canChange({ node, children }: TypedNode, child: TypedNode): boolean {
  switch (node.kind) {
    case 'BinaryExpression':
    case 'PrefixExpression':
    case 'PostfixExpression':
    case 'TupleExpression':
    case 'MacroExpansion':
      return true;
    case 'MemberExpression':
    case 'SubscriptExpression':
    case 'CallExpression':
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
      return children[0] === child;
    default:
      return false;
  }
}

/** An attribute may be a wrapper, whose other uses we do not follow. */
function isPlainLocal(variable: VariableDecl): boolean {
  const isLocal = !variable.owner && !isGlobal(variable);
  return isLocal && isStored(variable) && variable.attributes.length === 0 && !hasModifier(variable, 'lazy');
}

/** Another configuration may use what this one does not. */
function namesInConditionalCode(root: Ast.Node): Set<string> {
  const names = new Set<string>();
  const collect = (node: Ast.Node): void => {
    if (node.kind === 'NameExpression' || node.kind === 'NamePattern') names.add(node.name);
  };
  walk(root, (node) => {
    if (node.kind === 'ConditionalCompilation') walk(node, collect);
    return node.kind !== 'ConditionalCompilation';
  });
  return names;
}
