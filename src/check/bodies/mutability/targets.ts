import { type Capability, capabilityOf } from '../../../infer/key-path-capability.js';
import { fullName, type ValueDecl } from '../../../lookup/declarations.js';
import { isKnown } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import type { RuleContext } from '../../context.js';
import { bare, isKnownType, isMarker, isUnresolved, type TypedNode } from '../typed-node.js';
import { accessTo } from './access.js';
import { type Obstacle, obstacleIn, obstacleInSelf } from './variables.js';

/** `replaced` gets a new value unread; `modified` is read too; `maybe` is used in a way that we cannot see into. */
export type Change = 'replaced' | 'modified' | 'maybe';

/** What a change to an expression comes to: a change to the value that holds it, a fault, or nothing more. */
type Step = { readonly next: TypedNode; readonly change: Change } | Obstacle | null;

/** Follows a change from the expression that is written to, through each value that holds it, to a variable. */
export class Targets {
  /** Every expression that is changed, in whole or in part. */
  readonly changes = new Map<TypedNode, Change>();

  constructor(private readonly context: RuleContext) {}

  change(target: TypedNode, change: Change): Obstacle | null {
    let step: Step = { next: target, change };
    let isCertain = true;
    while (step && 'next' in step) {
      const { next, change: how }: { next: TypedNode; change: Change } = step;
      isCertain &&= how !== 'maybe';
      // Each link of a chain of unknown members would otherwise go down the whole chain.
      if (!isCertain && this.changes.has(next)) return null;
      this.changes.set(next, isCertain ? how : 'maybe');
      step = this.stepFrom(next, how);
    }
    return isCertain ? step : null;
  }

  /** The change that a mutating member, used at `spot`, makes to the value that it belongs to. */
  changeReceiverOf(typed: TypedNode): Obstacle | null {
    const step = this.stepToReceiver(typed);
    return step && 'next' in step ? this.change(step.next, step.change) : step;
  }

  private stepFrom(typed: TypedNode, change: Change): Step {
    const { node, type, children } = typed;
    if (typed.isType) return { reason: 'it is a type' };
    if (bare(typed) !== typed || isMarker(typed)) return { next: children[0], change };
    switch (node.kind) {
      case 'NameExpression':
      case 'MemberExpression':
      case 'ImplicitMemberExpression':
      case 'SubscriptExpression':
        return this.stepFromUse(typed, change);
      case 'ForceUnwrapExpression':
      case 'OptionalChainExpression':
        return { next: children[0], change: 'modified' };
      case 'TupleExpression':
        return children.map((element) => this.change(element, change)).find((obstacle) => obstacle) ?? null;
      case 'WildcardExpression':
      case 'ChainBase':
      case 'KeywordExpression':
      case 'MacroExpansion':
        return null;
      default: {
        if (!isKnownType(type)) return null;
        const what = node.kind === 'CallExpression' ? 'the result of a call' : 'the value of an expression';
        return { reason: `this '${printType(type)}' is ${node.kind.endsWith('Literal') ? 'a literal' : what}` };
      }
    }
  }

  private stepFromUse(typed: TypedNode, change: Change): Step {
    const decl = typed.reference?.decl;
    if (decl?.kind === 'variable' || decl?.kind === 'subscript') return this.stepFromStorage(decl, typed);
    if (decl) return { reason: `'${fullName(decl)}' is not a variable` };
    const { node, children } = typed;
    const [base, path] = children;
    if (!base) return null;
    if (node.kind === 'MemberExpression' && (node.name.name === 'self' || base.type?.kind === 'tuple'))
      return { next: base, change };
    const capability = node.kind === 'SubscriptExpression' && !isUnresolved(typed) ? this.capabilityAt(path) : null;
    if (capability === 'ReferenceWritableKeyPath') return null;
    if (capability !== 'KeyPath') return { next: base, change: capability ? 'modified' : 'maybe' };
    const { node: written } = bare(path);
    return { reason: `the key path ${written.kind === 'NameExpression' ? `'${written.name}' ` : ''}is read-only` };
  }

  private stepFromStorage(storage: ValueDecl, typed: TypedNode): Step {
    const obstacle = obstacleIn(this.context, storage, typed);
    if (obstacle || !storage.owner) return obstacle;
    return accessTo(this.context, storage).writingMutates ? this.stepToReceiver(typed) : null;
  }

  private stepToReceiver(typed: TypedNode): Step {
    const { node, scope, children } = typed;
    if (children.length > 0) return { next: children[0], change: 'modified' };
    const found = node.kind === 'NameExpression' ? this.context.program.names.value(node.name, scope) : null;
    return found?.kind === 'member' && found.self ? obstacleInSelf(this.context, found.self) : null;
  }

  /** A literal, and whatever else takes its type from the context, is recorded as no more than the subscript needs. */
  private capabilityAt(argument: TypedNode): Capability | null {
    const { node, type } = bare(argument);
    if (node.kind === 'KeyPathExpression')
      return isKnownType(type)
        ? capabilityOf(this.context, node, (link) => this.context.inferred.references.get(link))
        : null;
    if (!type || node.kind === 'TernaryExpression' || node.kind === 'ImplicitMemberExpression') return null;
    if (isKnown(type, 'KeyPath') || isKnown(type, 'PartialKeyPath') || isKnown(type, 'AnyKeyPath')) return 'KeyPath';
    return (['WritableKeyPath', 'ReferenceWritableKeyPath'] as const).find((name) => isKnown(type, name)) ?? null;
  }
}
