// What the paths of `martlet check` stand for: a package, a folder that is one module, or loose files.
import { join, sep } from 'node:path';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { UsageError } from '../host/errors.js';
import { requireNoXcodeProject } from '../host/folders.js';
import { findInputs, type Input, isFolder } from '../host/inputs.js';
import { isPackage, type PackageOptions } from '../host/manifests.js';
import { loadPackage, type Package } from '../host/packages.js';
import { SourceText } from '../source/source-text.js';

interface InputFlags extends Pick<PackageOptions, 'target' | 'compilerVersion'> {
  readonly each?: boolean;
  readonly tests?: boolean;
  readonly release?: boolean;
  readonly moduleName?: string;
}

/** The warnings about a file that is not itself checked. */
export interface FileWarnings {
  readonly source: SourceText;
  readonly diagnostics: readonly Diagnostic[];
}

export interface CheckInputs {
  readonly found?: Package;
  /** The folder that is checked as a whole module. */
  readonly folder?: string;
  readonly inputs: readonly Input[];
  readonly warnings: readonly FileWarnings[];
}

export async function findCheckInputs(paths: readonly string[], flags: InputFlags): Promise<CheckInputs> {
  const [first, ...others] = paths;
  if (!flags.each && isPackage(first)) return packageInputs(first, others, flags);
  const folder = !flags.each && paths.length === 1 && isFolder(first) ? first : undefined;
  if (folder && !flags.moduleName) requireNoXcodeProject(folder);
  const all = await findInputs(paths, ['.swift']);
  const inputs = folder && all.some(isSource) ? all.filter(isSource) : all;
  return { folder, inputs: inputs.filter(exists), warnings: danglingLinksAmong(inputs) };
}

function packageInputs(root: string, moreFolders: readonly string[], flags: InputFlags): CheckInputs {
  const { target, compilerVersion, release: isRelease, tests = false } = flags;
  if (flags.moduleName) throw new UsageError("a package's modules have names of their own; leave out --module-name");
  const found = loadPackage(root, { target, compilerVersion, isRelease }, { moreFolders, wantsTests: () => tests });
  const { manifest, diagnostics } = found;
  if (found.targets.length === 0) {
    const cause = diagnostics.find(({ code }) => code === 'target-not-checked');
    throw new UsageError(
      cause?.message ?? `the package '${root}' has no Swift file in a folder under '${join(root, 'Sources')}'`,
    );
  }
  const inputs = found.targets.flatMap((each) => each.inputs);
  const ofManifest = diagnostics.length > 0 ? [{ source: manifest.source, diagnostics }] : [];
  return {
    found: { ...found, targets: found.targets.map((each) => ({ ...each, inputs: each.inputs.filter(exists) })) },
    inputs: inputs.filter(exists),
    warnings: [...ofManifest, ...danglingLinksAmong(inputs)],
  };
}

/** The Swift files in a DocC catalogue are snippets that belong to no module. */
function isSource({ name }: Input): boolean {
  return !name.includes(`.docc${sep}`);
}

function exists({ isDangling }: Input): boolean {
  return !isDangling;
}

function danglingLinksAmong(inputs: readonly Input[]): FileWarnings[] {
  return inputs
    .filter(({ isDangling }) => isDangling)
    .map(({ name }) => {
      const source = new SourceText(name, '');
      return { source, diagnostics: [createDiagnostic(source, { start: 0, end: 0 }, 'dangling-link')] };
    });
}
