// The `martlet` command. `program.ts` declares the commands and flags, `commands/` runs them, and `tasks/` holds the
// work for one file, which `parallel/` spreads over threads. `launch/` loads the bundled script that starts here.
//
// A command's code is loaded only when it is called. Output is in the order of the inputs, whatever the number of
// threads. A failure ends in a message and an exit status, never a stack trace.
//
// In the Swift compiler: the options and actions of `lib/Frontend` and `lib/FrontendTool`.
import { CommanderError } from 'commander';
import { InputError, UsageError } from '../host/errors.js';
import type { Input } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import { ExitStatus, raiseStatus } from './exit.js';
import { withExplicitCodes } from './options.js';
import { printDiagnostics } from './output.js';
import { type ResultOf, startTask, type TaskName, type TaskRequest } from './parallel/tasks.js';
import { createProgram } from './program.js';

async function reportFailure(error: unknown): Promise<void> {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  raiseStatus(ExitStatus.wrongCall);
  if (error instanceof InputError)
    await printDiagnostics(
      error.diagnostics,
      (name) => error.others.find((other) => other.name === name) ?? error.source,
    );
  else if (error instanceof UsageError) console.error(`martlet: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(`martlet: internal error: ${causeOf(error)}`);
}

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader that closes the pipe early, as `head` does, is not an error.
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

/** Returns the function that a worker thread runs on each batch of inputs. */
export async function startWorker(
  request: TaskRequest<TaskName>,
): Promise<(batch: readonly Input[]) => Promise<ResultOf<TaskName>[]>> {
  const run = await startTask(request);
  return async (batch) => {
    const results: ResultOf<TaskName>[] = [];
    for (const input of batch) results.push(await run(input));
    return results;
  };
}
