import type { DiagramSetOptions } from '../diagram-set.js';
import { layOut } from '../layout/index.js';
import { inlineSvg } from '../svg.js';
import { choice, loop, marked, optional, sequence, type Track } from '../track/track.js';

type Key = readonly [sample: Track, meaning: string];

const token = (text: string): Track => ({ kind: 'token', text, isGuarded: true });
const rule = (name: string): Track => ({ kind: 'rule', name, arguments: [] });

const BASICS: readonly Key[] = [
  [sequence([token('if'), token('(')]), 'Text to write as it stands.'],
  [rule('Rule'), 'Another rule. Its name is a link.'],
  [optional(rule('Part')), 'A part that may be left out.'],
  [choice([rule('First'), rule('Second')]), 'A choice. The first that matches wins.'],
];
const SIMPLIFIED: readonly Key[] = [
  [loop(rule('Item'), token(',')), 'One or more, with a separator on the way back.'],
  [
    sequence([{ kind: 'note', subject: token('else'), isNegative: true }, rule('Name')]),
    'A condition on the text at this point.',
  ],
  [{ kind: 'frame', label: 'lexical', body: rule('name') }, 'No spaces are skipped here, nor within a lexical rule.'],
];
const RAW: readonly Key[] = [
  [loop(rule('Item')), 'One or more.'],
  [{ kind: 'frame', label: '~ not', body: rule('Rule') }, 'What an operator or the name of a case applies to.'],
];
const CHANGES: readonly Key[] = [
  [marked(rule('Added'), 'added'), 'Only in the new grammar.'],
  [marked(rule('Removed'), 'removed'), 'Only in the old grammar.'],
];
const COVERAGE: readonly Key[] = [[marked(rule('Shaded'), 'unreached'), 'No input reached it.']];

/** The marks that this page uses. */
export function markLegendOf({ against, isReached }: DiagramSetOptions): string {
  return listOf([...(against ? CHANGES : []), ...(isReached ? COVERAGE : [])]);
}

export function legendOf({ raw }: DiagramSetOptions): string {
  return listOf([...BASICS, ...(raw ? RAW : SIMPLIFIED)]);
}

function listOf(keys: readonly Key[]): string {
  const items = keys.map(([sample, meaning]) => {
    const svg = inlineSvg(layOut(sample, { width: 300, usesTables: false }), 'A sample', () => undefined);
    return `<li>${svg}<span>${meaning}</span></li>`;
  });
  return items.length === 0 ? '' : `<ul class="legend">${items.join('\n')}</ul>`;
}
