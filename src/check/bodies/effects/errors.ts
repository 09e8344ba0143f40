import { correction, insertion } from '../../../diagnostics/fix-its.js';
import { catchesAll } from '../../../infer/closure-effects.js';
import type { CheckContext } from '../../../infer/context.js';
import { anchorOf } from '../../../infer/pre-check.js';
import type { Shape } from '../../../lookup/binding/shapes.js';
import { type CallableDecl, fullName } from '../../../lookup/declarations.js';
import type { Range } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import { converts } from '../conversions.js';
import { isExpression, isKnownType, isUnresolved, outwardsFrom, type Region, type Spot } from '../typed-node.js';
import { CoverageFinder } from './coverage.js';
import { PERHAPS, rethrowsByConformance, stronger, ThrowClassifier, type Throwing, type Thrown } from './thrown.js';

/** Where an error ends up that nothing inside its region catches. */
interface Escape {
  readonly spot: Spot;
  readonly thrown: Thrown;
  /** The place to blame if the region cannot let it out. */
  readonly at: Range;
  readonly passedCatch: boolean;
}

/** Follows each error from where it is thrown to where it is handled. Takes spots in the order of `spotsOf`. */
export class ErrorChecker {
  private readonly classifier: ThrowClassifier;
  private readonly coverage = new CoverageFinder((node) => node.kind === 'TryExpression', true);
  private readonly neededMarkers = new Set<Spot>();
  /** What the body of each `do` lets out. */
  private readonly caught = new Map<Spot, Throwing>();
  private readonly unmarked = new Set<Spot>();
  /** The way out from these is known to be in doubt already. */
  private readonly passedByDoubt = new Set<Spot>();

  constructor(private readonly context: CheckContext) {
    this.classifier = new ThrowClassifier(context);
  }

  check(spot: Spot): void {
    const { node, scope } = spot;
    const { reporter } = this.context;
    if (node.kind === 'TryExpression' && !this.neededMarkers.has(spot))
      reporter.report(scope, node, 'needless-try', node.keyword);
    if (node.kind === 'DoStatement' && node.catches.length > 0 && !this.caught.has(spot))
      reporter.report(scope, node.catches[0], 'unreachable-catch');
    const thrown = this.classifier.thrownBy(spot);
    if (thrown.throwing !== 'never') this.follow(spot, thrown);
  }

  /** An expression with an error in it may have been meant to throw. */
  excuse(spot: Spot): void {
    this.follow(spot, PERHAPS);
  }

  private follow(spot: Spot, found: Thrown): void {
    const marker = this.checkMarker(spot, found);
    const thrown = marker && found.throwing !== 'perhaps' && mayBeAutoclosure(marker) ? PERHAPS : found;
    const isInDoubt = thrown.throwing === 'perhaps';
    let passedCatch = false;
    for (const each of outwardsFrom(spot)) {
      if (isInDoubt && this.passedByDoubt.has(each)) return;
      if (isInDoubt) this.passedByDoubt.add(each);
      const { node, parent } = each;
      if (node.kind === 'TryExpression' && node.keyword !== 'try') return;
      if (node.kind === 'CaseItem' && parent?.node.kind === 'CatchClause' && !isInDoubt) {
        this.reportUnhandled(spot, positionOf(spot), "a 'catch' cannot throw while it tests an error");
        return;
      }
      if (parent?.node.kind !== 'DoStatement' || node.kind !== 'Block' || parent.node.catches.length === 0) continue;
      this.caught.set(parent, stronger(this.caught.get(parent) ?? 'never', thrown.throwing));
      this.checkTypeAgainst(spot, thrown, parent.node.effects);
      if (parent.node.catches.some((clause) => this.catchesEverything(clause, parent))) return;
      passedCatch = true;
    }
    const blamesMarker = marker?.region === spot.region && spot.call?.callee?.effects?.throws !== 'rethrows';
    this.leaveRegion({ spot, thrown, at: blamesMarker ? marker.node : positionOf(spot), passedCatch });
  }

  private checkMarker(spot: Spot, { throwing }: Thrown): Spot | null {
    const { node, scope } = spot;
    const { reporter } = this.context;
    const isCertain = throwing !== 'perhaps';
    if (node.kind === 'ForStatement' && !node.isTry && isCertain)
      reporter.report(scope, node, 'missing-try', 'this loop');
    if (!isExpression(node)) return null;
    const { marker, isBeyondBranch, isImplied } = this.coverage.coverageOf(spot);
    if (marker && !isBeyondBranch) this.neededMarkers.add(marker);
    if (!isCertain || isImplied) return marker;
    if (marker && isBeyondBranch) reporter.report(scope, positionOf(spot), 'try-outside-branches', describe(spot));
    if (!marker) {
      const diagnostic = reporter.report(scope, positionOf(spot), 'missing-try', describe(spot));
      diagnostic.fixIts.push(correction("add 'try'", insertion(placeForTry(spot), 'try ')));
      this.unmarked.add(spot);
    }
    return marker;
  }

