import { expect, test } from 'vitest';
import { callOf, FAILED, Interpreter, InterpreterProgram } from '../../../src/engine/interpreter/index.js';
import { isEmpty, sequence, type Track } from '../../../src/workbench/diagram/track/track.js';
import { Random } from '../../engine/random-grammar.js';
import { crowdedGrammarText, spell, trackOf, tryModelOf } from './helpers.js';

class StillLeftRecursive extends Error {}

function matchRule(program: InterpreterProgram, name: string, text: string, position: number): number {
  const procedure = program.procedureOf(name);
  if (!procedure) throw new Error(`no rule ${name}`);
  return new Interpreter(program, text).match(callOf(procedure), position);
}

/** Follows a track as a reader is told to: the first alternative that fits, and round a loop while that is possible. */
function follow(track: Track, program: InterpreterProgram, text: string, position: number): number {
  const go = (inner: Track, from: number): number => (from === FAILED ? FAILED : follow(inner, program, text, from));
  switch (track.kind) {
    case 'token':
      if (track.rule) return matchRule(program, track.rule, text, position);
      return text.startsWith(track.text, position) ? position + track.text.length : FAILED;
    case 'rule':
      if (track.name === 'x' && position === 0) throw new StillLeftRecursive();
      return matchRule(program, track.name, text, position);
    case 'note':
      return (go(track.subject, position) === FAILED) === track.isNegative ? position : FAILED;
    case 'sequence':
      return track.items.reduce((end, item) => go(item, end), position);
    case 'choice':
      return track.alternatives.reduce((end, each) => (end === FAILED ? go(each, position) : end), FAILED);
    case 'optional':
      return Math.max(position, go(track.body, position));
    case 'loop': {
      const round = isEmpty(track.separator) ? track.body : sequence([track.separator, track.body]);
      let end = go(track.body, position);
      while (go(round, end) > end) end = go(round, end);
      return end;
    }
    default:
      throw new Error(`unexpected ${track.kind}`);
  }
}

test('a simplified rule matches what the rule matches', () => {
  let compared = 0;
  for (let seed = 0; seed < 250; seed++) {
    const random = new Random(seed);
    const source = crowdedGrammarText(random);
    const grammar = tryModelOf(source);
    if (!grammar) continue;
    const [track, program] = [trackOf(grammar), new InterpreterProgram(grammar)];
    const texts = random.times(80, () => random.times(random.below(8), () => random.pick([...'aabbc'])).join(''));
    try {
      const differs = (text: string): boolean => follow(track, program, text, 0) !== matchRule(program, 'x', text, 0);
      expect(texts.filter(differs), `${source}\n${spell(track)}`).toEqual([]);
      compared++;
    } catch (error) {
      if (!(error instanceof StillLeftRecursive)) throw error;
    }
  }
  expect(compared).toBeGreaterThan(150);
}, 60_000);
