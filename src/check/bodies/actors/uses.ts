import { noteAt } from '../../../diagnostics/reporter.js';
import { anchorOf } from '../../../infer/pre-check.js';
import {
  type Decl,
  findAttribute,
  fullName,
  isStatic,
  isTypeDecl,
  nominalOf,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import { isStored } from '../../../lookup/storage.js';
import type { Isolation } from '../../../types/isolation.js';
import { printType } from '../../../types/print.js';
import { UNKNOWN } from '../../../types/type.js';
import { isSendable } from '../../sendability.js';
import { isAsyncRegion, isAwait, type Suspending } from '../effects/suspension.js';
import type { Changes } from '../mutability/index.js';
import {
  applicationOf,
  bare,
  isInKeyPath,
  isSurelyResolved,
  outwardsFrom,
  type ReviewContext,
  receiverOf,
  regionsAround,
  type Spot,
  variableAt,
} from '../typed-node.js';
import type { RegionIsolations } from './regions.js';

type ActorIsolation = Extract<Isolation, { kind: 'global' | 'instance' }>;

/** Checks the uses of what belongs to an actor, by the rules of version 5 of the language. */
export class IsolationChecker {
  constructor(
    private readonly context: ReviewContext,
    private readonly regions: RegionIsolations,
    private readonly changes: Changes,
  ) {}

  /** Returns whether the node has to go over to another actor, and so needs `await`. */
  check(spot: Spot): Suspending {
    const { call, reference, children } = spot;
    if (call && !call.callee) {
      const { globalActor: actor } = call.type;
      const name = bare(children[0]).reference?.decl.name ?? printType(call.type);
      return actor ? this.checkCall(spot, name, { kind: 'global', actor }, null) : 'never';
    }
    const decl = call?.callee ?? reference?.decl;
    if (!decl || isTypeDecl(decl)) return 'never';
    const isolation = this.context.isolations.of(decl);
    if (isolation.kind === 'none') return 'never';
    if (isolation.kind === 'unknown' || !isSurelyResolved(spot) || isExempt(decl)) return 'perhaps';
    if (decl.kind === 'variable' || decl.kind === 'subscript') return this.checkAccess(spot, decl, isolation);
    if (call) return this.checkCall(spot, fullName(decl), isolation, decl);
    const isPartialApplication = !applicationOf(spot) && isolation.kind === 'instance' && !isolation.parameter;
    if (isPartialApplication && this.isOutside(spot, isolation, receiverOf(spot)) && !isAsyncDecl(decl))
      this.reject(spot, fullName(decl), isolation, 'used as a value', decl);
    return 'never';
  }

  private checkCall(spot: Spot, name: string, isolation: ActorIsolation, decl: Decl | null): Suspending {
    const { call, children, node } = spot;
    const parameter = isolation.kind === 'instance' ? isolation.parameter : null;
    const argument = parameter && children.find(({ passing }) => passing?.variable === parameter);
    if (call?.type.isAsync || argument === undefined) return 'never';
    const member = spot.reference || node.kind !== 'CallExpression' ? spot : bare(children[0]);
    const isOutside = this.isOutside(spot, isolation, argument ?? receiverOf(member));
    if (!isOutside) return isOutside === null ? 'perhaps' : 'never';
    if (this.canSuspend(spot)) return 'always';
    if (isolation.kind === 'instance' && isInInitializer(spot, receiverOf(member)))
      this.tolerate(spot, name, isolation);
    else this.reject(spot, name, isolation, 'called synchronously', decl);
    return 'perhaps';
  }

  private checkAccess(spot: Spot, storage: Decl, isolation: ActorIsolation): Suspending {
    const receiver = receiverOf(spot);
    if (isInKeyPath(spot)) {
      const isState = storage.kind !== 'variable' || storage.isVar;
      if (isolation.kind === 'instance' && isState) this.reject(spot, fullName(storage), isolation, 'named', storage);
      return 'never';
    }
    const isOutside = this.isOutside(spot, isolation, receiver);
    if (!isOutside) return isOutside === null ? 'perhaps' : 'never';
    const isPlain = storage.kind === 'variable' && this.isPlainStorage(storage);
    if (isPlain && this.isFreeToUse(storage, spot)) return 'never';
    const change = this.changes.get(spot);
    if (change === 'maybe') return 'perhaps';
    const isConstant = isPlain && !storage.isVar;
    const canHop = !change && this.canSuspend(spot);
    if (canHop && (!isConstant || isAwaited(spot))) return 'always';
    const name = fullName(storage);
    if (isConstant || (isolation.kind === 'instance' && isInInitializer(spot, receiver)))
      this.tolerate(spot, name, isolation);
    else this.reject(spot, name, isolation, change ? 'changed' : 'read synchronously', storage);
    // An `await` in synchronous code is a part of the same fault.
    return isAsyncRegion(spot.region) ? 'never' : 'perhaps';
  }

  private isPlainStorage(variable: VariableDecl): boolean {
    return isStored(variable) && this.context.program.hierarchy.implicit.wrappersOf(variable).length === 0;
  }

  /** Storage that cannot change under another's hands may be used from anywhere. */
  private isFreeToUse(variable: VariableDecl, spot: Spot): boolean {
    const { scope, region, type } = spot;
    if (isStatic(variable)) return false;
    if (variable.owner && region.kind !== 'closure' && isInInitializer(spot, receiverOf(spot))) return true;
    if (variable.isVar && nominalOf(variable.owner)?.flavor !== 'struct') return false;
    return isSendable(this.context, type ?? UNKNOWN, this.context.types.signatures.environmentAt(scope));
  }

  /** Whether the code at `spot` runs off the actor, or null if we cannot tell. `actor` is null for an implicit `self`. */
  private isOutside(spot: Spot, isolation: ActorIsolation, actor: Spot | null): boolean | null {
    const here = this.regions.of(spot.region, spot.scope);
    if (here.kind === 'unknown') return null;
    if (isolation.kind === 'global') return here.kind !== 'global' || here.actor !== isolation.actor;
    if (here.kind !== 'instance') return actor?.node.kind === 'MacroExpansion' ? null : true;
    if (actor?.node.kind === 'MacroExpansion') return false;
    const variable = this.variableBehind(actor, spot);
    return here.parameter ? variable !== here.parameter : variable?.origin.kind !== 'self';
  }

  /** The variable that an expression names, seen through unwrapping and strong captures. */
  private variableBehind(value: Spot | null, { scope }: Spot): VariableDecl | null {
    const { facts, program } = this.context;
    let inner = value && bare(value);
    while (inner?.node.kind === 'OptionalChainExpression' || inner?.node.kind === 'ForceUnwrapExpression')
      inner = bare(inner.children[0]);
    const self = program.names.value('self', scope);
    let decl: Decl | undefined = inner ? inner.reference?.decl : self.kind === 'direct' ? self.decls[0] : undefined;
    while (decl?.kind === 'variable' && decl.origin.kind === 'capture' && !decl.isVar)
      decl = facts.references.get(decl.origin.value)?.decl;
    return decl?.kind === 'variable' ? decl : null;
  }

  private canSuspend({ region, scope }: Spot): boolean {
    return region.kind === 'top-level' ? this.regions.of(region, scope).kind !== 'none' : isAsyncRegion(region);
  }

  /** What version 6 of the language rejects, and version 5 only warns of. */
  private tolerate({ node, scope }: Spot, name: string, isolation: ActorIsolation): void {
    this.context.reporter.report(scope, anchorOf(node), 'isolated-use-tolerated', name, describeActor(isolation));
  }

  private reject(spot: Spot, name: string, isolation: ActorIsolation, verb: string, decl: Decl | null): void {
    const here = this.regions.of(spot.region, spot.scope);
    const actor = describeActor(isolation);
    const place = here.kind === 'global' ? `from '${here.actor.name}'` : 'from outside';
    const at = anchorOf(spot.node);
    const diagnostic = this.context.reporter.report(spot.scope, at, 'isolated-use', name, actor, verb, place);
    if (decl) diagnostic.notes.push(noteAt(decl, `'${name}' is declared here`));
  }
}

/** Code from before actors may be used freely, and an implicit initializer of a value mostly touches nothing isolated. */
function isExempt(decl: Decl): boolean {
  const nominal = nominalOf(decl.owner);
  const isImplicit = decl.kind === 'initializer' && !decl.node && nominal?.flavor === 'struct';
  return isImplicit || [decl, decl.owner, nominal].some((each) => each && findAttribute(each, 'preconcurrency'));
}

function describeActor(isolation: ActorIsolation): string {
  return isolation.kind === 'global' ? `'${isolation.actor.name}'` : 'its actor';
}

function isAwaited(spot: Spot): boolean {
  return [...outwardsFrom(spot)].some(({ node }) => isAwait(node));
}

function isAsyncDecl(decl: Decl): boolean {
  return decl.kind === 'function' && Boolean(decl.effects?.async);
}

/** While an object is being made or destroyed, no other code has it. */
function isInInitializer(spot: Spot, receiver: Spot | null): boolean {
  const region = [...regionsAround(spot)].find(({ kind }) => kind === 'callable');
  const kind = region?.kind === 'callable' ? region.decl.kind : null;
  const isOnSelf = !receiver || variableAt(bare(receiver))?.origin.kind === 'self';
  return isOnSelf && (kind === 'initializer' || kind === 'deinitializer');
}
