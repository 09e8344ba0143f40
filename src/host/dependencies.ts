// The modules of the packages that a package depends on, as far as they are on disk.
import { join, resolve } from 'node:path';
import type { DependencyModule } from '../driver/index.js';
import { moduleNameOf } from '../driver/manifest/generated-sources.js';
import type { Manifest, TargetDescription } from '../driver/manifest/index.js';
import type { SourceText } from '../source/source-text.js';
import { UsageError } from './errors.js';
import { readInput } from './inputs.js';
import { isPackage, loadManifest, type PackageOptions } from './manifests.js';
import { moduleNameOfFolder, type Package } from './packages.js';
import { folderOf, foldersIn, isExistingFolder, loadTarget } from './targets.js';

type LoadedModule = Omit<DependencyModule, 'files'> & { readonly files: readonly SourceText[] };

interface Home {
  readonly root: string;
  readonly manifest: Manifest;
  readonly description: TargetDescription;
}

/** Reads the manifests when a module is first sought, and a module's files when it is. Nothing is fetched. */
export class Dependencies {
  private homes: Map<string, Home> | undefined;
  private readonly modules = new Map<string, LoadedModule | undefined>();
  private readonly options: PackageOptions;

  constructor(
    private readonly dependent: Pick<Package, 'root' | 'manifest'>,
    { target, isRelease }: PackageOptions,
  ) {
    this.options = { target, isRelease, compilerVersion: dependent.manifest.settings.compilerVersion };
  }

  /** Undefined if there is no such module, or if it is not made of Swift files that can all be read. */
  moduleNamed(name: string): DependencyModule | undefined {
    this.homes ??= this.findHomes();
    const home = this.homes.get(name);
    if (home && !this.modules.has(name))
      this.modules.set(
        name,
        orNothing(() => readModule(home)),
      );
    return this.modules.get(name);
  }

  /** The files that have been read so far. */
  get sources(): SourceText[] {
    return [...this.modules.values()].flatMap((module) => module?.files ?? []);
  }

  private findHomes(): Map<string, Home> {
    const checkouts = foldersIn(join(this.dependent.root, '.build', 'checkouts'));
    const homes = new Map<string, Home>();
    const packages = new Map([[resolve(this.dependent.root), this.dependent]]);
    for (const dependent of packages.values()) {
      for (const { identity, path, traits } of dependent.manifest.dependencies) {
        const checkout = checkouts.find((folder) => folder.toLowerCase().endsWith(join('checkouts', identity)));
        const root = path === null ? checkout : resolve(dependent.root, path);
        if (!root || packages.has(resolve(root)) || !isExistingFolder(root) || !isPackage(root)) continue;
        const manifest = orNothing(() => loadManifest(root, { ...this.options, traits }));
        if (!manifest) continue;
        packages.set(resolve(root), { root, manifest });
        for (const description of manifest.targets.filter(({ type }) => type === 'regular')) {
          const name = moduleNameOf(description.name);
          if (!homes.has(name)) homes.set(name, { root, manifest, description });
        }
      }
    }
    return homes;
  }
}

function readModule({ root, manifest, description }: Home): LoadedModule | undefined {
  const folder = folderOf(root, description, manifest);
  const target = folder === undefined ? null : loadTarget(root, folder, description, manifest);
  const files = target?.inputs.filter(({ isDangling }) => !isDangling).map(readInput) ?? [];
  if (!target || files.length === 0 || files.some(({ fault }) => fault)) return undefined;
  return { ...target, packageName: moduleNameOfFolder(root), files: files.map(({ source }) => source) };
}

/** A dependency that cannot be read is an unknown module, and its import gets the warning for one. */
function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
