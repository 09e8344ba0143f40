// What a package's manifest says, found by constant folding: of its variables, helpers, loops and conditions.
//
// - The manifest is never run. Nothing in it can reach a file, a process or the environment, and a budget ends every loop.
// - What cannot be folded is an unknown value. It gets a warning if it bears on what is checked.
//
// In the Swift package manager: `ManifestLoader`, which compiles and runs the manifest, and `PackageBuilder`.
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Version } from '../../lookup/configuration.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { parse } from '../../syntax/index.js';
import { configurationFor, type ModuleSettings } from '../target.js';
import { evaluateManifest } from './evaluator.js';
import { FieldReader, isPresent } from './fields.js';
import { targetTypeOf } from './members.js';
import {
  applies,
  type Build,
  DEFAULT_TRAITS,
  enabledTraits,
  languageModeOfPackage,
  settingsOfTarget,
} from './settings.js';
import type { Instance } from './values.js';
import { toolsVersionOf } from './versions.js';

const MANIFEST_MODULES = new Set(['Foundation', 'PackageDescription', 'CompilerPluginSupport']);

export interface ManifestOptions {
  readonly target?: string;
  readonly compilerVersion: string;
  readonly isRelease?: boolean;
  /** Those that a dependent package asks for. Without it, the default ones. */
  readonly traits?: readonly string[];
}

export interface TargetDescription {
  readonly name: string;
  /** The case of `Target.TargetType`, such as `regular` or `test`. */
  readonly type: string;
  readonly at: Range;
  /** From the package's folder. The other paths are from this one. */
  readonly path: string | null;
  readonly exclude: readonly string[];
  readonly sources: readonly string[] | null;
  readonly resources: readonly { readonly path: string; readonly isEmbedded: boolean }[];
  /** The names of targets and products. Undefined if they could not all be read. */
  readonly dependencies: readonly string[] | undefined;
  readonly plugins: readonly string[];
  readonly settings: ModuleSettings;
}

export interface PackageDependency {
  /** The last part of its address, in lower case. */
  readonly identity: string;
  /** Null unless it is a local package. */
  readonly path: string | null;
  readonly traits: readonly string[] | undefined;
}

export interface Manifest {
  readonly source: SourceText;
  readonly toolsVersion: Version;
  readonly targets: readonly TargetDescription[];
  /** False if the package may have further targets, or a path may be wrong. */
  readonly hasAllTargets: boolean;
  /** The settings of a target that has none of its own. */
  readonly settings: ModuleSettings;
  readonly dependencies: readonly PackageDependency[];
  readonly diagnostics: readonly Diagnostic[];
}

export function readManifest(source: SourceText, options: ManifestOptions): Manifest {
  const { target, compilerVersion, isRelease = false, traits = [DEFAULT_TRAITS] } = options;
  const toolsVersion = toolsVersionOf(source.text);
  const swiftVersion = toolsVersion[0] >= 6 ? '6' : '5';
  const configuration = configurationFor({ target, compilerVersion, swiftVersion }, (name) =>
    MANIFEST_MODULES.has(name),
  );
  const { ast, diagnostics: syntaxErrors } = parse(source);
  const evaluation = evaluateManifest(ast, configuration);
  const manifest = evaluation.package;
  const reader = new FieldReader([...evaluation.unread]);
  const build: Build = {
    platform: configuration.environment === 'macCatalyst' ? 'maccatalyst' : configuration.os.toLowerCase(),
    isRelease,
    traits: manifest ? enabledTraits(reader, manifest, traits) : new Set(),
  };
  const settings: ModuleSettings = {
    compilerVersion,
    swiftVersion: languageModeOfPackage(reader, manifest, toolsVersion),
    defines: ['SWIFT_PACKAGE', ...(isRelease ? [] : ['DEBUG']), ...build.traits],
  };
  let made: Instance[] = [];
  const isListRead = reader.readsAll(() => {
    made = manifest ? reader.instances(manifest, 'targets') : [];
  });
  const targets = made.flatMap((each) => describeTarget(reader, each, settings, build) ?? []);
  const dependencies = manifest ? describeDependencies(reader, manifest, build) : [];
  const unread: readonly Range[] = [
    ...syntaxErrors.filter(({ severity }) => severity === 'error').slice(0, 1),
    ...reader.unread,
  ];
  const isComplete =
    isListRead && targets.length === made.length && evaluation.unread.length === 0 && syntaxErrors.length === 0;
  return {
    source,
    toolsVersion,
    targets,
    hasAllTargets: isComplete && targets.length > 0,
    settings,
    dependencies,
    diagnostics: warningsAt(source, manifest || unread.length > 0 ? unread : [{ start: 0, end: 0 }]),
  };
}

function warningsAt(source: SourceText, places: readonly Range[]): Diagnostic[] {
  const distinct = new Map(places.map((place) => [place.start, place]));
  return [...distinct.values()].map((place) => createDiagnostic(source, place, 'manifest-not-read'));
}

/** Null if it is no target, or its name or path is unknown. */
function describeTarget(
  reader: FieldReader,
  target: Instance,
  base: ModuleSettings,
  build: Build,
): TargetDescription | null {
  const type = targetTypeOf(target);
  const [name, path] = [reader.text(target, 'name'), reader.text(target, 'path')];
  if (!type) reader.reject(target, target);
  if (!type || name === null || (path === null && isPresent(target, 'path'))) return null;
  const namesIn = (label: string): string[] =>
    reader
      .named(target, label)
      .flatMap((each) => (applies(reader, each, build) ? (reader.text(each, 'name') ?? []) : []));
  let dependencies: string[] = [];
  const hasAllDependencies = reader.readsAll(() => {
    dependencies = namesIn('dependencies');
  });
  const sources = reader.texts(target, 'sources');
  return {
    name,
    type,
    at: target.at,
    path,
    exclude: reader.texts(target, 'exclude'),
    sources: sources.length > 0 ? sources : null,
    resources: reader.instances(target, 'resources').flatMap((resource) => {
      const written = reader.text(resource, '0');
      return written === null ? [] : { path: written, isEmbedded: resource.maker === 'embedInCode' };
    }),
    dependencies: hasAllDependencies ? dependencies : undefined,
    plugins: namesIn('plugins'),
    settings: settingsOfTarget(reader, target, base, build),
  };
}

function describeDependencies(reader: FieldReader, manifest: Instance, build: Build): PackageDependency[] {
  return reader.instances(manifest, 'dependencies').map((dependency) => {
    const path = reader.text(dependency, 'path');
    const address = path ?? reader.text(dependency, 'url') ?? reader.text(dependency, 'id') ?? '';
    const traits = reader
      .named(dependency, 'traits')
      .filter((trait) => applies(reader, trait, build))
      .map((trait) => reader.text(trait, 'name') ?? DEFAULT_TRAITS);
    const identity =
      address
        .replace(/(\.git)?\/*$/, '')
        .split('/')
        .at(-1) ?? '';
    return { identity: identity.toLowerCase(), path, traits: isPresent(dependency, 'traits') ? traits : undefined };
  });
}
