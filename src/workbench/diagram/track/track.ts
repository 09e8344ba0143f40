import type { Primitive } from '../../../engine/index.js';

/** What a diagram shows, before it has any geometry. */
export type Track =
  | Box
  | Note
  | { readonly kind: 'sequence'; readonly items: readonly Track[] }
  | { readonly kind: 'choice'; readonly alternatives: readonly Track[] }
  /** The `mark` of these three applies only to the bypass, the return path or the border. */
  | { readonly kind: 'optional'; readonly body: Track; readonly mark?: Mark }
  | { readonly kind: 'loop'; readonly body: Track; readonly separator: Track; readonly mark?: Mark }
  | { readonly kind: 'frame'; readonly body: Track; readonly label: string; readonly mark?: Mark }
  | { readonly kind: 'marked'; readonly body: Track; readonly mark: Mark };

/** A box on the line. */
export type Box =
  | Token
  | { readonly kind: 'range'; readonly from: string; readonly to: string }
  | { readonly kind: 'primitive'; readonly name: Primitive | 'indent' | 'dedent' }
  | { readonly kind: 'rule'; readonly name: string; readonly arguments: readonly Track[] }
  | { readonly kind: 'parameter'; readonly index: number; readonly name: string }
  | { readonly kind: 'inherited' };

export interface Token {
  readonly kind: 'token';
  readonly text: string;
  /** Whether a lookahead that is not drawn keeps it from being the start of something longer. */
  readonly isGuarded: boolean;
  readonly ignoresCase?: boolean;
  /** The rule that it stands for, if that has no parameters. */
  readonly rule?: string;
}

/** A condition, which consumes nothing. */
export interface Note {
  readonly kind: 'note';
  /** What must come next, or must not. */
  readonly subject: Track;
  readonly isNegative: boolean;
  /** A description to show in place of the subject. */
  readonly wording?: string;
}

export type Mark = 'added' | 'removed' | 'unreached';

export type TrackOf<Kind extends Track['kind']> = Extract<Track, { kind: Kind }>;

export const EMPTY: Track = { kind: 'sequence', items: [] };

export function isEmpty(track: Track): boolean {
  return track.kind === 'sequence' && track.items.length === 0;
}

export function isBox(track: Track): track is Box {
  return ['token', 'range', 'primitive', 'rule', 'parameter', 'inherited'].includes(track.kind);
}

export function isPlainNegation(track: Track): track is Note {
  return track.kind === 'note' && track.isNegative && track.wording === undefined;
}

export function itemsOf(track: Track): readonly Track[] {
  return track.kind === 'sequence' ? track.items : [track];
}

export function alternativesOf(track: Track): readonly Track[] {
  return track.kind === 'choice' ? track.alternatives : [track];
}

export function sequence(parts: readonly Track[]): Track {
  const items = parts.flatMap(itemsOf);
  return items.length === 1 ? items[0] : { kind: 'sequence', items };
}

export function choice(parts: readonly Track[]): Track {
  const alternatives = parts.flatMap(alternativesOf);
  return alternatives.length === 1 ? alternatives[0] : { kind: 'choice', alternatives };
}

export function optional(body: Track): Track {
  return body.kind === 'optional' || isEmpty(body) ? body : { kind: 'optional', body };
}

export function loop(body: Track, separator: Track = EMPTY): Track {
  return { kind: 'loop', body, separator };
}

export function repeated(body: Track, operator: '*' | '+' | '?'): Track {
  if (operator === '+') return loop(body);
  return optional(operator === '*' ? loop(body) : body);
}

export function marked(body: Track, mark: Mark): Track {
  return { kind: 'marked', body, mark };
}

export function unmarked(track: Track): Track {
  return track.kind === 'marked' ? unmarked(track.body) : track;
}

/** The tracks directly inside another that are drawn as tracks, unlike arguments and the subjects of notes. */
export function partsOf(track: Track): readonly Track[] {
  switch (track.kind) {
    case 'sequence':
      return track.items;
    case 'choice':
      return track.alternatives;
    case 'loop':
      return [track.body, track.separator];
    case 'optional':
    case 'frame':
    case 'marked':
      return [track.body];
    default:
      return [];
  }
}

export function leavesOf(track: Track): (Box | Note)[] {
  return isBox(track) || track.kind === 'note' ? [track] : partsOf(track).flatMap(leavesOf);
}

export function boxesOf(track: Track): Box[] {
  return leavesOf(track).filter(isBox);
}

/** The rules that the track names: in boxes, in their arguments and in notes. */
export function rulesIn(track: Track): string[] {
  return leavesOf(track).flatMap((leaf) => {
    if (leaf.kind === 'note') return leaf.wording === undefined ? rulesIn(leaf.subject) : [];
    return leaf.kind === 'rule' ? [leaf.name, ...leaf.arguments.flatMap(rulesIn)] : [];
  });
}

export function hasMarks(track: Track): boolean {
  return track.kind === 'marked' || partsOf(track).some(hasMarks);
}

const keys = new WeakMap<Track, string>();

/** The same for tracks that are drawn alike. */
export function keyOf(track: Track): string {
  const key = keys.get(track) ?? JSON.stringify(track);
  keys.set(track, key);
  return key;
}

export function areAlike(a: Track, b: Track): boolean {
  return a === b || keyOf(a) === keyOf(b);
}
