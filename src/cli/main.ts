#!/usr/bin/env node
import { CommanderError } from 'commander';
import { ExitStatus, UsageError } from './exit.js';
import { createProgram } from './program.js';

function reportFailure(error: unknown): ExitStatus {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.clean : ExitStatus.wrongCall;
  const cause = error instanceof Error ? error.message : String(error);
  console.error(error instanceof UsageError ? `martlet: ${cause}` : `martlet: internal error: ${cause}`);
  return ExitStatus.wrongCall;
}

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error);
  });
