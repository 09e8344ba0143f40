// A target's build settings: its conditions, traits, flags, features and language mode.
import { compareVersions, parseVersion, type Version } from '../../lookup/configuration.js';
import type { ModuleSettings } from '../target.js';
import { type FieldReader, isPresent } from './fields.js';
import { type Instance, is, isList } from './values.js';

const LANGUAGE_MODES = ['4', '4.2', '5', '6'];
export const DEFAULT_TRAITS = 'default';

/** What `.when(…)` asks about. */
export interface Build {
  /** As `Platform` names it, in lower case. */
  readonly platform: string;
  readonly isRelease: boolean;
  readonly traits: ReadonlySet<string>;
}

/** Whether a setting or a dependency counts in this build. Its condition is the argument that is made by `.when`. */
export function applies(reader: FieldReader, conditional: Instance, build: Build): boolean {
  const condition = reader.instance(conditional, 'condition') ?? reader.instance(conditional, '1');
  if (!condition) return true;
  const nameOf = (platform: Instance): string => (reader.text(platform, '0') ?? platform.maker).toLowerCase();
  const platforms = reader.instances(condition, 'platforms').map(nameOf);
  const traits = reader.texts(condition, 'traits');
  const configuration = reader.instance(condition, 'configuration');
  return (
    (platforms.length === 0 || platforms.includes(build.platform)) &&
    (traits.length === 0 || traits.some((trait) => build.traits.has(trait))) &&
    (!configuration || (configuration.maker === 'release') === build.isRelease)
  );
}

/** The requested traits, and all that they enable. */
export function enabledTraits(reader: FieldReader, manifest: Instance, requested: readonly string[]): Set<string> {
  const declared = reader.named(manifest, 'traits');
  const enabled = new Set(requested);
  for (const name of enabled) {
    const trait = declared.find(
      (each) => (each.maker === 'default' ? DEFAULT_TRAITS : reader.text(each, 'name')) === name,
    );
    for (const implied of trait ? reader.texts(trait, 'enabledTraits') : []) enabled.add(implied);
  }
  enabled.delete(DEFAULT_TRAITS);
  return enabled;
}

/** The newest mode that the package lists, or else that of its tools version. */
export function languageModeOfPackage(reader: FieldReader, manifest: Instance | null, toolsVersion: Version): string {
  const label = manifest && isPresent(manifest, 'swiftLanguageModes') ? 'swiftLanguageModes' : 'swiftLanguageVersions';
  const written = manifest?.fields.get(label);
  // Before tools version 4.2, the modes were integers.
  const areNumbers = isList(written) && written.every((each) => typeof each === 'number');
  const listed = areNumbers
    ? written.map(String)
    : manifest
      ? reader.instances(manifest, label).map((mode) => modeOf(reader, mode))
      : [];
  const reached = LANGUAGE_MODES.filter((mode) => compareVersions(parseVersion(mode), toolsVersion) <= 0);
  return LANGUAGE_MODES.findLast((mode) => listed.includes(mode)) ?? reached.at(-1) ?? LANGUAGE_MODES[0];
}

function modeOf(reader: FieldReader, mode: Instance): string {
  return reader.text(mode, '0')?.replace(/\.0$/, '') ?? mode.maker.slice(1).replace('_', '.');
}

/** `base` has the settings of a target that has none of its own. */
export function settingsOfTarget(
  reader: FieldReader,
  target: Instance,
  base: ModuleSettings,
  build: Build,
): ModuleSettings {
  const flags = reader
    .instances(target, 'swiftSettings')
    .filter((setting) => applies(reader, setting, build))
    .flatMap((setting) => flagsOf(reader, setting))
    .filter((flag) => flag !== '-Xfrontend');
  const valuesOf = (...names: string[]): string[] => flags.filter((_, index) => names.includes(flags[index - 1]));
  const joinedDefines = flags.flatMap((flag) => /^-D(.+)/.exec(flag)?.[1] ?? []);
  return {
    ...base,
    defines: [...(base.defines ?? []), ...valuesOf('-D'), ...joinedDefines],
    features: valuesOf('-enable-upcoming-feature', '-enable-experimental-feature'),
    swiftVersion: valuesOf('-swift-version').findLast((mode) => LANGUAGE_MODES.includes(mode)) ?? base.swiftVersion,
    isMainActorByDefault: valuesOf('-default-isolation').at(-1) === 'MainActor',
  };
}

/** The compiler flags that a `SwiftSetting` stands for. Those that mean nothing to us are left out. */
function flagsOf(reader: FieldReader, setting: Instance): string[] {
  const withText = (flag: string): string[] => [flag, reader.text(setting, '0') ?? ''];
  switch (setting.maker) {
    case 'define':
      return withText('-D');
    case 'enableUpcomingFeature':
      return withText('-enable-upcoming-feature');
    case 'enableExperimentalFeature':
      return withText('-enable-experimental-feature');
    case 'unsafeFlags':
      return reader.texts(setting, '0');
    case 'swiftLanguageMode':
    case 'swiftLanguageVersion': {
      const mode = reader.instance(setting, '0');
      return mode ? ['-swift-version', modeOf(reader, mode)] : [];
    }
    case 'defaultIsolation':
      return ['-default-isolation', is(setting.fields.get('0'), 'type') ? 'MainActor' : 'nonisolated'];
    default:
      return [];
  }
}
