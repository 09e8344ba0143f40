import { join } from 'node:path';
import { createProgram } from '../../src/cli/program.js';
import { catalogue } from '../../src/diagnostics/catalogue/index.js';
import { projectRoot } from '../build/files.js';
import { describeExports } from './exports.js';
import { describeCodes, describeCommands, type Surface } from './surface.js';

export const SNAPSHOT_FILE: string = join(projectRoot, 'test/released/surface.json');

/** The exports are read from `dist/`, so the build must be current. */
export function currentSurface(): Surface {
  return {
    ...describeExports(join(projectRoot, 'dist/types/index.d.ts')),
    commands: describeCommands(createProgram()),
    codes: describeCodes(catalogue),
  };
}
