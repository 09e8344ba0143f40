import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { INDEX_FILE, SIGNATURE, SITE_FOLDER } from '../../../src/playground/built-files.js';
import { DIAGRAM_STYLE, MONOSPACE, paletteProperties } from '../../../src/workbench/diagram/style.js';
import { readTexts } from '../files.js';
import { licensesOf } from './licenses.js';
import { COMMON_OPTIONS, outputFile } from './options.js';
import { readStartingPoints } from './starting-points.js';

const PAGE_FOLDER = 'src/playground/page';

/**
 * The worker's code goes into the page's script as a string. A worker that is made from a string obeys the page's
 * content security policy on any server, and starts even if the page is opened as a file.
 */
export async function bundlePlayground(): Promise<void> {
  const [worker, page] = await Promise.all([bundleScript('worker/main.ts'), bundleScript('page/main.ts')]);
  const bundled = JSON.stringify({ workerCode: worker.code, startingPoints: readStartingPoints() });
  const theme = `:root{${paletteProperties()}--monospace:${MONOSPACE}}${DIAGRAM_STYLE}`;
  const files = {
    [INDEX_FILE]: `${readTexts(PAGE_FOLDER, '.html')[INDEX_FILE]}<!-- ${SIGNATURE} -->\n`,
    'playground.js': `// ${SIGNATURE}. See licenses.txt.\nconst bundled = ${bundled};\n${page.code}`,
    'playground.css': `/* ${SIGNATURE} */\n${theme}\n${Object.values(readTexts(PAGE_FOLDER, '.css')).join('')}`,
    'licenses.txt': `${SIGNATURE}\n\n${licensesOf([...worker.inputs, ...page.inputs])}`,
  };
  mkdirSync(outputFile(SITE_FOLDER), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(outputFile(`${SITE_FOLDER}/${name}`), text);
}

async function bundleScript(entry: string): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...COMMON_OPTIONS,
    entryPoints: [`src/playground/${entry}`],
    platform: 'browser',
    target: 'es2023',
    format: 'iife',
    minifyWhitespace: true,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
