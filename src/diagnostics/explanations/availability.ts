import type { availability as entries } from '../catalogue/availability.js';
import { explainArea } from './explanation.js';

export const availability = explainArea<keyof typeof entries>('Availability', {
  deprecated: 'The declaration is marked as deprecated with `@available`. It still works, but may be removed.',
  unavailable: 'A declaration that `@available` marks as unavailable or obsoleted cannot be used.',
  'needs-newer-platform':
    'A declaration that was introduced after the deployment target can be used only under an `if #available` check, or inside a declaration with a matching `@available`.',
  'unavailable-in-async-code':
    'A declaration marked `@available(*, noasync)`, such as one that blocks its thread, should not be used in an asynchronous context.',
  'availability-needs-wildcard':
    'An `#available` condition must handle all other platforms, including future ones, with `*`.',
});
