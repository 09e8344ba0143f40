import { CommanderError } from 'commander';
import { InputError, UsageError } from '../host/errors.js';
import type { Input } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import { ExitStatus, raiseStatus } from './exit.js';
import { withExplicitCodes } from './options.js';
import { printDiagnostics } from './output.js';
import { type Assignment, type ResultOf, startTask, type TaskName } from './parallel/tasks.js';
import { createProgram } from './program.js';

async function reportFailure(error: unknown): Promise<void> {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  raiseStatus(ExitStatus.wrongCall);
  if (error instanceof InputError) await printDiagnostics(error.diagnostics, () => error.source);
  else if (error instanceof UsageError) console.error(`martlet: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(`martlet: internal error: ${causeOf(error)}`);
}

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader that has seen enough, as `head` does, is no fault.
  if (error.code !== 'EPIPE') {
    raiseStatus(ExitStatus.wrongCall);
    console.error(`martlet: cannot write the output: ${causeOf(error)}`);
  }
  process.exit();
}

export async function main(commandLine: readonly string[]): Promise<void> {
  process.stdout.on('error', stopWriting);
  process.stderr.on('error', stopWriting);
  await createProgram().parseAsync(withExplicitCodes(commandLine), { from: 'user' }).catch(reportFailure);
}

/** Gives what a worker thread does with each batch of inputs. */
export async function startWorker(
  assignment: Assignment<TaskName>,
): Promise<(batch: readonly Input[]) => Promise<ResultOf<TaskName>[]>> {
  const run = await startTask(assignment);
  return async (batch) => {
    const results: ResultOf<TaskName>[] = [];
    for (const input of batch) results.push(await run(input));
    return results;
  };
}
