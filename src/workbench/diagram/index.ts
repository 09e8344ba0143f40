// Railroad diagrams: track/ turns a rule into shapes without geometry, layout/ gives them sizes and positions, svg.ts
// writes them, and page/ makes the reference page. Simplifying a track never changes what the rule matches.
import type { Grammar } from '../../engine/index.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { DiagramSet, titleOf } from './diagram-set.js';
import type { Nesting } from './directives.js';
import { DEFAULT_WIDTH, SvgFiles } from './files.js';
import { layOut } from './layout/index.js';
import { pageOf } from './page/index.js';
import { inlineSvg } from './svg.js';
import type { IsReached } from './track/builder.js';

export { DIAGRAM_STYLE } from './style.js';

export interface DiagramOptions extends Nesting {
  /** Draw each rule exactly as it is written. */
  readonly raw?: boolean;
  /** Draw only the rules that differ from this grammar's, with additions and removals in colour. */
  readonly against?: LoadedGrammar;
  /** The width in pixels at which rows wrap. */
  readonly width?: number;
}

export interface Diagrams {
  /** The names of the rules that are drawn, in the order of the page. */
  readonly rules: readonly string[];
  /** The reference as one HTML page, which needs no other file. */
  page(): string;
  /** The text of an SVG file, or undefined if the rule is not drawn. */
  svg(rule: string): string | undefined;
}

/** The railroad diagrams of a grammar. */
export function drawDiagrams(grammar: LoadedGrammar, { against, width, ...options }: DiagramOptions = {}): Diagrams {
  const diagramSet = new DiagramSet(grammar.model, { ...options, against: against?.model });
  const files = new SvgFiles(diagramSet, width);
  return {
    rules: [...diagramSet.ruleDiagrams.keys()],
    page: () => pageOf(diagramSet, { width }),
    svg: (rule) => {
      const ruleDiagram = diagramSet.diagramOf(rule);
      return ruleDiagram && files.textOf(ruleDiagram);
    },
  };
}

export interface ChangedDiagram {
  readonly rule: string;
  /** An element for a page that includes `DIAGRAM_STYLE` and sets `color-scheme`. */
  readonly svg: string;
}

/** One diagram for each rule that was added, removed or edited. A case is drawn as part of its rule. */
export function changedDiagrams(oldGrammar: Grammar, newGrammar: Grammar): ChangedDiagram[] {
  return Array.from(new DiagramSet(newGrammar, { against: oldGrammar }).ruleDiagrams, ([rule, ruleDiagram]) => {
    const drawing = layOut(ruleDiagram.track, { width: DEFAULT_WIDTH, usesTables: true });
    return { rule, svg: inlineSvg(drawing, `The change to ${titleOf(ruleDiagram)}`, () => undefined) };
  });
}

/** The reference page, with the rules and alternatives that no input reached shaded. */
export function coveragePage(grammar: Grammar, isReached: IsReached, summary: string): string {
  return pageOf(new DiagramSet(grammar, { isReached }), { summary });
}
