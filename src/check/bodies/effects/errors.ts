import { correction, insertion } from '../../../diagnostics/fix-its.js';
import { catchesAll } from '../../../infer/closure-effects.js';
import { anchorOf } from '../../../infer/pre-check.js';
import type { ResolvedPattern } from '../../../lookup/binding/patterns.js';
import { type CallableDecl, fullName } from '../../../lookup/declarations.js';
import type { Range } from '../../../source/source-text.js';
import { isExpression } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isKnownType, isUnresolved, outwardsFrom, type Region, type TypedNode } from '../typed-node.js';
import { CoverageFinder } from './coverage.js';
import { PERHAPS, rethrowsByConformance, stronger, ThrowClassifier, type Throwing, type Thrown } from './thrown.js';

/** Where an error ends up that nothing inside its region catches. */
interface Escape {
  readonly typed: TypedNode;
  readonly thrown: Thrown;
  /** Where to report it if the region cannot throw. */
  readonly at: Range;
  readonly passedCatch: boolean;
}

/** Follows each error from where it is thrown to where it is handled. Takes nodes in the order of `typedNodesOf`. */
export class ErrorChecker {
  private readonly classifier: ThrowClassifier;
  private readonly coverage = new CoverageFinder((node) => node.kind === 'TryExpression', true);
  private readonly neededMarkers = new Set<TypedNode>();
  /** What the body of each `do` lets out. */
  private readonly caught = new Map<TypedNode, Throwing>();
  private readonly unmarked = new Set<TypedNode>();
  /** Nodes that a possible throw has already passed through, so that no path is walked twice. */
  private readonly visitedAsUncertain = new Set<TypedNode>();

  constructor(private readonly context: RuleContext) {
    this.classifier = new ThrowClassifier(context);
  }

  check(typed: TypedNode): void {
    const { node, scope } = typed;
    const { reporter } = this.context;
    if (node.kind === 'TryExpression' && !this.neededMarkers.has(typed))
      reporter.report(scope, node, 'needless-try', node.keyword);
    if (node.kind === 'DoStatement' && node.catches.length > 0 && !this.caught.has(typed))
      reporter.report(scope, node.catches[0], 'unreachable-catch');
    const thrown = this.classifier.thrownBy(typed);
    if (thrown.throwing !== 'never') this.follow(typed, thrown);
  }

  /** An expression with an error in it may have been meant to throw. */
  assumeEffect(typed: TypedNode): void {
    this.follow(typed, PERHAPS);
  }

  private follow(typed: TypedNode, found: Thrown): void {
    const marker = this.checkMarker(typed, found);
    const thrown = marker && found.throwing !== 'perhaps' && mayBeAutoclosure(marker) ? PERHAPS : found;
    const isUncertain = thrown.throwing === 'perhaps';
    let passedCatch = false;
    for (const each of outwardsFrom(typed)) {
      if (isUncertain && this.visitedAsUncertain.has(each)) return;
      if (isUncertain) this.visitedAsUncertain.add(each);
      const { node, parent } = each;
      if (node.kind === 'TryExpression' && node.keyword !== 'try') return;
      if (node.kind === 'CaseItem' && parent?.node.kind === 'CatchClause' && !isUncertain) {
        this.reportUnhandled(typed, positionOf(typed), "a 'catch' cannot throw while it tests an error");
        return;
      }
      if (parent?.node.kind !== 'DoStatement' || node.kind !== 'Block' || parent.node.catches.length === 0) continue;
      this.caught.set(parent, stronger(this.caught.get(parent) ?? 'never', thrown.throwing));
      this.checkTypeAgainst(typed, thrown, parent.node.effects);
      if (parent.node.catches.some((clause) => this.catchesEverything(clause, parent))) return;
      passedCatch = true;
    }
    const blamesMarker = marker?.region === typed.region && typed.call?.callee?.effects?.throws !== 'rethrows';
    this.leaveRegion({ typed, thrown, at: blamesMarker ? marker.node : positionOf(typed), passedCatch });
  }

  private checkMarker(typed: TypedNode, { throwing }: Thrown): TypedNode | null {
    const { node, scope } = typed;
    const { reporter } = this.context;
    const isCertain = throwing !== 'perhaps';
    if (node.kind === 'ForStatement' && !node.isTry && isCertain)
      reporter.report(scope, node, 'missing-try', 'this loop');
    if (!isExpression(node)) return null;
    const { marker, isBeyondBranch, isImplied } = this.coverage.coverageOf(typed);
    if (marker && !isBeyondBranch) this.neededMarkers.add(marker);
    if (!isCertain || isImplied) return marker;
    if (marker && isBeyondBranch) reporter.report(scope, positionOf(typed), 'try-outside-branches', describe(typed));
    if (!marker) {
      const diagnostic = reporter.report(scope, positionOf(typed), 'missing-try', describe(typed));
      diagnostic.fixIts.push(correction("add 'try'", insertion(offsetForTry(typed), 'try ')));
      this.unmarked.add(typed);
    }
    return marker;
  }

