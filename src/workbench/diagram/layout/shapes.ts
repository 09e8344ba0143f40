import type { Mark } from '../track/track.js';

export type Point = readonly [x: number, y: number];

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A piece of a line of text. */
export interface Span {
  readonly text: string;
  /** `literal` is text of the language; `aside` is a name for what cannot be printed, or the grammar's punctuation. */
  readonly role?: 'literal' | 'aside';
  /** The rule to which it links. */
  readonly rule?: string;
}

export type BoxStyle = 'keyword' | 'token' | 'characters' | 'rule' | 'parameter';

export type Shape = { readonly mark?: Mark } & (
  | { readonly kind: 'rail'; readonly points: readonly Point[] }
  | { readonly kind: 'arrow' | 'dot' | 'buffer'; readonly at: Point }
  | { readonly kind: 'border'; readonly area: Rectangle; readonly isSolid: boolean }
  | { readonly kind: 'box'; readonly area: Rectangle; readonly style: BoxStyle; readonly lines: readonly Line[] }
  /** One line of small print. `hint` is its whole text, where that had to be cut. */
  | { readonly kind: 'caption'; readonly area: Rectangle; readonly line: Line; readonly hint?: string }
);

export type Line = readonly Span[];

/** A track with a size. The line comes in on the left at the figure's origin, and leaves on the right. */
export interface Figure {
  readonly width: number;
  /** How far it reaches above and below its origin. */
  readonly above: number;
  readonly below: number;
  /** How far below the origin the line leaves. Only a wrapped row makes that more than 0. */
  readonly drop: number;
  draw(x: number, y: number): Shape[];
}

/** The radius of every bend. */
export const BEND = 8;
/** The least distance between things that lie one above the other. */
export const CLEARANCE = 8;

export function rail(...points: Point[]): Shape {
  return { kind: 'rail', points };
}

/** The innermost mark counts. */
export function withMark(shapes: readonly Shape[], mark: Mark | undefined): Shape[] {
  return shapes.map((shape) => (mark && !shape.mark ? { ...shape, mark } : shape));
}
