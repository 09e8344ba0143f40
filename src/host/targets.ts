// The files of one target, by the package manager's rules.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import type { InputModule } from '../driver/index.js';
import { generatedSourceOf, moduleNameOf } from '../driver/manifest/generated-sources.js';
import type { Manifest, TargetDescription } from '../driver/manifest/index.js';
import { compareVersions } from '../lookup/configuration.js';
import { filesIn, type Input, isFolder } from './inputs.js';

export const SOURCE_FOLDERS: readonly string[] = ['Sources', 'Source', 'src', 'srcs'];
const C_EXTENSIONS = ['.c', '.cc', '.cpp', '.cxx', '.m', '.mm', '.s', '.S', '.h', '.modulemap'];
/** Folders whose Swift files belong to no module. */
const OPAQUE_FOLDER = /\.(docc|playground|xcodeproj|xcworkspace)$/;
/** What counts as a resource although the manifest does not list it. */
const IMPLICIT_RESOURCE = /\.(lproj|metal|nib|storyboard|xcassets|xcdatamodeld?|xcmappingmodel|xcstrings|xib)$/;

/** One module of a package, with its files still unread. */
export interface Target extends Omit<InputModule, 'files'> {
  readonly folder: string;
  readonly inputs: readonly Input[];
}

export function isExistingFolder(path: string): boolean {
  return existsSync(path) && isFolder(path);
}

export function isWithin(path: string, folder: string): boolean {
  return (resolve(path) + sep).startsWith(resolve(folder) + sep);
}

export function foldersIn(folder: string): string[] {
  if (!isExistingFolder(folder)) return [];
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  return names
    .sort()
    .map((name) => join(folder, name))
    .filter(isExistingFolder);
}

export function swiftFilesIn(folder: string): Input[] {
  return filesIn(folder, ['.swift'], (path) => OPAQUE_FOLDER.test(path));
}

function standardFoldersOf({ type }: TargetDescription): readonly string[] {
  if (type === 'plugin') return ['Plugins'];
  return type === 'test' ? ['Tests', ...SOURCE_FOLDERS] : SOURCE_FOLDERS;
}

/** Where the target is meant to be, whether or not it is there. */
export function expectedFolderOf(root: string, target: TargetDescription): string {
  return join(root, target.path ?? join(standardFoldersOf(target)[0], target.name));
}

/** The package manager looks only in the first standard folder that exists. Looking in all of them misses no target. */
export function folderOf(root: string, target: TargetDescription, { targets }: Manifest): string | undefined {
  if (target.path !== null) return [join(root, target.path)].find(isExistingFolder);
  const standard = standardFoldersOf(target).map((name) => join(root, name));
  const isOnlyOfItsKind = targets.every(
    (other) => other === target || standardFoldersOf(other)[0] !== standardFoldersOf(target)[0],
  );
  // A package that is written on macOS may get the case of a name wrong.
  const isNamesake = (folder: string): boolean => basename(folder).toLowerCase() === target.name.toLowerCase();
  return (
    standard.map((folder) => join(folder, target.name)).find(isExistingFolder) ??
    standard.flatMap(foldersIn).find(isNamesake) ??
    (isOnlyOfItsKind ? standard.slice(0, target.type === 'test' ? 1 : undefined).find(isExistingFolder) : undefined)
  );
}

/** Null for a target in a language of the C family, which is an unknown module to those that import it. */
export function loadTarget(root: string, folder: string, target: TargetDescription, manifest: Manifest): Target | null {
  let hasBundle = target.resources.some(({ isEmbedded }) => !isEmbedded);
  const sources = target.sources?.map((path) => resolve(folder, path));
  const excluded = new Set(target.exclude.map((path) => resolve(folder, path)));
  const resources = new Set(target.resources.map(({ path }) => resolve(folder, path)));
  const { toolsVersion } = manifest;
  // In these tools versions, any folder with an extension is opaque.
  const skipsBundles = compareVersions(toolsVersion, [5, 3]) >= 0 && compareVersions(toolsVersion, [5, 6]) < 0;
  const isSkipped = (path: string): boolean => {
    const absolute = resolve(path);
    if (excluded.has(absolute) || resources.has(absolute)) return true;
    hasBundle ||= IMPLICIT_RESOURCE.test(path);
    if (sources?.some((source) => isWithin(source, path))) return false;
    if (sources && !sources.some((source) => isWithin(path, source))) return true;
    const isManifest = dirname(absolute) === resolve(root) && /^Package(@.*)?\.swift$/.test(basename(path));
    return isManifest || OPAQUE_FOLDER.test(path) || (skipsBundles && extname(path) !== '' && isExistingFolder(path));
  };
  const files = filesIn(folder, ['.swift', ...C_EXTENSIONS], isSkipped);
  const inputs = files.filter(({ name }) => name.endsWith('.swift'));
  if (inputs.length === 0 && files.length > 0) return null;
  const bundleFlag = `SWIFT_MODULE_RESOURCE_BUNDLE_${hasBundle ? 'AVAILABLE' : 'UNAVAILABLE'}`;
  return {
    ...target.settings,
    defines: [...(target.settings.defines ?? []), bundleFlag],
    name: moduleNameOf(target.name),
    dependencies: target.dependencies?.map(moduleNameOf),
    generatedFile: generatedSourceOf(target, hasBundle),
    folder,
    inputs,
  };
}
