import { compareVersions, type Version } from '../../../lookup/configuration.js';
import { findAttribute, type NominalDecl } from '../../../lookup/declarations.js';
import type { Program } from '../../../lookup/program.js';
import type { Scope } from '../../../lookup/scope.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { DetailedKind } from '../queries.js';

const CONCRETE_TYPES: readonly DetailedKind[] = ['struct', 'class', 'enum', 'actor'];
const TYPES: readonly DetailedKind[] = [...CONCRETE_TYPES, 'protocol'];
const CODE: readonly DetailedKind[] = ['function', 'initializer', 'deinitializer', 'subscript', 'variable', 'accessor'];

/** The attributes that came after Swift 6.0, with their releases. */
const NEWER_ATTRIBUTES = new Map<string, Version>([
  ['abi', [6, 2]],
  ['c', [6, 3]],
  ['concurrent', [6, 2]],
  ['export', [6, 3]],
  ['lifetime', [6, 2]],
  ['nonexhaustive', [6, 2, 3]],
  ['safe', [6, 2]],
  ['section', [6, 3]],
  ['specialize', [6, 3]],
  ['specialized', [6, 3]],
  ['unsafe', [6, 2]],
  ['used', [6, 3]],
]);

/** The attributes of the language, with what each can be written on; null for "nearly anything". */
const ON_DECLARATIONS = new Map<string, readonly DetailedKind[] | null>([
  ...[...NEWER_ATTRIBUTES.keys()].map((name): [string, null] => [name, null]),
  ['attached', ['macro']],
  ['available', null],
  ['backDeployed', CODE],
  ['concurrent', CODE],
  ['discardableResult', ['function', 'initializer', 'accessor', 'macro']],
  ['dynamicCallable', TYPES],
  ['dynamicMemberLookup', TYPES],
  ['exclusivity', ['variable']],
  ['freestanding', ['macro']],
  ['frozen', ['struct', 'enum']],
  ['globalActor', CONCRETE_TYPES],
  ['inlinable', CODE],
  ['inline', CODE],
  ['main', [...CONCRETE_TYPES, 'extension']],
  ['nonobjc', null],
  ['preconcurrency', null],
  ['propertyWrapper', CONCRETE_TYPES],
  ['resultBuilder', TYPES],
  ['rethrows', ['protocol']],
  ['Sendable', ['function', 'initializer', 'accessor']],
  ['storageRestrictions', ['accessor']],
  ['testable', []],
  ['usableFromInline', null],
  ['warn_unqualified_access', ['function']],
]);

/** These need the Objective-C runtime. */
const OBJECTIVE_C = new Set([
  'GKInspectable',
  'IBAction',
  'IBDesignable',
  'IBInspectable',
  'IBOutlet',
  'IBSegueAction',
  'implementation',
  'NSApplicationMain',
  'NSCopying',
  'NSManaged',
  'objc',
  'objcMembers',
  'requires_stored_property_inits',
  'UIApplicationMain',
]);

export const RENAMED_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ['_inlineable', 'inlinable'],
  ['_versioned', 'usableFromInline'],
]);

const ON_TYPES = new Set(['autoclosure', 'convention', 'escaping', 'isolated', 'retroactive', 'unchecked']);

const ROLES = ['propertyWrapper', 'resultBuilder', 'globalActor'] as const;

export type ResolvedAttribute =
  | { readonly kind: 'built-in'; readonly name: string; readonly kinds: readonly DetailedKind[] | null }
  | { readonly kind: 'for-types' | 'objective-c' | 'macro' | 'unknown'; readonly name: string }
  /** Names a type, which is `plain-type` if it is not made to be an attribute. */
  | { readonly kind: (typeof ROLES)[number] | 'plain-type'; readonly name: string; readonly nominal: NominalDecl };

/** What `#if hasAttribute` finds. */
export function isReleasedAttribute(name: string, compiler: Version): boolean {
  const release = NEWER_ATTRIBUTES.get(name);
  if (release) return compareVersions(compiler, release) >= 0;
  return ON_DECLARATIONS.has(name) || ON_TYPES.has(name) || OBJECTIVE_C.has(name);
}

export function resolveAttribute(
  { hierarchy, names }: Program,
  { type }: Ast.Attribute,
  scope: Scope,
): ResolvedAttribute {
  const name = type.kind === 'NamedType' ? type.name : scope.file.source.slice(type);
  const kinds = ON_DECLARATIONS.get(name);
  if (kinds !== undefined) return { kind: 'built-in', name, kinds };
  if (ON_TYPES.has(name)) return { kind: 'for-types', name };
  if (OBJECTIVE_C.has(name)) return { kind: 'objective-c', name };
  if (names.global(`#${name}`, scope.file).length > 0) return { kind: 'macro', name };
  const [nominal] = hierarchy.nominalsNamedBy(type, scope);
  if (nominal) return { kind: ROLES.find((role) => findAttribute(nominal, role)) ?? 'plain-type', name, nominal };
  // The compiler's own attributes begin with an underscore, and come and go between releases.
  return name.startsWith('_') ? { kind: 'built-in', name, kinds: null } : { kind: 'unknown', name };
}
