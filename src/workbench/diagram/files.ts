import { type Atlas, type Plate, titleOf } from './atlas.js';
import { layOut } from './layout/index.js';
import { STANDALONE_MARGINS, standaloneSvg } from './svg.js';

export const DEFAULT_WIDTH = 840;

/** The SVG files of an atlas. They link to one another. */
export class SvgFiles {
  private readonly names = new Map<Plate, string>();

  constructor(
    private readonly atlas: Atlas,
    private readonly width: number = DEFAULT_WIDTH,
  ) {
    // Many file systems take `Name.svg` and `name.svg` for one file.
    const counts = new Map<string, number>();
    for (const [name, plate] of atlas.plates) {
      const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
      counts.set(name.toLowerCase(), count);
      this.names.set(plate, count === 1 ? `${name}.svg` : `${name}-${count}.svg`);
    }
  }

  nameOf(plate: Plate): string {
    return this.names.get(plate) ?? '';
  }

  textOf(plate: Plate): string {
    const drawing = layOut(plate.track, {
      width: this.width - STANDALONE_MARGINS,
      usesTables: !this.atlas.options.raw,
    });
    return standaloneSvg(drawing, titleOf(plate), (rule) => {
      const target = this.atlas.plateOf(rule);
      return target && this.nameOf(target);
    });
  }
}
