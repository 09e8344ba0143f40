// Decides which automatic fix-its are applied. Each batch is tried on the text first, and checked.
import { syntax } from '../diagnostics/catalogue/syntax.js';
import type { Diagnostic, FixIt } from '../diagnostics/diagnostic.js';
import { applyEdits, automaticFixIts } from '../diagnostics/fix-its.js';
import { SourceText } from '../source/source-text.js';

/** One fix may uncover another error, so fixing repeats. The limit ends cycles, such as two names renamed to each other. */
const MOST_ROUNDS = 10;

/** Each costs a check of all the files. */
const MOST_CLOSER_LOOKS = 40;

/** Gives the diagnostics of all the files. */
export type Diagnoser = (sources: readonly SourceText[]) => readonly Diagnostic[];

export interface FixedFile {
  readonly source: SourceText;
  readonly applied: number;
  /** How many automatic fix-its were left out, because the code checks worse with them. */
  readonly harmful: number;
  /** How many were left out because the module's other files do not confirm them. */
  readonly unconfirmed: number;
}

interface Candidate {
  readonly file: string;
  readonly fixIt: FixIt;
  /** Stays the same while other lines are fixed. */
  readonly identity: string;
}

interface State {
  readonly sources: readonly SourceText[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Applies automatic fix-its until none is left. If the files may be only a part of their module, `diagnoseWithRest`
 * checks them with the rest, and a fix-it has to be offered there too.
 */
export function fixSources(
  sources: readonly SourceText[],
  diagnose: Diagnoser,
  diagnoseWithRest?: Diagnoser,
): FixedFile[] {
  const applied: Candidate[] = [];
  const harmful: Candidate[] = [];
  const unconfirmed: Candidate[] = [];
  let state: State = { sources, diagnostics: diagnose(sources) };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const refused = new Set([...harmful, ...unconfirmed].map(({ identity }) => identity));
    const offered = nextBatch(state, refused);
    if (offered.length === 0) break;
    const confirmed = diagnoseWithRest ? alsoOfferedIn(diagnoseWithRest(state.sources), offered) : offered;
    const { accepted, after } = selectHarmless(state, confirmed, diagnose);
    applied.push(...accepted);
    harmful.push(...without(confirmed, accepted));
    unconfirmed.push(...without(offered, confirmed));
    state = after;
  }
  return state.sources.map((source) => {
    const count = (candidates: readonly Candidate[]): number =>
      candidates.filter(({ file }) => file === source.name).length;
    return { source, applied: count(applied), harmful: count(harmful), unconfirmed: count(unconfirmed) };
  });
}

function without(all: readonly Candidate[], some: readonly Candidate[]): Candidate[] {
  const taken = new Set(some);
  return all.filter((candidate) => !taken.has(candidate));
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function isSyntaxError(diagnostic: Diagnostic): boolean {
  return isError(diagnostic) && diagnostic.code in syntax && diagnostic.code !== 'editor-placeholder';
}

function inFile(diagnostics: readonly Diagnostic[], { name }: SourceText): Diagnostic[] {
  return diagnostics.filter(({ file }) => file === name);
}

/**
 * Syntax errors come first, then other errors, then warnings, so that mending one kind cannot hide the harm of another.
 * A file with a syntax error gets only the parser's fix-its: its other diagnostics may come from a wrong recovery.
 */
function nextBatch({ sources, diagnostics }: State, refused: ReadonlySet<string>): Candidate[] {
  const unparsed = new Set(diagnostics.filter(isSyntaxError).map(({ file }) => file));
  const ofParsed = diagnostics.filter(({ file }) => !unparsed.has(file));
  for (const kind of [diagnostics.filter(isSyntaxError), ofParsed.filter(isError), ofParsed]) {
    const batch = sources.flatMap((source) => candidatesIn(source, inFile(kind, source), refused));
    if (batch.length > 0) return batch;
  }
  return [];
}

function candidatesIn(source: SourceText, found: readonly Diagnostic[], refused: ReadonlySet<string>): Candidate[] {
  const identityOf = ({ line, column, message }: Diagnostic): string => `${source.name}:${line}:${column} ${message}`;
  const open = found.filter((diagnostic) => !refused.has(identityOf(diagnostic)));
  const taken = new Set(automaticFixIts(open));
  return open.flatMap((diagnostic) =>
    diagnostic.fixIts
      .filter((fixIt) => taken.has(fixIt))
      .map((fixIt) => ({ file: source.name, fixIt, identity: identityOf(diagnostic) })),
  );
}

function alsoOfferedIn(diagnostics: readonly Diagnostic[], candidates: readonly Candidate[]): Candidate[] {
  const keyOf = (file: string, { edits, isAutomatic }: FixIt): string => JSON.stringify([file, edits, isAutomatic]);
  const offered = new Set(diagnostics.flatMap(({ file, fixIts }) => fixIts.map((fixIt) => keyOf(file, fixIt))));
  return candidates.filter(({ file, fixIt }) => offered.has(keyOf(file, fixIt)));
}

/** Tries the whole batch, and halves it until the fix-its that do harm are found. */
function selectHarmless(
  before: State,
  batch: readonly Candidate[],
  diagnose: Diagnoser,
): { accepted: Candidate[]; after: State } {
  const accepted: Candidate[] = [];
  let after = before;
  let trials = 0;
  const attempt = (group: readonly Candidate[]): void => {
    const sources = before.sources.map((source) => withFixIts(source, [...accepted, ...group]));
    const trial = { sources, diagnostics: diagnose(sources) };
    // In a group, a good fix-it could make up for a bad one, so any new error is reason to look closer.
    const isDoubtful = group.length > 1 && ++trials <= MOST_CLOSER_LOOKS && differs(trial, after, hasNewLine);
    if (!isDoubtful && !differs(trial, after, hasMoreLines)) {
      accepted.push(...group);
      after = trial;
    } else if (group.length > 1) {
      const half = group.length >> 1;
      attempt(group.slice(0, half));
      attempt(group.slice(half));
    }
  };
  if (batch.length > 0) attempt(batch);
  return { accepted, after };
}

function withFixIts(source: SourceText, candidates: readonly Candidate[]): SourceText {
  const edits = candidates.flatMap(({ file, fixIt }) => (file === source.name ? fixIt.edits : []));
  return edits.length > 0 ? new SourceText(source.name, applyEdits(source.text, edits)) : source;
}

type LineComparison = (trial: ReadonlySet<number>, current: ReadonlySet<number>) => boolean;

const hasMoreLines: LineComparison = (trial, current) => trial.size > current.size;
const hasNewLine: LineComparison = (trial, current) => [...trial].some((line) => !current.has(line));

/** Compares the lines that have errors, file by file. Mending syntax lets the checker see more, so then only syntax counts. */
function differs(trial: State, current: State, compare: LineComparison): boolean {
  const syntaxErrorsOf = ({ diagnostics }: State): number => diagnostics.filter(isSyntaxError).length;
  const kinds = syntaxErrorsOf(trial) < syntaxErrorsOf(current) ? [isSyntaxError] : [isSyntaxError, isError];
  return trial.sources.some((_, file) =>
    kinds.some((kind) => compare(linesWith(kind, trial, file), linesWith(kind, current, file))),
  );
}

/** Counted from the end of the file, since an added import moves the lines below it. */
function linesWith(kind: (each: Diagnostic) => boolean, { sources, diagnostics }: State, file: number): Set<number> {
  const source = sources[file];
  return new Set(inFile(diagnostics, source).flatMap((each) => (kind(each) ? source.lineCount - each.line : [])));
}
