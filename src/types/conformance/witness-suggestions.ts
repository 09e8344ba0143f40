import { type Decl, isTypeDecl, type NominalDecl, type ValueDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { allGenericParameters, selfTypeOf } from '../generics/requirements.js';
import { sameType, typeKey } from '../identity.js';
import { someType, substitute, withoutDynamicSelf } from '../transform.js';
import { Contains, has, type Type } from '../type.js';
import { type ConformanceGroup, conformanceEnvironment, selfMemberName } from './witness-groups.js';
import { hasSameLabels, hasSameStaticness, isSameSort, TypeMatcher } from './witness-matching.js';

/** A requirement whose type mentions an associated type. */
export interface Clue {
  readonly protocol: NominalDecl;
  readonly requirement: ValueDecl;
}

/** What one member says that an associated type is. */
export interface Suggestion {
  /** As it is written, so it may mention other associated types. */
  readonly type: Type;
  /** The same for equal types. Null if the type depends on a witness that is not known yet. */
  readonly key: string | null;
  readonly member: ValueDecl;
}

/** By the name of the associated type. */
export type Suggestions = ReadonlyMap<string, Suggestion>;

/** The requirements that mention one of the associated types. `isWanted` sifts their names first, which is cheaper. */
export function cluesTo(
  { declared }: TypeContext,
  protocols: readonly NominalDecl[],
  names: readonly string[],
  isWanted: (name: string) => boolean,
): Clue[] {
  const mentionsOne = (decl: Decl): decl is ValueDecl =>
    !isTypeDecl(decl) && someType(declared.typeOf(decl), (part) => names.includes(selfMemberName(part) ?? ''));
  return protocols.flatMap((protocol) =>
    protocol.members
      .names()
      .filter(isWanted)
      .flatMap((name) => protocol.members.named(name))
      .filter(mentionsOne)
      .map((requirement) => ({ protocol, requirement })),
  );
}

/** What the associated types would be if `member` were the witness of the requirement. Null if it cannot be. */
export function suggestionsOf(
  types: TypeContext,
  { nominal, names }: ConformanceGroup,
  { protocol, requirement }: Clue,
  member: Decl,
): Suggestions | null {
  if (!isSameSort(member, requirement) || !member.owner) return null;
  if (!hasSameLabels(member, requirement) || !hasSameStaticness(member, requirement)) return null;
  const { declared, members, normalizer } = types;
  const self = selfTypeOf(nominal);
  const environment = conformanceEnvironment(types, nominal, protocol);
  if (member.owner.requirements.length > 0 && !members.appliesTo(member, self, environment)) return null;
  const actual = withoutDynamicSelf(
    substitute(declared.typeOf(member), members.contextSubstitution(self, member.owner)),
    self,
  );
  const inScope = allGenericParameters(nominal);
  const suggestions = new Map<string, Suggestion>();
  const matcher = new TypeMatcher(types, (pattern, type) => {
    const name = selfMemberName(pattern);
    if (name === null || has(type, Contains.unknown)) return true;
    if (someType(type, (part) => part.kind === 'parameter' && !inScope.includes(part.decl))) return true;
    const canonical = normalizer.normalize(type, environment);
    const key = has(canonical, Contains.unknown) ? null : typeKey(canonical);
    if (!names.includes(name)) {
      const witness = key === null ? null : normalizer.project(self, name, environment);
      return !witness || has(witness, Contains.unknown) || sameType(witness, canonical);
    }
    const isItself = (part: Type): boolean => part.kind === 'member' && part.name === name && sameType(part.base, self);
    return someType(type, isItself) || addSuggestion(suggestions, name, { type, key, member });
  });
  const wanted = declared.typeOf(requirement);
  if (!matcher.matchesSignature(requirement, wanted, actual)) return null;
  // What a witness throws decides the `Failure` of `throws(Failure)`.
  if (wanted.kind === 'function' && actual.kind === 'function' && wanted.thrown?.kind === 'member')
    matcher.matchesThrown(wanted.thrown, actual.thrown);
  return suggestions;
}

/** Adds a suggestion, unless it contradicts an earlier one. Returns whether the two agree. */
export function addSuggestion(suggestions: Map<string, Suggestion>, name: string, added: Suggestion): boolean {
  const earlier = suggestions.get(name);
  if (!earlier || (earlier.key === null && added.key !== null)) suggestions.set(name, added);
  return !earlier || earlier.key === null || added.key === null || earlier.key === added.key;
}
