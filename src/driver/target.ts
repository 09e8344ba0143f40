import { isReleasedAttribute } from '../check/declarations/attributes/resolution.js';
import { APPLE_SYSTEMS, type Configuration, parseVersion } from '../lookup/configuration.js';

const SYSTEMS: Record<string, string> = {
  linux: 'Linux',
  macos: 'macOS',
  macosx: 'macOS',
  ios: 'iOS',
  tvos: 'tvOS',
  watchos: 'watchOS',
  visionos: 'visionOS',
  xros: 'visionOS',
  windows: 'Windows',
  wasi: 'WASI',
  android: 'Android',
  freebsd: 'FreeBSD',
};

const APPLE_MODULES = ['Darwin', 'ObjectiveC', 'Combine', 'CoreGraphics', 'SwiftUI', 'os'];

/** What each system's toolchain can import, beyond Dispatch and the modules that we have. */
const SYSTEM_MODULES: Record<string, readonly string[]> = {
  Linux: ['Glibc'],
  macOS: [...APPLE_MODULES, 'AppKit', 'Cocoa'],
  iOS: [...APPLE_MODULES, 'UIKit'],
  tvOS: [...APPLE_MODULES, 'UIKit'],
  watchOS: [...APPLE_MODULES, 'UIKit', 'WatchKit'],
  visionOS: [...APPLE_MODULES, 'UIKit'],
  Windows: ['WinSDK', 'ucrt', 'CRT'],
  WASI: ['WASILibc'],
  Android: ['Android'],
  FreeBSD: ['Glibc'],
};

/** What `hasFeature` finds in the compiler of `COMPILER_VERSION`, in our language mode. */
const FEATURES = new Set(
  `Actors AssociatedTypeAvailability AssociatedTypeImplements AsyncAwait AsyncSequenceFailure AttachedMacros
  BareSlashRegexLiterals BitwiseCopyable BitwiseCopyable2 BodyMacros BorrowingSwitch ConcurrentFunctions
  ConformanceSuppression EffectfulProp ExpressionMacroDefaultArguments ExtensionMacroAttr ExtensionMacros
  FreestandingExpressionMacros FreestandingMacros GlobalActors ImplicitSelfCapture InheritActorContext IsolatedAny
  IsolatedAny2 LayoutPrespecialization LexicalLifetimes Macros MarkerProtocol MoveOnly MoveOnlyPartialConsumption
  MoveOnlyResilientTypes NoAsyncAvailability NoncopyableGenerics OptionalIsolatedParameters ParameterPacks
  PrimaryAssociatedTypes2 RethrowsProtocol RetroactiveAttribute Sendable SendingArgsAndResults
  SpecializeAttributeWithAvailability TypedThrows UnavailableFromAsync UnsafeInheritExecutor`.split(/\s+/),
);

/** Reads `linux`, `macos14`, `ios17.2`, or a triple such as `arm64-apple-macosx14.0`. Throws if it names no system. */
export function configurationFor(
  target: string,
  defines: readonly string[],
  hasModule: (name: string) => boolean,
): Configuration {
  const parts = target.toLowerCase().split('-');
  const [, name, version] =
    parts.map((part) => /^([a-z]+)([\d.]*)$/.exec(part)).find((match) => match && Object.hasOwn(SYSTEMS, match[1])) ??
    [];
  if (!name) throw new RangeError(`'${target}' names no platform; try 'linux', 'macos14' or 'arm64-apple-ios17.0'`);
  const os = SYSTEMS[name];
  const isApple = APPLE_SYSTEMS.has(os);
  const ofSystem = ['Dispatch', ...SYSTEM_MODULES[os]];
  const arch = parts.length > 2 ? parts[0].replace('aarch64', 'arm64') : isApple ? 'arm64' : 'x86_64';
  return {
    defines: new Set(defines),
    os,
    osVersion: version ? parseVersion(version) : null,
    arch,
    canImport: (module) => ofSystem.includes(module) || (module !== 'Glibc' && hasModule(module)),
    hasFeature: (feature) => FEATURES.has(feature),
    hasAttribute: isReleasedAttribute,
  };
}
