import { stringValue } from '../syntax/string-value.js';
import { type Configuration, compareVersions, parseVersion, type Version } from './configuration.js';
import type { Decl, ExtensionDecl } from './declarations.js';

/** What one `@available` says about one platform, about `*` (all of them), or about `swift` (the language version). */
export interface Availability {
  readonly domain: string;
  readonly introduced: Version | null;
  /** An empty version means "always". */
  readonly deprecated: Version | null;
  readonly obsoleted: Version | null;
  readonly isUnavailable: boolean;
  readonly isNoAsync: boolean;
  readonly message: string | null;
  readonly renamed: string | null;
}

const KEYS = new Set(['introduced', 'deprecated', 'obsoleted', 'unavailable', 'noasync', 'message', 'renamed']);

/** The declaration's own attributes, as far as they bear on this configuration. */
export function availabilityOf(decl: Pick<Decl, 'attributes'>, configuration: Configuration): Availability[] {
  const all = decl.attributes.flatMap(({ arguments: list }): Availability[] => {
    if (list?.kind !== 'AvailabilityArgumentList') return [];
    const keyed = (key: string): (typeof list.arguments)[number] | undefined =>
      list.arguments.find(({ name }) => name === key);
    const versionOf = (key: string): Version | null => {
      const argument = keyed(key);
      return argument ? (argument.version ? parseVersion(argument.version) : []) : null;
    };
    const textOf = (key: string): string | null => {
      const text = keyed(key)?.text;
      return text?.kind === 'StringLiteral' ? stringValue(text) : null;
    };
    const domains = list.arguments.filter(({ name }) => !KEYS.has(name));
    return domains.map(({ name, version }) => ({
      domain: name === 'OSX' ? 'macOS' : name,
      introduced: version ? parseVersion(version) : versionOf('introduced'),
      deprecated: versionOf('deprecated'),
      obsoleted: versionOf('obsoleted'),
      isUnavailable: keyed('unavailable') !== undefined,
      isNoAsync: keyed('noasync') !== undefined,
      message: textOf('message'),
      renamed: textOf('renamed'),
    }));
  });
  return all.filter(({ domain }) => domain === '*' || domain === 'swift' || domain === configuration.os);
}

/** The version that an attribute's versions are to be compared with. */
export function currentVersion({ domain }: Availability, configuration: Configuration): Version | null {
  return domain === 'swift' ? configuration.languageVersion : domain === '*' ? null : configuration.osVersion;
}

/** Why the declaration can never be used, if it cannot. One that needs a newer platform can, behind `#available`. */
export function unavailabilityOf(decl: Decl | ExtensionDecl, configuration: Configuration): Availability | undefined {
  const own = availabilityOf(decl, configuration).find((availability) => {
    const { domain, introduced, obsoleted, isUnavailable } = availability;
    const current = currentVersion(availability, configuration);
    const isObsolete = current !== null && obsoleted !== null && compareVersions(current, obsoleted) >= 0;
    const isFuture =
      domain === 'swift' && introduced !== null && compareVersions(configuration.languageVersion, introduced) < 0;
    return isUnavailable || isObsolete || isFuture;
  });
  return own ?? (decl.owner?.kind === 'extension' ? unavailabilityOf(decl.owner, configuration) : undefined);
}

export function isUnavailable(decl: Decl, configuration: Configuration): boolean {
  return unavailabilityOf(decl, configuration) !== undefined;
}
