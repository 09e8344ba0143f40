import { ACCESS_LEVELS, accessOf, isNarrower, writtenAccess } from '../../../lookup/access.js';
import {
  type Decl,
  hasModifier,
  isCallable,
  isClassLike,
  isOperatorName,
  isProtocol,
  isRequirement,
  isStatic,
  type NominalDecl,
  nominalOf,
  takesArguments,
} from '../../../lookup/declarations.js';
import { isSettable, isStored } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import { type DeclarationContext, type Declared, offerReplacement } from '../context.js';
import { type DetailedKind, detailedKindOf, isInLibrary, isLocal, kindOf } from '../queries.js';

const MEMBERS: readonly DetailedKind[] = ['function', 'variable', 'subscript'];
const METHODS: readonly DetailedKind[] = ['function', 'accessor'];

/** What each modifier can be written on. Access levels go on nearly everything, and have rules of their own. */
const APPLICABLE_KINDS: Partial<Record<string, readonly DetailedKind[]>> = {
  static: MEMBERS,
  class: MEMBERS,
  final: [...MEMBERS, 'class', 'actor'],
  override: [...MEMBERS, 'initializer', 'associated-type'],
  dynamic: [...MEMBERS, 'initializer'],
  optional: MEMBERS,
  required: ['initializer'],
  convenience: ['initializer'],
  mutating: METHODS,
  nonmutating: METHODS,
  borrowing: METHODS,
  consuming: METHODS,
  lazy: ['variable'],
  weak: ['variable'],
  unowned: ['variable'],
  async: ['variable'],
  indirect: ['enum', 'case'],
  prefix: ['function'],
  postfix: ['function'],
  infix: [],
};

/** A declaration has at most one modifier of each group. */
const EXCLUSIVE_GROUPS: readonly (readonly string[])[] = [
  ACCESS_LEVELS,
  ['static', 'class'],
  ['static', 'final'],
  ['static', 'mutating'],
  ['final', 'open'],
  ['mutating', 'nonmutating', 'borrowing', 'consuming', '__consuming'],
  ['weak', 'unowned'],
  ['prefix', 'postfix'],
];

