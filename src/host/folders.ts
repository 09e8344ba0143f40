// Swift files that are named without a package: a folder as one module, or single files as a part of one.
import { readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { listed, quoted } from '../diagnostics/catalogue/wording.js';
import { UsageError } from './errors.js';
import { filesIn, type Input, STANDARD_INPUT } from './inputs.js';
import type { PackageOptions } from './manifests.js';
import { loadPackage, packageAbove } from './packages.js';
import { foldersIn, isExistingFolder, isWithin, swiftFilesIn } from './targets.js';

const MOST_EXAMPLES = 4;

/** The root of an Xcode project holds several modules, and only the project file says which files are in each. */
export function requireNoXcodeProject(folder: string): void {
  const project = readdirSync(folder).find((name) => /\.(xcodeproj|xcworkspace)$/.test(name));
  const withSwift = project
    ? foldersIn(folder).filter((each) => !/\.(xc\w+|playground)$/.test(each) && swiftFilesIn(each).length > 0)
    : [];
  if (withSwift.length === 0) return;
  const examples = listed(withSwift.slice(0, MOST_EXAMPLES).map(quoted));
  throw new UsageError(
    `'${folder}' holds the Xcode project '${project}', which is not one module. Name the folder of one target, with --target for its platform; there are Swift files in ${examples}`,
  );
}

/** The other files that may be in a module with these: those of their package's target, or else of their folders. */
export function filesAround(inputs: readonly Input[], options: PackageOptions): Input[] {
  const named = new Set(inputs.flatMap(({ name }) => (name === STANDARD_INPUT ? [] : resolve(name))));
  const byFolder = new Map([...named].map((path) => [dirname(path), path]));
  const around = [...byFolder].flatMap(
    ([folder, path]) => targetWith(path, options) ?? filesIn(folder, ['.swift'], isExistingFolder),
  );
  const others = around.filter(({ name, isDangling }) => !isDangling && !named.has(resolve(name)));
  return [...new Map(others.map((input) => [resolve(input.name), input])).values()];
}

function targetWith(path: string, options: PackageOptions): readonly Input[] | undefined {
  const root = packageAbove(path);
  const targets = root ? loadPackage(root, options, { wantsTests: (folder) => isWithin(path, folder) }).targets : [];
  return targets.find(({ inputs }) => inputs.some(({ name }) => name === path))?.inputs;
}
