import { resolve } from 'node:path';
import type { TraceRequest } from '../driver/tracing.js';
import { UsageError } from '../host/errors.js';
import { type Input, readInput } from '../host/inputs.js';
import type { FileLine } from './options.js';

/** The same line, in the name that the checker has for its file. Throws if that is not among the inputs, or is shorter. */
export function locateLine({ file, line }: FileLine, inputs: readonly Input[]): FileLine {
  const input = inputs.find(({ name }) => resolve(name) === resolve(file));
  if (!input)
    throw new UsageError(`--debug-constraints names '${file}', which is not among the files that are checked`);
  const { source } = readInput(input);
  if (line > source.positionAt(source.text.length).line) throw new UsageError(`'${file}' has no line ${line}`);
  return { file: input.name, line };
}

/** The trace goes to standard error as it is made, so that it shows how far a search that never ends has come. */
export function traceRequest(place: FileLine): TraceRequest {
  return { ...place, write: (text) => process.stderr.write(`${text}\n`) };
}
