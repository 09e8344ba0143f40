import { lineage } from '../../engine/index.js';
import { type LoadedGrammar, swiftGrammar } from '../../syntax/index.js';
import type { MacroModule } from '../api.js';
import { dexRewrites } from './dex.js';
import { swift2013Rewrites } from './swift2013/index.js';

const REWRITES = new Map<string, MacroModule>([
  ['Dex', { rewrites: dexRewrites }],
  ['Swift2013', { rewrites: swift2013Rewrites }],
]);

/** A built-in dialect brings its rewrites along, and so does an edited copy of it or a grammar that inherits from it. */
export function rewritesOfDialect(grammar: LoadedGrammar): MacroModule[] {
  return grammar === swiftGrammar ? [] : lineage(grammar.model).flatMap(({ name }) => REWRITES.get(name) ?? []);
}
