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
import type { RuleContext } from '../../context.js';
import { isSendable } from '../../sendability.js';
import { isAsyncRegion, isAwait, type Suspending } from '../effects/suspension.js';
import type { Mutations } from '../mutability/index.js';
import {
  applicationOf,
  hasReliableOverload,
  isInKeyPath,
  outwardsFrom,
  receiverOf,
  regionsAround,
  skipParentheses,
  type TypedNode,
  variableAt,
} from '../typed-node.js';
import type { RegionIsolations } from './regions.js';

type ActorIsolation = Extract<Isolation, { kind: 'global' | 'instance' }>;

/** Checks the uses of what belongs to an actor, by the rules of version 5 of the language. */
export class IsolationChecker {
  constructor(
    private readonly context: RuleContext,
    private readonly regions: RegionIsolations,
    private readonly changes: Mutations,
  ) {}

  /** Returns whether the node has to go over to another actor, and so needs `await`. */
  check(typed: TypedNode): Suspending {
    const { call, reference, children } = typed;
    if (call && !call.callee) {
      const { globalActor: actor } = call.type;
      const name = skipParentheses(children[0]).reference?.decl.name ?? printType(call.type);
      return actor ? this.checkCall(typed, name, { kind: 'global', actor }, null) : 'never';
    }
    const decl = call?.callee ?? reference?.decl;
    if (!decl || isTypeDecl(decl)) return 'never';
    const isolation = this.context.isolations.of(decl);
    if (isolation.kind === 'none') return 'never';
    if (isolation.kind === 'unknown' || !hasReliableOverload(typed) || isExempt(decl)) return 'perhaps';
    if (decl.kind === 'variable' || decl.kind === 'subscript') return this.checkAccess(typed, decl, isolation);
    if (call) return this.checkCall(typed, fullName(decl), isolation, decl);
    const isPartialApplication = !applicationOf(typed) && isolation.kind === 'instance' && !isolation.parameter;
    if (isPartialApplication && this.isOutside(typed, isolation, receiverOf(typed)) && !isAsyncDecl(decl))
      this.reject(typed, fullName(decl), isolation, 'used as a value', decl);
    return 'never';
  }

  private checkCall(typed: TypedNode, name: string, isolation: ActorIsolation, decl: Decl | null): Suspending {
    const { call, children, node } = typed;
    const parameter = isolation.kind === 'instance' ? isolation.parameter : null;
    const argument = parameter && children.find(({ argumentBinding }) => argumentBinding?.variable === parameter);
    if (call?.type.isAsync || argument === undefined) return 'never';
    const member = typed.reference || node.kind !== 'CallExpression' ? typed : skipParentheses(children[0]);
    const isOutside = this.isOutside(typed, isolation, argument ?? receiverOf(member));
    if (!isOutside) return isOutside === null ? 'perhaps' : 'never';
    if (this.canSuspend(typed)) return 'always';
    if (isolation.kind === 'instance' && isInInitializer(typed, receiverOf(member))) this.warn(typed, name, isolation);
    else this.reject(typed, name, isolation, 'called synchronously', decl);
    return 'perhaps';
  }

  private checkAccess(typed: TypedNode, storage: Decl, isolation: ActorIsolation): Suspending {
    const receiver = receiverOf(typed);
    if (isInKeyPath(typed)) {
      const isState = storage.kind !== 'variable' || storage.isVar;
      if (isolation.kind === 'instance' && isState) this.reject(typed, fullName(storage), isolation, 'named', storage);
      return 'never';
    }
    const isOutside = this.isOutside(typed, isolation, receiver);
    if (!isOutside) return isOutside === null ? 'perhaps' : 'never';
    const isPlain = storage.kind === 'variable' && this.isPlainStorage(storage);
    if (isPlain && this.isFreeToUse(storage, typed)) return 'never';
    const change = this.changes.get(typed);
    if (change === 'maybe') return 'perhaps';
    const isConstant = isPlain && !storage.isVar;
    const canHop = !change && this.canSuspend(typed);
    if (canHop && (!isConstant || isAwaited(typed))) return 'always';
    const name = fullName(storage);
    if (isConstant || (isolation.kind === 'instance' && isInInitializer(typed, receiver)))
      this.warn(typed, name, isolation);
    else this.reject(typed, name, isolation, change ? 'changed' : 'read synchronously', storage);
    // An `await` in synchronous code belongs to the same error.
    return isAsyncRegion(typed.region) ? 'never' : 'perhaps';
  }

  private isPlainStorage(variable: VariableDecl): boolean {
    return isStored(variable) && this.context.program.hierarchy.implicit.wrappersOf(variable).length === 0;
  }

