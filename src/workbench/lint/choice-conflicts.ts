import { isSyntactic } from '../../engine/index.js';
import {
  type Alternative,
  callOf,
  type InterpreterProgram,
  type Op,
  type OpOf,
  opsIn,
  type Procedure,
  sequenceOf,
  withSkip,
} from '../../engine/interpreter/index.js';

/** An alternative, with those that are tried before it at the same position and so may shadow it. */
export interface ChoiceConflict {
  readonly branch: Alternative;
  readonly earlier: readonly Alternative[];
  /** The procedure in whose body the alternative stands. */
  readonly owner: Procedure;
  /** The op to match so that the earlier alternatives are tried, and then this one. */
  readonly entry: Op;
  /** The outermost rule involved, and its body reduced to the one path through the alternative. */
  readonly intended?: { readonly procedure: Procedure; readonly body: Op };
  /** The alternatives around this one. */
  readonly within: readonly Alternative[];
}

interface ChoiceContext {
  /** From the outermost procedure to the one that holds the op. */
  readonly path: readonly Procedure[];
  readonly within: readonly Alternative[];
  readonly earlier: readonly Alternative[];
  readonly entry?: Op;
  /** Puts an op at this point of the outermost body. Absent in a lookahead, which is no part of a text. */
  readonly surround?: (op: Op) => Op;
}

/** The potential conflicts of all choices in a grammar. */
export function choiceConflictsOf(program: InterpreterProgram): ChoiceConflict[] {
  const uses = new Map<Procedure, number>();
  for (const op of program.procedures.flatMap(({ body }) => opsIn(body))) {
    if (op.kind === 'call') uses.set(op.target, (uses.get(op.target) ?? 0) + 1);
  }

  function conflictsIn(op: Op, context: ChoiceContext): ChoiceConflict[] {
    const { path, within, earlier, surround } = context;
    switch (op.kind) {
      case 'choice':
        return conflictsOfChoice(op, context);
      case 'sequence': {
        const first = op.items.findIndex(({ kind }) => kind !== 'skip');
        return op.items.flatMap((item, index) => {
          const inSequence = surround && ((inner: Op) => surround(sequenceOf(op.items.with(index, inner))));
          return conflictsIn(item, {
            ...(index === first ? context : { path, within, earlier: [] }),
            surround: inSequence,
          });
        });
      }
      case 'repeat':
        return conflictsIn(op.operand, { path, within, earlier: [], surround });
      case 'not':
      case 'lookahead':
        return conflictsIn(op.operand, { path, within, earlier: [] });
      case 'call': {
        // A rule that is applied only here counts as part of this one: its alternatives always come after the earlier ones.
        const procedure = op.target;
        const isPartOfThis = procedure.rule.caseOf !== undefined || (earlier.length > 0 && uses.get(procedure) === 1);
        if (!isPartOfThis || path.includes(procedure)) return [];
        return conflictsIn(procedure.body, { ...context, path: [...path, procedure] });
      }
      default:
        return [];
    }
  }

  function conflictsOfChoice(choice: OpOf<'choice'>, context: ChoiceContext): ChoiceConflict[] {
    const { path, within, surround, entry = choice } = context;
    return choice.alternatives.flatMap((branch, index) => {
      const earlier = [...context.earlier, ...choice.alternatives.slice(0, index).flatMap(expandInherited)];
      const intended = surround && { procedure: path[0], body: surround(branch.op) };
      const inner = conflictsIn(branch.op, { ...context, within: [...within, branch], earlier, entry });
      return [{ branch, earlier, owner: path[path.length - 1], entry, intended, within }, ...inner];
    });
  }

  return program.procedures
    .filter(({ rule }) => rule.caseOf === undefined)
    .flatMap((procedure) =>
      conflictsIn(procedure.body, {
        path: [procedure],
        within: [],
        earlier: [],
        entry: applicationOf(procedure),
        surround: (op) => op,
      }),
    );
}

/** Spaces are skipped before a syntactic rule starts, so it cannot see them. */
function applicationOf(procedure: Procedure): Op {
  return isSyntactic(procedure.rule.name) ? withSkip(callOf(procedure)) : callOf(procedure);
}

/** Expands `...` to the parent's alternatives, so that the right one can be reported. */
function expandInherited(branch: Alternative): readonly Alternative[] {
  const { source, op } = branch;
  return source.kind === 'inherited' && op.kind === 'choice' ? op.alternatives.flatMap(expandInherited) : [branch];
}
