import { fingerprintOf } from '../../engine/changes/flat-rules.js';
import { findRuleChanges } from '../../engine/changes/index.js';
import { type Expression, type Grammar, type Rule, rulesOf, subexpressionsOf } from '../../engine/index.js';
import { InterpreterProgram } from '../../engine/interpreter/index.js';
import { SourceText } from '../../source/source-text.js';
import { SentenceGenerator } from '../generate/generator.js';
import type { Target } from '../generate/measures.js';
import { Random } from '../generate/random.js';
import type { Pairing } from './pairing.js';

/** A rule or alternative in which one grammar differs from the other, and a generator of sentences that use it. */
interface Focus {
  readonly generator: SentenceGenerator;
  readonly rule: Rule;
  readonly target: Target;
}

const TRIES = 6;
const SIZES = [0, 2, 4, 8];
const HOST_SIZE = 12;
const GAPS = ['\n', ' ', ''];
const TOKEN_AND_GAP = /([\p{L}\p{N}_]+|\S)\s*/gu;
const WORD_SYMBOL_OR_GAP = /[\p{L}\p{N}_]+|\s+|./gsu;

/** Texts on which two grammars are likely to disagree: `count` sentences, each with its near misses. */
export function* generateProbes(
  { oldModel, newModel }: Pairing,
  startRule: string | undefined,
  { seed, count }: { readonly seed: number; readonly count: number },
): Generator<SourceText> {
  const grammars = [oldModel, newModel];
  const random = new Random(seed);
  const generators = grammars.map(
    (grammar, side) => new SentenceGenerator(new InterpreterProgram(grammar), seed + side + 1),
  );
  const foci = generators.flatMap((generator, side) => fociOf(generator, grammars[1 - side]));
  const startOf = ({ program }: SentenceGenerator): string => startRule ?? program.startRule;
  const seen = new Set<string>();
  for (let index = 0; index < count; index++) {
    // The generator keeps its route to one target, so the sentences of a focus come in one stretch.
    const focus = foci.at(Math.floor((index * foci.length) / count));
    const direct = focus && index % 4 < 3 ? sentenceThrough(focus, startOf(focus.generator), random) : undefined;
    const host = random.pick(generators);
    const sentence = direct ?? host.sentenceOf(startOf(host), { size: HOST_SIZE, tries: TRIES });
    if (sentence === undefined) continue;
    const variants = direct === undefined && focus ? spliced(sentence, focus, random) : respaced(sentence);
    for (const probe of [sentence, ...variants]) {
      if (seen.has(probe)) continue;
      seen.add(probe);
      yield new SourceText(`generated input ${seen.size}`, probe);
    }
  }
}

function sentenceThrough(focus: Focus, rule: string, random: Random): string | undefined {
  return focus.generator.sentenceOf(rule, { through: focus.target, size: random.pick(SIZES), tries: TRIES });
}

/** The rules that the other grammar lacks or has in another form, and the alternatives in them that it lacks. */
function fociOf(generator: SentenceGenerator, other: Grammar): Focus[] {
  const { grammar } = generator.program;
  const { added, edited } = findRuleChanges(other, grammar);
  const otherRules = rulesOf(other);
  return [...rulesOf(grammar).values()].flatMap((rule) => {
    if (!added.includes(rule.name) && !edited.includes(rule.name)) return [];
    const counterpart = otherRules.get(rule.name);
    const shared = new Set(counterpart && alternativesIn(counterpart.body).map((inner) => fingerprintOf(inner)));
    const isNew = (alternative: Expression): boolean =>
      alternative.kind !== 'inherited' && !shared.has(fingerprintOf(alternative));
    const alternatives = counterpart ? alternativesIn(rule.body).filter(isNew) : [];
    return [rule, ...alternatives].map((target) => ({ generator, rule, target }));
  });
}

function alternativesIn(expression: Expression): Expression[] {
  const inner = subexpressionsOf(expression).flatMap(alternativesIn);
  return expression.kind === 'choice' ? [...expression.alternatives, ...inner] : inner;
}

/** The sentence with one gap between tokens made a line break, a space or nothing. */
function respaced(sentence: string): string[] {
  return [...sentence.matchAll(TOKEN_AND_GAP)].slice(0, -1).flatMap(({ index, 0: whole, 1: token }) => {
    return GAPS.map((gap) => sentence.slice(0, index) + token + gap + sentence.slice(index + whole.length));
  });
}

/**
 * The sentence with one of the focused rule in place of a token or a gap. This finds the effects of a rule that only
 * lookaheads use, such as the list of keywords, which no sentence passes through.
 */
function spliced(host: string, focus: Focus, random: Random): string[] {
  const guest = focus.rule.parameters.length === 0 ? sentenceThrough(focus, focus.rule.name, random) : undefined;
  if (guest === undefined) return respaced(host);
  const pieces = [...host.matchAll(WORD_SYMBOL_OR_GAP)];
  const alike = pieces.filter(([piece]) => classOf(piece) === classOf(guest));
  return (alike.length > 0 ? alike : pieces).map(
    ({ index, 0: piece }) => host.slice(0, index) + guest + host.slice(index + piece.length),
  );
}

function classOf(text: string): 'word' | 'gap' | 'symbol' {
  if (/^[\p{L}\p{N}_]/u.test(text)) return 'word';
  return /^\s/.test(text) ? 'gap' : 'symbol';
}
