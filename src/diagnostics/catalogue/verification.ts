import { error } from './entry.js';

export const verification = {
  'verify-malformed': error((reason: string) => `cannot read this expectation: ${reason}`),
  'verify-missing': error((kind: string, place: string, text: string) => `no ${kind} at ${place} says '${text}'`),
  'verify-wrong-count': error(
    (kind: string, expected: number, found: number) => `expected this ${kind} ${expected} times, but found ${found}`,
  ),
  'verify-unexpected': error((kind: string, message: string) => `unexpected ${kind}: ${message}`),
  'verify-wrong-message': error((kind: string, message: string) => `the ${kind} says something else: ${message}`),
  'verify-wrong-fix-it': error((found: string) => `the fix-its are not as expected: found ${found}`),
};
