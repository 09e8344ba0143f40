import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { projectRoot } from '../files.js';
import { BuildError } from '../step.js';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages whose files went into a bundle. */
export function licensesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(join(projectRoot, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new BuildError(`${folder} has no licence file, so it cannot be bundled`);
    return `== ${basename(folder)} ==\n\n${readFileSync(join(projectRoot, folder, file), 'utf8')}`;
  });
  return notices.join('\n');
}
