import { warning } from './entry.js';

export const lint = {
  'shadowed-alternative': warning(
    (shadowed: string, earlier: string, text: string) =>
      `${shadowed} is never taken: ${earlier} comes first, and matches ${text}`,
  ),
  'keyword-swallows-name': warning(
    (keyword: string, effect: string) =>
      `the keyword '${keyword}' also matches the start of a longer name, so ${effect}`,
  ),
  'greedy-loop': warning(
    (loop: string, rule: string, text: string) =>
      `the loop ${loop} also takes ${text}, which must follow it in '${rule}', so that part never matches`,
  ),
  'unreachable-rule': warning((rule: string, start: string) => `nothing leads from '${start}' to the rule '${rule}'`),
  'left-and-right-recursion': warning(
    (rule: string, grouping: string | undefined) =>
      `'${rule}' is both left- and right-recursive, so ${grouping ?? 'it groups to the right'}`,
  ),
};
