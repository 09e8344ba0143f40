import { type Container, type Decl, type ExtensionDecl, isProtocol, nominalOf } from './declarations.js';
import { importsTestably } from './imports.js';
import type { FileUnit } from './module.js';
import type { Scope } from './scope.js';

/** From the narrowest to the widest. */
export const ACCESS_LEVELS = ['private', 'fileprivate', 'internal', 'package', 'public', 'open'] as const;
export type AccessLevel = (typeof ACCESS_LEVELS)[number];

export function isNarrower(level: AccessLevel, than: AccessLevel): boolean {
  return ACCESS_LEVELS.indexOf(level) < ACCESS_LEVELS.indexOf(than);
}

/** The level in a modifier: `private`, or with the detail `set`, `private(set)`. */
export function writtenAccess(decl: Decl | ExtensionDecl, detail: 'set' | null = null): AccessLevel | undefined {
  return ACCESS_LEVELS.find((level) =>
    decl.modifiers.some((modifier) => modifier.name === level && modifier.detail === detail),
  );
}

/** The level that a declaration states or gets by default, before that of its type limits it. */
export function accessOf(decl: Decl): AccessLevel {
  if (decl.scope.file.module.isLibrary) return writtenAccess(decl) ?? 'public';
  const { owner } = decl;
  const written = writtenAccess(decl);
  if (written) return written === 'private' && !owner ? 'fileprivate' : written;
  if (owner?.kind === 'extension') return widenPrivate(writtenAccess(owner) ?? 'internal');
  return owner && (isProtocol(owner) || decl.kind === 'case') ? widenPrivate(accessOf(owner)) : 'internal';
}

export function setterAccessOf(decl: Decl): AccessLevel {
  return writtenAccess(decl, 'set') ?? accessOf(decl);
}

export function isAccessible(decl: Decl, from: Scope, level: AccessLevel = accessOf(decl)): boolean {
  if (level !== 'private' && level !== 'fileprivate') return reachesModuleOf(from.file, decl, level);
  if (decl.scope.file !== from.file) return false;
  return level === 'fileprivate' || !decl.owner || isWithin(from, decl.owner);
}

/** Whether the declaration's module lets the file see it. What the file may see within its own module is not asked. */
export function reachesModuleOf(file: FileUnit, decl: Decl, level?: AccessLevel): boolean {
  const home = decl.scope.file.module;
  if (home === file.module || home.isBuiltIn) return true;
  switch (level ?? accessOf(decl)) {
    case 'open':
    case 'public':
      return true;
    case 'package':
      return (home.packageName !== null && home.packageName === file.module.packageName) || importsTestably(file, home);
    case 'internal':
      return importsTestably(file, home);
    default:
      return false;
  }
}

/** Whether the file may subclass a class or override a member. Other modules need it to be `open`. */
export function isOpenTo(file: FileUnit, decl: Decl): boolean {
  const home = decl.scope.file.module;
  return home === file.module || accessOf(decl) === 'open' || importsTestably(file, home);
}

function widenPrivate(level: AccessLevel): AccessLevel {
  return level === 'private' ? 'fileprivate' : level;
}

/** A private member is shared by a type, its extensions in the same file, and the types nested in those. */
function isWithin(from: Scope, owner: Container): boolean {
  const target = nominalOf(owner);
  for (let container = from.container; container; ) {
    const nominal = nominalOf(container);
    if (container === owner || (nominal && nominal === target)) return true;
    container = (nominal ?? container).scope.container;
  }
  return false;
}
