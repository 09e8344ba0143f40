import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { NominalDecl, ValueDecl } from '../../../lookup/declarations.js';
import type { Isolation } from '../../../types/isolation.js';
import { isAsync } from '../../../types/member-view.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { titleOf } from '../queries.js';

function actorOf(isolation: Isolation): NominalDecl | null {
  return isolation.kind === 'global' ? isolation.actor : null;
}

/** A subclass may add a global actor, but not exchange the one that it inherits. */
export function checkIsolationOfSubclass(
  context: DeclarationContext,
  subclass: NominalDecl,
  superclass: NominalDecl,
): void {
  const [own, inherited] = [subclass, superclass].map((each) => actorOf(context.isolations.of(each)));
  if (own && inherited && own !== inherited)
    reportAtDecl(context, subclass, 'isolation-differs', titleOf(subclass), own.name, inherited.name);
}

/** A caller that sees only the inherited member would not know to switch actors, unless it awaits anyway. */
export function checkIsolationOfOverride(
  context: DeclarationContext,
  member: ValueDecl,
  inherited: ValueDecl,
): Diagnostic | null {
  const { isolations } = context;
  const own = actorOf(isolations.written(member) ?? { kind: 'none' });
  const expected = isolations.of(inherited);
  const isExempt = member.kind === 'initializer' || isAsync(inherited);
  if (!own || isExempt || expected.kind === 'unknown' || actorOf(expected) === own) return null;
  return reportAtDecl(context, member, 'isolation-differs', titleOf(member), own.name, actorOf(expected)?.name ?? null);
}
