import { anchorOf } from '../../../infer/pre-check.js';
import { isCompilerAtLeast } from '../../../lookup/configuration.js';
import { type Decl, describeKind, fullName, isStatic, isTypeDecl } from '../../../lookup/declarations.js';
import { getterOf } from '../../../lookup/storage.js';
import { printType } from '../../../types/print.js';
import type { RuleContext } from '../../context.js';
import { accessTo } from '../mutability/access.js';
import type { TypingContext } from '../typed-node.js';
import { isKnownType, type TypedNode } from '../typed-node.js';

/** Each component of a key path, also of one that dynamic member lookup makes, is plain storage. */
export function checkKeyPath(context: TypingContext, typed: TypedNode): void {
  const { node, reference, children } = typed;
  const forwarded = reference?.dynamicPath && context.inferred.references.get(reference.dynamicPath.path);
  if (forwarded) checkComponent(context, forwarded.decl, typed);
  if (node.kind !== 'KeyPathExpression') return;
  for (let [link] = children; link; [link] = link.children) {
    if (link.reference) checkComponent(context, link.reference.decl, link);
    if (link.node.kind === 'SubscriptExpression') checkIndices(context, link);
  }
}

function checkComponent(context: TypingContext, decl: Decl, typed: TypedNode): void {
  const description = describeInvalidComponent(context, decl);
  if (description) context.reject(typed, anchorOf(typed.node), 'key-path-to-non-storage', description, fullName(decl));
}

function describeInvalidComponent(context: RuleContext, decl: Decl): string | null {
  if (isTypeDecl(decl)) return null;
  const allowsStatic = isCompilerAtLeast(context.program.configuration, 6, 1);
  if ((isStatic(decl) && !allowsStatic) || (decl.kind !== 'variable' && decl.kind !== 'subscript')) {
    const kind = describeKind(decl);
    return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
  }
  const effects = getterOf(decl)?.effects;
  if (effects?.throws || effects?.async) return "one whose getter is 'throws' or 'async'";
  return accessTo(context, decl).readingMutates ? "one whose getter is 'mutating'" : null;
}

/** Key paths can be compared, and so must their indices. */
function checkIndices({ reject, types }: TypingContext, typed: TypedNode): void {
  const { children, scope } = typed;
  const environment = types.signatures.environmentAt(scope);
  for (const { node, argumentBinding, conversion } of children) {
    const type = argumentBinding && conversion?.to;
    if (isKnownType(type) && !types.conformances.conforms(type, types.known.decl('Hashable'), environment))
      reject(typed, node, 'key-path-index-not-hashable', printType(type));
  }
}
