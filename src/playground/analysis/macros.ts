import type { MacroModule } from '../../macros/api.js';
import { requireMacroModule } from '../../macros/registry.js';
import { causeOf } from '../../macros/runner.js';
import { type Range, SourceText } from '../../source/source-text.js';
import type { Problem } from '../protocol.js';

const FILE = 'playground-macros.mjs';
const STACK_FRAME = /playground-macros\.mjs:(\d+):(\d+)/;
const IMPORT_FAILURE = /module specifier|imported module|module script/i;

export interface LoadedMacros {
  readonly module: MacroModule;
  /** What the macros have thrown since this was last called, located in their text. */
  takeFailures(): Problem[];
}

export type MacroState = LoadedMacros | { readonly problems: readonly Problem[] };

/** Runs the text as a module. */
export async function loadMacros(text: string): Promise<MacroState> {
  const source = new SourceText(FILE, text);
  const failures = new Map<string, Problem>();
  const record = (thrown: unknown): void => {
    const problem = problemOfThrown(thrown, source);
    failures.set(`${problem.range?.start} ${problem.message}`, problem);
  };
  try {
    const code = `${text}\n//# sourceURL=${FILE}`;
    const { rewrites, macros } = requireMacroModule(await import(`data:text/javascript,${encodeURIComponent(code)}`));
    return {
      module: watched({ rewrites, macros }, record),
      takeFailures() {
        const problems = [...failures.values()];
        failures.clear();
        return problems;
      },
    };
  } catch (thrown) {
    if (!IMPORT_FAILURE.test(causeOf(thrown))) return { problems: [problemOfThrown(thrown, source)] };
    const message = "macros cannot import here: take the templates from the macro's context";
    return { problems: [{ severity: 'error', message }] };
  }
}

/** A copy of a table of functions, or of such tables, that tells `record` what they throw. */
function watched<Table extends object>(table: Table, record: (thrown: unknown) => void): Table {
  const watch = (member: unknown): unknown => {
    if (typeof member === 'object' && member !== null) return watched(member, record);
    if (typeof member !== 'function') return member;
    return function (this: unknown, ...values: unknown[]): unknown {
      try {
        return member.apply(this, values);
      } catch (thrown) {
        record(thrown);
        throw thrown;
      }
    };
  };
  return Object.fromEntries(Object.entries(table).map(([name, member]) => [name, watch(member)])) as Table;
}

function problemOfThrown(thrown: unknown, source: SourceText): Problem {
  return { severity: 'error', message: causeOf(thrown), range: rangeOfThrown(thrown, source) };
}

function rangeOfThrown(thrown: unknown, source: SourceText): Range | undefined {
  const frame = thrown instanceof Error ? STACK_FRAME.exec(thrown.stack ?? '') : null;
  if (!frame || Number(frame[1]) > source.lineCount) return undefined;
  const line = source.lineRange(Number(frame[1]));
  const start = Math.min(line.start + Number(frame[2]) - 1, line.end);
  const word = /^[\w$]*/.exec(source.slice({ start, end: line.end }))?.[0] ?? '';
  return { start, end: start + word.length };
}
