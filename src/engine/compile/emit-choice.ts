import { type Choice, type Op, operandsOf } from '../ir/ops.js';
import { NONE, type SymbolSet } from '../ir/symbol-set.js';
import { type EmitContext, type Emitter, withRollback } from './emit-context.js';
import { type Prediction, predict } from './prediction.js';
import { allOf } from './writer.js';

/** V8 compiles a `switch` of at least this many cases to a jump table. */
const MIN_SWITCH_CASES = 6;
const MAX_SWITCH_CASES = 255;

interface Candidate {
  readonly op: Op;
  readonly symbols: SymbolSet;
}

function unionOf(candidates: readonly Candidate[]): SymbolSet {
  return candidates.reduce((union, { symbols }) => union | symbols, NONE);
}

/** Brings together the alternatives that compete for a symbol. Order matters only among those. */
function groupOverlapping(candidates: readonly Candidate[]): Candidate[] {
  let groups: { symbols: SymbolSet; members: Candidate[] }[] = [];
  for (const candidate of candidates) {
    const overlapping = groups.filter((group) => (group.symbols & candidate.symbols) !== NONE);
    const members = [...overlapping.flatMap((group) => group.members), candidate];
    groups = [...groups.filter((group) => !overlapping.includes(group)), { symbols: unionOf(members), members }];
  }
  return groups.flatMap((group) => group.members);
}

interface Dispatch {
  readonly prediction: Prediction;
  readonly symbol: string;
  readonly saved: string | undefined;
  readonly rollBack: string;
  readonly done: string;
  readonly switches: boolean;
}

function emitCandidates(
  emitter: Emitter,
  candidates: readonly Candidate[],
  context: EmitContext,
  dispatch: Dispatch,
): void {
  const { out, unit } = emitter;
  const { prediction, saved } = dispatch;
  // The symbols with which control can arrive from the candidate before.
  let arriving = dispatch.switches ? NONE : prediction.known;
  for (const [index, { op, symbols }] of candidates.entries()) {
    const retried = symbols & unionOf(candidates.slice(index + 1));
    const next = out.label();
    const applies = unit.tables.membership(dispatch.symbol, symbols, dispatch.switches ? arriving | symbols : arriving);
    const condition = allOf([applies, prediction.secondSymbolFits(op)]);
    if (dispatch.switches) out.line(`case ${index}:`);
    out.block(`${retried === NONE ? '' : `${next}: `}${condition === 'true' ? '' : `if ${condition}`}`, () => {
      const fail = retried === NONE ? context.fail : `{ ${dispatch.rollBack} break ${next}; }`;
      emitter.emit(op, { ...prediction.narrow(symbols), saved, fail });
      out.line(`break ${dispatch.done};`);
    });
    arriving = retried === NONE && condition === applies ? arriving & ~symbols : arriving | symbols;
  }
}

export function emitChoice(emitter: Emitter, choice: Choice, context: EmitContext): void {
  const alternatives = operandsOf(choice);
  const { out, unit } = emitter;
  const prediction = predict(emitter, alternatives, context);
  const viable = alternatives
    .map((op, index) => ({ op, symbols: prediction.sets[index] & prediction.known }))
    .filter(({ symbols }) => symbols !== NONE);
  const candidates = groupOverlapping(viable);
  const sets = candidates.map(({ symbols }) => symbols);
  const switches = sets.length >= MIN_SWITCH_CASES && sets.length <= MAX_SWITCH_CASES && new Set(sets).size > 1;
  const done = out.label();

  withRollback(emitter, context, ({ saved }, rollBack) =>
    out.withCopy(prediction.symbol, undefined, (symbol) =>
      out.block(`${done}:`, () => {
        const dispatch = { prediction, symbol, saved, rollBack, done, switches };
        const writeCandidates = (): void => emitCandidates(emitter, candidates, context, dispatch);
        if (switches) out.block(`switch (${unit.tables.firstContaining(symbol, sets)})`, writeCandidates);
        else writeCandidates();
        out.line(context.fail);
      }),
    ),
  );
}
