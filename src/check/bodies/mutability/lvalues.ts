import { type Capability, capabilityOf } from '../../../infer/key-path-capability.js';
import { fullName, type ValueDecl } from '../../../lookup/declarations.js';
import { isKnown } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import type { RuleContext } from '../../context.js';
import { isKnownType, isMarker, isUnresolved, skipParentheses, type TypedNode } from '../typed-node.js';
import { accessTo } from './access.js';
import { type Immutability, immutabilityOfSelf, immutabilityOfStorage } from './variables.js';

/** `replaced` gets a new value unread; `modified` is read too; `maybe` is used in a way that we cannot see into. */
export type Mutation = 'replaced' | 'modified' | 'maybe';

/** Where a mutation leads: to the enclosing value, to an error, or (null) no further. */
type Step = { readonly next: TypedNode; readonly change: Mutation } | Immutability | null;

/** Follows a change from the expression that is written to, through each value that holds it, to a variable. */
export class LValueWalker {
  /** Every expression that is changed, in whole or in part. */
  readonly changes = new Map<TypedNode, Mutation>();

  constructor(private readonly context: RuleContext) {}

  change(target: TypedNode, change: Mutation): Immutability | null {
    let step: Step = { next: target, change };
    let isCertain = true;
    while (step && 'next' in step) {
      const { next, change: how }: { next: TypedNode; change: Mutation } = step;
      isCertain &&= how !== 'maybe';
      // Each link of a chain of unknown members would otherwise go down the whole chain.
      if (!isCertain && this.changes.has(next)) return null;
      this.changes.set(next, isCertain ? how : 'maybe');
      step = this.stepFrom(next, how);
    }
    return isCertain ? step : null;
  }

  /** Records that a mutating member mutates its receiver. Returns the reason if the receiver is immutable. */
  changeReceiverOf(typed: TypedNode): Immutability | null {
    const step = this.stepToReceiver(typed);
    return step && 'next' in step ? this.change(step.next, step.change) : step;
  }

  private stepFrom(typed: TypedNode, change: Mutation): Step {
    const { node, type, children } = typed;
    if (typed.isType) return { reason: 'it is a type' };
    if (skipParentheses(typed) !== typed || isMarker(typed)) return { next: children[0], change };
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
        return children.map((element) => this.change(element, change)).find((immutability) => immutability) ?? null;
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

  private stepFromUse(typed: TypedNode, change: Mutation): Step {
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
    const { node: written } = skipParentheses(path);
    return { reason: `the key path ${written.kind === 'NameExpression' ? `'${written.name}' ` : ''}is read-only` };
  }

  private stepFromStorage(storage: ValueDecl, typed: TypedNode): Step {
    const immutability = immutabilityOfStorage(this.context, storage, typed);
    if (immutability || !storage.owner) return immutability;
    return accessTo(this.context, storage).writingMutates ? this.stepToReceiver(typed) : null;
  }

  private stepToReceiver(typed: TypedNode): Step {
    const { node, scope, children } = typed;
    if (children.length > 0) return { next: children[0], change: 'modified' };
    const found = node.kind === 'NameExpression' ? this.context.program.names.value(node.name, scope) : null;
    return found?.kind === 'member' && found.self ? immutabilityOfSelf(this.context, found.self) : null;
  }

  /** A literal, and whatever else takes its type from the context, is recorded as no more than the subscript needs. */
  private capabilityAt(argument: TypedNode): Capability | null {
    const { node, type } = skipParentheses(argument);
    if (node.kind === 'KeyPathExpression')
      return isKnownType(type)
        ? capabilityOf(this.context, node, (link) => this.context.inferred.references.get(link))
        : null;
    if (!type || node.kind === 'TernaryExpression' || node.kind === 'ImplicitMemberExpression') return null;
    if (isKnown(type, 'KeyPath') || isKnown(type, 'PartialKeyPath') || isKnown(type, 'AnyKeyPath')) return 'KeyPath';
    return (['WritableKeyPath', 'ReferenceWritableKeyPath'] as const).find((name) => isKnown(type, name)) ?? null;
  }
}
