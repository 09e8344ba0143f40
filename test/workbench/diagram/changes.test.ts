import { expect, test } from 'vitest';
import { swiftGrammar } from '../../../src/syntax/index.js';
import { DiagramSet } from '../../../src/workbench/diagram/diagram-set.js';
import { mergeTracks } from '../../../src/workbench/diagram/track/merge.js';
import { choice, type Mark, sequence, type Track } from '../../../src/workbench/diagram/track/track.js';
import { Random } from '../../engine/random-grammar.js';
import { crowdedGrammarText, modelOf, spell, trackOf, tryModelOf } from './helpers.js';

function changesOf(before: string, after: string): Record<string, string> {
  const grammarOf = (rules: string): string => `G { ${rules}\n a = digit b = letter c = any }`;
  const { ruleDiagrams } = new DiagramSet(modelOf(grammarOf(after)), { against: modelOf(grammarOf(before)) });
  return Object.fromEntries(Array.from(ruleDiagrams, ([name, { track }]) => [name, spell(track)]));
}

test.each([
  ['r = a | b', 'r = a | c | b', { r: 'a | added:c | b' }],
  ['r = a b c', 'r = a c', { r: 'a removed:b c' }],
  ['r = a b a', 'r = a c a', { r: 'a (added:c | removed:b) a' }],
  ['r = a b c', 'r = a b c | a c b', { r: 'a (b c | added:(c b))' }],
  ['r = a b c', 'r = a (b c)?', { r: 'a added:[b c]' }],
  ['r = "x" a b', 'r = "x" (a b)? c*', { r: '"x" added:[a b] added:[{c}]' }],
  ['r = a b', 'r = a b?', { r: 'a added:[b]' }],
  ['r = b a*', 'r = b a?', { r: 'b [removed:{a}]' }],
  ['r = a+', 'r = nonemptyListOf<a, ",">', { r: '{a / added:","}' }],
  ['r = a ~b c', 'r = a ~c c', { r: 'a removed:<not b> added:<not c> c' }],
  ['r = "x" (a | b) | c c', 'r = "x" (a | b | "y") | c c', { r: '"x" (a | b | added:"y") | c c' }],
  ['r = a b -- x\n | c', 'r = a a b -- x\n | c', { r: 'a added:a b | c' }],
  ['r = a b -- x\n | c', 'r = a b -- y\n | c', { r: 'added:«-- y: removed:«-- x: a b»» | c' }],
  ['r = s  s = a b', 'r = t  t = b a', { r: 'added:t | removed:s', t: 'added:(b a)', s: 'removed:(a b)' }],
  ['r = s a  s = a b', '// Moved.\n s = (a) b\n r = s\n a', {}],
])('from %j to %j', (before, after, expected) => {
  expect(changesOf(before, after)).toEqual(expected);
});

test('a dialect shows only its own changes, even to a case', () => {
  const parent = 'G { r = s | "b" "c" -- pair\n s = digit | "x" }';
  const { ruleDiagrams } = new DiagramSet(modelOf(`${parent}\nH <: G { s += "y"  r_pair := "b" "d" }`), {
    against: modelOf(parent),
  });
  expect(Array.from(ruleDiagrams, ([name, { track }]) => `${name} = ${spell(track)}`)).toEqual([
    's = added:"y" | digit | "x"',
    'r_pair = "b" (added:"d" | removed:"c")',
  ]);
});

test.each([
  [
    'GuardStatement := kw<"guard"> ConditionList ElseClause? CatchClause*',
    /^'guard' ConditionList added:\['else' Block\] added:\[.*\]$/,
  ],
  ['CaseLabel := CaseLabel_case', /^'case' [^|]* ":" \| removed:\('default' ":"\)$/],
  [
    'SwitchStatement := kw<"switch"> ConditionExpression Braced<SwitchItem>',
    /^'switch' removed:<not "\{"> ConditionExpression/,
  ],
])('the change %s to Swift marks only what changed', (rule, expected) => {
  const [{ track }] = new DiagramSet(modelOf(`G <: Swift { ${rule} }`), {
    against: swiftGrammar.model,
  }).ruleDiagrams.values();
  expect(spell(track)).toMatch(expected);
});

test('a change at both ends of a very long list marks only those', () => {
  const words = Array.from({ length: 500 }, (_, index) => `"w${index}"`).join(' | ');
  expect(changesOf(`r = a | ${words}`, `r = ${words} | b`)).toEqual({ r: `removed:a | ${words} | added:b` });
});

/** The track without what has the mark. */
function without(mark: Mark, track: Track): Track | undefined {
  const keep = (parts: readonly Track[]): Track[] => parts.flatMap((part) => without(mark, part) ?? []);
  switch (track.kind) {
    case 'marked':
      return track.mark === mark ? undefined : track.body;
    case 'sequence':
      return sequence(keep(track.items));
    case 'choice':
      return choice(keep(track.alternatives));
    case 'optional':
    case 'loop': {
      const body = sequence(keep([track.body]));
      if (track.mark === mark) return body;
      return track.kind === 'loop'
        ? { kind: 'loop', body, separator: sequence(keep([track.separator])) }
        : { kind: 'optional', body };
    }
    default:
      return track;
  }
}

test('both versions can be read from the picture of a change', () => {
  const grammars = Array.from({ length: 80 }, (_, seed) => tryModelOf(crowdedGrammarText(new Random(seed))) ?? []);
  const tracks = grammars.flat().map((grammar) => trackOf(grammar));
  expect(tracks.length).toBeGreaterThan(60);
  for (const [index, after] of tracks.slice(1).entries()) {
    const merged = mergeTracks(tracks[index], after);
    const versions = [without('added', merged), without('removed', merged)];
    expect(versions.map((version) => version && spell(version))).toEqual([spell(tracks[index]), spell(after)]);
  }
}, 60_000);
