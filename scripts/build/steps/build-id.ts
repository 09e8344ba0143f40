import { digestOf, generateModule, readTexts } from '../files.js';
import type { BuildStep } from '../step.js';

/** A cached matcher is good only for the compiler and the built-in grammars that it was made with. */
export const stampBuild: BuildStep = {
  activity: 'stamping the build',
  async run(): Promise<void> {
    const id = digestOf([readTexts('src/engine', '.ts'), readTexts('src/syntax', '.ts'), readTexts('grammar', '.ohm')]);
    await generateModule('src/cli/generated/build-id.ts', id, () => `export const buildId: string = '${id}';\n`);
  },
};
