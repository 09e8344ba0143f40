import type { verification as entries } from '../catalogue/verification.js';
import { explainArea } from './explanation.js';

export const verification = explainArea<keyof typeof entries>('Expected diagnostics', {
  'verify-malformed':
    'An expectation is written `expected-error {{text}}` or `expected-error {{[code]}}`, with an optional line, column and count before the braces. The line and the code must exist.',
  'verify-missing': 'A comment expects a diagnostic that was not produced.',
  'verify-wrong-count': 'A comment expects a diagnostic more times than it was produced.',
  'verify-unexpected': 'A diagnostic was produced that no comment expects.',
  'verify-wrong-message': 'A diagnostic was produced where a comment expects one, but with another message or code.',
  'verify-wrong-fix-it':
    'The fix-its of a diagnostic must include those that its expectation lists, and no others if it says `{{none}}`.',
});
