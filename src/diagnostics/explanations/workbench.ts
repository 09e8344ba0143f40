import type { workbench as entries } from '../catalogue/workbench.js';
import { explainArea } from './explanation.js';

export const workbench = explainArea<keyof typeof entries>('The workbench', {
  'malformed-test':
    "A corpus test is a name between two lines of `===`, the input, a line of `---` and the tree. An example in a grammar's comment is a quoted string after `//+` or `//-`.",
  'no-match': 'The traced text does not match the rule. The position is the farthest that any alternative reached.',
  'too-deep-to-follow': 'Tracing has a lower limit on nesting than parsing. Trace a smaller part of the text.',
  'not-covered': 'Coverage counts only successful matches, so a file that the grammar rejects adds nothing.',
});
