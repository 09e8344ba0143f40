import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { choice, correction, insertion, replacement } from '../../../diagnostics/fix-its.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { anchorOf } from '../../../infer/pre-check.js';
import { fullName, type ValueDecl } from '../../../lookup/declarations.js';
import { isMutating } from '../../../lookup/storage.js';
import { keywordRangeOf } from '../fix-its.js';
import type { TypingContext } from '../typed-node.js';
import {
  applicationOf,
  isInKeyPath,
  isUnresolved,
  receiverOf,
  skipParentheses,
  type TypedNode,
} from '../typed-node.js';
import { accessTo, isMemberOfValue } from './access.js';
import { LValueWalker, type Mutation } from './lvalues.js';
import type { Immutability } from './variables.js';

export type Mutations = ReadonlyMap<TypedNode, Mutation>;

/** Finds what each expression changes, and reports what may not be changed. */
export class MutabilityChecker {
  private readonly lvalues: LValueWalker;

  constructor(private readonly context: TypingContext) {
    this.lvalues = new LValueWalker(context);
  }

  get changes(): Mutations {
    return this.lvalues.changes;
  }

  check(typed: TypedNode): void {
    const { node, children } = typed;
    const { reject } = this.context;
    switch (node.kind) {
      case 'AssignmentExpression': {
        const immutability = this.lvalues.change(children[0], typed.type ? 'replaced' : 'maybe');
        const at = anchorOf(skipParentheses(children[0]).node);
        if (immutability) explain(reject(typed, at, 'immutable-assignment', immutability.reason), immutability);
        return;
      }
      case 'InOutExpression': {
        const immutability = this.lvalues.change(children[0], children[0].type ? 'modified' : 'maybe');
        if (immutability) explain(reject(typed, node, 'immutable-inout-argument', immutability.reason), immutability);
        return;
      }
      case 'BinaryExpression':
      case 'PrefixExpression':
      case 'PostfixExpression':
        for (const operand of children) {
          if (operand.node.kind === 'InOutExpression' || (typed.call && !operand.argumentBinding?.parameter.isInOut))
            continue;
          const immutability = this.lvalues.change(
            operand,
            typed.call || this.isAssignedBy(typed, operand) ? 'modified' : 'maybe',
          );
          if (!immutability) continue;
          const { operator } = node;
          explain(reject(typed, operator, 'immutable-operand', operator.name, immutability.reason), immutability);
        }
        return;
      default:
        this.checkMemberUse(typed);
    }
  }

  /** Whatever overload of `+=` an unknown operand selects, it can only change a library's struct by taking it `inout`. */
  private isAssignedBy({ node, children }: TypedNode, operand: TypedNode): boolean {
    const { type } = operand;
    if (node.kind !== 'BinaryExpression' || operand !== children[0] || type?.kind !== 'nominal') return false;
    const isValue = type.decl.flavor === 'struct' && type.decl.scope.file.module.isBuiltIn;
    return isValue && this.context.program.operators.isAssignment(node.operator.name);
  }

  private checkMemberUse(typed: TypedNode): void {
    const { node, reference } = typed;
    const decl = reference?.decl;
    if (!decl) {
      // A member that we cannot see may be a mutating one.
      const receiver = isUnresolved(typed) ? receiverOf(typed) : null;
      if (receiver) this.lvalues.change(receiver, 'maybe');
      return;
    }
    if (!decl.owner || (decl.kind !== 'function' && decl.kind !== 'variable' && decl.kind !== 'subscript')) return;
    if (!this.usingMutates(decl)) return;
    const { reject } = this.context;
    const isMethod = decl.kind === 'function';
    if (isMethod && (!applicationOf(typed) || reference.base?.kind === 'metatype')) {
      if (!isInKeyPath(typed)) reject(typed, anchorOf(node), 'mutating-method-as-value', fullName(decl));
      return;
    }
    const immutability = this.lvalues.changeReceiverOf(typed);
    if (!immutability || (isAssignedTo(typed) && accessTo(this.context, decl).writingMutates)) return;
    const at = anchorOf(node);
    explain(reject(typed, at, 'immutable-receiver', fullName(decl), !isMethod, immutability.reason), immutability);
  }

  private usingMutates(member: ValueDecl): boolean {
    if (member.kind === 'function') return isMutating(member) && isMemberOfValue(this.context, member);
    return accessTo(this.context, member).readingMutates;
  }
}

/** Whether the node is the target of an assignment, which reports its own error. */
function isAssignedTo(typed: TypedNode): boolean {
  return typed.parent?.node.kind === 'AssignmentExpression' && typed.parent.children[0] === typed;
}

function explain(diagnostic: Diagnostic, { decl }: Immutability): void {
  if (!decl) return;
  diagnostic.notes.push(
    noteAt(decl, `'${fullName(decl.kind === 'accessor' ? (decl.storage ?? decl) : decl)}' is declared here`),
  );
  if (decl.scope.file.source.name !== diagnostic.file) return;
  const keyword = decl.kind === 'variable' && !decl.isVar ? keywordRangeOf(decl) : null;
  // A property's keyword also decides what the memberwise initializer takes, and what is decoded.
  const offer = decl.owner ? choice : correction;
  if (keyword) diagnostic.fixIts.push(offer("declare it with 'var'", replacement(keyword, 'var')));
  if (decl.kind !== 'function' || decl.node?.kind !== 'FunctionDeclaration') return;
  const start = decl.node.keywordStart ?? decl.node.start;
  diagnostic.fixIts.push(correction("mark the method 'mutating'", insertion(start, 'mutating ')));
}
