import { existsSync } from 'node:fs';
import type { Grammar } from '../engine/index.js';
import { InputError, UsageError } from '../host/errors.js';
import { findInput, requireText } from '../host/inputs.js';
import type { SourceText } from '../source/source-text.js';
import { builtInParents, dialectModel, isDialectName } from '../syntax/grammars/dialects.js';
import { grammarFromModel, type LoadedGrammar, matcherCodeOf } from '../syntax/index.js';
import { CacheEntry } from './cache.js';

/** Splits `FILE.ohm:NAME`. */
export function splitGrammarSpec(spec: string): { path: string; name: string | undefined } {
  const { path = spec, name } = /^(?<path>.*\.ohm):(?<name>[^/\\:]+)$/.exec(spec)?.groups ?? {};
  return { path, name };
}

export async function readGrammarFile(spec: string): Promise<Grammar> {
  if (isDialectName(spec)) return dialectModel(spec);
  const { path, name } = splitGrammarSpec(spec);
  if (!path.endsWith('.ohm') && !existsSync(path)) {
    throw new UsageError(`there is no grammar '${spec}': give FILE.ohm, FILE.ohm:NAME, 'swift', 'dex' or 'swift2013'`);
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
  const entry = new CacheEntry('models', source.name, source.text);
  return JSON.parse(entry.read() ?? entry.write(JSON.stringify(await readWithOhm(source)))) as Grammar[];
}

async function readWithOhm(source: SourceText): Promise<readonly Grammar[]> {
  const ohm = await import('../engine/ohm/index.js');
  const { grammars, diagnostics } = ohm.readGrammars(source, builtInParents(source.text));
  if (diagnostics.length > 0) throw new InputError(source, diagnostics);
  return grammars;
}

/** Its matchers are generated when they are first used, unless the cache has them. */
export function loadModel(model: Grammar): LoadedGrammar {
  return grammarFromModel(model, (grammar) => {
    const entry = new CacheEntry('matcher', JSON.stringify(grammar));
    return entry.read() ?? entry.write(matcherCodeOf(grammar));
  });
}
