import { existsSync } from 'node:fs';
import type { Grammar } from '../engine/index.js';
import type { SourceText } from '../source/source-text.js';
import { grammarFromModel, type LoadedGrammar, matcherCodeOf, swiftGrammar } from '../syntax/index.js';
import { cached } from './cache.js';
import { InputError, UsageError } from './exit.js';
import { findInput, requireText } from './inputs.js';

/** Splits `FILE.ohm:NAME`. */
export function splitGrammarSpec(spec: string): { path: string; name: string | undefined } {
  const { path = spec, name } = /^(?<path>.*\.ohm):(?<name>[^/\\:]+)$/.exec(spec)?.groups ?? {};
  return { path, name };
}

export async function readGrammarFile(spec: string): Promise<Grammar> {
  const { path, name } = splitGrammarSpec(spec);
  if (!path.endsWith('.ohm') && !existsSync(path)) {
    throw new UsageError(`there is no grammar '${spec}': give FILE.ohm, FILE.ohm:NAME or 'swift'`);
  }
  return readGrammar(requireText(await findInput(path)), name);
}

/** The text's grammar of that name, or its last. */
export async function readGrammar(source: SourceText, name: string | undefined): Promise<Grammar> {
  const grammars = await readGrammars(source);
  const grammar = grammars.findLast((candidate) => name === undefined || candidate.name === name);
  if (grammar) return grammar;
  const names = grammars.map((candidate) => candidate.name).join(', ');
  throw new UsageError(`'${source.name}' has no grammar named '${name}'; it has ${names}`);
}

export async function readGrammars(source: SourceText): Promise<Grammar[]> {
  const json = await cached(['models', source.name, source.text], async () => {
    const ohm = await import('../engine/ohm/index.js');
    const { grammars, diagnostics } = ohm.readGrammars(source, { [swiftGrammar.name]: swiftGrammar.model });
    if (diagnostics.length > 0) throw new InputError(source, diagnostics);
    return JSON.stringify(grammars);
  });
  return JSON.parse(json) as Grammar[];
}

export async function compileModel(model: Grammar): Promise<LoadedGrammar> {
  return grammarFromModel(model, await cached(['matcher', JSON.stringify(model)], () => matcherCodeOf(model)));
}
