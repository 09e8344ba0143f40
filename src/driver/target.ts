import { isReleasedAttribute } from '../check/declarations/attributes/resolution.js';
import {
  APPLE_SYSTEMS,
  type Configuration,
  DEFAULT_COMPILER_VERSION,
  parseVersion,
  SWIFT_5_MODE,
  type Version,
} from '../lookup/configuration.js';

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

/** What `hasFeature` finds in Swift 6.0, in every language mode. */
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

/** The settings of a build that can differ from one module to the next. */
export interface ModuleSettings {
  /** The flags that `#if` finds set. */
  readonly defines?: readonly string[];
  /** The language mode: `4`, `4.2`, `5` (the default) or `6`. */
  readonly swiftVersion?: string;
  /** The release of the compiler whose rules and library apply: `6.0.3` (the default) or a later one. */
  readonly compilerVersion?: string;
}

export interface BuildSettings extends ModuleSettings {
  /** The platform and its oldest supported version: `linux` (the default), `macos14`, `arm64-apple-ios17.0`. */
  readonly target?: string;
}

/** Throws a `RangeError` if a setting has no meaning. */
export function configurationFor(settings: BuildSettings, hasModule: (name: string) => boolean): Configuration {
  const { target = 'linux', defines, swiftVersion = '5' } = settings;
  const compilerVersion = compilerVersionOf(settings);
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
    compilerVersion,
    languageVersion: languageVersionOf(swiftVersion, compilerVersion),
    canImport: (module) => ofSystem.includes(module) || (module !== 'Glibc' && hasModule(module)),
    hasFeature: (feature) => FEATURES.has(feature),
    hasAttribute: isReleasedAttribute,
  };
}

function compilerVersionOf({ compilerVersion }: ModuleSettings): Version {
  if (compilerVersion === undefined) return DEFAULT_COMPILER_VERSION;
  if (/^([6-9]|[1-9]\d)(\.\d+){0,2}$/.test(compilerVersion)) return parseVersion(compilerVersion);
  throw new RangeError(`'${compilerVersion}' is no compiler version from 6.0 on; try '6.2'`);
}

function languageVersionOf(mode: string, compilerVersion: Version): Version {
  switch (mode) {
    case '4':
      return [4, 1, 50];
    case '4.2':
      return [4, 2];
    case '5':
      return SWIFT_5_MODE;
    case '6':
      return compilerVersion;
    default:
      throw new RangeError(`'${mode}' is no language mode; the modes are 4, 4.2, 5 and 6`);
  }
}
