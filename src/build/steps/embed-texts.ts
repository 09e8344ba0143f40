import { generateModule, readTexts } from '../files.js';
import type { BuildStep } from '../step.js';

function embed(module: string, exportName: string, texts: Record<string, string>): Promise<void> {
  const declaration = `export const ${exportName}: Readonly<Record<string, string>> = ${JSON.stringify(texts, null, 2)};\n`;
  return generateModule(module, declaration, () => declaration);
}

/** The library reads no files, so that it runs in a browser: its data become modules. */
export const embedTexts: BuildStep = {
  activity: 'embedding the grammars',
  async run(): Promise<void> {
    await embed('src/syntax/generated/grammar-texts.ts', 'grammarTexts', readTexts('grammar', '.ohm'));
  },
};
