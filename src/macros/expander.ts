import { asSwift, isDeclaration, isGenericNode } from '../syntax/ast/categories.js';
import type { AnyNode } from './api.js';
import { type Cursor, expectationAt, holdsDeclarations, listAt, nodeAt, replaceAt } from './cursor.js';
import { expandAttached } from './declared/attached.js';
import { expandFreestanding } from './declared/freestanding.js';
import type { DeclaredMacros } from './declared/table.js';
import { isSwiftKind } from './layout/index.js';
import { copyOf, type Expansion, expansionInfoOf, fieldsOf, originOf, withExpansionInfo } from './provenance.js';
import type { Registry } from './registry.js';
import type { Runner } from './runner.js';

/** How many nodes the expansions of a file may have, beyond ten for each unit of its text. */
const MOST_NODES = 500_000;

/** Runs the macros on one file, from the outside in and from first to last, and then again on what they gave. */
export class Expander {
  private nodesLeft: number;

  constructor(
    private readonly runner: Runner,
    private readonly registry: Registry,
    private readonly declared: DeclaredMacros,
  ) {
    this.nodesLeft = MOST_NODES + 10 * runner.state.source.text.length;
  }

  run(): void {
    const { holder } = this.runner.state;
    const cursors: Cursor[] = [
      { parent: holder, field: 'children', index: 0, outer: null, expansion: undefined, isScaffold: false },
    ];
    for (let cursor = cursors.at(-1); cursor; cursor = cursors.at(-1)) {
      const node = cursor.expansion?.hasFailed ? undefined : nodeAt(cursor);
      if (!node) {
        cursors.pop();
        continue;
      }
      const expansion = expansionInfoOf(node).expansion ?? cursor.expansion;
      const replacement = expansion?.hasFailed ? undefined : this.expand(node, cursor);
      if (replacement) {
        const replaces = expansionInfoOf(node).replaces ?? originOf(node)?.parsed;
        replaceAt(
          cursor,
          replacement.map((each) => withExpansionInfo(each, { replaces })),
        );
        continue;
      }
      if (expansion?.hasFailed) this.runner.state.mayLackDeclarations ||= holdsDeclarations(cursor);
      else this.enter(node, cursor, expansion, cursors);
      cursor.index++;
    }
  }

  /** A macro may have put one node in several places, so it is a copy that gets expanded. */
  private enter(shared: AnyNode, cursor: Cursor, expansion: Expansion | undefined, cursors: Cursor[]): void {
    const node = expansion ? copyOf(shared) : shared;
    if (expansion) replaceAt(cursor, [node]);
    if (--this.nodesLeft < 0) {
      this.nodesLeft = MOST_NODES;
      this.failOutermostUse(node, cursor);
      return;
    }
    const fields = fieldsOf(node);
    const isUse = expansionInfoOf(node).isScaffold === true || fields.expansion !== undefined;
    for (const field of Object.keys(fields).reverse()) {
      if (typeof fields[field] !== 'object' || fields[field] === null || field === 'comments' || field === 'skipped')
        continue;
      const isScaffold = cursor.isScaffold || (isUse && field !== 'expansion');
      cursors.push({ parent: node, field, index: 0, outer: cursor, expansion, isScaffold });
    }
  }

  /** Fails the outermost use, because failing an inner one would only let the next one exceed the limit. */
  private failOutermostUse(node: AnyNode, cursor: Cursor): void {
    let outermost = expansionInfoOf(node).expansion;
    for (let at: Cursor | null = cursor; at; at = at.outer) outermost = at.expansion ?? outermost;
    if (!outermost) throw new RangeError('a macro has made a tree that contains itself');
    for (let at: Cursor | null = cursor; at; at = at.outer) {
      if (at.expansion && at.expansion !== outermost) at.expansion.hasFailed = true;
    }
    this.runner.fail(outermost, 'endless-expansion', outermost.macro);
    this.runner.state.mayLackDeclarations = true;
  }

  /** The nodes that replace this one, or undefined if no macro is left to run on it. */
  private expand(node: AnyNode, cursor: Cursor): readonly AnyNode[] | undefined {
    const rewritten = this.rewrite(node, cursor);
    if (rewritten) return rewritten;
    if (isGenericNode(node) || !isSwiftKind(node.kind)) {
      const expansion = this.runner.expansionOf(node, cursor, `'${node.kind}'`);
      this.runner.fail(expansion, 'unexpanded-syntax', node.kind);
      return [withExpansionInfo(node, { expansion })];
    }
    if (cursor.isScaffold || this.declared.isEmpty) return undefined;
    const use = asSwift(node);
    if (use?.kind === 'MacroExpansion') return expandFreestanding(this.runner, this.declared, use, cursor);
    return isDeclaration(node) ? expandAttached(this.runner, this.declared, node, cursor) : undefined;
  }

  /** A rewrite sees a node once, and no copy of it again, so that it may give the node back as part of its result. */
  private rewrite(node: AnyNode, cursor: Cursor): readonly AnyNode[] | undefined {
    const rewrites = this.registry.rewritesOf(node.kind);
    if (rewrites.length === 0) return undefined;
    const { applied = [] } = expansionInfoOf(node);
    const rewrite = rewrites.find((candidate) => !applied.includes(candidate));
    if (!rewrite) return undefined;
    const subject = withExpansionInfo(node, { applied: [...applied, rewrite] });
    const macro = `the rewrite of '${node.kind}'`;
    const expansion = this.runner.expansionOf(node, cursor, macro);
    const isRoot = cursor.outer === null;
    const outcome = this.runner.call({
      macro,
      expansion,
      parent: cursor.parent,
      wanted: isRoot ? { noun: 'a file', accepts: ({ kind }) => kind === 'SourceFile' } : expectationAt(cursor, node),
      allowsList: !isRoot && listAt(cursor) !== undefined,
      mayDecline: true,
      run: (context) => rewrite(subject, context),
    });
    if (outcome === 'declined') return [subject];
    if (outcome !== 'failed') return outcome;
    // Swift's own syntax still means something without its rewrite.
    return [isGenericNode(node) ? withExpansionInfo(subject, { expansion }) : subject];
  }
}
