import { type Grammar, lineage, ownGrammarsOf } from '../../engine/index.js';
import { notationOf } from '../../engine/notation.js';
import { SourceText } from '../../source/source-text.js';
import { coveragePage } from '../diagram/index.js';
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

/** The points that are reported on, and those of them that no input reached. */
export interface Measurement {
  readonly grammar: Grammar;
  readonly points: readonly Point[];
  readonly missed: readonly Point[];
}

/** `reached` holds indices in `pointsOf(grammar)`. */
export function measurementOf(grammar: Grammar, reached: ReadonlySet<number>, withInherited: boolean): Measurement {
  const own = ownGrammarsOf(grammar).map(({ name }) => name);
  const isReported = ({ rule }: Point): boolean => withInherited || own.includes(rule.grammar);
  const points = pointsOf(grammar);
  const missed = points.filter((_, index) => !reached.has(index));
  return { grammar, points: points.filter(isReported), missed: missed.filter(isReported) };
}

export function reportCoverage({ grammar, points, missed }: Measurement): CoverageReport {
  const tally = (isCounted: (point: Point) => boolean): Tally => {
    const total = points.filter(isCounted).length;
    return { reached: total - missed.filter(isCounted).length, total };
  };
  const sources = new Map(lineage(grammar).map(({ name, source }) => [name, new SourceText(source.name, source.text)]));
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
    rules: tally((point) => point.alternative === undefined),
    alternatives: tally((point) => point.alternative !== undefined),
    unreached: unreached.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column),
  };
}

/** Whether the point goes without saying, because a whole rule is reported. */
function isImplied({ rule, alternative }: Point, missedRules: ReadonlySet<string>): boolean {
  if (!alternative) return rule.caseOf !== undefined && missedRules.has(rule.caseOf);
  return missedRules.has(rule.name) || (alternative.kind === 'apply' && missedRules.has(alternative.rule));
}

export function formatCoverage(report: CoverageReport): string {
  const lines = report.unreached.map(({ file, line, column, rule, alternative }) => {
    const what =
      alternative === null ? `the rule ${rule}` : `in ${rule}, the alternative ${alternative || '(nothing)'}`;
    return `${file}:${line}:${column}: not reached: ${what}\n`;
  });
  return `${lines.join('')}${summaryOf(report)}\n`;
}

/** The grammar's diagrams, with what was missed shaded. */
export function formatCoveragePage(measurement: Measurement): string {
  const missed = new Set(measurement.missed.map(({ rule, alternative }) => alternative ?? rule));
  return coveragePage(measurement.grammar, (point) => !missed.has(point), summaryOf(reportCoverage(measurement)));
}

function summaryOf({ rules, alternatives }: CoverageReport): string {
  const share = ({ reached, total }: Tally, noun: string): string => {
    const percent = total === 0 ? 100 : Math.floor((1000 * reached) / total) / 10;
    return `${reached} of ${counted(total, noun)} (${percent}%)`;
  };
  return `Reached ${share(rules, 'rule')} and ${share(alternatives, 'alternative')}.`;
}
