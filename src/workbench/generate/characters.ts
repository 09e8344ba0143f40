import { matchesCharacter, type OpOf } from '../../engine/interpreter/index.js';

type CharacterOp = OpOf<'range' | 'category' | 'any'>;

const READABLE = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 _.,+-*名前'];
const SAMPLES_OF_A_RANGE = 32;
const LONE_SURROGATE = /^\p{Cs}$/u;

const known = new WeakMap<CharacterOp, string[]>();

/** Some characters that the op matches. */
export function samplesOf(op: CharacterOp): readonly string[] {
  const samples = known.get(op) ?? findSamples(op);
  known.set(op, samples);
  return samples;
}

function findSamples(op: CharacterOp): string[] {
  const readable = READABLE.filter((character) => matchesCharacter(op, character, 0));
  if (op.kind !== 'range' || readable.length >= 10) return readable;
  const length = Math.max(0, Math.min(SAMPLES_OF_A_RANGE, op.to - op.from + 1));
  const first = Array.from({ length }, (_, offset) => String.fromCodePoint(op.from + offset));
  return first.filter((character) => !LONE_SURROGATE.test(character));
}