  private catchesEverything(clause: Ast.CatchClause, at: Spot): boolean {
    const { facts, program } = this.context;
    const alwaysMatches = (shape: Shape): boolean => {
      if (shape.kind !== 'cast') return shape.kind === 'any' || shape.kind === 'bind';
      const [from, to] = [facts.subjects.get(shape), facts.subjects.get(shape.inner)];
      return alwaysMatches(shape.inner) && (!from || !to || converts(this.context, from, to, at.scope));
    };
    return (
      catchesAll(program, clause) ||
      clause.items.some(({ pattern, where }) => pattern && !where && alwaysMatches(program.bindings.shapeOf(pattern)))
    );
  }

  private leaveRegion(way: Escape): void {
    const { spot, thrown, at } = way;
    const { region } = spot;
    this.classifier.noteEscape(region, thrown.throwing);
    if (thrown.throwing === 'perhaps') return;
    const reason = whyNothingLeaves(region);
    if (reason) {
      this.reportUnhandled(spot, at, way.passedCatch ? `no 'catch' takes every error, and ${reason}` : reason);
    } else if (region.kind === 'callable') {
      this.checkTypeAgainst(spot, thrown, region.decl.effects);
      this.checkRethrows(way, region.decl);
    } else if (region.kind === 'closure' && region.closure.node.kind === 'ClosureExpression') {
      this.checkTypeAgainst(spot, thrown, region.closure.node.signature?.effects ?? null);
    }
  }

  /** With no `try` either, one error says enough. */
  private reportUnhandled(spot: Spot, at: Range, reason: string): void {
    if (!this.unmarked.has(spot)) this.context.reporter.report(spot.scope, at, 'unhandled-error', reason);
  }

  private checkTypeAgainst(spot: Spot, { type }: Thrown, effects: Ast.Effects | null): void {
    if (!effects?.thrownType || !isKnownType(type)) return;
    const { reporter, types } = this.context;
    const { scope, node } = spot;
    const written = types.resolver.resolve(effects.thrownType, scope);
    const allowed: Type = types.projector.normalize(written, types.signatures.environmentAt(scope));
    if (!converts(this.context, type, allowed, scope))
      reporter.report(scope, anchorOf(node), 'wrong-error-type', printType(type), printType(allowed));
  }

  /** A `catch` that only an argument's error can reach may throw whatever it likes. */
  private checkRethrows({ spot, thrown }: Escape, decl: CallableDecl): void {
    if (decl.effects?.throws !== 'rethrows' || thrown.throwing !== 'always') return;
    if (rethrowsByConformance(this.context, decl)) return;
    const clause = [...outwardsFrom(spot)].find(({ node }) => node.kind === 'CatchClause');
    if (clause?.parent && this.caught.get(clause.parent) !== 'always') return;
    this.context.reporter.report(spot.scope, positionOf(spot), 'throw-in-rethrows', fullName(decl));
  }
}

function whyNothingLeaves(region: Region): string | null {
  switch (region.kind) {
    case 'callable':
      return region.decl.effects?.throws
        ? null
        : `'${fullName(region.decl.storage ?? region.decl)}' is not declared 'throws'`;
    case 'autoclosure': {
      const { type } = region.passing.parameter;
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

function positionOf({ node }: Spot): Range {
  return node.kind === 'BinaryExpression' ? node.operator : node;
}

function describe({ node, call, reference }: Spot): string {
  const decl = call?.callee ?? reference?.decl;
  if (!decl) return 'this call';
  return `${node.kind === 'CallExpression' ? 'calling' : 'using'} '${fullName(decl)}'`;
}

/** `try` cannot stand after an operator or an `await`, so it goes before all of those around the call. */
function placeForTry(spot: Spot): number {
  let place = spot;
  while (place.parent?.region === spot.region && isOperation(place.parent, place)) place = place.parent;
  return place.node.start;
}

function isOperation({ node }: Spot, operand: Spot): boolean {
  if (/^(Binary|Prefix|Ternary|Cast|Keyword|InOut)Expression$/.test(node.kind)) return true;
  return isExpression(node) && node.start === operand.node.start;
}

/** An argument of a function that we cannot see may be a closure that it calls, as in `assertThrows(try load())`. */
function mayBeAutoclosure(marker: Spot): boolean {
  for (const each of outwardsFrom(marker)) {
    const { parent } = each;
    if (!parent || !isExpression(parent.node)) return false;
    const isArgument =
      parent.node.kind === 'MacroExpansion' || (parent.node.kind === 'CallExpression' && each !== parent.children[0]);
    if (isArgument && isUnresolved(parent)) return true;
  }
  return false;
}
