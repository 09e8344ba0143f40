import { type Grammar, lineage } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { notationOf } from '../notation.js';
import { counted } from '../wording.js';
import { type Point, pointsOf } from './points.js';

export interface Tally {
  readonly reached: number;
  readonly total: number;
}

export interface Gap {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly rule: string;
  /** In Ohm's notation. Null if no input reached the rule at all. */
  readonly alternative: string | null;
}

export interface CoverageReport {
  readonly rules: Tally;
  readonly alternatives: Tally;
  readonly unreached: readonly Gap[];
}

/** `reachedIndices` are indices in `pointsOf(grammar)`. */
export function reportCoverage(
  grammar: Grammar,
  reachedIndices: ReadonlySet<number>,
  withInherited: boolean,
): CoverageReport {
  const allPoints = pointsOf(grammar);
  const reached = new Set(allPoints.filter((_, index) => reachedIndices.has(index)));
  const points = allPoints.filter(({ rule }) => withInherited || rule.grammar === grammar.name);
  const tally = (some: readonly Point[]): Tally => ({
    reached: some.filter((point) => reached.has(point)).length,
    total: some.length,
  });
  const sources = new Map(lineage(grammar).map(({ name, source }) => [name, new SourceText(source.name, source.text)]));
  const missed = points.filter((point) => !reached.has(point));
  const missedRules = new Set(missed.filter((point) => !point.alternative).map(({ rule }) => rule.name));
  const unreached = missed
    .filter((point) => !isImplied(point, missedRules))
    .flatMap(({ rule, alternative }): Gap[] => {
      const source = sources.get(rule.grammar);
      if (!source) return [];
      const position = source.positionAt((alternative ?? rule).range.start);
      return [
        { file: source.name, ...position, rule: rule.name, alternative: alternative ? notationOf(alternative) : null },
      ];
    });
  return {
    rules: tally(points.filter((point) => !point.alternative)),
    alternatives: tally(points.filter((point) => point.alternative)),
    unreached: unreached.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column),
  };
}

/** Whether the point goes without saying, because a whole rule is reported. */
function isImplied({ rule, alternative }: Point, missedRules: ReadonlySet<string>): boolean {
  if (!alternative) return rule.caseOf !== undefined && missedRules.has(rule.caseOf);
  return missedRules.has(rule.name) || (alternative.kind === 'apply' && missedRules.has(alternative.rule));
}

export function formatCoverage({ rules, alternatives, unreached }: CoverageReport): string {
  const lines = unreached.map(({ file, line, column, rule, alternative }) => {
    const what =
      alternative === null ? `the rule ${rule}` : `in ${rule}, the alternative ${alternative || '(nothing)'}`;
    return `${file}:${line}:${column}: not reached: ${what}\n`;
  });
  const share = ({ reached, total }: Tally, noun: string): string => {
    const percent = total === 0 ? 100 : Math.floor((1000 * reached) / total) / 10;
    return `${reached} of ${counted(total, noun)} (${percent}%)`;
  };
  return `${lines.join('')}Reached ${share(rules, 'rule')} and ${share(alternatives, 'alternative')}.\n`;
}
