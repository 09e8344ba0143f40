import { type Expression, type Grammar, type Rule, rulesOf, subexpressionsOf } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { fingerprintOf } from '../changes/flat-rules.js';
import { findRuleChanges } from '../changes/index.js';
import { SentenceGenerator } from '../generate/generator.js';
import type { Target } from '../generate/measures.js';
import { Random } from '../generate/random.js';
import { Program } from '../interpreter/program.js';
import type { Pairing } from './pairing.js';

/** A place where one grammar differs from the other, and a means to write sentences that go there. */
interface Focus {
  readonly generator: SentenceGenerator;
  readonly rule: Rule;
  readonly target: Target;
}

const TRIES = 6;
const SIZES = [0, 2, 4, 8];
const WORD_SYMBOL_OR_GAP = /[\p{L}\p{N}_]+|\s+|./gsu;

/** Texts on which two grammars are likely to disagree, if they disagree on any. Some texts suit neither. */
export function* generateProbes(
  { oldModel, newModel }: Pairing,
  startRule: string,
  { seed, count }: { readonly seed: number; readonly count: number },
): Generator<SourceText> {
  const grammars = [oldModel, newModel];
  const random = new Random(seed);
  const generators = grammars.map((grammar, side) => new SentenceGenerator(new Program(grammar), seed + side + 1));
  const foci = generators.flatMap((generator, side) => fociOf(generator, grammars[1 - side]));
  const seen = new Set<string>();
  for (let index = 0; index < count; index++) {
    // The generator keeps its route to one target, so the probes of a focus come in one stretch.
    const focus = foci.at(Math.floor((index * foci.length) / count));
    const generator = focus?.generator ?? random.pick(generators);
    const options = { size: random.pick(SIZES), hasOddLayout: random.chance(0.5), tries: TRIES };
    const direct =
      focus && index % 2 === 0 ? generator.sentenceOf(startRule, { ...options, through: focus.target }) : undefined;
    const probe =
      direct ?? spliced(random.pick(generators).sentenceOf(startRule, { ...options, size: 12 }), focus, random);
    if (probe === undefined || seen.has(probe)) continue;
    seen.add(probe);
    yield new SourceText(`generated input ${seen.size}`, probe);
  }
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

/**
 * Puts a sentence of the focused rule in place of a random token or gap. This finds the effects of a rule that only
 * lookaheads use, such as the list of keywords, which no sentence passes through.
 */
function spliced(host: string | undefined, focus: Focus | undefined, random: Random): string | undefined {
  if (!host || !focus || focus.rule.parameters.length > 0) return host;
  const guest = focus.generator.sentenceOf(focus.rule.name, { through: focus.target, size: 2, tries: TRIES });
  if (guest === undefined) return host;
  const pieces = [...host.matchAll(WORD_SYMBOL_OR_GAP)];
  const alike = pieces.filter(([piece]) => classOf(piece) === classOf(guest));
  const { index, 0: piece } = random.pick(alike.length > 0 ? alike : pieces);
  return host.slice(0, index) + guest + host.slice(index + piece.length);
}

function classOf(text: string): 'word' | 'gap' | 'symbol' {
  if (/^[\p{L}\p{N}_]/u.test(text)) return 'word';
  return /^\s/.test(text) ? 'gap' : 'symbol';
}
