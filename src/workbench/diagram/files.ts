import { type DiagramSet, type RuleDiagram, titleOf } from './diagram-set.js';
import { layOut } from './layout/index.js';
import { STANDALONE_MARGINS, standaloneSvg } from './svg.js';

export const DEFAULT_WIDTH = 840;

/** The SVG files of a set of diagrams. They link to one another. */
export class SvgFiles {
  private readonly names = new Map<RuleDiagram, string>();

  constructor(
    private readonly diagramSet: DiagramSet,
    private readonly width: number = DEFAULT_WIDTH,
  ) {
    // Many file systems take `Name.svg` and `name.svg` for one file.
    const counts = new Map<string, number>();
    for (const [name, ruleDiagram] of diagramSet.ruleDiagrams) {
      const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
      counts.set(name.toLowerCase(), count);
      this.names.set(ruleDiagram, count === 1 ? `${name}.svg` : `${name}-${count}.svg`);
    }
  }

  nameOf(ruleDiagram: RuleDiagram): string {
    return this.names.get(ruleDiagram) ?? '';
  }

  textOf(ruleDiagram: RuleDiagram): string {
    const drawing = layOut(ruleDiagram.track, {
      width: this.width - STANDALONE_MARGINS,
      usesTables: !this.diagramSet.options.raw,
    });
    return standaloneSvg(drawing, titleOf(ruleDiagram), (rule) => {
      const target = this.diagramSet.diagramOf(rule);
      return target && this.nameOf(target);
    });
  }
}
