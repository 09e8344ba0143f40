import type { Choice, Op } from './ops.js';
import { type Prediction, predict } from './prediction.js';
import { type Emitter, type Site, withCheckpoint } from './site.js';
import { NONE, type SymbolSet } from './symbol-set.js';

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
function groupRivals(candidates: readonly Candidate[]): Candidate[] {
  let groups: { symbols: SymbolSet; members: Candidate[] }[] = [];
  for (const candidate of candidates) {
    const rivals = groups.filter((group) => (group.symbols & candidate.symbols) !== NONE);
    const members = [...rivals.flatMap((group) => group.members), candidate];
    groups = [...groups.filter((group) => !rivals.includes(group)), { symbols: unionOf(members), members }];
  }
  return groups.flatMap((group) => group.members);
}

interface Dispatch {
  readonly prediction: Prediction;
  readonly symbol: string;
  readonly restore: string;
  readonly done: string;
  readonly switches: boolean;
}

function emitCandidates(emitter: Emitter, candidates: readonly Candidate[], site: Site, dispatch: Dispatch): void {
  const { out, unit } = emitter;
  // The symbols with which control can arrive from the candidate before.
  let arriving = dispatch.switches ? NONE : dispatch.prediction.known;
  for (const [index, { op, symbols }] of candidates.entries()) {
    const retried = symbols & unionOf(candidates.slice(index + 1));
    const next = out.label();
    if (dispatch.switches) out.line(`case ${index}:`);
    out.block(`${next}:`, () => {
      const possible = dispatch.switches ? arriving | symbols : arriving;
      const applies = unit.tables.membership(dispatch.symbol, symbols, possible);
      out.unless(applies, `break ${next};`);
      const fail = retried === NONE ? site.fail : `{ ${dispatch.restore} break ${next}; }`;
      emitter.emit(op, { ...dispatch.prediction.narrow(symbols), fail });
      out.line(`break ${dispatch.done};`);
    });
    arriving = retried === NONE ? arriving & ~symbols : arriving | symbols;
  }
}

export function emitChoice(emitter: Emitter, { alternatives }: Choice, site: Site): void {
  const { out, unit } = emitter;
  const prediction = predict(emitter, alternatives, site);
  const viable = alternatives
    .map((op, index) => ({ op, symbols: prediction.sets[index] & prediction.known }))
    .filter(({ symbols }) => symbols !== NONE);
  const candidates = groupRivals(viable);
  const sets = candidates.map(({ symbols }) => symbols);
  const switches = sets.length >= MIN_SWITCH_CASES && sets.length <= MAX_SWITCH_CASES && new Set(sets).size > 1;
  const done = out.label();

  withCheckpoint(emitter, site, ({ restore }) =>
    out.withLocals(1, ([symbol]) =>
      out.block(`${done}:`, () => {
        const writeCandidates = (): void =>
          emitCandidates(emitter, candidates, site, { prediction, symbol, restore, done, switches });
        out.line(`${symbol} = ${prediction.symbol};`);
        if (switches) out.block(`switch (${unit.tables.firstContaining(symbol, sets)})`, writeCandidates);
        else writeCandidates();
        out.line(site.fail);
      }),
    ),
  );
}
