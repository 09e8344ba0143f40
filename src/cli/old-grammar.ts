import { existsSync } from 'node:fs';
import type { Grammar } from '../engine/index.js';
import { readInput, requireText } from '../host/inputs.js';
import { filesBesideAtRevision, inputAtRevision } from './git.js';
import { type FileSystem, readGrammarFiles } from './grammar-files.js';
import { BUILT_IN_GRAMMAR, type GrammarSpecs, resolveModel } from './grammars.js';

const BUILT_IN_GRAMMAR_FILE = 'grammar/swift.ohm';

/** Where one argument names a grammar, commas stand for a repeated `--grammar`. */
export function specsIn(argument: string): GrammarSpecs {
  return existsSync(argument) ? [argument] : argument.split(',');
}

function filesAt(revision: string): FileSystem {
  return {
    read: async (path) => requireText(inputAtRevision(path, revision)),
    neighboursOf: async ({ name }) =>
      filesBesideAtRevision(name.slice(revision.length + 1), revision)
        .filter((path) => path.endsWith('.ohm'))
        .map((path) => readInput(inputAtRevision(path, revision)).source),
  };
}

/** Besides the usual forms: `git:REV` is the new grammar's files at a revision, and `git:REV:FILE.ohm` any file. */
export async function resolveOldModel(oldSpec: string, newSpecs: GrammarSpecs = [BUILT_IN_GRAMMAR]): Promise<Grammar> {
  const inGit = /^git:(?<revision>[^:]*)(?::(?<spec>.+))?$/.exec(oldSpec)?.groups;
  if (!inGit) return resolveModel(specsIn(oldSpec));
  const isSwift = newSpecs.every((spec) => spec === BUILT_IN_GRAMMAR);
  const specs = inGit.spec ? specsIn(inGit.spec) : isSwift ? [BUILT_IN_GRAMMAR_FILE] : newSpecs;
  return readGrammarFiles(specs, filesAt(inGit.revision));
}
