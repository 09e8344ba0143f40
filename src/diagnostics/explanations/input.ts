import type { input as entries } from '../catalogue/input.js';
import { explainArea } from './explanation.js';

export const input = explainArea<keyof typeof entries>('Input files', {
  'invalid-encoding': 'A source file must be valid UTF-8 or UTF-16. Martlet does not guess at other encodings.',
  'file-too-large': 'Martlet limits the size of each file that it reads. Split the file.',
  'unreadable-file': 'The operating system refused to read the file. The message gives its reason.',
});
