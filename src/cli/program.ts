import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };

/** The commands and their options. What a command does is in `commands/`, and is loaded only when it is called. */
export function createProgram(): Command {
  return new Command('martlet').description(manifest.description).version(manifest.version).exitOverride();
}
