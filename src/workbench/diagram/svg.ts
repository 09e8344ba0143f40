import { escapeMarkup } from '../markup.js';
import { BOX_LINE_HEIGHT } from './layout/boxes.js';
import type { Drawing } from './layout/index.js';
import { BEND, type Line, type Point, type Rectangle, type Shape } from './layout/shapes.js';
import { BOX_FONT_SIZE, CAPTION_FONT_SIZE, widthOf } from './layout/text.js';
import { STANDALONE_STYLE } from './style.js';

/** Where a rule's name leads, if anywhere. */
export type LinkTo = (rule: string) => string | undefined;

/** In every file that we write, so that it can be told from the user's own. */
export const SIGNATURE = '<!-- Drawn by martlet diagram -->';

const PADDING = 12;
const HEADING_HEIGHT = 22;
/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.34;
/** Where lines overlap, the unmarked one is drawn last and shows. */
const MARKS = ['removed', 'unreached', 'added', undefined] as const;

/** An element for a page that includes `DIAGRAM_STYLE`. */
export function inlineSvg(drawing: Drawing, title: string, linkTo: LinkTo): string {
  const attributes = `${sizeOf(drawing.width, drawing.height)} role="group" aria-label="${escapeMarkup(title)}"`;
  return `<svg class="railroad" ${attributes}>${contentOf(drawing, linkTo)}</svg>`;
}

/** A file with its own heading, colours and background. */
export function standaloneSvg(drawing: Drawing, title: string, linkTo: LinkTo): string {
  const width = Math.max(drawing.width, widthOf([{ text: title }], BOX_FONT_SIZE) + 4) + 2 * PADDING;
  const height = drawing.height + HEADING_HEIGHT + 2 * PADDING;
  return `<svg xmlns="http://www.w3.org/2000/svg" class="railroad" ${sizeOf(width, height)}>
${SIGNATURE}
<title>${escapeMarkup(title)}</title>
<style>${STANDALONE_STYLE}
</style>
<rect class="paper" width="${width}" height="${height}" rx="6"/>
<text class="heading" x="${PADDING + 2}" y="${PADDING + BOX_FONT_SIZE}">${escapeMarkup(title)}</text>
<g transform="translate(${PADDING} ${PADDING + HEADING_HEIGHT})">
${contentOf(drawing, linkTo)}
</g>
</svg>
`;
}

/** The room that a file's margins take from its drawing. */
export const STANDALONE_MARGINS = 2 * PADDING;

function sizeOf(width: number, height: number): string {
  return `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
}

function contentOf({ shapes }: Drawing, linkTo: LinkTo): string {
  const layer = (render: (shapes: Shape[]) => string[]): string[] =>
    MARKS.flatMap((mark) => {
      const elements = render(shapes.filter((shape) => shape.mark === mark)).filter((element) => element !== '');
      return mark && elements.length > 0 ? [`<g class="${mark}">`, ...elements, '</g>'] : elements;
    });
  return [
    ...layer((some) => some.map(borderOf)),
    ...layer((some) => [pathOf(some)]),
    ...layer((some) => some.map((shape) => elementOf(shape, linkTo))),
  ].join('\n');
}

function borderOf(shape: Shape): string {
  return shape.kind === 'border' ? `<g class="${shape.isSolid ? 'solid' : 'dashed'}">${rectOf(shape.area, 6)}</g>` : '';
}

function pathOf(shapes: readonly Shape[]): string {
  const steps = shapes.map((shape) => {
    if (shape.kind === 'rail') return roundedPath(shape.points);
    if (shape.kind === 'arrow') return `M${shape.at[0] + 2} ${shape.at[1] - 3}l-4 3 4 3`;
    return shape.kind === 'buffer' ? `M${shape.at[0]} ${shape.at[1] - 6}v12` : '';
  });
  return steps.some((step) => step !== '') ? `<path d="${steps.join('')}"/>` : '';
}

/** Every corner becomes a bend. The layout leaves room for them. */
function roundedPath(allPoints: readonly Point[]): string {
  const points = allPoints.filter(([x, y], index) => x !== allPoints[index - 1]?.[0] || y !== allPoints[index - 1][1]);
  if (points.length < 2) return '';
  const steps = points.slice(1, -1).map(([x, y], index) => {
    const [[fromX, fromY], [toX, toY]] = [points[index], points[index + 2]];
    const [inX, inY, outX, outY] = [x - fromX, y - fromY, toX - x, toY - y].map(Math.sign);
    const turn = inX * outY - inY * outX;
    if (turn === 0) return '';
    const bend = `a${BEND} ${BEND} 0 0 ${turn > 0 ? 1 : 0} ${(inX + outX) * BEND} ${(inY + outY) * BEND}`;
    return `L${x - inX * BEND} ${y - inY * BEND}${bend}`;
  });
  return `M${points[0].join(' ')}${steps.join('')}L${points[points.length - 1].join(' ')}`;
}

function elementOf(shape: Shape, linkTo: LinkTo): string {
  switch (shape.kind) {
    case 'dot':
      return `<circle cx="${shape.at[0]}" cy="${shape.at[1]}" r="2.5"/>`;
    case 'caption': {
      const hint = shape.hint === undefined ? '' : `<title>${escapeMarkup(shape.hint)}</title>`;
      return `<g class="caption">${hint}${textOf(shape.line, shape.area, 0, CAPTION_FONT_SIZE, linkTo)}</g>`;
    }
    case 'box':
      return boxOf(shape, linkTo);
    default:
      return '';
  }
}

function boxOf({ area, style, lines }: Extract<Shape, { kind: 'box' }>, linkTo: LinkTo): string {
  const rules = new Set(lines.flat().flatMap(({ rule }) => rule ?? []));
  const [onlyRule] = rules.size === 1 ? rules : [];
  const texts = lines.map((line, index) => {
    const shift = (index - (lines.length - 1) / 2) * BOX_LINE_HEIGHT;
    return textOf(line, area, shift, BOX_FONT_SIZE, onlyRule === undefined ? linkTo : () => undefined);
  });
  const radius = style === 'rule' || style === 'parameter' ? 3 : 12;
  const content = rectOf(area, radius) + texts.join('');
  return `<g class="${style}">${linked(content, onlyRule && linkTo(onlyRule))}</g>`;
}

function rectOf({ x, y, width, height }: Rectangle, radius: number): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`;
}

function textOf(line: Line, area: Rectangle, shift: number, fontSize: number, linkTo: LinkTo): string {
  const spans = line.map(({ text, role, rule }) => {
    const content = role ? `<tspan class="${role}">${escapeMarkup(text)}</tspan>` : escapeMarkup(text);
    return linked(content, rule && linkTo(rule));
  });
  const y = Math.round(area.y + area.height / 2 + shift + BASELINE * fontSize);
  return `<text x="${area.x + area.width / 2}" y="${y}">${spans.join('')}</text>`;
}

function linked(content: string, address: string | undefined): string {
  return address ? `<a href="${escapeMarkup(address)}">${content}</a>` : content;
}
