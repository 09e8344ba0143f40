import type { Note } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { isAccessible } from '../../../lookup/access.js';
import { isUnavailable } from '../../../lookup/availability.js';
import { CODING_KEYS } from '../../../lookup/coding-keys.js';
import {
  type Decl,
  hasModifier,
  type NominalDecl,
  takesArguments,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { bindingOf, casesOf, hasInitialValue } from '../../../lookup/storage.js';
import { isCoreType, type KnownName } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { canBeSubclassed, isFailable, isInLibrary } from '../queries.js';
import { failureOf } from '../requirements.js';
import { essentialPartsOf, type StoredPart } from '../stored-parts.js';
import type { Conformance } from './conformance.js';

/** Why a witness cannot be derived. Empty if it can; null if the language never derives this requirement. */
type DerivationFailures = Note[] | null;

/** Decides whether the compiler would synthesize the witness, as it does for `Equatable` or `Codable`. */
export function deriveWitness(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
): DerivationFailures {
  const { nominal, protocol, container } = conformance;
  const is = (name: KnownName): boolean => isCoreType(protocol, name);
  if (is('Actor')) return nominal.flavor === 'actor' ? [] : null;
  if (is('Hashable') && requirement.kind === 'variable') return [];
  if (isInLibrary(nominal)) return null;
  const hasRawType = context.program.hierarchy.implicit.rawTypeSyntax(nominal) !== null;
  if (is('RawRepresentable')) return hasRawType ? [] : null;
  if (is('Hashable') && usesHashValue(context, nominal)) return [];
  const failures = deriveFromContents(context, conformance, requirement, hasRawType);
  const isPlainEnum = nominal.flavor === 'enum' && !casesOf(nominal).some(takesArguments);
  const isDerivedAnywhere = isPlainEnum && (is('Equatable') || is('Hashable') || is('CodingKey'));
  const isElsewhere = container.scope.file !== nominal.scope.file && !isDerivedAnywhere;
  return failures && isElsewhere
    ? [noteAt(nominal, 'a conformance is derived only in the file that declares the type')]
    : failures;
}

/** Derivation for the protocols that depend on the type's stored properties or cases. */
function deriveFromContents(
  context: DeclarationContext,
  conformance: Conformance,
  requirement: ValueDecl,
  hasRawType: boolean,
): DerivationFailures {
  const { nominal, protocol } = conformance;
  const is = (name: KnownName): boolean => isCoreType(protocol, name);
  const never = (reason: string): Note[] => [noteAt(nominal, `'${protocol.name}' is not derived for ${reason}`)];
  const memberwise = (): Note[] => nonconformingParts(context, conformance, essentialPartsOf(context.types, nominal));
  const isEnum = nominal.flavor === 'enum';
  if (is('Equatable') || is('Hashable'))
    return isEnum || nominal.flavor === 'struct' ? memberwise() : never('a class or an actor');
  if (is('Comparable') && requirement.name === '<') {
    return isEnum && !hasRawType ? memberwise() : never('anything but an enum without a raw type');
  }
  const isMarked = (decl: ValueDecl): boolean => isUnavailable(decl, context.program.configuration);
  if (is('CaseIterable') && casesOf(nominal).some(isMarked)) return never('an enum with an unavailable case');
  if (is('CaseIterable') || is('CodingKey')) {
    return isEnum && !casesOf(nominal).some(takesArguments)
      ? []
      : never('anything but an enum without associated values');
  }
  return is('Encodable') || is('Decodable') ? deriveCoding(context, conformance) : null;
}

/** Whether the type declares `hashValue`, from which `hash(into:)` is derived. Reports it as deprecated. */
function usesHashValue(context: DeclarationContext, nominal: NominalDecl): boolean {
  const [hashValue] = context.program.hierarchy.ownMembers(nominal, 'hashValue');
  if (hashValue) reportAtDecl(context, hashValue, 'hash-value-as-witness', nominal.name);
  return hashValue !== undefined;
}

/** A note for each stored property or associated value whose type does not conform to the protocol. */
function nonconformingParts(
  context: DeclarationContext,
  { protocol, environment }: Conformance,
  parts: readonly StoredPart[],
): Note[] {
  return parts
    .filter(({ decl }) => !context.incomplete.hasOpaqueAttribute(decl))
    .filter(({ type }) => failureOf(context, { kind: 'conforms', subject: type, protocol }, environment))
    .map(({ decl, type }) =>
      noteAt(decl, `'${decl.name}' holds a '${printType(type)}', which is not '${protocol.name}'`),
    );
}

/** Derivation of `Encodable` or `Decodable`: checks the stored properties against any `CodingKeys`. */
function deriveCoding(context: DeclarationContext, conformance: Conformance): Note[] {
  const { program, types } = context;
  const { nominal, protocol, container } = conformance;
  const isDecoding = isCoreType(protocol, 'Decodable');
  if (isDecoding && container !== nominal && canBeSubclassed(nominal)) {
    return [
      noteAt(container, "an extension cannot give a class that is not final the 'required' initializer 'init(from:)'"),
    ];
  }
  const superclassFailures = isDecoding ? superclassWithoutInitializer(context, conformance) : [];
  if (superclassFailures.length > 0) return superclassFailures;
  const parts = essentialPartsOf(types, nominal);
  const [written] = program.hierarchy.containersOf(nominal).flatMap(({ members }) => members.named(CODING_KEYS));
  if (!written) {
    if (isDecoding) warnOfUndecodedConstants(context, parts);
    return nonconformingParts(context, conformance, parts);
  }
  if (written.kind === 'alias') return [];
  if (written.kind !== 'nominal' || written.flavor !== 'enum')
    return [noteAt(written, `'${CODING_KEYS}' is not an enum`)];
  // An enum's associated values have keys of their own.
  if (nominal.flavor === 'enum' || context.incomplete.isIncomplete(written)) return [];
  if (!program.hierarchy.descendsFrom(written, types.known.decl('CodingKey'))) {
    return [noteAt(written, `'${CODING_KEYS}' does not conform to 'CodingKey'`)];
  }
  const keys = casesOf(written);
  const isCoded = ({ decl }: StoredPart): boolean => keys.some(({ name }) => name === decl.name);
  const startsWithValue = ({ decl }: StoredPart): boolean =>
    decl.kind !== 'variable' || hasInitialValue(decl) || decl.attributes.length > 0;
  const strayKeys = keys.filter(({ name }) => !parts.some(({ decl }) => decl.name === name));
  const leftUnset = isDecoding ? parts.filter((part) => !isCoded(part) && !startsWithValue(part)) : [];
  return [
    ...nonconformingParts(context, conformance, parts.filter(isCoded)),
    ...strayKeys.map((key) => noteAt(key, `the key '${key.name}' names no stored property`)),
    ...leftUnset.map(({ decl }) => noteAt(decl, `'${decl.name}' has neither a key nor an initial value`)),
  ];
}

/** A derived `init(from:)` calls `super.init()`, so that has to be designated, accessible and not failable. */
function superclassWithoutInitializer(
  { incomplete, program, types }: DeclarationContext,
  conformance: Conformance,
): Note[] {
  const { nominal, self, environment } = conformance;
  const superclass = self.kind === 'nominal' ? types.members.superclassOf(self) : null;
  if (!superclass || isInLibrary(superclass.decl) || incomplete.isIncomplete(superclass.decl)) return [];
  if (program.hierarchy.descendsFrom(superclass.decl, conformance.protocol)) return [];
  const isUsable = (decl: Decl): boolean =>
    decl.kind === 'initializer' &&
    decl.parameters.length === 0 &&
    !hasModifier(decl, 'convenience') &&
    !isFailable(decl) &&
    isAccessible(decl, nominal.memberScope);
  if (types.members.lookUp(superclass, 'init', environment).some(isUsable)) return [];
  return [noteAt(superclass.decl, "a derived 'init(from:)' has to call a designated 'init()' of this superclass")];
}

/** A `let` with an initial value cannot be overwritten, so decoding skips it. */
function warnOfUndecodedConstants(context: DeclarationContext, parts: readonly StoredPart[]): void {
  for (const { decl } of parts) {
    if (decl.kind === 'variable' && !decl.isVar && bindingOf(decl)?.value)
      reportAtDecl(context, decl, 'constant-not-decoded', decl.name);
  }
}
