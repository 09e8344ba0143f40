import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CombinationError, combineModels } from '../engine/combine.js';
import { headingsOf, missingParentsOf } from '../engine/headings.js';
import { type Grammar, lineage } from '../engine/index.js';
import { InputError, UsageError } from '../host/errors.js';
import { findInput, readInput, requireText } from '../host/inputs.js';
import type { SourceText } from '../source/source-text.js';
import { builtInParents, dialectModel, isDialectName } from '../syntax/grammars/dialects.js';
import { grammarFromModel, type LoadedGrammar, matcherCodeOf, swiftGrammar } from '../syntax/index.js';
import { CacheEntry } from './cache.js';

/** Grammars by name. */
type Parents = Readonly<Record<string, Grammar>>;

/** Where grammar files are read: on the disk, or at a revision. */
export interface FileSystem {
  read(path: string): Promise<SourceText>;
  /** The files in which to seek the parents of a file's grammars. */
  neighboursOf(source: SourceText): Promise<SourceText[]>;
}

const DISK: FileSystem = { read: async (path) => requireText(await findInput(path)), neighboursOf: filesBeside };

/** Splits `FILE.ohm:NAME`. */
function splitGrammarSpec(spec: string): { path: string; name: string | undefined } {
  const { path = spec, name } = /^(?<path>.*\.ohm):(?<name>[^/\\:]+)$/.exec(spec)?.groups ?? {};
  return { path, name };
}

/** One grammar of all that the specs name. Each file may inherit from the grammars of those before it. */
export async function readGrammarFiles(specs: readonly string[], files: FileSystem = DISK): Promise<Grammar> {
  const chosen: Grammar[] = [];
  const declared: Grammar[] = [];
  for (const spec of specs) {
    const { grammars, name } = await readSpec(spec, byName(declared), files);
    declared.push(...grammars);
    chosen.push(choose(grammars, name));
  }
  // If a later grammar inherits from another of a file's grammars, an unrelated one at the end of that file is not meant.
  const isParentFile = (grammar: Grammar, index: number): boolean =>
    chosen.slice(index + 1).some((later) => {
      const inherited = lineage(later)
        .slice(0, -1)
        .filter(({ source }) => source.text === grammar.source.text);
      return (
        inherited.length > 0 && !lineage(grammar).some(({ name }) => inherited.some((parent) => parent.name === name))
      );
    });
  try {
    return combineModels(chosen.filter((grammar, index) => !isParentFile(grammar, index)));
  } catch (error) {
    if (!(error instanceof CombinationError)) throw error;
    throw new InputError(error.sources[0], [error.diagnostic], error.sources);
  }
}

function byName(grammars: readonly Grammar[]): Parents {
  return Object.fromEntries(grammars.map((grammar) => [grammar.name, grammar]));
}

async function readSpec(
  spec: string,
  parents: Parents,
  files: FileSystem,
): Promise<{ grammars: Grammar[]; name?: string }> {
  if (spec === 'swift') return { grammars: [swiftGrammar.model] };
  if (isDialectName(spec)) return { grammars: [dialectModel(spec)] };
  const { path, name } = splitGrammarSpec(spec);
  if (!path.endsWith('.ohm') && !existsSync(path)) {
    throw new UsageError(`there is no grammar '${spec}': give FILE.ohm, FILE.ohm:NAME, 'swift', 'dex' or 'swift2013'`);
  }
  return { grammars: await readGrammars(await files.read(path), parents, files), name };
}

/** The grammar of that name, or the last. */
function choose(grammars: readonly Grammar[], name: string | undefined): Grammar {
  const grammar = grammars.findLast((candidate) => name === undefined || candidate.name === name);
  if (grammar) return grammar;
  const names = grammars.map((candidate) => candidate.name).join(', ');
  throw new UsageError(`'${grammars[0].source.name}' has no grammar named '${name}'; it has ${names}`);
}

async function filesBeside({ name }: SourceText): Promise<SourceText[]> {
  if (!existsSync(name)) return [];
  const paths = readdirSync(dirname(name), { withFileTypes: true })
    .filter((entry) => entry.name.endsWith('.ohm') && !entry.isDirectory())
    .map((entry) => join(dirname(name), entry.name))
    .filter((path) => resolve(path) !== resolve(name) && existsSync(path));
  return Promise.all(paths.sort().map(async (path) => readInput(await findInput(path)).source));
}

/** A text's grammars. A parent that is neither given nor built in is sought among the text's neighbours. */
export async function readGrammars(
  source: SourceText,
  given: Parents = {},
  files: FileSystem = DISK,
  heirs: readonly string[] = [],
): Promise<Grammar[]> {
  const parents = { ...builtInParents(source.text), ...given };
  const own: Record<string, Grammar> = {};
  for (const name of missingParentsOf(source.text)) {
    if (Object.hasOwn(given, name)) own[name] = given[name];
    if (Object.hasOwn(parents, name)) continue;
    const file = await fileDeclaring(name, source, files);
    if (!file) continue;
    if (heirs.includes(file.name)) throw new UsageError(`'${file.name}' and '${source.name}' inherit from each other`);
    own[name] = choose(await readGrammars(file, given, files, [...heirs, source.name]), name);
  }
  const entry = new CacheEntry('models', source.name, source.text, JSON.stringify(own));
  const json = entry.read() ?? entry.write(JSON.stringify(await readWithOhm(source, { ...parents, ...own })));
  return JSON.parse(json) as Grammar[];
}

async function fileDeclaring(
  name: string,
  heir: SourceText,
  { neighboursOf }: FileSystem,
): Promise<SourceText | undefined> {
  const declares = ({ text }: SourceText): boolean => headingsOf(text).some((heading) => heading.name === name);
  const files = (await neighboursOf(heir)).filter(declares);
  if (files.length <= 1) return files.at(0);
  const names = files.map((file) => `'${file.name}'`).join(' and ');
  throw new UsageError(
    `'${heir.name}' inherits from ${name}, which ${names} declare; name one with an earlier --grammar`,
  );
}

async function readWithOhm(source: SourceText, parents: Parents): Promise<readonly Grammar[]> {
  const ohm = await import('../engine/ohm/index.js');
  const { grammars, diagnostics } = ohm.readGrammars(source, parents);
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
