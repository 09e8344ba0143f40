// The declarations that a build adds to a target.
import type { InputFile } from '../../macros/module.js';
import type { TargetDescription } from './index.js';

/** Plugins that only look at the sources. */
const CHECKING_PLUGIN = /lint|format/i;

/** As in the package manager, each character that cannot be in an identifier becomes an underscore. */
export function moduleNameOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, '_').replace(/^(?=\d)/, '_');
}

/** The plugins of a target that may write source files for it. */
export function generatingPlugins({ plugins }: TargetDescription): string[] {
  return plugins.filter((name) => !CHECKING_PLUGIN.test(name));
}

/** A plugin is not run, so what it writes is treated as an unknown module that every file imports. */
export function generatedSourceOf(target: TargetDescription, hasBundle: boolean): InputFile | undefined {
  const embedded = target.resources.filter(({ isEmbedded }) => isEmbedded);
  const properties = embedded.map(({ path }) => `static let ${moduleNameOf(path.replace(/.*\//, ''))}: [UInt8] = []`);
  const lines = [
    ...generatingPlugins(target).map((name) => `@_exported import ${moduleNameOf(name)}_Output`),
    ...(hasBundle
      ? ['import Foundation', 'extension Foundation.Bundle { static let module = Foundation.Bundle.main }']
      : []),
    ...(properties.length > 0 ? ['struct PackageResources {', ...properties, '}'] : []),
  ];
  return lines.length > 0 ? { name: `what the build adds to ${target.name}`, text: lines.join('\n') } : undefined;
}
