import { type Configuration, parseVersion } from '../lookup/configuration.js';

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
const APPLE_SYSTEMS = new Set(['macOS', 'iOS', 'tvOS', 'watchOS', 'visionOS']);

/** Reads `linux`, `macos14`, `ios17.2`, or a triple such as `arm64-apple-macosx14.0`. Throws if it names no system. */
export function configurationFor(
  target: string,
  defines: readonly string[],
  libraries: readonly string[],
): Configuration {
  const parts = target.toLowerCase().split('-');
  const [, name, version] =
    parts.map((part) => /^([a-z]+)([\d.]*)$/.exec(part)).find((match) => match && Object.hasOwn(SYSTEMS, match[1])) ??
    [];
  if (!name) throw new RangeError(`'${target}' names no platform; try 'linux', 'macos14' or 'arm64-apple-ios17.0'`);
  const os = SYSTEMS[name];
  const isApple = APPLE_SYSTEMS.has(os);
  const importable = new Set([...libraries, 'Dispatch', ...(isApple ? ['Darwin'] : [])]);
  if (os !== 'Linux') importable.delete('Glibc');
  const arch = parts.length > 2 ? parts[0].replace('aarch64', 'arm64') : isApple ? 'arm64' : 'x86_64';
  return {
    defines: new Set(defines),
    os,
    osVersion: version ? parseVersion(version) : null,
    arch,
    canImport: (module) => importable.has(module),
  };
}
