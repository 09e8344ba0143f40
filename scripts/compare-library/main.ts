import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Declaration } from '../../src/syntax/ast/index.js';
import { BuildError } from '../build/step.js';
import { readLibraryFiles } from '../build/steps/library.js';
import { compareModules, type Modules } from './compare.js';
import { parseDeclarations } from './parse.js';
import { formatReport } from './report.js';

const MODULES = ['Swift', '_Concurrency', '_StringProcessing', 'RegexBuilder'];
const USAGE = `Usage: npm run compare-library -- FOLDER
FOLDER holds a toolchain's Swift.swiftmodule and its kin, as usr/lib/swift/linux does.`;

/** The public interface is `TARGET.swiftinterface`; its neighbours have `.private` or `.package` in their names. */
function findInterface(folder: string, module: string): string {
  const base = join(folder, `${module}.swiftmodule`);
  const names = existsSync(base) && statSync(base).isDirectory() ? readdirSync(base).sort() : [];
  const name = names.find((candidate) => /(?<!\.private|\.package)\.swiftinterface$/.test(candidate));
  if (!name) throw new BuildError(`There is no .swiftinterface file in ${base}.\n${USAGE}`);
  return join(base, name);
}

function readToolchain(folder: string): Modules {
  const modules = new Map<string, Declaration[]>();
  for (const module of MODULES) {
    const path = findInterface(folder, module);
    modules.set(module, parseDeclarations(path, readFileSync(path, 'utf8')));
  }
  return modules;
}

function readLibrary(): Modules {
  const modules = new Map<string, Declaration[]>(MODULES.map((module) => [module, []]));
  for (const { module, name, text } of readLibraryFiles()) {
    modules.get(module)?.push(...parseDeclarations(`${module}/${name}`, text));
  }
  return modules;
}

try {
  const operands = process.argv.slice(2);
  if (operands.length !== 1 || operands[0].startsWith('-')) throw new BuildError(USAGE);
  process.stdout.write(formatReport(compareModules(readToolchain(operands[0]), readLibrary())));
} catch (error) {
  const isUnreadable = error instanceof Error && 'syscall' in error;
  if (!(error instanceof BuildError) && !isUnreadable) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
