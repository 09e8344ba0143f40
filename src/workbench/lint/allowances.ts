import { type Grammar, lineage } from '../../engine/index.js';

const ALLOWANCE = /\/\/\s*lint-allow:?(?<codes>[^\r\n]*)/g;

/** The codes in the `// lint-allow: …` comments above each rule, by the rule's name. */
export function allowancesOf(grammar: Grammar): Map<string, Set<string>> {
  const allowances = new Map<string, Set<string>>();
  for (const { source, range, rules } of lineage(grammar)) {
    let previousEnd = range.start;
    for (const rule of rules.filter(({ caseOf }) => caseOf === undefined)) {
      const codes = codesIn(source.text.slice(previousEnd, rule.range.start));
      allowances.set(rule.name, new Set([...(allowances.get(rule.name) ?? []), ...codes]));
      previousEnd = rule.range.end;
    }
  }
  return allowances;
}

/** The codes in such comments right above the grammar, which are for the rules that it inherits. */
export function inheritedAllowancesOf({ source, range }: Grammar): Set<string> {
  const linesAbove = source.text
    .slice(0, range.start)
    .trimEnd()
    .split(/\r\n?|\n/);
  const firstComment = linesAbove.findLastIndex((line) => !line.trimStart().startsWith('//')) + 1;
  return new Set(codesIn(linesAbove.slice(firstComment).join('\n')));
}

function codesIn(comments: string): string[] {
  return Array.from(comments.matchAll(ALLOWANCE), ({ groups }) => groups?.codes.match(/[\w-]+/g) ?? []).flat();
}
