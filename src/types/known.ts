import { type CallableDecl, fullName, type NominalDecl } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import { type NominalType, nominalType, protocolType, type Type } from './type.js';

export const LITERAL_PROTOCOLS = [
  'ExpressibleByNilLiteral',
  'ExpressibleByBooleanLiteral',
  'ExpressibleByIntegerLiteral',
  'ExpressibleByFloatLiteral',
  'ExpressibleByUnicodeScalarLiteral',
  'ExpressibleByExtendedGraphemeClusterLiteral',
  'ExpressibleByStringLiteral',
  'ExpressibleByStringInterpolation',
  'ExpressibleByArrayLiteral',
  'ExpressibleByDictionaryLiteral',
] as const;

/** The library's types and protocols to which the language itself refers. A test holds the checker to naming no others. */
export const KNOWN_NAMES = [
  'Bool',
  'Int',
  'Int8',
  'UInt8',
  'Double',
  'String',
  'Substring',
  'Never',
  'Optional',
  'Array',
  'InlineArray',
  'SIMD',
  'Dictionary',
  'Set',
  'AnyHashable',
  'Regex',
  'AnyRegexOutput',
  'CGFloat',
  'NSObject',
  'NSError',
  'NSNumber',
  'NSValue',
  '_ObjectiveCBridgeable',
  'DefaultStringInterpolation',
  'UnsafePointer',
  'UnsafeMutablePointer',
  'UnsafeRawPointer',
  'UnsafeMutableRawPointer',
  'AnyKeyPath',
  'PartialKeyPath',
  'KeyPath',
  'WritableKeyPath',
  'ReferenceWritableKeyPath',
  'Error',
  'Sequence',
  'AsyncSequence',
  'AsyncIteratorProtocol',
  'Equatable',
  'Hashable',
  'Comparable',
  'RawRepresentable',
  'CaseIterable',
  'Encodable',
  'Decodable',
  'CodingKey',
  'Sendable',
  'SendableMetatype',
  'Copyable',
  'Escapable',
  'BitwiseCopyable',
  'Actor',
  'GlobalActor',
  'MainActor',
  ...LITERAL_PROTOCOLS,
] as const;

export type KnownName = (typeof KNOWN_NAMES)[number];
export type LiteralProtocolName = (typeof LITERAL_PROTOCOLS)[number];

export const POINTERS: readonly KnownName[] = [
  'UnsafePointer',
  'UnsafeMutablePointer',
  'UnsafeRawPointer',
  'UnsafeMutableRawPointer',
];

export function isCollectionLiteral(protocol: LiteralProtocolName): boolean {
  return protocol === 'ExpressibleByArrayLiteral' || protocol === 'ExpressibleByDictionaryLiteral';
}

export function isCoreType(decl: NominalDecl, name: KnownName): boolean {
  return decl.name === name && decl.owner === null && decl.scope.file.module.isBuiltIn;
}

export function isKnown(type: Type, name: KnownName): boolean {
  return type.kind === 'nominal' && isCoreType(type.decl, name);
}

/** `type(of:)`, whose signature cannot say how its result relates to its argument. */
export function isDynamicTypeQuery(decl: CallableDecl): boolean {
  return (
    decl.name === 'type' && decl.owner === null && decl.scope.file.module.isBuiltIn && fullName(decl) === 'type(of:)'
  );
}

/** The two functions whose generic parameter may stand for a function that does not escape. */
export function acceptsNonEscaping(decl: CallableDecl): boolean {
  const isLender = decl.name === 'withoutActuallyEscaping' && decl.scope.file.module.isBuiltIn;
  return isLender || isDynamicTypeQuery(decl);
}

/** `_openExistential`, whose closure is passed the value inside an existential, as one of a type that has no name. */
export function opensExistentialValue(decl: CallableDecl): boolean {
  return decl.name === '_openExistential' && decl.scope.file.module.isBuiltIn;
}

/** The `T` of `T?`, or null. */
export function wrappedType(type: Type): Type | null {
  return type.kind === 'nominal' && isCoreType(type.decl, 'Optional') ? type.args[0] : null;
}

export function withoutOptionals(type: Type): Type {
  const wrapped = wrappedType(type);
  return wrapped ? withoutOptionals(wrapped) : type;
}

export class KnownTypes {
  private readonly decls = new Map<KnownName, NominalDecl>();

  constructor(private readonly program: Program) {}

  decl(name: KnownName): NominalDecl {
    const decl = this.decls.get(name) ?? this.program.hierarchy.coreNominal(name);
    if (!decl) throw new Error(`the library does not declare '${name}'`);
    this.decls.set(name, decl);
    return decl;
  }

  type(name: KnownName, ...args: Type[]): NominalType {
    return nominalType(this.decl(name), args);
  }

  optional(wrapped: Type): NominalType {
    return this.type('Optional', wrapped);
  }

  get anyError(): Type {
    return protocolType(this.decl('Error'));
  }
}
