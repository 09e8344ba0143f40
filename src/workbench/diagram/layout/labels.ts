import { type Box, isBox, isEmpty, type Note, type Token, type Track, type TrackOf, unmarked } from '../track/track.js';
import type { BoxStyle, Line, Span } from './shapes.js';

const PRIMITIVE_WORDS: Readonly<Record<TrackOf<'primitive'>['name'], string>> = {
  indent: 'indent',
  dedent: 'dedent',
  any: 'any character',
  end: 'end of text',
  lower: 'lowercase letter',
  upper: 'uppercase letter',
  unicodeLtmo: 'letter without case',
  caseInsensitive: 'the text in any case',
};
const CHARACTER_NAMES: Readonly<Record<string, string>> = { ' ': '␣', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const UNPRINTABLE = /([\p{C}\p{Z}]|^\p{M})/u;
/** Many of these look alike, or are missing from fonts. */
const RARE_SIGN = /^(?!\p{ASCII})[\p{P}\p{S}\p{Lo}]$/u;
const ENDS_LIKE_A_WORD = /[\p{L}\p{N}_]$/u;

export function styleOf(leaf: Box): BoxStyle {
  switch (leaf.kind) {
    case 'token':
      return isKeyword(leaf) ? 'keyword' : 'token';
    case 'range':
    case 'primitive':
      return 'characters';
    case 'rule':
      return 'rule';
    case 'parameter':
    case 'inherited':
      return 'parameter';
  }
}

function isKeyword({ text, isGuarded }: Token): boolean {
  return isGuarded && ENDS_LIKE_A_WORD.test(text);
}

/** The text in a box. */
export function labelOf(leaf: Box): Line {
  switch (leaf.kind) {
    case 'token':
      return tokenLabel(leaf);
    case 'range':
      return rangeLabel(leaf.from, leaf.to);
    case 'primitive':
      return [{ text: PRIMITIVE_WORDS[leaf.name] }];
    case 'parameter':
      return [{ text: leaf.name }];
    case 'inherited':
      return [{ text: '... (inherited)' }];
    case 'rule': {
      const name = { text: leaf.name, rule: leaf.name };
      if (leaf.arguments.length === 0) return [name];
      return [name, aside('<'), ...joined(leaf.arguments.map(inline), ', '), aside('>')];
    }
  }
}

/** `isLast` tells that the note can only be about what follows the row in which it stands. */
export function wordingOf({ subject, isNegative, wording }: Note, isLast: boolean): Line {
  if (wording !== undefined) return [{ ...aside(wording), rule: subject.kind === 'rule' ? subject.name : undefined }];
  const [negative, positive] = isLast ? ['not before ', 'before '] : ['not ', 'starts with '];
  return [aside(isNegative ? negative : positive), ...inline(subject)];
}

function aside(text: string): Span {
  return { text, role: 'aside' };
}

function tokenLabel(token: Token): Line {
  if (token.text === '') return [aside('nothing')];
  if (token.ignoresCase) return [...literal(token), aside(' any case')];
  return RARE_SIGN.test(token.text) ? [...literal(token), aside(` ${codePointOf(token.text)}`)] : literal(token);
}

function literal({ text, rule }: Token): Line {
  // With a group in the pattern, every second piece is a match.
  const pieces = text.split(UNPRINTABLE).map((piece, index): Span => {
    if (index % 2 === 0) return { text: piece, role: 'literal', rule };
    return { text: CHARACTER_NAMES[piece] ?? codePointOf(piece), role: 'aside', rule };
  });
  return pieces.filter((piece) => piece.text !== '');
}

function rangeLabel(from: string, to: string): Line {
  const arePlain = /^[!-~]{2}$/.test(from + to);
  const [first, last] = arePlain ? [from, to] : [codePointOf(from), codePointOf(to)];
  return [{ text: `${first}–${last}` }];
}

function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A track as text, close to Ohm's notation. */
function inline(track: Track): Line {
  switch (track.kind) {
    case 'token':
      return isKeyword(track) ? literal(track) : [aside('‘'), ...literal(track), aside('’')];
    case 'note':
      if (track.wording !== undefined && !track.isNegative) return inline(track.subject);
      return [aside(track.isNegative ? '~' : '&'), ...grouped(track.subject)];
    case 'sequence':
      if (isEmpty(track)) return [aside('‘’')];
      return joined(
        track.items.map((item) => (item.kind === 'choice' ? grouped(item) : inline(item))),
        ' ',
      );
    case 'choice':
      return joined(track.alternatives.map(inline), ' | ');
    case 'optional': {
      const { body } = track;
      const isStar = body.kind === 'loop' && isEmpty(body.separator);
      return isStar ? [...grouped(body.body), aside('*')] : [...grouped(body), aside('?')];
    }
    case 'loop':
      if (isEmpty(track.separator)) return [...grouped(track.body), aside('+')];
      return joined([grouped(track.body), grouped(track.separator), [aside('…')]], ' ');
    case 'frame':
      return [aside(/^[~&#]/.exec(track.label)?.[0] ?? '#'), ...grouped(track.body)];
    case 'marked':
      return inline(track.body);
    default:
      return labelOf(track);
  }
}

function grouped(track: Track): Line {
  return isBox(unmarked(track)) ? inline(track) : [aside('('), ...inline(track), aside(')')];
}

function joined(lines: readonly Line[], separator: string): Line {
  return lines.flatMap((line, index) => (index === 0 ? line : [aside(separator), ...line]));
}
