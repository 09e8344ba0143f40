import { setFlagsFromString } from 'node:v8';

/**
 * Checking a module runs a great deal of code a little. Optimizing all that is warm costs as much as the check itself,
 * and comes too late to help, so the optimizer is told to wait for what is hot. The flags are those of Node 20's V8.
 * They void the code cache for threads that start afterwards.
 */
export function tuneForOneModule(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=1000000');
  setFlagsFromString('--semi-space-growth-factor=16');
}
