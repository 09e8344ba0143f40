import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { isSyntactic } from '../../engine/index.js';
import {
  callOf,
  isLookahead,
  type Op,
  operandsOf,
  type Procedure,
  sequenceOf,
  withoutSkip,
} from '../../engine/interpreter/index.js';
import { quoted } from '../wording.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import { type SampleRunner, shortestOf } from './sample-runner.js';

/** One of the shapes that a rule's match can have. */
interface Shape {
  readonly op: Op;
  readonly owner: Procedure;
}

/** A shape that has the rule itself at one end. */
interface Recursion {
  readonly shape: Shape;
  readonly call: Op;
  /** The ops between that call and the other end, in their order. */
  readonly rest: readonly Op[];
}

const TRIES = 4;

const consumes = (op: Op): boolean => op.kind !== 'skip' && !isLookahead(op);

/** In Ohm the application on the right takes all that it can, so the left recursion outside it never gets a turn. */
export function findTwoSidedRecursion(runner: SampleRunner): LintFinding[] {
  const search = new RecursionSearch(runner);
  const findings = new Map<Procedure['rule'], LintFinding>();
  for (const procedure of runner.program.procedures) {
    if (procedure.rule.caseOf !== undefined || !runner.program.graph.leftRecursionOf(procedure)) continue;
    const shapes = search.shapesOf(procedure);
    const [lefts, rights] = (['left', 'right'] as const).map((side) =>
      shapes.flatMap((shape) => search.recursionIn(shape, procedure, side) ?? []),
    );
    for (const right of lefts.length > 0 ? rights : []) {
      const { rule } = right.shape.owner;
      const source = runner.sourceOf(rule);
      if (!source || findings.has(rule)) continue;
      const left = lefts.find(({ shape }) => shape === right.shape) ?? lefts[0];
      const example = search.exampleOf(procedure, left, right);
      const grouping = example && `${quoted(example.text)} is read as ${quoted(example.grouped)}`;
      const { name, parameters } = procedure.rule;
      const diagnostic = createDiagnostic(source, nameRangeOf(rule), 'left-and-right-recursion', name, grouping);
      const input = example && parameters.length === 0 ? { rule: name, text: example.text } : null;
      findings.set(rule, findingIn(rule, diagnostic, input));
    }
  }
  return [...findings.values()];
}

class RecursionSearch {
  constructor(private readonly runner: SampleRunner) {}

  /** The alternatives of a rule, with those of its cases and of the rules through which it is left-recursive. */
  shapesOf(procedure: Procedure): Shape[] {
    const visited = new Set([procedure]);
    const shapesIn = (op: Op, owner: Procedure): Shape[] => {
      const item = withoutSkip(op);
      if (item) return shapesIn(item, owner);
      if (op.kind === 'choice') return operandsOf(op).flatMap((inner) => shapesIn(inner, owner));
      if (op.kind !== 'call') return [{ op, owner }];
      const callee = op.target;
      const isPart =
        callee.rule.caseOf === owner.rule.name || this.runner.program.graph.canStartWith(callee, procedure);
      if (!isPart || visited.has(callee)) return [];
      visited.add(callee);
      return shapesIn(callee.body, callee);
    };
    return shapesIn(procedure.body, procedure);
  }

  recursionIn(shape: Shape, procedure: Procedure, side: 'left' | 'right'): Recursion | undefined {
    const find = (op: Op, rest: readonly Op[]): Recursion | undefined => {
      if (isLookahead(op)) return undefined;
      if (op.kind === 'call') {
        const hasMore = rest.some(consumes);
        return hasMore && this.canBe(op.target, procedure) ? { shape, call: op, rest } : undefined;
      }
      const item = withoutSkip(op);
      if (item) return find(item, rest);
      if (op.kind !== 'sequence')
        return operandsOf(op)
          .map((inner) => find(inner, rest))
          .find(Boolean);
      const { items } = op;
      const index = side === 'left' ? items.findIndex(consumes) : items.findLastIndex(consumes);
      if (index < 0) return undefined;
      return find(
        items[index],
        side === 'left' ? [...items.slice(index + 1), ...rest] : [...rest, ...items.slice(0, index)],
      );
    };
    return find(shape.op, []);
  }

  /** Whether a match of `outer` can be a match of `inner` and nothing more. */
  private canBe(outer: Procedure, inner: Procedure): boolean {
    const reached = new Set([callOf(outer)]);
    for (const op of reached) {
      if (op.kind === 'call' && op.target === inner) return true;
      if (op.kind === 'call') reached.add(op.target.body);
      else for (const part of wholePartsOf(op)) reached.add(part);
    }
    return false;
  }

  /** The right-recursive shape up to its last operand, and a left-recursive shape as that operand. */
  exampleOf(procedure: Procedure, left: Recursion, right: Recursion): { text: string; grouped: string } | undefined {
    const gap = isSyntactic(procedure.rule.name) ? ' ' : '';
    const textOf = (ops: readonly Op[]): string | undefined => shortestOf(this.runner.textsOf(sequenceOf(ops), TRIES));
    const [head, tail] = [textOf(right.rest), textOf([left.call, ...left.rest])];
    if (head === undefined || tail === undefined) return undefined;
    const text = head + gap + tail;
    let takesTail = false;
    const end = this.runner.match(callOf(procedure), text, (op, start, opEnd) => {
      takesTail ||= op === right.call && start === text.length - tail.length && opEnd === text.length;
    });
    return takesTail && end === text.length ? { text, grouped: `${head}${gap}(${tail})` } : undefined;
  }
}

/** The ops inside that can be all of the op's match. */
function wholePartsOf(op: Op): readonly Op[] {
  if (isLookahead(op)) return [];
  if (op.kind !== 'sequence') return operandsOf(op);
  const needed = op.items.filter((item) => consumes(item) && !(item.kind === 'repeat' && item.operator !== '+'));
  return needed.length === 1 ? needed : [];
}
