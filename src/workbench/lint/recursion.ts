import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { isSyntactic } from '../../engine/index.js';
import type { Instance, Term } from '../interpreter/terms.js';
import { quoted } from '../wording.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import { callOf, type Laboratory, sequenceOf, shortestOf, subtermsOf } from './laboratory.js';

/** One of the shapes that a rule's match can have. */
interface Form {
  readonly term: Term;
  readonly owner: Instance;
}

/** A form that has the rule itself at one end. */
interface Recursion {
  readonly form: Form;
  readonly call: Term;
  /** The terms between that call and the other end, in their order. */
  readonly rest: readonly Term[];
}

const TRIES = 4;

/** In Ohm the application on the right takes all that it can, so the left recursion outside it never gets a turn. */
export function findTwoSidedRecursion(laboratory: Laboratory): LintFinding[] {
  const search = new RecursionSearch(laboratory);
  const findings = new Map<Instance['rule'], LintFinding>();
  for (const instance of laboratory.program.instances) {
    if (instance.rule.caseOf !== undefined || !search.startsWith(instance, instance)) continue;
    const forms = search.formsOf(instance);
    const [lefts, rights] = (['left', 'right'] as const).map((side) =>
      forms.flatMap((form) => search.recursionIn(form, instance, side) ?? []),
    );
    for (const right of lefts.length > 0 ? rights : []) {
      const { rule } = right.form.owner;
      const source = laboratory.sourceOf(rule);
      if (!source || findings.has(rule)) continue;
      const left = lefts.find(({ form }) => form === right.form) ?? lefts[0];
      const example = search.exampleOf(instance, left, right);
      const grouping = example && `${quoted(example.text)} is read as ${quoted(example.grouped)}`;
      const { name, parameters } = instance.rule;
      const diagnostic = createDiagnostic(source, nameRangeOf(rule), 'left-and-right-recursion', name, grouping);
      const input = example && parameters.length === 0 ? { rule: name, text: example.text } : null;
      findings.set(rule, findingIn(rule, diagnostic, input));
    }
  }
  return [...findings.values()];
}

class RecursionSearch {
  constructor(private readonly laboratory: Laboratory) {}

  startsWith(outer: Instance, inner: Instance): boolean {
    return this.laboratory.program.beginnings[outer.index].calls.has(inner);
  }

  /** The alternatives of a rule, with those of its cases and of the rules through which it is left-recursive. */
  formsOf(instance: Instance): Form[] {
    const visited = new Set([instance]);
    const formsIn = (term: Term, owner: Instance): Form[] => {
      if (term.kind === 'choice' || term.kind === 'spaced') return subtermsOf(term).flatMap((t) => formsIn(t, owner));
      if (term.kind !== 'call') return [{ term, owner }];
      const callee = term.instance;
      const isPart = callee.rule.caseOf === owner.rule.name || this.startsWith(callee, instance);
      if (!isPart || visited.has(callee)) return [];
      visited.add(callee);
      return formsIn(callee.body, callee);
    };
    return formsIn(instance.body, instance);
  }

  recursionIn(form: Form, instance: Instance, side: 'left' | 'right'): Recursion | undefined {
    const find = (term: Term, rest: readonly Term[]): Recursion | undefined => {
      if (term.kind === 'lookahead') return undefined;
      if (term.kind === 'call') {
        const hasMore = rest.some(({ kind }) => kind !== 'lookahead');
        return hasMore && this.canBe(term.instance, instance) ? { form, call: term, rest } : undefined;
      }
      if (term.kind !== 'sequence')
        return subtermsOf(term)
          .map((inner) => find(inner, rest))
          .find(Boolean);
      const { items } = term;
      const consumes = ({ kind }: Term): boolean => kind !== 'lookahead';
      const index = side === 'left' ? items.findIndex(consumes) : items.findLastIndex(consumes);
      if (index < 0) return undefined;
      return find(
        items[index],
        side === 'left' ? [...items.slice(index + 1), ...rest] : [...rest, ...items.slice(0, index)],
      );
    };
    return find(form.term, []);
  }

  /** Whether a match of `outer` can be a match of `inner` and nothing more. */
  private canBe(outer: Instance, inner: Instance): boolean {
    const reached = new Set([callOf(outer)]);
    for (const term of reached) {
      if (term.kind === 'call' && term.instance === inner) return true;
      if (term.kind === 'call') reached.add(term.instance.body);
      else for (const part of wholePartsOf(term)) reached.add(part);
    }
    return false;
  }

  /** The right-recursive form up to its last operand, and a left-recursive form as that operand. */
  exampleOf(instance: Instance, left: Recursion, right: Recursion): { text: string; grouped: string } | undefined {
    const gap = isSyntactic(instance.rule.name) ? ' ' : '';
    const textOf = (terms: readonly Term[]): string | undefined =>
      shortestOf(this.laboratory.textsOf(sequenceOf(terms), TRIES));
    const [head, tail] = [textOf(right.rest), textOf([left.call, ...left.rest])];
    if (head === undefined || tail === undefined) return undefined;
    const text = head + gap + tail;
    let takesTail = false;
    const end = this.laboratory.match(callOf(instance), text, (term, start, termEnd) => {
      takesTail ||= term === right.call && start === text.length - tail.length && termEnd === text.length;
    });
    return takesTail && end === text.length ? { text, grouped: `${head}${gap}(${tail})` } : undefined;
  }
}

/** The terms inside that can be all of the term's match. */
function wholePartsOf(term: Term): readonly Term[] {
  if (term.kind === 'lookahead') return [];
  if (term.kind !== 'sequence') return subtermsOf(term);
  const needed = term.items.filter(
    (item) => item.kind !== 'lookahead' && !(item.kind === 'repeat' && item.least === 0),
  );
  return needed.length === 1 ? needed : [];
}
