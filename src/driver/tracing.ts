import { Tracer } from '../infer/solver/trace/index.js';
import type { PreparedFile } from '../macros/module.js';
import type { Range, SourceText } from '../source/source-text.js';

/** Asks for an account of how the expressions on one line are solved. */
export interface TraceRequest {
  readonly file: string;
  readonly line: number;
  write(line: string): void;
}

/** The line is one of the user's text, and the checker's ranges are in the text after macros. */
export function tracerFor({ file, line, write }: TraceRequest, files: readonly PreparedFile[]): Tracer | undefined {
  const prepared = files.find(({ source }) => source.name === file);
  if (!prepared) return undefined;
  const wanted = prepared.source.lineRange(line);
  const covers = (source: SourceText, range: Range): boolean => {
    if (source !== prepared.swift.source) return false;
    const { start, end } = prepared.map?.userRange(range) ?? range;
    return start <= wanted.end && end > wanted.start;
  };
  return new Tracer(covers, write);
}
