import { rmSync } from 'node:fs';
import { bundleCommand } from '../bundling/command.js';
import { bundleLibrary, writeDeclarations } from '../bundling/library.js';
import { outputFile } from '../bundling/options.js';
import { bundlePlayground } from '../bundling/playground.js';
import type { BuildStep } from '../step.js';

export const bundle: BuildStep = {
  activity: 'bundling',
  async run(): Promise<void> {
    rmSync(outputFile(''), { recursive: true, force: true });
    await Promise.all([bundleCommand(), bundleLibrary(), bundlePlayground(), writeDeclarations()]);
  },
};
