// `npm run compare` lists the lines on which only one of Martlet and a Swift compiler reports an error.
import { Command, CommanderError } from 'commander';
import { ExitStatus, raiseStatus } from '../../src/cli/exit.js';
import { wholeNumber } from '../../src/cli/options.js';
import { counted } from '../../src/diagnostics/catalogue/wording.js';
import { InputError, UsageError } from '../../src/host/errors.js';
import { findInputs, requireText } from '../../src/host/inputs.js';
import { CompilerFailure, compilerErrors } from './compiler.js';
import { type Checker, disagreementsIn, martletErrors, type ReportedError, type SourceFile } from './errors.js';
import { type Line, shrink } from './shrink.js';

interface Options {
  readonly compiler: string;
  readonly module?: boolean;
  readonly shrink: boolean;
  readonly timeout: number;
}

interface Module {
  readonly name: string;
  readonly files: readonly SourceFile[];
}

async function run(paths: string[], options: Options): Promise<void> {
  const compiler = compilerErrors(options.compiler, options.timeout);
  const modules = await modulesAt(paths, options);
  const counts = { agree: 0, disagree: 0, failed: 0 };
  for (const { name, files } of modules) {
    try {
      counts[compareModule(files, compiler, options) ? 'agree' : 'disagree']++;
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      console.error(`${name}: ${error.message}`);
      counts.failed++;
    }
  }
  const total = counted(modules.length, options.module ? 'module' : 'file');
  console.log(`${total}: ${counts.agree} alike, ${counts.disagree} different, ${counts.failed} not compared`);
  if (counts.disagree > 0) raiseStatus(ExitStatus.findings);
  if (counts.failed > 0) raiseStatus(ExitStatus.wrongCall);
}

async function modulesAt(paths: readonly string[], { module }: Options): Promise<Module[]> {
  const read = async (some: readonly string[]): Promise<SourceFile[]> =>
    (await findInputs(some, ['.swift'])).map(requireText);
  if (module) return Promise.all(paths.map(async (name) => ({ name, files: await read([name]) })));
  return (await read(paths)).map((file) => ({ name: file.name, files: [file] }));
}

/** Prints the disagreements, and returns whether there are none. */
function compareModule(files: readonly SourceFile[], compiler: Checker, options: Options): boolean {
  const errors = [...compiler(files), ...martletErrors(files)];
  const disagreements = disagreementsIn(files, errors);
  for (const { file, line, reporter, message } of disagreements) {
    console.log(`${file}:${line}: only ${reporter}: ${message}`);
  }
  const [target] = disagreements;
  if (target && options.shrink) printShrunk(shrink({ files, errors, target }, compiler), target);
  return !target;
}

function printShrunk(lines: readonly Line[], target: ReportedError): void {
  console.log(`  ${target.file}:${target.line} shrinks to:`);
  const hasSeveralFiles = lines.some(({ file }) => file !== target.file);
  for (const [index, { file, number, text }] of lines.entries()) {
    if (hasSeveralFiles && file !== lines[index - 1]?.file) console.log(`    // ${file}`);
    const mark = file === target.file && number === target.line ? '>' : ' ';
    console.log(`  ${mark} ${text.trimEnd()}`);
  }
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  if (error instanceof InputError) console.error(`${error.source.name}: ${error.message}`);
  else if (error instanceof UsageError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  raiseStatus(ExitStatus.wrongCall);
}

// npm runs a script in the project's root, but the paths are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? '.');

await new Command('npm run compare --')
  .description('list the lines on which only one of Martlet and a Swift compiler reports an error')
  .argument('<path...>', 'Swift files, or folders of them')
  .requiredOption(
    '--compiler <command>',
    "the command that checks the files given after it, such as 'swiftc -typecheck'",
  )
  .option('--module', 'check the files of each path as one module, not each file alone')
  .option('--no-shrink', 'only list the disagreements')
  .option('--timeout <seconds>', 'how long one run of the compiler may take', wholeNumber(1, 86_400), 60)
  .exitOverride()
  .action(run)
  .parseAsync()
  .catch(reportFailure);
