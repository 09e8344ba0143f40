import { isSyntactic } from '../../engine/index.js';
import type { Program } from '../interpreter/program.js';
import type { Branch, Instance, Term, TermOf } from '../interpreter/terms.js';
import { callOf, sequenceOf, termsIn } from './laboratory.js';

/** An alternative, with those that are tried before it at the same place. */
export interface Contest {
  readonly branch: Branch;
  readonly rivals: readonly Branch[];
  /** The instance in whose body the alternative stands. */
  readonly owner: Instance;
  /** What to match so that the rivals and then the alternative are tried. */
  readonly arena: Term;
  /** The outermost rule involved, and its body with the way through the alternative as the only one. */
  readonly intended?: { readonly instance: Instance; readonly body: Term };
  /** The alternatives around this one. */
  readonly within: readonly Branch[];
}

interface Place {
  /** From the outermost instance to the one that holds the term. */
  readonly path: readonly Instance[];
  readonly within: readonly Branch[];
  readonly rivals: readonly Branch[];
  readonly arena?: Term;
  /** Puts a term in this place of the outermost body. Absent in a lookahead, which is no part of a text. */
  readonly surround?: (term: Term) => Term;
}

/** The contests of all choices in a grammar. */
export function contestsOf(program: Program): Contest[] {
  const uses = new Map<Instance, number>();
  for (const term of program.instances.flatMap(({ body }) => termsIn(body))) {
    if (term.kind === 'call') uses.set(term.instance, (uses.get(term.instance) ?? 0) + 1);
  }

  function contestsIn(term: Term, place: Place): Contest[] {
    const { path, within, rivals, surround } = place;
    switch (term.kind) {
      case 'choice':
        return contestsOfChoice(term, place);
      case 'sequence':
        return term.items.flatMap((item, index) => {
          const inSequence = surround && ((inner: Term) => surround(sequenceOf(term.items.with(index, inner))));
          return contestsIn(item, { ...(index === 0 ? place : { path, within, rivals: [] }), surround: inSequence });
        });
      case 'spaced':
        return contestsIn(term.operand, {
          ...place,
          surround: surround && ((operand) => surround({ ...term, operand })),
        });
      case 'repeat':
        return contestsIn(term.operand, { path, within, rivals: [], surround });
      case 'lookahead':
        return contestsIn(term.operand, { path, within, rivals: [] });
      case 'call': {
        // The alternatives of a rule that is applied only here have no other chance than against these rivals.
        const { instance } = term;
        const isPartOfThis = instance.rule.caseOf !== undefined || (rivals.length > 0 && uses.get(instance) === 1);
        if (!isPartOfThis || path.includes(instance)) return [];
        return contestsIn(instance.body, { ...place, path: [...path, instance] });
      }
      default:
        return [];
    }
  }

  function contestsOfChoice(choice: TermOf<'choice'>, place: Place): Contest[] {
    const { path, within, surround, arena = choice } = place;
    return choice.branches.flatMap((branch, index) => {
      const rivals = [...place.rivals, ...choice.branches.slice(0, index).flatMap(spelledOut)];
      const intended = surround && { instance: path[0], body: surround(branch.term) };
      const inner = contestsIn(branch.term, { ...place, within: [...within, branch], rivals, arena });
      return [{ branch, rivals, owner: path[path.length - 1], arena, intended, within }, ...inner];
    });
  }

  return program.instances
    .filter(({ rule }) => rule.caseOf === undefined)
    .flatMap((instance) =>
      contestsIn(instance.body, {
        path: [instance],
        within: [],
        rivals: [],
        arena: applicationOf(instance),
        surround: (term) => term,
      }),
    );
}

/** Spaces are skipped before a syntactic rule starts, so it cannot see them. */
function applicationOf(instance: Instance): Term {
  return isSyntactic(instance.rule.name) ? { kind: 'spaced', operand: callOf(instance) } : callOf(instance);
}

/** `...` as the parent's alternatives, so that the right one can be blamed. */
function spelledOut(branch: Branch): readonly Branch[] {
  const { alternative, term } = branch;
  return alternative.kind === 'inherited' && term.kind === 'choice' ? term.branches.flatMap(spelledOut) : [branch];
}