export function checkModifiers(context: DeclarationContext, decl: Declared): void {
  const { reporter } = context;
  for (const [index, modifier] of decl.modifiers.entries()) {
    if (/\s\(/.test(decl.scope.file.source.slice(modifier)))
      reporter.report(decl.scope, modifier, 'space-in-modifier', spelling(modifier));
    const conflicting = decl.modifiers.slice(0, index).find((earlier) => excludes(earlier, modifier));
    if (!appliesToKind(modifier, detailedKindOf(decl))) {
      reporter.report(decl.scope, modifier, 'modifier-not-applicable', spelling(modifier), kindOf(decl));
    } else if (conflicting) {
      reporter.report(decl.scope, modifier, 'conflicting-modifiers', spelling(conflicting), spelling(modifier));
    } else {
      checkInContext(context, decl, modifier);
    }
  }
}

function spelling({ name, detail }: Ast.Modifier): string {
  return detail ? `${name}(${detail})` : name;
}

function isAccessLevel({ name }: Ast.Modifier): boolean {
  return ACCESS_LEVELS.some((level) => level === name);
}

function excludes(one: Ast.Modifier, other: Ast.Modifier): boolean {
  if ((one.detail === 'set') !== (other.detail === 'set')) return false;
  return (
    one.name === other.name || EXCLUSIVE_GROUPS.some((group) => group.includes(one.name) && group.includes(other.name))
  );
}

function appliesToKind(modifier: Ast.Modifier, sort: DetailedKind): boolean {
  if (!isAccessLevel(modifier)) return APPLICABLE_KINDS[modifier.name]?.includes(sort) ?? true;
  if (modifier.detail) return sort === 'variable' || sort === 'subscript';
  return sort !== 'case' && sort !== 'deinitializer' && sort !== 'accessor';
}

function checkInContext(context: DeclarationContext, decl: Declared, modifier: Ast.Modifier): void {
  const owner = nominalOf(decl.owner);
  if (decl.owner && !owner) return;
  const { reporter } = context;
  const need = isAccessLevel(modifier)
    ? accessLevelRestriction(decl, modifier, owner)
    : modifierRestriction(context, decl, modifier, owner);
  if (need) {
    reporter.report(decl.scope, modifier, 'misplaced-modifier', spelling(modifier), need);
  } else if (modifier.name === 'class' && owner?.flavor !== 'class') {
    offerReplacement(reporter.report(decl.scope, modifier, 'class-member-outside-class'), modifier, 'static');
  } else if (modifier.name === 'convenience' && owner?.flavor === 'actor') {
    reporter.report(
      decl.scope,
      modifier,
      'needless-modifier',
      modifier.name,
      "an actor's initializers delegate without it",
    );
  } else if (decl.kind !== 'extension' && isAccessLevel(modifier)) {
    checkLevelAgainstOthers(context, decl, modifier);
  }
}

/** What the modifier is restricted to, worded for a message. Null if this declaration qualifies. */
function modifierRestriction(
  { types }: DeclarationContext,
  decl: Declared,
  { name }: Ast.Modifier,
  owner: NominalDecl | null,
): string | null {
  const unless = (isFine: boolean, need: string): string | null => (isFine ? null : need);
  switch (name) {
    case 'static':
    case 'class':
      return unless(owner !== null, 'members of types');
    case 'final':
      return unless(decl.kind === 'nominal' || isClassLike(owner), 'classes and their members');
    case 'override':
      return unless(isClassLike(owner) || isProtocol(decl.owner), 'members of classes');
    case 'required':
    case 'convenience':
      return unless(
        owner?.flavor === 'class' || (owner?.flavor === 'actor' && name === 'convenience'),
        `initializers of classes, and '${owner?.name}' is no class`,
      );
    case 'optional':
      return unless(isProtocol(decl.owner), 'requirements of protocols');
    case 'mutating':
    case 'nonmutating': {
      if (!decl.owner || !owner) return 'methods and accessors of members';
      const environment = types.signatures.environmentOf(owner);
      const isReference = isProtocol(owner)
        ? decl.owner === owner && environment.boundsOf(selfTypeOf(owner)).isClassBound
        : isClassLike(owner);
      return unless(!isReference, `members of value types, and '${owner.name}' is a reference type`);
    }
    case 'indirect':
      if (decl.kind !== 'case' || !owner) return null;
      if (hasModifier(owner, 'indirect')) return "cases of an enum that is not 'indirect' as a whole";
      return unless(takesArguments(decl), 'cases with associated values');
    case 'prefix':
    case 'postfix':
      return unless(
        isOperatorName(decl.name) && isCallable(decl) && decl.parameters.length === 1,
        'operators with one operand',
      );
    case 'async':
      return unless(!decl.owner && decl.kind === 'variable' && !decl.isVar, "local 'let' declarations");
    default:
      return null;
  }
}

function accessLevelRestriction(
  decl: Declared,
  { name, detail }: Ast.Modifier,
  owner: NominalDecl | null,
): string | null {
  if (isLocal(decl)) return 'declarations that are not local';
  if (decl.kind === 'extension') {
    if (name === 'open') return 'classes and the members that can be overridden';
    return decl.node.inherited.length > 0 ? 'extensions that add no conformance' : null;
  }
  if (isRequirement(decl)) return 'the protocol as a whole, not for its requirements';
  if (detail && (decl.kind === 'variable' || decl.kind === 'subscript') && !isSettable(decl) && !isInLibrary(decl)) {
    return 'what can be set, and this is read-only';
  }
  return name === 'open' && !canBeOpen(decl, owner)
    ? "classes and the members that can be overridden; use 'public'"
    : null;
}

function canBeOpen(decl: Decl, owner: NominalDecl | null): boolean {
  if (decl.kind === 'nominal') return isClassLike(decl);
  const isConstant = decl.kind === 'variable' && isStored(decl) && !decl.isVar;
  const isFinal = isConstant || (isStatic(decl) && !hasModifier(decl, 'class'));
  return isClassLike(owner) && MEMBERS.includes(decl.kind) && !isFinal;
}

function checkLevelAgainstOthers({ reporter }: DeclarationContext, decl: Decl, modifier: Ast.Modifier): void {
  const level = writtenAccess(decl, modifier.detail === 'set' ? 'set' : null);
  if (!level) return;
  if (modifier.detail) {
    const getter = accessOf(decl);
    if (isNarrower(getter, level)) reporter.report(decl.scope, modifier, 'setter-wider-than-getter', level, getter);
    return;
  }
  const ofExtension = decl.owner?.kind === 'extension' ? writtenAccess(decl.owner) : undefined;
  const limit = ofExtension === 'private' ? 'fileprivate' : ofExtension;
  if (ofExtension && limit && limit !== 'public' && isNarrower(limit, level)) {
    reporter.report(decl.scope, modifier, 'member-wider-than-extension', level, ofExtension);
  }
}
