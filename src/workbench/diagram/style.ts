import { BOX_FONT_SIZE, CAPTION_FONT_SIZE } from './layout/text.js';

/** Each colour in the light scheme and in the dark one. */
const PALETTE = {
  paper: ['#ffffff', '#16181d'],
  ink: ['#1d2330', '#e3e6ec'],
  faint: ['#5d6675', '#9aa3b2'],
  rail: ['#7c8594', '#7f8898'],
  panel: ['#f5f6f8', '#1e2128'],
  edge: ['#d5d9e0', '#383d48'],
  rule: ['#17499c', '#9cc2ff'],
  ruleFill: ['#edf3fe', '#1b2940'],
  ruleEdge: ['#9db8e6', '#44618f'],
  keyword: ['#7a2a9c', '#dfb0f5'],
  keywordFill: ['#f8effc', '#30213b'],
  keywordEdge: ['#cfa8e0', '#75518c'],
  added: ['#116329', '#7ee29a'],
  addedFill: ['#d3f8dc', '#143520'],
  removed: ['#b3202c', '#ff9c9c'],
  removedFill: ['#ffe7e5', '#411a1d'],
  unreached: ['#8a4b00', '#f5c26b'],
  unreachedFill: ['#ffe6b8', '#43300f'],
} as const;

export type Color = keyof typeof PALETTE;

export const MONOSPACE = 'ui-monospace,Menlo,Consolas,"DejaVu Sans Mono","Liberation Mono",monospace';

/** For a page, which chooses between the two with `color-scheme`. */
export function inEitherScheme(color: Color): string {
  return `light-dark(${PALETTE[color].join(',')})`;
}

/** The palette as custom properties, such as `--paper`, for a page with a style sheet of its own. */
export function paletteProperties(): string {
  return (Object.keys(PALETTE) as Color[]).map((color) => `--${color}:${inEitherScheme(color)};`).join('');
}

const FORMS = `
.railroad text{font-family:${MONOSPACE};font-size:${BOX_FONT_SIZE}px;font-variant-ligatures:none;text-anchor:middle}
.railroad .caption text{font-size:${CAPTION_FONT_SIZE}px}
.railroad .heading{font-weight:700;text-anchor:start}
.railroad path{fill:none;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.railroad .literal{font-weight:700}
.railroad .parameter text,.railroad .characters text{font-style:italic}
.railroad .parameter rect,.railroad .dashed rect,.railroad .removed rect{stroke-dasharray:3 3}
.railroad .removed path,.railroad .unreached path{stroke-dasharray:3 4}
.railroad .added rect,.railroad .added path{stroke-width:2}
.railroad a:hover text,.railroad text a:hover{text-decoration:underline}
.railroad .removed .rule text,.railroad .removed .caption .aside{text-decoration:line-through}`;

function colors(of: (color: Color) => string): string {
  const marks = (['added', 'removed', 'unreached'] as const).map(
    (mark) => `
.railroad g.${mark} path{stroke:${of(mark)}}
.railroad g.${mark} g rect{stroke:${of(mark)};fill:${of(`${mark}Fill`)}}
.railroad g.${mark} g text,.railroad g.${mark} g text *,.railroad g.${mark} circle{fill:${of(mark)}}`,
  );
  return `
.railroad .paper{fill:${of('paper')};stroke:none}
.railroad text{fill:${of('ink')}}
.railroad path{stroke:${of('rail')}}
.railroad circle{fill:${of('rail')}}
.railroad rect{fill:${of('panel')};stroke:${of('rail')}}
.railroad .solid rect{fill:${of('paper')}}
.railroad .rule rect{fill:${of('ruleFill')};stroke:${of('ruleEdge')}}
.railroad .rule text,.railroad .caption a{fill:${of('rule')}}
.railroad .keyword rect{fill:${of('keywordFill')};stroke:${of('keywordEdge')}}
.railroad .keyword text{fill:${of('keyword')}}
.railroad .aside{fill:${of('faint')}}${marks.join('')}
.railroad .dashed rect,.railroad g g.dashed rect[rx]{fill:none}`;
}

/** For the diagrams in an HTML page that sets `color-scheme`. */
export const DIAGRAM_STYLE: string = FORMS + colors(inEitherScheme);

/** For an SVG file. Its colours are plain, because drawing programs do not support custom properties. */
export const STANDALONE_STYLE: string = `${FORMS}${colors((color) => PALETTE[color][0])}
@media (prefers-color-scheme:dark){${colors((color) => PALETTE[color][1])}}`;
