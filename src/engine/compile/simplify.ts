// Passes that prepare a freshly lowered grammar for the code generator. They replace the procedures' bodies in place.
import {
  type Alternative,
  callOf,
  itemsOf,
  type LoweredGrammar,
  type Op,
  type Procedure,
  SKIP,
  sequenceOf,
} from '../ir/ops.js';

function mapOperands(op: Op, transform: (operand: Op) => Op): Op {
  if (op.kind === 'sequence') return sequenceOf(op.items.map(transform));
  if (op.kind === 'choice') {
    return { kind: 'choice', alternatives: op.alternatives.map((each) => ({ ...each, op: transform(each.op) })) };
  }
  return 'operand' in op ? { ...op, operand: transform(op.operand) } : op;
}

function flatSequence(parts: readonly Op[]): Op {
  const items = parts.flatMap(itemsOf);
  return items.length === 1 ? items[0] : sequenceOf(items);
}

/** When every alternative begins by skipping spaces, the choice does it once for all. */
function flatChoice(alternatives: readonly Alternative[]): Op {
  if (alternatives.length === 1) return alternatives[0].op;
  if (alternatives.every(({ op }) => itemsOf(op)[0] === SKIP)) {
    const rests = alternatives.map(({ op, source }) => ({ op: flatSequence(itemsOf(op).slice(1)), source }));
    return flatSequence([SKIP, flatChoice(rests)]);
  }
  const flat = alternatives.flatMap((each) => (each.op.kind === 'choice' ? each.op.alternatives : [each]));
  return { kind: 'choice', alternatives: flat };
}

function simplified(nested: Op): Op {
  const op = mapOperands(nested, simplified);
  if (op.kind === 'sequence') return flatSequence(op.items);
  return op.kind === 'choice' ? flatChoice(op.alternatives) : op;
}

/** Flattens nested sequences and choices, and moves a skip that all alternatives share in front of their choice. */
export function simplify(grammar: LoweredGrammar): LoweredGrammar {
  for (const procedure of grammar.procedures) procedure.body = simplified(procedure.body);
  return grammar;
}

/** Inlines `R` in `~R` if its body is only a `~` itself. No node or expectation is lost, since `~` keeps neither. */
export function inlineLookaheads(grammar: LoweredGrammar): LoweredGrammar {
  const inlinedCall = (op: Op): Op => (op.kind === 'call' && op.target.body.kind === 'not' ? op.target.body : op);

  function inlined(nested: Op): Op {
    const op = mapOperands(nested, inlined);
    return op.kind === 'not' ? { ...op, operand: sequenceOf(itemsOf(op.operand).map(inlinedCall)) } : op;
  }

  const bodies = grammar.procedures.map(({ body }) => inlined(body));
  for (const procedure of grammar.procedures) procedure.body = bodies[procedure.id];
  return grammar;
}

/** Gives each alternative a procedure of its own, so that the match tree shows which ones were taken. */
export function extractAlternatives(grammar: LoweredGrammar): LoweredGrammar {
  const procedures = [...grammar.procedures];

  function extracted(nested: Op, owner: Procedure): Op {
    const op = mapOperands(nested, (operand) => extracted(operand, owner));
    if (op.kind !== 'choice') return op;
    const alternatives = op.alternatives.map(({ op: body, source }) => {
      const procedure: Procedure = { ...owner, id: procedures.length, alternative: source, body };
      procedures.push(procedure);
      return { op: callOf(procedure), source };
    });
    return { kind: 'choice', alternatives };
  }

  for (const procedure of grammar.procedures) procedure.body = extracted(procedure.body, procedure);
  return { ...grammar, procedures };
}
