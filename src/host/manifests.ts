import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Manifest, type ManifestOptions, readManifest } from '../driver/manifest/index.js';
import { chooseManifest, compilerVersionFor, MANIFEST, toolsVersionOf } from '../driver/manifest/versions.js';
import { parseVersion } from '../lookup/configuration.js';
import type { SourceText } from '../source/source-text.js';
import { isFolder, requireText } from './inputs.js';

/** Without a compiler version, the package's tools version decides it. */
export type PackageOptions = Partial<ManifestOptions>;

export function isPackage(path: string): boolean {
  return isFolder(path) && existsSync(join(path, MANIFEST));
}

/** Throws an `InputError` if the manifest cannot be read or decoded. */
export function loadManifest(root: string, options: PackageOptions): Manifest {
  const read = (name: string): SourceText => {
    const path = join(root, name);
    return requireText({ name: path, size: statSync(path, { throwIfNoEntry: false })?.size ?? 0 });
  };
  const compilerVersion = options.compilerVersion ?? compilerVersionFor(toolsVersionOf(read(MANIFEST).text)).join('.');
  const chosen = chooseManifest(readdirSync(root), parseVersion(compilerVersion), (name) => read(name).text);
  return readManifest(read(chosen), { ...options, compilerVersion });
}
