import { isReleasedAttribute } from '../check/declarations/attributes/resolution.js';
import {
  APPLE_SYSTEMS,
  type Configuration,
  DEFAULT_COMPILER_VERSION,
  parseVersion,
  SWIFT_5_MODE,
  type Version,
} from '../lookup/configuration.js';

import { featuresOf } from './features.js';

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

const TOOLCHAIN_MODULES = 'Cxx Dispatch Distributed Observation Synchronization Testing XCTest';
const CORELIBS =
  'CoreFoundation FoundationEssentials FoundationInternationalization FoundationNetworking FoundationXML';
const APPLE_MODULES = `Accelerate AVFoundation CloudKit Combine CommonCrypto Compression CoreData CoreFoundation CoreGraphics
  CoreLocation CoreText CryptoKit Darwin ImageIO MachO MapKit Network ObjectiveC os OSLog SceneKit Security simd SpriteKit
  SQLite3 StoreKit SwiftData SwiftUI System UniformTypeIdentifiers UserNotifications zlib`;
const LARGE_SCREEN_MODULES = `${APPLE_MODULES} AVKit CFNetwork CoreImage Metal QuartzCore SystemConfiguration`;

/** What each system's toolchain can import, beyond `TOOLCHAIN_MODULES` and the modules that we have. */
const SYSTEM_MODULES: Record<string, string> = {
  Linux: `${CORELIBS} Glibc`,
  macOS: `${LARGE_SCREEN_MODULES} AppKit Cocoa IOKit WebKit`,
  iOS: `${LARGE_SCREEN_MODULES} MobileCoreServices UIKit WebKit`,
  tvOS: `${LARGE_SCREEN_MODULES} MobileCoreServices TVUIKit UIKit`,
  watchOS: `${APPLE_MODULES} UIKit WatchKit`,
  visionOS: `${LARGE_SCREEN_MODULES} UIKit WebKit`,
  Windows: `${CORELIBS} CRT ucrt WinSDK`,
  WASI: 'FoundationEssentials WASILibc',
  Android: `${CORELIBS} Android Bionic`,
  FreeBSD: `${CORELIBS} Glibc`,
};

/** Built-in modules that not every system has. */
const SYSTEM_BOUND = /^(Glibc|Foundation(Essentials|Internationalization|Networking|XML))$/;

const ENVIRONMENTS = new Map<string, Configuration['environment']>([
  ['simulator', 'simulator'],
  ['macabi', 'macCatalyst'],
]);

/** The settings of a build that can differ from one module to the next. */
export interface ModuleSettings {
  /** The flags that `#if` finds set. */
  readonly defines?: readonly string[];
  /** The language mode: `4`, `4.2`, `5` (the default) or `6`. */
  readonly swiftVersion?: string;
  /** The release of the compiler whose rules and library apply: `6.0.3` (the default) or a later one. */
  readonly compilerVersion?: string;
  /** The upcoming and experimental features that are enabled, such as `ExistentialAny`. */
  readonly features?: readonly string[];
  /** Whether declarations that state no isolation are on the main actor. */
  readonly isMainActorByDefault?: boolean;
}

export interface BuildSettings extends ModuleSettings {
  /** The platform and its oldest supported version: `linux` (the default), `macos14`, `arm64-apple-ios17.0`. */
  readonly target?: string;
}

/** Throws a `RangeError` if a setting has no meaning. */
export function configurationFor(settings: BuildSettings, hasModule: (name: string) => boolean): Configuration {
  const { target = 'linux', defines, swiftVersion = '5', isMainActorByDefault = false } = settings;
  const compilerVersion = compilerVersionOf(settings);
  const parts = target.toLowerCase().split('-');
  const [, name, version] =
    parts
      .map((part) => /^([a-z]+)([\d.]*)$/.exec(part))
      .findLast((match) => match && Object.hasOwn(SYSTEMS, match[1])) ?? [];
  if (!name) throw new RangeError(`'${target}' names no platform; try 'linux', 'macos14' or 'arm64-apple-ios17.0'`);
  const os = SYSTEMS[name];
  const isApple = APPLE_SYSTEMS.has(os);
  const ofSystem = `${TOOLCHAIN_MODULES} ${SYSTEM_MODULES[os]}`.split(/\s+/);
  const features = featuresOf(compilerVersion, swiftVersion === '6', settings.features ?? []);
  const canImport = (path: string): boolean => {
    const [module, submodule] = path.split('.');
    // Only modules in C have submodules. Of the system's, we take those of Apple's SDKs on trust.
    if (submodule) return isApple && canImport(module);
    return ofSystem.includes(module) || (!SYSTEM_BOUND.test(module) && hasModule(module));
  };
  const arch = parts.length > 2 ? parts[0].replace('aarch64', 'arm64') : isApple ? 'arm64' : 'x86_64';
  return {
    defines: new Set(defines),
    os,
    osVersion: version ? parseVersion(version) : null,
    arch,
    compilerVersion,
    languageVersion: languageVersionOf(swiftVersion, compilerVersion),
    environment: ENVIRONMENTS.get(parts[parts.length - 1]) ?? null,
    isMainActorByDefault,
    canImport,
    hasFeature: (feature) => features.has(feature),
    hasAttribute: (attribute) => isReleasedAttribute(attribute, compilerVersion),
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
