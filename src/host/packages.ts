// The targets of the package that is being checked.
import { basename, dirname, join, resolve } from 'node:path';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { generatingPlugins, moduleNameOf } from '../driver/manifest/generated-sources.js';
import type { Manifest, TargetDescription } from '../driver/manifest/index.js';
import { UsageError } from './errors.js';
import { isFolder } from './inputs.js';
import { isPackage, loadManifest, type PackageOptions } from './manifests.js';
import {
  expectedFolderOf,
  folderOf,
  foldersIn,
  isWithin,
  loadTarget,
  SOURCE_FOLDERS,
  swiftFilesIn,
  type Target,
} from './targets.js';

export interface Package {
  readonly root: string;
  readonly manifest: Manifest;
  readonly targets: readonly Target[];
  /** The names of the test targets that were not asked for. */
  readonly omittedTests: readonly string[];
  /** The warnings about the manifest and its targets. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface TargetSelection {
  /** Each is the folder of test targets, or else one more module. */
  readonly moreFolders?: readonly string[];
  /** Whether the test target in this folder is wanted. */
  wantsTests(folder: string): boolean;
}

export function moduleNameOfFolder(folder: string): string {
  return moduleNameOf(basename(resolve(folder)));
}

export function packageAbove(path: string): string | undefined {
  const folder = dirname(resolve(path));
  if (isPackage(folder)) return folder;
  return folder === resolve(path) ? undefined : packageAbove(folder);
}

export function loadPackage(root: string, options: PackageOptions, selection: TargetSelection): Package {
  const manifest = loadManifest(root, options);
  const { moreFolders = [], wantsTests } = selection;
  for (const folder of moreFolders) {
    if (!isFolder(folder))
      throw new UsageError(`'${folder}' is no folder; after a package, each path is a further module`);
  }
  const located = manifest.targets
    .filter(({ type }) => type !== 'binary' && type !== 'system')
    .map((description) => ({ description, folder: folderOf(root, description, manifest) }));
  const targets: Target[] = [];
  const omittedTests: string[] = [];
  const diagnostics = [...manifest.diagnostics];
  for (const { description, folder } of located) {
    const place = folder ?? expectedFolderOf(root, description);
    if (description.type === 'test' && !wantsTests(place) && !moreFolders.some((each) => isWithin(place, each))) {
      omittedTests.push(description.name);
      continue;
    }
    const target = folder === undefined ? undefined : loadTarget(root, folder, description, manifest);
    if (target?.inputs.length) targets.push(target);
    diagnostics.push(...warningsAbout(description, target, place, manifest));
  }
  const taken = located.flatMap(({ folder }) => folder ?? []);
  const undescribed = [
    ...(manifest.hasAllTargets ? [] : standardFolders(root, wantsTests)).filter(
      (folder) => !taken.some((each) => isWithin(each, folder) || isWithin(folder, each)),
    ),
    ...moreFolders.filter((folder) => !targets.some((target) => isWithin(target.folder, folder))),
  ];
  for (const folder of new Map(undescribed.map((each) => [resolve(each), each])).values()) {
    const inputs = swiftFilesIn(folder);
    if (inputs.length > 0) targets.push({ ...manifest.settings, name: moduleNameOfFolder(folder), folder, inputs });
  }
  requireDistinct(root, targets);
  return {
    root,
    manifest,
    targets,
    omittedTests,
    diagnostics: diagnostics.sort((left, right) => left.start - right.start),
  };
}

/** The folders that are taken for targets if the manifest may have more than we could read. */
function standardFolders(root: string, wantsTests: TargetSelection['wantsTests']): string[] {
  return [
    ...SOURCE_FOLDERS.flatMap((name) => foldersIn(join(root, name))),
    ...foldersIn(join(root, 'Tests')).filter(wantsTests),
  ];
}

/** `target` is undefined if its folder is missing, and null if it is not written in Swift. */
function warningsAbout(
  description: TargetDescription,
  target: Target | null | undefined,
  folder: string,
  { source }: Manifest,
): Diagnostic[] {
  const { name, at } = description;
  const place = { start: at.start, end: Math.min(at.end, source.lineRange(source.positionAt(at.start).line).end) };
  if (target === null) return [];
  if (!target?.inputs.length)
    return [createDiagnostic(source, place, 'target-not-checked', name, folder, target !== undefined)];
  return generatingPlugins(description).map((plugin) =>
    createDiagnostic(source, place, 'plugin-not-run', plugin, name),
  );
}

function requireDistinct(root: string, targets: readonly Target[]): void {
  const duplicate = targets.find(({ name }, index) => targets.findIndex((other) => other.name === name) < index);
  if (duplicate) throw new UsageError(`two modules of the package '${root}' are named '${duplicate.name}'`);
  const names = targets.flatMap(({ inputs }) => inputs.map(({ name }) => name)).sort();
  const shared = names.find((name, index) => name === names[index + 1]);
  if (shared) throw new UsageError(`'${shared}' is in two modules of the package '${root}'`);
}
