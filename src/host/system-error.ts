import { getSystemErrorMap } from 'node:util';

/** The system's own words for a failure, such as "permission denied", without Node's code and call. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
