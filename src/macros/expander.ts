import { asSwift, isDeclaration, isGenericNode } from '../syntax/ast/categories.js';
import type { AnyNode } from './api.js';
import { expandAttached } from './declared/attached.js';
import { expandFreestanding } from './declared/freestanding.js';
import type { DeclaredMacros } from './declared/table.js';
import { isSwiftKind } from './layout/index.js';
import { expectationAt, holdsDeclarations, listAt, nodeAt, type Place, replaceAt } from './places.js';
import { copyOf, type Expansion, fieldsOf, originOf, traceOf, withTrace } from './provenance.js';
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
    this.nodesLeft = MOST_NODES + 10 * runner.work.source.text.length;
  }

  run(): void {
    const { holder } = this.runner.work;
    const places: Place[] = [
      { parent: holder, field: 'children', index: 0, outer: null, expansion: undefined, isScaffold: false },
    ];
    for (let place = places.at(-1); place; place = places.at(-1)) {
      const node = place.expansion?.hasFailed ? undefined : nodeAt(place);
      if (!node) {
        places.pop();
        continue;
      }
      const expansion = traceOf(node).expansion ?? place.expansion;
      const replacement = expansion?.hasFailed ? undefined : this.expand(node, place);
      if (replacement) {
        const replaces = traceOf(node).replaces ?? originOf(node)?.parsed;
        replaceAt(
          place,
          replacement.map((each) => withTrace(each, { replaces })),
        );
        continue;
      }
      if (expansion?.hasFailed) this.runner.work.mayLackDeclarations ||= holdsDeclarations(place);
      else this.enter(node, place, expansion, places);
      place.index++;
    }
  }

  /** A macro may have put one node in several places, so it is a copy that gets expanded. */
  private enter(shared: AnyNode, place: Place, expansion: Expansion | undefined, places: Place[]): void {
    const node = expansion ? copyOf(shared) : shared;
    if (expansion) replaceAt(place, [node]);
    if (--this.nodesLeft < 0) {
      this.nodesLeft = MOST_NODES;
      this.giveUp(node, place);
      return;
    }
    const fields = fieldsOf(node);
    const isUse = traceOf(node).isScaffold === true || fields.expansion !== undefined;
    for (const field of Object.keys(fields).reverse()) {
      if (typeof fields[field] !== 'object' || fields[field] === null || field === 'comments' || field === 'skipped')
        continue;
      const isScaffold = place.isScaffold || (isUse && field !== 'expansion');
      places.push({ parent: node, field, index: 0, outer: place, expansion, isScaffold });
    }
  }

  /** It is the outermost use that is cut off, since all that is inside it would be too large again. */
  private giveUp(node: AnyNode, place: Place): void {
    let outermost = traceOf(node).expansion;
    for (let at: Place | null = place; at; at = at.outer) outermost = at.expansion ?? outermost;
    if (!outermost) throw new RangeError('a macro has made a tree that contains itself');
    for (let at: Place | null = place; at; at = at.outer) {
      if (at.expansion && at.expansion !== outermost) at.expansion.hasFailed = true;
    }
    this.runner.fail(outermost, 'endless-expansion', outermost.macro);
    this.runner.work.mayLackDeclarations = true;
  }

  /** What replaces the node, if any macro has yet to see it. */
  private expand(node: AnyNode, place: Place): readonly AnyNode[] | undefined {
    const rewritten = this.rewrite(node, place);
    if (rewritten) return rewritten;
    if (isGenericNode(node) || !isSwiftKind(node.kind)) {
      const expansion = this.runner.expansionOf(node, place, `'${node.kind}'`);
      this.runner.fail(expansion, 'unexpanded-syntax', node.kind);
      return [withTrace(node, { expansion })];
    }
    if (place.isScaffold || this.declared.isEmpty) return undefined;
    const use = asSwift(node);
    if (use?.kind === 'MacroExpansion') return expandFreestanding(this.runner, this.declared, use, place);
    return isDeclaration(node) ? expandAttached(this.runner, this.declared, node, place) : undefined;
  }

  /** A rewrite sees a node once, and no copy of it again, so that it may give the node back as part of its result. */
  private rewrite(node: AnyNode, place: Place): readonly AnyNode[] | undefined {
    const rewrites = this.registry.rewritesOf(node.kind);
    if (rewrites.length === 0) return undefined;
    const { applied = [] } = traceOf(node);
    const rewrite = rewrites.find((candidate) => !applied.includes(candidate));
    if (!rewrite) return undefined;
    const subject = withTrace(node, { applied: [...applied, rewrite] });
    const macro = `the rewrite of '${node.kind}'`;
    const expansion = this.runner.expansionOf(node, place, macro);
    const isRoot = place.outer === null;
    const outcome = this.runner.call({
      macro,
      expansion,
      parent: place.parent,
      wanted: isRoot ? { noun: 'a file', accepts: ({ kind }) => kind === 'SourceFile' } : expectationAt(place, node),
      allowsList: !isRoot && listAt(place) !== undefined,
      mayDecline: true,
      run: (context) => rewrite(subject, context),
    });
    if (outcome === 'declined') return [subject];
    if (outcome !== 'failed') return outcome;
    // Swift's own syntax still means something without its rewrite.
    return [isGenericNode(node) ? withTrace(subject, { expansion }) : subject];
  }
}
