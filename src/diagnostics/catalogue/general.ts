import { error } from './entry.js';

export const general = {
  'internal-error': error((cause: string) => `Martlet failed here, through a fault of its own: ${cause}`),
  unsupported: error((what: string) => `Martlet cannot check ${what}`),
};
