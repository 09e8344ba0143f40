import { correction, insertion } from '../../../diagnostics/fix-its.js';
import { anchorOf } from '../../../infer/pre-check.js';
import { fullName, hasModifier } from '../../../lookup/declarations.js';
import { getterOf } from '../../../lookup/storage.js';
import type { Range } from '../../../source/source-text.js';
import { isExpression } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { RuleContext } from '../../context.js';
import { hasReliableCallee, isUnresolved, type Region, type TypedNode } from '../typed-node.js';
import { CoverageFinder } from './coverage.js';

/** Whether code suspends. `perhaps` is for what we cannot see: it is never wrong, with `await` or without. */
export type Suspending = 'never' | 'perhaps' | 'always';

/**
 * Checks that each suspension point has an `await` and is in async code. Takes nodes in the order of `typedNodesOf`.
 */
export class SuspensionChecker {
  private readonly coverage = new CoverageFinder(isAwait, false);
  private readonly neededMarkers = new Set<TypedNode>();

  constructor(private readonly context: RuleContext) {}

  /** `hops` says whether the node goes over to another actor. */
  check(typed: TypedNode, hops: Suspending): void {
    const { node, scope, region } = typed;
    const { reporter } = this.context;
    if (isAwait(node) && !this.neededMarkers.has(typed)) {
      if (isAsyncRegion(region)) reporter.report(scope, node, 'needless-await');
      else this.reject(typed, node, "'await'");
    } else if (node.kind === 'ForStatement' && node.isAwait && !isAsyncRegion(region)) {
      this.reject(typed, node, "an 'async' loop");
    } else if (node.kind === 'VariableDeclaration' && hasModifier(node, 'async') && !isAsyncRegion(region)) {
      this.reject(typed, node, "'async let'");
    }
    const own = suspendingOf(typed);
    const suspending = own === 'never' || hops === 'always' ? hops : own;
    if (suspending === 'always') this.checkSuspension(typed);
    else if (suspending === 'perhaps') this.assumeEffect(typed);
  }

  private assumeEffect(typed: TypedNode): void {
    const { marker } = this.coverage.coverageOf(typed);
    if (marker) this.neededMarkers.add(marker);
  }

  private checkSuspension(typed: TypedNode): void {
    const { marker, isBeyondBranch, isImplied } = this.coverage.coverageOf(typed);
    const { reporter } = this.context;
    if (marker && !isBeyondBranch) this.neededMarkers.add(marker);
    if (!isAsyncRegion(typed.region)) {
      this.reject(typed, anchorOf(typed.node), "an 'async' operation");
    } else if (marker && isBeyondBranch) {
      reporter.report(typed.scope, rangeForAwait(typed), 'await-outside-branches');
    } else if (!marker && !isImplied) {
      const at = rangeForAwait(typed);
      reporter
        .report(typed.scope, at, 'missing-await')
        .fixIts.push(correction("add 'await'", insertion(at.start, 'await ')));
    }
  }

  private reject({ scope, region }: TypedNode, at: Range, what: string): void {
    this.context.reporter.report(scope, at, 'suspension-not-allowed', what, describeSynchronous(region));
  }
}

export function isAwait(node: Ast.Node): boolean {
  return node.kind === 'KeywordExpression' && node.keyword === 'await';
}

function suspendingOf(typed: TypedNode): Suspending {
  const { call, reference } = typed;
  if (isUnresolved(typed) || (call?.callee && !hasReliableCallee(typed))) return 'perhaps';
  const decl = reference?.decl;
  const isStorage = decl?.kind === 'variable' || decl?.kind === 'subscript';
  const isAsync = isStorage ? hasModifier(decl, 'async') || getterOf(decl)?.effects?.async : call?.type.isAsync;
  return isAsync ? 'always' : 'never';
}

/** Top-level code is asynchronous as soon as it awaits something, and so is a closure. */
export function isAsyncRegion(region: Region): boolean {
  switch (region.kind) {
    case 'top-level':
    case 'async-let':
      return true;
    case 'callable':
      return Boolean(region.decl.effects?.async);
    case 'closure': {
      const { type } = region.closure;
      return type?.kind !== 'function' || type.isAsync;
    }
    case 'autoclosure': {
      const { type } = region.argumentBinding.parameter;
      return type.kind !== 'function' || type.isAsync;
    }
    default:
      return false;
  }
}

function describeSynchronous(region: Region): string {
  switch (region.kind) {
    case 'callable':
      return `'${fullName(region.decl.storage ?? region.decl)}', which is synchronous`;
    case 'defer':
      return "a 'defer' block";
    case 'default-argument':
      return 'a default argument';
    case 'initial-value':
      return "this variable's initial value";
    default:
      return `a synchronous ${region.kind}`;
  }
}

/** One `await` before the whole expression, or before the right side of an assignment, covers all that is in it. */
function rangeForAwait(effect: TypedNode): Range {
  let outer = effect;
  for (let { parent } = outer; parent?.region === effect.region; { parent } = outer) {
    const { node } = parent;
    if (!isExpression(node) || node.kind === 'AssignmentExpression' || node.kind === 'StatementExpression') break;
    outer = parent;
  }
  return outer.node.kind === 'TryExpression' ? outer.children[0].node : outer.node;
}

/** `try` and `await` cover all that is to their right, so they may not stand in the middle of a row of operators. */
export function checkMarkerPlacement({ program, reporter }: RuleContext, typed: TypedNode): void {
  const { node, parent, scope, children } = typed;
  if (node.kind !== 'TryExpression' && !(node.kind === 'KeywordExpression' && node.keyword === 'await')) return;
  if (node.kind === 'KeywordExpression' && children[0].node.kind === 'TryExpression')
    reporter.report(scope, node, 'await-before-try');
  if (parent?.node.kind !== 'BinaryExpression' || parent.children[1] !== typed) return;
  const { name } = parent.node.operator;
  const isDeclared = program.operators.declaration(name, 'infix');
  if (isDeclared && !program.operators.isAssignment(name))
    reporter.report(scope, node, 'marker-after-operator', node.keyword, name);
}
