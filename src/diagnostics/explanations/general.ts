import type { general as entries } from '../catalogue/general.js';
import { explainArea } from './explanation.js';

export const general = explainArea<keyof typeof entries>("Martlet's own limits", {
  'internal-error':
    'Martlet hit a bug of its own, so this code was not checked. It says nothing about whether the code is valid.',
  unsupported: 'The code uses a feature that Martlet cannot check. It may be valid Swift.',
});
