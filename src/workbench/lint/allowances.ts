import { type Grammar, lineage } from '../../engine/index.js';

const ALLOWANCE = /\/\/\s*lint-allow:?(?<codes>[^\r\n]*)/g;

/** The codes in the `// lint-allow: …` comments above each rule, by the rule's name. */
export function allowancesOf(grammar: Grammar): Map<string, Set<string>> {
  const allowances = new Map<string, Set<string>>();
  for (const { source, range, rules } of lineage(grammar)) {
    let previousEnd = range.start;
    for (const rule of rules.filter(({ caseOf }) => caseOf === undefined)) {
      const comments = source.text.slice(previousEnd, rule.range.start).matchAll(ALLOWANCE);
      const codes = Array.from(comments, ({ groups }) => groups?.codes.match(/[\w-]+/g) ?? []).flat();
      allowances.set(rule.name, new Set([...(allowances.get(rule.name) ?? []), ...codes]));
      previousEnd = rule.range.end;
    }
  }
  return allowances;
}
