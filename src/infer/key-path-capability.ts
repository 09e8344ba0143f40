import { isAccessible, setterAccessOf } from '../lookup/access.js';
import { isClassLike, isStatic, nominalOf } from '../lookup/declarations.js';
import { isMutating, isSettable, setterOf } from '../lookup/storage.js';
import type * as Ast from '../syntax/ast/index.js';
import type { CodeContext } from './context.js';
import { innerLink } from './pre-check.js';
import type { Reference } from './result.js';

export type Capability = 'KeyPath' | 'WritableKeyPath' | 'ReferenceWritableKeyPath';

/** Whether a key path can be written through, and if so, whether that leaves its root unchanged. */
export function capabilityOf(
  { bindings, types }: Pick<CodeContext, 'bindings' | 'types'>,
  keyPath: Ast.KeyPathExpression,
  referenceOf: (link: Ast.Expression) => Reference | undefined,
): Capability {
  const links: Ast.Expression[] = [];
  for (let link: Ast.Expression | null = keyPath.path; link; link = innerLink(link)) links.unshift(link);
  const scope = bindings.scopeOf(keyPath);
  let capability: Capability = 'WritableKeyPath';
  for (const link of links) {
    if (link.kind === 'OptionalChainExpression') return 'KeyPath';
    // What has no declaration, such as a tuple's element or a `!`, changes nothing.
    const { decl, base } = referenceOf(link) ?? {};
    if (!decl || (decl.kind !== 'variable' && decl.kind !== 'subscript')) continue;
    const setter = setterOf(decl);
    const isOnObject =
      isStatic(decl) ||
      isClassLike(nominalOf(decl.owner)) ||
      (base && types.conformances.isClass(base, types.signatures.environmentAt(scope)));
    if (!isSettable(decl) || !isAccessible(decl, scope, setterAccessOf(decl))) capability = 'KeyPath';
    else if (isOnObject || (setter && !isMutating(setter))) capability = 'ReferenceWritableKeyPath';
  }
  return capability;
}
