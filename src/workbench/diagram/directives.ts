import { type Grammar, lineage } from '../../engine/index.js';

/** The choices about what is drawn inside another rule. */
export interface Nesting {
  /** The rules to draw in place wherever they are used. */
  readonly inline?: readonly string[];
  /** The rules to draw as a box wherever they are used. */
  readonly keep?: readonly string[];
}

export interface Directives {
  readonly nesting: ReadonlyMap<string, keyof Nesting>;
  /** Whether syntactic rules are drawn without their lookaheads, but for those about the gap between tokens. */
  readonly hidesLookaheads: boolean;
}

const DIRECTIVE = /^[ \t]*\/\/[ \t]*diagram-(?<verb>inline|keep|hide-lookaheads)\b:?(?<names>[^\r\n]*)/gm;

/** What the `// diagram-…` comments say. A dialect's overrule its parent's, and the options overrule both. */
export function directivesOf(grammar: Grammar, { inline = [], keep = [] }: Nesting = {}): Directives {
  const nesting = new Map<string, keyof Nesting>();
  let hidesLookaheads = false;
  for (const { source, range, rules } of lineage(grammar)) {
    for (const { index, groups = {} } of source.text.slice(0, range.end).matchAll(DIRECTIVE)) {
      const { verb, names } = groups;
      if (index < range.start) continue;
      hidesLookaheads ||= verb === 'hide-lookaheads';
      if (verb !== 'inline' && verb !== 'keep') continue;
      const below = rules.find((rule) => rule.range.start > index);
      for (const name of names.match(/[\p{L}\d_]+/gu) ?? (below ? [below.name] : [])) nesting.set(name, verb);
    }
  }
  for (const name of inline) nesting.set(name, 'inline');
  for (const name of keep) nesting.set(name, 'keep');
  return { nesting, hidesLookaheads };
}
