import { type Grammar, rulesOf } from '../../../src/engine/index.js';
import { readGrammars } from '../../../src/engine/ohm/index.js';
import { SourceText } from '../../../src/source/source-text.js';
import { swiftGrammar } from '../../../src/syntax/index.js';
import { loadGrammar } from '../../../src/syntax/load-grammar.js';
import type { DiagramBuilder } from '../../../src/workbench/diagram/track/builder.js';
import { LanguageBuilder } from '../../../src/workbench/diagram/track/language.js';
import { isEmpty, type Track } from '../../../src/workbench/diagram/track/track.js';
import type { Random } from '../../engine/random-grammar.js';

/** The last grammar of the text, which may inherit from Swift. Undefined if Ohm refuses it. */
export function tryModelOf(text: string): Grammar | undefined {
  return readGrammars(new SourceText('test.ohm', text), { Swift: swiftGrammar.model }).grammars.at(-1);
}

export function modelOf(text: string): Grammar {
  return loadGrammar(text).model;
}

export function trackOf(
  grammar: Grammar,
  name?: string,
  builder: DiagramBuilder = new LanguageBuilder(grammar),
): Track {
  const rule = rulesOf(grammar).get(name ?? grammar.rules[0].name);
  if (!rule) throw new Error(`no rule ${name}`);
  return builder.trackOf(rule);
}

/** A track as text: `[optional]`, `{loop / separator}`, `<note>`, `"token"`, `'guarded token'`, `mark:track`. */
export function spell(track: Track): string {
  const grouped = (inner: Track): string => (inner.kind === 'choice' ? `(${spell(inner)})` : spell(inner));
  const mark = 'mark' in track && track.mark ? `${track.mark}:` : '';
  switch (track.kind) {
    case 'token':
      return (track.isGuarded ? `'${track.text}'` : `"${track.text}"`) + (track.ignoresCase ? 'i' : '');
    case 'range':
      return `${track.from}..${track.to}`;
    case 'primitive':
      return track.name.toUpperCase();
    case 'parameter':
      return `$${track.name}`;
    case 'inherited':
      return '...';
    case 'rule':
      return track.name + (track.arguments.length > 0 ? `(${track.arguments.map(spell).join(', ')})` : '');
    case 'note':
      return `<${track.wording ?? (track.isNegative ? 'not ' : '') + spell(track.subject)}>`;
    case 'sequence':
      return isEmpty(track) ? '()' : track.items.map(grouped).join(' ');
    case 'choice':
      return track.alternatives.map(spell).join(' | ');
    case 'optional':
      return `${mark}[${spell(track.body)}]`;
    case 'loop':
      return `${mark}{${spell(track.body)}${isEmpty(track.separator) ? '' : ` / ${spell(track.separator)}`}}`;
    case 'frame':
      return `${mark}«${track.label}: ${spell(track.body)}»`;
    case 'marked':
      return mark + (track.body.kind === 'sequence' ? `(${spell(track.body)})` : grouped(track.body));
  }
}

/** A lexical grammar over so few words that its first rule often has shared starts and ends, lists and recursion. */
export function crowdedGrammarText(random: Random): string {
  const atom = (): string => random.pick(['"a"', '"b"', '"c"', '"ab"', 'y', 'word']);
  const item = (): string => {
    const [a, b] = [atom(), atom()];
    const composites = [
      `${a}?`,
      `${a}*`,
      `~${a}`,
      `~(~${a} ~${b})`,
      `(${a} | ${b})`,
      `${a} (${b} ${a})*`,
      `${a} ${a}*`,
    ];
    const helpers = [`listOf<${a}, ${b}>`, `nonemptyListOf<${a}, (~${b} ${a})>`, `twice<${a}>`];
    return random.pick([a, a, a, a, a, a, a, a, a, a, ...composites, ...helpers]);
  };
  const [start, end] = [item(), item()];
  const middle = (): string => random.times(1 + random.below(2), item).join(' ');
  const row = (): string =>
    random.pick([`x ${middle()}`, `${start} ${middle()}`, start, `${atom()} ${end}`, `${start} ${atom()} x`, middle()]);
  const cases = random.times(2 + random.below(3), (index) => `${row()} -- c${index}\n`);
  return `G { x = ${cases.join('| ')} y = "ba" | "b" | "c"  word = "a" ~"b"  twice<t> = t ~"c" t }`;
}
