// A loop never gives back what it has taken. So if its operand matches wherever the rest of a sequence would, the
// sequence can never match. As with shadowing, this looks for a text on which it does.
import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { type Expression, lineage, type Rule, subexpressionsOf } from '../../engine/index.js';
import { FAILED, type Op, opsIn, type Procedure, type Repeat, sequenceOf } from '../../engine/interpreter/index.js';
import { quoted, shortNotationOf } from '../wording.js';
import { findingIn, type LintFinding } from './finding.js';
import type { SampleRunner } from './sample-runner.js';
import { piecesOf, refusedVariationsOf, variationsOf } from './variations.js';

const QUICK_TRIES = 4;
const TRIES = 48;

/** The loop with which every match of the op ends, if there is one. */
function finalLoopOf(op: Op | undefined, open: readonly Procedure[] = []): Repeat | undefined {
  if (op?.kind === 'repeat') return op.operator === '?' ? undefined : op;
  if (op?.kind === 'sequence') return finalLoopOf(op.items.at(-1), open);
  if (op?.kind !== 'call' || open.includes(op.target)) return undefined;
  return finalLoopOf(op.target.body, [...open, op.target]);
}

/** A text of `rest` that the loop takes instead, if the loop takes every one that was tried. */
function eatenTextOf(runner: SampleRunner, { operand }: Repeat, rest: Op): string | undefined {
  const escapes = (text: string): boolean => runner.match(operand, text) <= 0 && runner.match(rest, text) !== FAILED;
  const texts: string[] = [];
  for (const text of runner.textsOf(rest, QUICK_TRIES)) {
    if (escapes(text)) return undefined;
    if (runner.match(rest, text) !== FAILED) texts.push(text);
  }
  if (texts.length === 0) return undefined;
  const searches = [
    variationsOf(texts[0], piecesOf([operand, rest])),
    runner.textsOf(rest, TRIES, [operand]),
    runner.textsOf(rest, TRIES),
    refusedVariationsOf(runner, operand, texts[0]),
  ];
  for (const search of searches) for (const text of search) if (escapes(text)) return undefined;
  return texts[0];
}

function rulesByExpression({ grammar }: SampleRunner): Map<Expression, Rule> {
  const rules = new Map<Expression, Rule>();
  const visit = (expression: Expression, rule: Rule): void => {
    rules.set(expression, rule);
    if (expression.kind !== 'inherited') for (const inner of subexpressionsOf(expression)) visit(inner, rule);
  };
  for (const rule of lineage(grammar).flatMap((each) => each.rules)) visit(rule.body, rule);
  return rules;
}

export function findGreedyLoops(runner: SampleRunner): LintFinding[] {
  const rules = rulesByExpression(runner);
  const findings = new Map<Expression, LintFinding>();
  for (const { rule: owner, body } of runner.program.procedures) {
    for (const { items } of opsIn(body).filter((op) => op.kind === 'sequence')) {
      for (const [index, item] of items.entries()) {
        const [loop, rest] = [finalLoopOf(item), sequenceOf(items.slice(index + 1))];
        if (!loop || findings.has(loop.source) || runner.program.graph.isNullable(rest)) continue;
        const text = eatenTextOf(runner, loop, rest);
        if (text === undefined) continue;
        // A loop of Ohm's, as in `ListOf`, is reported at the rule that applies it.
        const writer = rules.get(loop.source) ?? owner;
        const [rule, range] = runner.sourceOf(writer) ? [writer, loop.source.range] : [owner, owner.body.range];
        const source = runner.sourceOf(rule);
        if (!source) continue;
        const values = [shortNotationOf(loop.source), owner.caseOf ?? owner.name, quoted(text)] as const;
        findings.set(loop.source, findingIn(rule, createDiagnostic(source, range, 'greedy-loop', ...values)));
      }
    }
  }
  return [...findings.values()];
}
