import { noteAt } from '../../diagnostics/reporter.js';
import { type AccessLevel, accessOf, isAccessible, isNarrower, writtenAccess } from '../../lookup/access.js';
import { type Decl, isProtocol, nominalOf, type TypeDecl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import { bindingOf } from '../../lookup/storage.js';
import type * as Ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/walk.js';
import { forEachType } from '../../types/transform.js';
import { type DeclarationContext, type Declared, reportAtDecl } from './context.js';
import { isInLibrary, isInUnknownType, isLocal, titleOf } from './queries.js';
import type { WrittenType } from './written-types/roles.js';

/** A declaration and the types around it, from the inside out. */
export function withParents(decl: Decl): Decl[] {
  const parent = nominalOf(decl.owner);
  return parent ? [decl, ...withParents(parent)] : [decl];
}

/** A declaration's access level, limited by those of its enclosing types. `open` counts as `public`. */
export function effectiveAccess(decl: Decl): AccessLevel {
  return withParents(decl)
    .map((each) => (isLocal(each) ? 'private' : accessOf(each)))
    .reduce((narrowest, level) => (isNarrower(level, narrowest) ? level : narrowest), 'public');
}

interface AccessScope {
  readonly level: AccessLevel;
  /** For `private`, the outermost place from which the declaration can be seen. */
  readonly scope: Scope;
}

/** A declaration cannot be seen further than the types in its signature. */
export function checkSignatureAccess(
  context: DeclarationContext,
  decl: Declared,
  written: readonly WrittenType[],
): void {
  const accessScope = accessScopeOf(decl);
  if (!accessScope || isLimitedByConditions(context, decl)) return;
  const isTooNarrow = (used: TypeDecl): boolean => {
    if (isInLibrary(used) || used.kind === 'generic-parameter' || used.kind === 'associated-type') return false;
    // A written name that cannot be seen has its own error; an inferred type has none.
    if (!isAccessible(used, 'memberScope' in decl ? decl.memberScope : decl.scope))
      return written.length === 0 && used.scope.file === decl.scope.file;
    if (accessScope.level !== 'private') return isNarrower(effectiveAccess(used), accessScope.level);
    return !withParents(used).every((each) => isAccessible(each, accessScope.scope));
  };
  const uses: { role: string; decls: TypeDecl[] }[] = written
    .filter((each) => isPartOfInterface(context, decl, each))
    .map(({ syntax, role, scope }) => ({ role, decls: declsNamedIn(context, syntax, scope) }));
  if (decl.kind === 'variable' && written.length === 0)
    uses.push({ role: 'type', decls: declsOfInferredType(context, decl) });
  const wrappers = decl.kind === 'variable' ? context.program.hierarchy.implicit.wrappersOf(decl) : [];
  uses.push({ role: 'property wrapper', decls: wrappers.map(({ nominal }) => nominal) });
  for (const { role, decls } of uses) {
    const hidden = decls.find(isTooNarrow);
    if (!hidden) continue;
    const diagnostic = reportAtDecl(
      context,
      decl,
      'exposes-hidden-type',
      titleOf(decl),
      accessScope.level,
      role,
      hidden.name,
      effectiveAccess(hidden),
    );
    diagnostic.notes.push(noteAt(hidden, `'${hidden.name}' is declared here`));
    return;
  }
}

/** A member cannot state a level at which the conditions of its extension could not be read. */
export function checkAccessInExtension(context: DeclarationContext, member: Decl): void {
  const { owner } = member;
  const level = owner?.kind === 'extension' && !writtenAccess(owner) ? writtenAccess(member) : undefined;
  if (!owner || !level || isNarrower(level, 'package') || isNarrower(effectiveAccess(member), level)) return;
  const named = owner.requirements.flatMap(({ right }) => declsNamedIn(context, right, owner.memberScope));
  const hidden = named.find(
    (used) => used.kind === 'nominal' && isNarrower(effectiveAccess(used), effectiveAccess(member)),
  );
  if (hidden)
    reportAtDecl(
      context,
      member,
      'exposes-hidden-type',
      titleOf(member),
      level,
      'extension',
      hidden.name,
      effectiveAccess(hidden),
    );
}

/** A member that states no level is seen no further than the types in its extension's `where` clause. */
function isLimitedByConditions(context: DeclarationContext, decl: Declared): boolean {
  if (decl.owner?.kind !== 'extension' || writtenAccess(decl)) return false;
  const { requirements, memberScope } = decl.owner;
  const named = requirements.flatMap(({ right }) => declsNamedIn(context, right, memberScope));
  return named.some((used) => used.kind === 'nominal' && isNarrower(effectiveAccess(used), 'internal'));
}

/** Null where nothing can be exposed. An extension has a level only if it states one. */
function accessScopeOf(decl: Declared): AccessScope | null {
  if (decl.kind === 'extension') {
    const level = decl.node.inherited.length === 0 ? writtenAccess(decl) : undefined;
    return level && level !== 'open' && !isNarrower(level, 'internal') ? { level, scope: decl.scope } : null;
  }
  const chain = withParents(decl);
  if (decl.kind === 'accessor' || chain.some(isLocal) || isInUnknownType(decl.scope)) return null;
  return { level: effectiveAccess(decl), scope: (chain.find((each) => accessOf(each) === 'private') ?? decl).scope };
}

/** A type may conform to a protocol that is less visible than itself, and Swift 5 lets a subscript's constraints be so too. */
function isPartOfInterface(
  { types }: DeclarationContext,
  decl: Declared,
  { role, syntax, scope }: WrittenType,
): boolean {
  if (decl.kind === 'subscript' && (role === 'constraint' || role === 'requirement')) return false;
  if (role !== 'inheritance' || isProtocol(decl)) return true;
  const inherited = types.resolver.resolve(syntax, scope);
  return (
    inherited.kind === 'nominal' ||
    (inherited.kind === 'existential' && inherited.superclass !== null && syntax.kind !== 'CompositionType')
  );
}

function declsNamedIn({ types }: DeclarationContext, syntax: Ast.TypeSyntax, scope: Scope): TypeDecl[] {
  types.resolver.resolve(syntax, scope);
  const decls: TypeDecl[] = [];
  walk(syntax, (node) => {
    const decl =
      node.kind === 'NamedType' || node.kind === 'MemberType' ? types.resolver.recall(node, scope)?.decl : null;
    if (decl) decls.push(decl);
  });
  return decls;
}

function declsOfInferredType({ types }: DeclarationContext, variable: Decl): TypeDecl[] {
  if (variable.kind !== 'variable' || !bindingOf(variable)?.value) return [];
  const decls: TypeDecl[] = [];
  forEachType(types.declared.typeOf(variable), (part) => {
    if (part.kind === 'nominal') decls.push(part.decl);
    if (part.kind === 'existential') decls.push(...part.protocols);
  });
  return decls;
}
