// Tools versions, and the choice among `Package.swift` and `Package@swift-N.swift`.
import { compareVersions, DEFAULT_COMPILER_VERSION, parseVersion, type Version } from '../../lookup/configuration.js';

export const MANIFEST = 'Package.swift';
const VERSIONED_MANIFEST = /^Package@swift-(\d+(?:\.\d+){0,2})\.swift$/;
const TOOLS_VERSION = /^\s*\/\/\s*swift-tools-version\s*:\s*(\d+(?:\.\d+){0,2})/im;
/** The package manager refuses a manifest that states no version. We take it for one of Swift 5. */
const UNSTATED: Version = [5, 10];

export function toolsVersionOf(text: string): Version {
  const written = TOOLS_VERSION.exec(text)?.[1];
  return written ? parseVersion(written) : UNSTATED;
}

/** The oldest compiler that we stand in for and that can read a manifest of this tools version. */
export function compilerVersionFor(toolsVersion: Version): Version {
  return compareVersions(toolsVersion, DEFAULT_COMPILER_VERSION) > 0 ? toolsVersion : DEFAULT_COMPILER_VERSION;
}

/** The manifest that this compiler's package manager would take, among the names of a folder's files. */
export function chooseManifest(names: readonly string[], compiler: Version, textOf: (name: string) => string): string {
  const [major, minor = 0, patch = 0] = compiler;
  const exact = [`${major}.${minor}.${patch}`, `${major}.${minor}`, `${major}`].map(
    (key) => `Package@swift-${key}.swift`,
  );
  const match = exact.find((name) => names.includes(name));
  if (match) return match;
  const [newest] = names
    .flatMap((name) => {
      const written = VERSIONED_MANIFEST.exec(name)?.[1];
      return written ? [{ name, version: parseVersion(written) }] : [];
    })
    .filter(({ version }) => compareVersions(version, compiler) <= 0)
    .sort((left, right) => compareVersions(right.version, left.version));
  if (!newest) return MANIFEST;
  const regular = toolsVersionOf(textOf(MANIFEST));
  const isNewer = compareVersions(toolsVersionOf(textOf(newest.name)), regular) > 0;
  return isNewer || compareVersions(regular, compiler) > 0 ? newest.name : MANIFEST;
}
