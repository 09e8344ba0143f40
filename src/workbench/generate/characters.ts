import type { TermOf } from '../interpreter/terms.js';

type CharacterTerm = TermOf<'range' | 'category'>;

const READABLE = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 _.,+-*名前'];
const SAMPLES_OF_A_RANGE = 32;
const LONE_SURROGATE = /^\p{Cs}$/u;

const known = new WeakMap<CharacterTerm, string[]>();

/** Some characters that the term matches. */
export function samplesOf(term: CharacterTerm): readonly string[] {
  const samples = known.get(term) ?? findSamples(term);
  known.set(term, samples);
  return samples;
}

function findSamples(term: CharacterTerm): string[] {
  if (term.kind === 'category') return READABLE.filter((character) => character.search(term.pattern) === 0);
  const isInRange = (character: string): boolean => {
    const code = character.charCodeAt(0);
    return code >= term.from && code <= term.to;
  };
  const readable = READABLE.filter(isInRange);
  if (readable.length >= 10) return readable;
  const length = Math.max(0, Math.min(SAMPLES_OF_A_RANGE, term.to - term.from + 1));
  const first = Array.from({ length }, (_, offset) => String.fromCodePoint(term.from + offset));
  return first.filter((character) => !LONE_SURROGATE.test(character));
}
