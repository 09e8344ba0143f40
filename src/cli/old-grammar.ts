import type { Grammar } from '../engine/index.js';
import { requireText } from '../host/inputs.js';
import { inputAtRevision } from './git.js';
import { choose, readGrammars, splitGrammarSpec } from './grammar-files.js';
import { BUILT_IN_GRAMMAR, resolveModel } from './grammars.js';

const BUILT_IN_GRAMMAR_FILE = 'grammar/swift.ohm';

/** Besides the usual forms: `git:REV` is the new grammar's file at a revision, and `git:REV:FILE.ohm` any file. */
export async function resolveOldModel(oldSpec: string, newSpec: string = BUILT_IN_GRAMMAR): Promise<Grammar> {
  const inGit = /^git:(?<revision>[^:]*)(?::(?<spec>.+))?$/.exec(oldSpec)?.groups;
  if (!inGit) return resolveModel([oldSpec]);
  const { path, name } = splitGrammarSpec(
    inGit.spec ?? (newSpec === BUILT_IN_GRAMMAR ? BUILT_IN_GRAMMAR_FILE : newSpec),
  );
  return choose(await readGrammars(requireText(inputAtRevision(path, inGit.revision))), name);
}
