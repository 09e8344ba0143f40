import { setFlagsFromString } from 'node:v8';

/**
 * Checking one module calls many functions a few times each. Optimizing them costs as much as the check itself and
 * finishes too late to help, so this raises V8's threshold for optimizing. The flags are those of Node 20's V8.
 * They invalidate the code cache for threads that start afterwards.
 */
export function tuneForOneModule(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=1000000');
  setFlagsFromString('--semi-space-growth-factor=16');
}
