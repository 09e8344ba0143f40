import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { generateModule, projectRoot, readTexts } from '../files.js';
import type { BuildStep } from '../step.js';

const FOLDER = 'src/workbench/compile';

const smallCatalogue: Plugin = {
  name: 'small-catalogue',
  setup(bundler) {
    bundler.onResolve({ filter: /catalogue\/index\.js$/ }, () => ({ path: join(projectRoot, FOLDER, 'catalogue.ts') }));
  },
};

/** A statement that declares `runtime` as the file's exports. */
async function bundled(file: string, plugins: Plugin[]): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(projectRoot, FOLDER, file)],
    bundle: true,
    write: false,
    minify: true,
    format: 'iife',
    globalName: 'runtime',
    target: 'es2022',
    logLevel: 'error',
    plugins,
  });
  return outputFiles[0].text;
}

/** The files of the AST hold only types, so without their imports they are one file of declarations. */
function swiftNodeDeclarations(): string {
  const { 'categories.ts': _, ...files } = readTexts('src/syntax/ast', '.ts');
  return Object.values(files)
    .join('\n')
    .replace(/^(?:import|export) type [^;=]* from '[^']*';\n/gm, '')
    .replace(/(?<=\| )[A-Z]\w*\.(?=[A-Z])/g, '');
}

export const bundleRuntimes: BuildStep = {
  activity: "preparing compile's runtimes",
  async run(): Promise<void> {
    const folders = ['src/engine', 'src/syntax', 'src/source', 'src/diagnostics', FOLDER, 'scripts/build/steps'];
    const inputs = [readTexts('grammar', '.ohm'), ...folders.map((folder) => readTexts(folder, '.ts'))];
    await generateModule('src/workbench/generated/runtimes.ts', inputs, async () => {
      const texts = {
        runtimeCode: await bundled('runtime.ts', [smallCatalogue]),
        swiftRuntimeCode: await bundled('swift-runtime.ts', []),
        swiftNodeDeclarations: swiftNodeDeclarations(),
      };
      return Object.entries(texts)
        .map(([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`)
        .join('');
    });
  },
};