  /** Storage that cannot be mutated concurrently may be used from any isolation. */
  private isFreeToUse(variable: VariableDecl, typed: TypedNode): boolean {
    const { scope, region, type } = typed;
    if (isStatic(variable)) return false;
    if (variable.owner && region.kind !== 'closure' && isInInitializer(typed, receiverOf(typed))) return true;
    if (variable.isVar && nominalOf(variable.owner)?.flavor !== 'struct') return false;
    return !type || isSendable(this.context, type, this.context.types.signatures.environmentAt(scope));
  }

  /** Whether the node runs outside the actor, or null if we cannot tell. `actor` is null for an implicit `self`. */
  private isOutside(typed: TypedNode, isolation: ActorIsolation, actor: TypedNode | null): boolean | null {
    const here = this.regions.of(typed.region, typed.scope);
    if (here.kind === 'unknown') return null;
    if (isolation.kind === 'global') return here.kind !== 'global' || here.actor !== isolation.actor;
    if (here.kind !== 'instance') return actor?.node.kind === 'MacroExpansion' ? null : true;
    if (actor?.node.kind === 'MacroExpansion') return false;
    const variable = this.variableBehind(actor, typed);
    return here.parameter ? variable !== here.parameter : variable?.origin.kind !== 'self';
  }

  /** The variable that an expression names, seen through unwrapping and strong captures. */
  private variableBehind(value: TypedNode | null, { scope }: TypedNode): VariableDecl | null {
    const { inferred, program } = this.context;
    let inner = value && skipParentheses(value);
    while (inner?.node.kind === 'OptionalChainExpression' || inner?.node.kind === 'ForceUnwrapExpression')
      inner = skipParentheses(inner.children[0]);
    const self = program.names.value('self', scope);
    let decl: Decl | undefined = inner ? inner.reference?.decl : self.kind === 'direct' ? self.decls[0] : undefined;
    while (decl?.kind === 'variable' && decl.origin.kind === 'capture' && !decl.isVar)
      decl = inferred.references.get(decl.origin.value)?.decl;
    return decl?.kind === 'variable' ? decl : null;
  }

  private canSuspend({ region, scope }: TypedNode): boolean {
    return region.kind === 'top-level' ? this.regions.of(region, scope).kind !== 'none' : isAsyncRegion(region);
  }

  /** What version 6 of the language rejects, and version 5 only warns of. */
  private warn({ node, scope }: TypedNode, name: string, isolation: ActorIsolation): void {
    this.context.reporter.report(scope, anchorOf(node), 'isolated-use-tolerated', name, describeActor(isolation));
  }

  private reject(typed: TypedNode, name: string, isolation: ActorIsolation, verb: string, decl: Decl | null): void {
    const here = this.regions.of(typed.region, typed.scope);
    const actor = describeActor(isolation);
    const origin = here.kind === 'global' ? `from '${here.actor.name}'` : 'from outside';
    const at = anchorOf(typed.node);
    const diagnostic = this.context.reporter.report(typed.scope, at, 'isolated-use', name, actor, verb, origin);
    if (decl) diagnostic.notes.push(noteAt(decl, `'${name}' is declared here`));
  }
}

/** Exempts `@preconcurrency` declarations, and implicit struct initializers, which rarely touch isolated state. */
function isExempt(decl: Decl): boolean {
  const nominal = nominalOf(decl.owner);
  const isImplicit = decl.kind === 'initializer' && !decl.node && nominal?.flavor === 'struct';
  return isImplicit || [decl, decl.owner, nominal].some((each) => each && findAttribute(each, 'preconcurrency'));
}

function describeActor(isolation: ActorIsolation): string {
  return isolation.kind === 'global' ? `'${isolation.actor.name}'` : 'its actor';
}

function isAwaited(typed: TypedNode): boolean {
  return [...outwardsFrom(typed)].some(({ node }) => isAwait(node));
}

function isAsyncDecl(decl: Decl): boolean {
  return decl.kind === 'function' && Boolean(decl.effects?.async);
}

/** While an object is being made or destroyed, no other code has it. */
function isInInitializer(typed: TypedNode, receiver: TypedNode | null): boolean {
  const region = [...regionsAround(typed)].find(({ kind }) => kind === 'callable');
  const kind = region?.kind === 'callable' ? region.decl.kind : null;
  const isOnSelf = !receiver || variableAt(skipParentheses(receiver))?.origin.kind === 'self';
  return isOnSelf && (kind === 'initializer' || kind === 'deinitializer');
}
