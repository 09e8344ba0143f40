import { error, warning } from './entry.js';

/** The `renamed:` and `message:` arguments of `@available`, as the end of a message. */
function advice(message: string | null, renamed: string | null): string {
  return (renamed ? `; its new name is '${renamed}'` : '') + (message ? `: ${message}` : '');
}

export const availability = {
  deprecated: warning(
    (what: string, message: string | null, renamed: string | null) =>
      `${what} has been deprecated${advice(message, renamed)}`,
  ),
  unavailable: error(
    (what: string, message: string | null, renamed: string | null) =>
      `${what} is marked as unavailable${advice(message, renamed)}`,
  ),
  'needs-newer-platform': error(
    (what: string, platform: string, version: string) =>
      `${what} needs ${platform} ${version}, and this code may run on an older version`,
  ),
  'unavailable-in-async-code': warning(
    (name: string, message: string | null) => `'${name}' is not meant for asynchronous code${advice(message, null)}`,
  ),
  'availability-needs-wildcard': error(() => "'#available' has to end with '*', for the platforms it does not name"),
};