  private catchesEverything(clause: Ast.CatchClause, at: TypedNode): boolean {
    const { bindings, inferred } = this.context;
    const alwaysMatches = (resolved: ResolvedPattern): boolean => {
      if (resolved.kind !== 'cast') return resolved.kind === 'any' || resolved.kind === 'bind';
      const [from, to] = [inferred.subjects.get(resolved), inferred.subjects.get(resolved.inner)];
      return alwaysMatches(resolved.inner) && (!from || !to || this.context.converts(from, to, at.scope));
    };
    return (
      catchesAll(clause, bindings.scopeOf(clause)) ||
      clause.items.some(({ pattern, where }) => pattern && !where && alwaysMatches(bindings.patternOf(pattern)))
    );
  }

  private leaveRegion(error: Escape): void {
    const { typed, thrown, at } = error;
    const { region } = typed;
    this.classifier.noteEscape(region, thrown.throwing);
    if (thrown.throwing === 'perhaps') return;
    const reason = reasonRegionCannotThrow(region);
    if (reason) {
      this.reportUnhandled(typed, at, error.passedCatch ? `no 'catch' takes every error, and ${reason}` : reason);
    } else if (region.kind === 'callable') {
      this.checkTypeAgainst(typed, thrown, region.decl.effects);
      this.checkRethrows(error, region.decl);
    } else if (region.kind === 'closure' && region.closure.node.kind === 'ClosureExpression') {
      this.checkTypeAgainst(typed, thrown, region.closure.node.signature?.effects ?? null);
    }
  }

  /** Skipped where a missing `try` has been reported already. */
  private reportUnhandled(typed: TypedNode, at: Range, reason: string): void {
    if (!this.unmarked.has(typed)) this.context.reporter.report(typed.scope, at, 'unhandled-error', reason);
  }

  private checkTypeAgainst(typed: TypedNode, { type }: Thrown, effects: Ast.Effects | null): void {
    if (!effects?.thrownType || !isKnownType(type)) return;
    const { reporter, types } = this.context;
    const { scope, node } = typed;
    const written = types.resolver.resolve(effects.thrownType, scope);
    const allowed: Type = types.normalizer.normalize(written, types.signatures.environmentAt(scope));
    if (!this.context.converts(type, allowed, scope))
      reporter.report(scope, anchorOf(node), 'wrong-error-type', printType(type), printType(allowed));
  }

  /** A `catch` that only an argument's error can reach may throw whatever it likes. */
  private checkRethrows({ typed, thrown }: Escape, decl: CallableDecl): void {
    if (decl.effects?.throws !== 'rethrows' || thrown.throwing !== 'always') return;
    if (rethrowsByConformance(this.context, decl)) return;
    const clause = [...outwardsFrom(typed)].find(({ node }) => node.kind === 'CatchClause');
    if (clause?.parent && this.caught.get(clause.parent) !== 'always') return;
    this.context.reporter.report(typed.scope, positionOf(typed), 'throw-in-rethrows', fullName(decl));
  }
}

function reasonRegionCannotThrow(region: Region): string | null {
  switch (region.kind) {
    case 'callable':
      return region.decl.effects?.throws
        ? null
        : `'${fullName(region.decl.storage ?? region.decl)}' is not declared 'throws'`;
    case 'autoclosure': {
      const { type } = region.argumentBinding.parameter;
      return type.kind === 'function' && !type.thrown ? "the argument is an autoclosure without 'throws'" : null;
    }
    case 'defer':
      return "none may leave a 'defer' block";
    case 'default-argument':
      return 'none may leave a default argument';
    case 'initial-value':
      return "none may leave this variable's initial value";
    default:
      return null;
  }
}

function positionOf({ node }: TypedNode): Range {
  return node.kind === 'BinaryExpression' ? node.operator : node;
}

function describe({ node, call, reference }: TypedNode): string {
  const decl = call?.callee ?? reference?.decl;
  if (!decl) return 'this call';
  return `${node.kind === 'CallExpression' ? 'calling' : 'using'} '${fullName(decl)}'`;
}

/** `try` cannot stand after an operator or an `await`, so it goes before all of those around the call. */
function offsetForTry(typed: TypedNode): number {
  let outer = typed;
  while (outer.parent?.region === typed.region && isOperation(outer.parent, outer)) outer = outer.parent;
  return outer.node.start;
}

function isOperation({ node }: TypedNode, operand: TypedNode): boolean {
  if (/^(Binary|Prefix|Ternary|Cast|Keyword|InOut)Expression$/.test(node.kind)) return true;
  return isExpression(node) && node.start === operand.node.start;
}

/** An argument of a function that we cannot see may be a closure that it calls, as in `assertThrows(try load())`. */
function mayBeAutoclosure(marker: TypedNode): boolean {
  for (const each of outwardsFrom(marker)) {
    const { parent } = each;
    if (!parent || !isExpression(parent.node)) return false;
    const isArgument =
      parent.node.kind === 'MacroExpansion' || (parent.node.kind === 'CallExpression' && each !== parent.children[0]);
    if (isArgument && isUnresolved(parent)) return true;
  }
  return false;
}
