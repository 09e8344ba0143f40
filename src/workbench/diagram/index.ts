import type { Grammar } from '../../engine/index.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { Atlas, titleOf } from './atlas.js';
import { DEFAULT_WIDTH, SvgFiles } from './files.js';
import { layOut } from './layout/index.js';
import { pageOf } from './page/index.js';
import { inlineSvg } from './svg.js';
import type { IsReached } from './track/builder.js';

export { DIAGRAM_STYLE } from './style.js';

export interface DiagramOptions {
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
export function drawDiagrams(grammar: LoadedGrammar, { raw, against, width }: DiagramOptions = {}): Diagrams {
  const atlas = new Atlas(grammar.model, { raw, against: against?.model });
  const files = new SvgFiles(atlas, width);
  return {
    rules: [...atlas.plates.keys()],
    page: () => pageOf(atlas, { width }),
    svg: (rule) => {
      const plate = atlas.plateOf(rule);
      return plate && files.textOf(plate);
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
  return Array.from(new Atlas(newGrammar, { against: oldGrammar }).plates, ([rule, plate]) => {
    const drawing = layOut(plate.track, { width: DEFAULT_WIDTH, usesTables: true });
    return { rule, svg: inlineSvg(drawing, `The change to ${titleOf(plate)}`, () => undefined) };
  });
}

/** The reference page, with the rules and alternatives that no input reached shaded. */
export function coveragePage(grammar: Grammar, isReached: IsReached, summary: string): string {
  return pageOf(new Atlas(grammar, { isReached }), { summary });
}
