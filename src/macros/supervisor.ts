// Calls the functions of macro files: stops one that does not return, and finds the line at which one went wrong.
import { createNote, type Note } from '../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../source/source-text.js';
import type { MacroModule } from './api.js';

/** JavaScript cannot interrupt itself, so the host supplies this. */
export interface Watchdog {
  readonly seconds: number;
  /** False if `work` was stopped after that time. No `catch` or `finally` inside it runs then. */
  run(work: () => void, milliseconds: number): boolean;
}

/** What the command or the playground knows about a module that it has loaded. */
export interface MacroFile {
  readonly source: SourceText;
  /** As stack traces name it. */
  readonly url: string;
  readonly watchdog?: Watchdog;
}

/** A function that a macro file exports. */
export type Implementation = (...values: never[]) => unknown;

/** Thrown in place of calling a function that has been stopped. */
export class MacroTimeout extends Error {
  constructor(readonly seconds: number) {
    super();
  }
}

/** A mistake in the use of the macro API. The advice becomes the note at the line of the mistake. */
export interface Advised {
  readonly advice: string;
}

/** A watchdog costs a thread, so one serves all the calls that begin within this time. */
const SLICE_MILLISECONDS = 200;

const filesOfModules = new WeakMap<MacroModule, MacroFile>();
/** Kept across checks, or an editor would wait out the limit at every keystroke. */
const stopped = new WeakSet<Implementation>();

export function recordFile(module: MacroModule, file: MacroFile): MacroModule {
  filesOfModules.set(module, file);
  return module;
}

export function macroFilesOf(modules: readonly MacroModule[] = []): MacroFile[] {
  return modules.flatMap((module) => filesOfModules.get(module) ?? []);
}

/** The word at the innermost frame of the stack trace that is in the file. */
export function rangeOfThrown(thrown: unknown, { source, url }: MacroFile): Range | undefined {
  const [, afterUrl] = (thrown instanceof Error ? (thrown.stack ?? '') : '').split(`${url}:`);
  const frame = /^(\d+):(\d+)/.exec(afterUrl ?? '');
  if (!frame || Number(frame[1]) > source.lineCount) return undefined;
  const line = source.lineRange(Number(frame[1]));
  const start = Math.min(line.start + Number(frame[2]) - 1, line.end);
  return wordAt(source, start);
}

/** The start of a function's text. */
export function rangeOfFunction(implementation: Implementation, { source }: MacroFile): Range | undefined {
  const start = source.text.indexOf(implementation.toString());
  return start < 0 ? undefined : wordAt(source, start);
}

function wordAt({ text }: SourceText, start: number): Range {
  return { start, end: start + text.slice(start).search(/[^\w$]|$/) };
}

export class Supervisor {
  private readonly files: readonly MacroFile[];
  private readonly watchdog: Watchdog | undefined;
  private running: Implementation | undefined;

  constructor(modules: readonly MacroModule[]) {
    this.files = macroFilesOf(modules);
    this.watchdog = this.files[0]?.watchdog;
  }

  /** Runs `step` until it gives false. A step that is stopped is begun again, and its `call` then throws. */
  repeat(step: () => boolean): void {
    const { watchdog } = this;
    let hasMore = true;
    const runSlice = (): void => {
      const end = Date.now() + SLICE_MILLISECONDS;
      do hasMore = step();
      while (hasMore && Date.now() < end);
    };
    // Within a call, the watchdog of that call is already running.
    while (hasMore && watchdog && !this.running) {
      if (watchdog.run(runSlice, 1000 * watchdog.seconds + SLICE_MILLISECONDS)) continue;
      if (!this.stopRunning()) break;
    }
    while (hasMore) hasMore = step();
  }

  call<Result>(implementation: Implementation, run: () => Result): Result {
    if (this.watchdog && stopped.has(implementation)) throw new MacroTimeout(this.watchdog.seconds);
    const outer = this.running;
    this.running = implementation;
    try {
      return run();
    } finally {
      this.running = outer;
    }
  }

  /** A note at the function, if its file is known. */
  noteAt(implementation: Implementation, message: string): Note[] {
    return this.noteIn((file) => rangeOfFunction(implementation, file), message);
  }

  /** A note at the line that threw. What is no `Error` has no line, so it gets that of the function. */
  noteOn(thrown: unknown, implementation: Implementation): Note[] {
    if (thrown instanceof MacroTimeout) return this.noteAt(implementation, 'this function is not called again');
    const { advice } = (thrown ?? {}) as Partial<Advised>;
    const notes = this.noteIn((file) => rangeOfThrown(thrown, file), advice ?? 'it threw here');
    return notes.length > 0 ? notes : this.noteAt(implementation, advice ?? 'it threw in this function');
  }

  private noteIn(find: (file: MacroFile) => Range | undefined, message: string): Note[] {
    for (const file of this.files) {
      const range = find(file);
      if (range) return [createNote(file.source, range, message)];
    }
    return [];
  }

  private stopRunning(): boolean {
    const { running } = this;
    this.running = undefined;
    if (running) stopped.add(running);
    return running !== undefined;
  }
}
