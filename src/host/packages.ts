import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { readManifest, type TargetDescription } from '../driver/manifest.js';
import { UsageError } from './errors.js';
import { filesIn, findInput, type Input, isFolder, requireText } from './inputs.js';

const MANIFEST = 'Package.swift';
const SOURCES = 'Sources';

/** The files of one module of a package. */
export interface Target {
  readonly name: string;
  readonly inputs: readonly Input[];
}

export function isPackage(path: string): boolean {
  return isFolder(path) && existsSync(join(path, MANIFEST));
}

/** As in the package manager, each character that cannot be in an identifier becomes an underscore. */
export function moduleNameOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, '_').replace(/^(?=\d)/, '_');
}

export function moduleNameOfFolder(folder: string): string {
  return moduleNameOf(basename(resolve(folder)));
}

/** The Swift files in a DocC catalogue are snippets that belong to no module. */
export function isSource({ name }: Input): boolean {
  return !name.includes(`.docc${sep}`);
}

/** The targets that the manifest spells out, every other folder under `Sources`, and one for each of `moreFolders`. */
export async function findTargets(root: string, moreFolders: readonly string[]): Promise<Target[]> {
  const described = readManifest(requireText(await findInput(join(root, MANIFEST))));
  const located = described.flatMap((target) => locate(root, target, described.length));
  const isTaken = (folder: string): boolean =>
    located.some((each) => isWithin(each.folder, folder) || isWithin(folder, each.folder));
  const undescribed = [...foldersIn(join(root, SOURCES)).filter((folder) => !isTaken(folder)), ...moreFolders];
  const targets = [
    ...located.map(({ target, folder }) => ({ name: moduleNameOf(target.name), inputs: inputsOf(target, folder) })),
    ...undescribed.map((folder) => ({ name: moduleNameOfFolder(folder), inputs: swiftFilesIn(folder) })),
  ].filter(({ inputs }) => inputs.length > 0);
  if (targets.length === 0)
    throw new UsageError(`the package '${root}' has no Swift file in a folder under '${join(root, SOURCES)}'`);
  const duplicate = targets.find(({ name }, index) => targets.findIndex((other) => other.name === name) < index);
  if (duplicate) throw new UsageError(`two modules of the package '${root}' are named '${duplicate.name}'`);
  const names = targets.flatMap(({ inputs }) => inputs.map(({ name }) => name)).sort();
  const shared = names.find((name, index) => name === names[index + 1]);
  if (shared) throw new UsageError(`'${shared}' is in two modules of the package '${root}'`);
  return targets;
}

function locate(
  root: string,
  target: TargetDescription,
  count: number,
): { target: TargetDescription; folder: string }[] {
  // A package's only target may have its files in `Sources` itself.
  const candidates =
    target.path === null ? [join(SOURCES, target.name), ...(count === 1 ? [SOURCES] : [])] : [target.path];
  const folder = candidates.map((place) => join(root, place)).find((path) => existsSync(path) && isFolder(path));
  return folder ? [{ target, folder }] : [];
}

function inputsOf({ exclude, sources }: TargetDescription, folder: string): Input[] {
  const isUnder = (paths: readonly string[], { name }: Input): boolean =>
    paths.some((path) => isWithin(name, join(folder, path)));
  return swiftFilesIn(folder).filter((input) => !isUnder(exclude, input) && (!sources || isUnder(sources, input)));
}

function swiftFilesIn(folder: string): Input[] {
  if (!isFolder(folder))
    throw new UsageError(`'${folder}' is no folder; after a package, each path is a further module`);
  return filesIn(folder, ['.swift']).filter(
    (input) => isSource(input) && !/^Package(@.*)?\.swift$/.test(basename(input.name)),
  );
}

function foldersIn(folder: string): string[] {
  if (!existsSync(folder) || !isFolder(folder)) return [];
  const paths = readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name));
  return paths.filter((path) => existsSync(path) && isFolder(path));
}

function isWithin(path: string, folder: string): boolean {
  return (resolve(path) + sep).startsWith(resolve(folder) + sep);
}
