import type { lint as entries } from '../catalogue/lint.js';
import { explainArea } from './explanation.js';

export const lint = explainArea<keyof typeof entries>('Grammar lint', {
  'shadowed-alternative':
    'Ordered choice takes the first alternative that matches, so one that an earlier alternative always pre-empts is dead. Put the longer one first.',
  'keyword-swallows-name':
    'A keyword that is written as a plain terminal also matches a prefix of an identifier. Follow it with a negative lookahead for identifier characters.',
  'greedy-loop':
    'A `*` or `+` takes all that it can and gives nothing back, so `any* "*/"` never matches. Stop the loop with a lookahead: `(~"*/" any)* "*/"`.',
  'unreachable-rule': 'No chain of applications leads from the start rule to this rule, so no parse uses it.',
  'left-and-right-recursion':
    'A rule that is both left- and right-recursive, such as `E = E "-" E`, associates to the right. Use a tighter rule for the right operand.',
});
