import { error } from './entry.js';

export const input = {
  'invalid-encoding': error((reason: string) => `${reason}; save the file as UTF-8`),
  'file-too-large': error((mebibytes: number) => `this file is larger than the limit of ${mebibytes} MiB`),
  'unreadable-file': error((cause: string) => `cannot read this file: ${cause}`),
};
