// `npm run bench`: the measurements behind docs/performance.md.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { reportChains, reportEachFile, reportModules } from './checking.js';
import { reportDialects } from './dialects.js';
import { reportEditor } from './editor.js';
import { ProbeRunner } from './probe-runner.js';
import { reportGrowth, reportLargeFiles } from './scaling.js';
import { reportStartUp } from './start-up.js';
import { bytesOf, reportInterpreter, reportThroughput, type ThroughputOptions } from './throughput.js';

const PARTS = [
  'throughput',
  'ohm',
  'large',
  'growth',
  'start-up',
  'dialects',
  'chains',
  'modules',
  'each',
  'editor',
] as const;
/** These take each folder as a module, or each file as one, which suits only some folders; or they take minutes. */
const ON_REQUEST = ['modules', 'each', 'editor'];

interface Options extends ThroughputOptions {
  readonly only?: readonly string[];
  readonly typechecker?: string;
}

function swiftFilesIn(folder: string): string[] {
  // npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
  const root = resolve(process.env.INIT_CWD ?? '.', folder);
  if (!existsSync(root) || !statSync(root).isDirectory()) throw new Error(`${folder} is not a folder`);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => join(root, name));
  return paths.filter((path) => path.endsWith('.swift') && statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
}

async function run(folders: string[], options: Options): Promise<void> {
  if (!Number.isInteger(options.rounds) || options.rounds < 1) throw new Error('--rounds needs a whole number above 0');
  const files = folders.flatMap(swiftFilesIn);
  if (files.length === 0) throw new Error(`there is no .swift file in ${folders.join(', ')}`);
  const megabytes = (bytesOf(files) / 1e6).toFixed(1);
  console.log(
    `${files.length} files, ${megabytes} MB; Node ${process.version}; ${cpus().length} × ${cpus()[0]?.model}`,
  );
  const probeRunner = new ProbeRunner();
  const reports: Record<(typeof PARTS)[number], () => void | Promise<void>> = {
    throughput: () => reportThroughput(probeRunner, files, options),
    ohm: () => reportInterpreter(probeRunner, files),
    large: () => reportLargeFiles(probeRunner, files, options.rounds),
    growth: () => reportGrowth(probeRunner),
    'start-up': () => reportStartUp(probeRunner, options.rounds),
    dialects: () => reportDialects(probeRunner, files, options.rounds),
    chains: () => reportChains(probeRunner),
    modules: () =>
      reportModules(
        probeRunner,
        new Map(folders.map((folder) => [basename(folder), swiftFilesIn(folder)])),
        options.rounds,
        options.typechecker,
      ),
    each: () => reportEachFile(probeRunner, files),
    editor: () => reportEditor(probeRunner, files),
  };
  try {
    for (const part of PARTS.filter((name) => options.only?.includes(name) ?? !ON_REQUEST.includes(name))) {
      console.log();
      await reports[part]();
    }
  } finally {
    probeRunner.close();
  }
}

try {
  await new Command('npm run bench --')
    .argument('<folder...>', 'folders of Swift files')
    .option('--rounds <count>', 'how many runs each median is taken from', Number, 3)
    .option('--compiler <command>', 'also time a command that parses the files named after it')
    .option('--typechecker <command>', "in 'modules', also time a command that type-checks the files named after it")
    .addOption(new Option('--only <part...>', 'measure only these').choices(PARTS))
    .action(run)
    .parseAsync();
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
