import type { Configuration } from '../lookup/configuration.js';
import type { ParsedFile } from '../lookup/module-graph.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { type BuildSettings, configurationFor, type ModuleSettings } from './target.js';

const blocksByTree = new WeakMap<Ast.SourceFile, readonly Ast.Node[]>();

/** The configurations of a run's modules. An `#if` is decided by that of its own module, whichever is being checked. */
export class Configurations {
  private readonly byBlock = new Map<object, Configuration>();

  constructor(private readonly shared: BuildSettings) {}

  /** The settings of the run add to a module's flags and features, and replace its versions. */
  create(own: ModuleSettings, hasModule: (name: string) => boolean): Configuration {
    const { shared } = this;
    const settings: BuildSettings = {
      target: shared.target,
      defines: [...(own.defines ?? []), ...(shared.defines ?? [])],
      features: [...(own.features ?? []), ...(shared.features ?? [])],
      swiftVersion: shared.swiftVersion ?? own.swiftVersion,
      compilerVersion: shared.compilerVersion ?? own.compilerVersion,
      isMainActorByDefault: shared.isMainActorByDefault ?? own.isMainActorByDefault,
    };
    return { ...configurationFor(settings, hasModule), configurationAt: (block) => this.byBlock.get(block) };
  }

  assign(files: readonly ParsedFile[], configuration: Configuration): void {
    for (const block of files.flatMap(conditionalBlocksOf)) this.byBlock.set(block, configuration);
  }
}

function conditionalBlocksOf({ source, ast }: ParsedFile): readonly Ast.Node[] {
  const known = blocksByTree.get(ast);
  if (known || !source.text.includes('#if')) return known ?? [];
  const blocks: Ast.Node[] = [];
  walk(ast, (node) => {
    if (node.kind === 'ConditionalCompilation') blocks.push(node);
  });
  blocksByTree.set(ast, blocks);
  return blocks;
}
