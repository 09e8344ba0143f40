// Finds the traps of ordered choice in a grammar, by running sample texts on the tracing interpreter.
// The samples are seeded, so a grammar always has the same findings.
import { indentByMarks } from '../../engine/indentation.js';
import { type Grammar, lineage, ownGrammarsOf, rulesOf } from '../../engine/index.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { allowancesOf, inheritedAllowancesOf } from './allowances.js';
import type { LintFinding } from './finding.js';
import { findGreedyLoops } from './greedy-loops.js';
import { findGreedyKeywords } from './keywords.js';
import { findTwoSidedRecursion } from './recursion.js';
import { SampleRunner } from './sample-runner.js';
import { findShadowedAlternatives } from './shadowing.js';
import { findUnreachableRules } from './unreachable.js';

export type { LintFinding } from './finding.js';

export interface LintOptions {
  /** The rule at which a parse starts. By default, the grammar's first. */
  readonly rule?: string;
}

/** The traps of ordered choice in a grammar, in the order of its text. The parents that come with Martlet are passed over. */
export function lintGrammar(grammar: LoadedGrammar, { rule }: LintOptions = {}): LintFinding[] {
  if (rule !== undefined && !grammar.hasRule(rule)) throw new Error(`a parse cannot start from the rule '${rule}'`);
  return lintModel(grammar.model, rule);
}

export function lintModel(grammar: Grammar, startRule: string | undefined = grammar.defaultStartRule): LintFinding[] {
  const own = ownGrammarsOf(grammar);
  const isOwn = ({ file, start }: LintFinding): boolean => own.some((each) => isIn(each, { file, start }));
  // A comment above a grammar is for the rules of its ancestors.
  const isAllowed = (finding: LintFinding): boolean =>
    own
      .slice(own.findIndex((each) => isIn(each, finding)) + 1)
      .some((heir) => inheritedAllowancesOf(heir).has(finding.code));
  const findings = findingsIn(grammar, startRule).filter((finding) => !isAllowed(finding));
  const builtIn = own[0].parent;
  const inherited = builtIn && !findings.every(isOwn) ? findingsIn(builtIn, startRule) : [];
  const keyOf = ({ code, file, start }: LintFinding): string => `${code} ${file} ${start}`;
  const old = new Set(inherited.map(keyOf));
  return findings
    .filter((finding) => !old.has(keyOf(finding)))
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.start - b.start);
}

function isIn({ source, range }: Grammar, { file, start }: Pick<LintFinding, 'file' | 'start'>): boolean {
  return file === source.name && start >= range.start && start < range.end;
}

function findingsIn(grammar: Grammar, startRule: string | undefined): LintFinding[] {
  const canStart = startRule !== undefined && rulesOf(grammar).get(startRule)?.parameters.length === 0;
  const runner = new SampleRunner(grammar, canStart ? startRule : undefined);
  const allowances = allowancesOf(grammar);
  const entryPoints = [...allowances].flatMap(([rule, codes]) => (codes.has('unreachable-rule') ? [rule] : []));
  const findings = [
    ...findShadowedAlternatives(runner),
    ...findGreedyKeywords(runner),
    ...findGreedyLoops(runner),
    ...findUnreachableRules(runner, entryPoints),
    ...findTwoSidedRecursion(runner),
  ];
  const reported = findings.filter(({ rule, code }) => !allowances.get(rule)?.has(code));
  return lineage(grammar)[0].isIndentationSensitive ? reported.map(withIndentedInput) : reported;
}

function withIndentedInput(finding: LintFinding): LintFinding {
  const { input } = finding;
  return input ? { ...finding, input: { ...input, text: indentByMarks(input.text) } } : finding;
}
