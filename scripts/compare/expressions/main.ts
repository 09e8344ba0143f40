// `npm run compare-expressions` gives random expressions to Martlet and a Swift compiler, and lists where they differ.
import { Command } from 'commander';
import { ExitStatus, raiseStatus } from '../../../src/cli/exit.js';
import { wholeNumber } from '../../../src/cli/options.js';
import { CompilerFailure, compilerErrors } from '../compiler.js';
import { martletErrors } from '../errors.js';
import { ExpressionGenerator } from './generator.js';
import { INVALID, UNDECIDED, verdictsOf } from './verdicts.js';

interface Options {
  readonly compiler: string;
  readonly seed: number;
  readonly count: number;
}

const EXPRESSIONS_PER_FILE = 100;
const SECONDS_PER_FILE = 3600;

function run({ compiler: command, seed, count }: Options): void {
  const compiler = compilerErrors(command, SECONDS_PER_FILE);
  const generator = new ExpressionGenerator(seed);
  const counts = { valid: 0, invalid: 0, undecided: 0, different: 0 };
  for (let done = 0; done < count; done += EXPRESSIONS_PER_FILE) {
    const length = Math.min(EXPRESSIONS_PER_FILE, count - done);
    const initializers = Array.from({ length }, () => generator.initializer());
    const [theirs, ours] = [compiler, martletErrors].map((check) => verdictsOf(check, initializers));
    for (const [index, verdict] of theirs.entries()) {
      counts[verdict === UNDECIDED ? 'undecided' : verdict === INVALID ? 'invalid' : 'valid']++;
      if (verdict === UNDECIDED || verdict === ours[index]) continue;
      counts.different++;
      console.log(`let r${initializers[index]}\n  the compiler: ${verdict}; Martlet: ${ours[index]}`);
    }
  }
  const { valid, invalid, undecided, different } = counts;
  console.log(`${valid} valid, ${invalid} invalid, ${undecided} too complex for the compiler; ${different} different`);
  if (different > 0) raiseStatus(ExitStatus.findings);
}

const program = new Command('npm run compare-expressions --')
  .description('list the random expressions to which Martlet and a Swift compiler give different types')
  .requiredOption(
    '--compiler <command>',
    "the command that checks the files given after it, such as 'swiftc -typecheck'",
  )
  .option('--seed <number>', 'the same seed gives the same expressions', wholeNumber(0), 1)
  .option('--count <number>', 'how many expressions to try', wholeNumber(1), 2000)
  .action(run);

try {
  program.parse();
} catch (error) {
  if (!(error instanceof CompilerFailure)) throw error;
  console.error(error.message);
  raiseStatus(ExitStatus.wrongCall);
}
