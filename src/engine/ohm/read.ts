import * as ohm from 'ohm-js';
import { createDiagnostic, createNote, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { type Grammar, rulesOf } from '../grammar.js';
import { headingsOf, missingParentsOf, withoutStringsAndComments } from '../headings.js';
import { lower, UnboundedArgumentsError } from '../ir/lower.js';
import { cureFor } from './cures.js';
import { builtInRules, indentationSensitive, modelOf, ohmNotation } from './model.js';
import { rebuild } from './rebuild.js';

export interface GrammarFile {
  /** The file's grammars, in order. Empty if there is any diagnostic. */
  readonly grammars: readonly Grammar[];
  readonly diagnostics: Diagnostic[];
}

interface OhmError extends Error {
  readonly shortMessage?: string;
  readonly interval?: ohm.Interval;
}

function lowerFirst(message: string): string {
  return message.charAt(0).toLowerCase() + message.slice(1);
}

/** When ohm-js finds several errors it throws one error, placed at the first, that lists their excerpts. */
function firstReason({ shortMessage, message }: OhmError): string {
  const text = shortMessage ?? message;
  if (!text.startsWith('Errors:\n')) return text;
  const first = text.split('\n- ')[1];
  return first.split('\n').at(-1) ?? first;
}

const RULE_HEAD = /(?<![\p{L}\d_])(?<name>[\p{L}_][\p{L}\d_]*)\s*(?:<[^<>]*>\s*)?(?:\([^()]*\)\s*)?[:+]?=/gu;

/** The grammars that come with Ohm. */
const OHM_PARENTS: Readonly<Record<string, () => Grammar>> = {
  IndentationSensitive: () => indentationSensitive,
  ExperimentalIndentationSensitive: () => indentationSensitive,
  Ohm: ohmNotation,
};

/** ohm-js ends a comment only at a line feed. This leaves all offsets as they are. */
function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** The names of the rules that a text seems to declare, which is all that can be had if ohm-js refuses it. */
function ruleHeadsIn(text: string): (Range & { name: string })[] {
  return Array.from(withoutStringsAndComments(text).matchAll(RULE_HEAD), ({ index, groups: { name } = {} }) => ({
    name,
    start: index,
    end: index + name.length,
  }));
}

function diagnose(source: SourceText, error: OhmError, parents: Readonly<Record<string, Grammar>>): Diagnostic {
  if (error instanceof UnboundedArgumentsError) {
    const isOwn = declares(source.text, error.rule.grammar);
    return createDiagnostic(
      source,
      isOwn ? error.rule.range : { start: 0, end: 0 },
      'invalid-grammar',
      lowerFirst(error.message),
    );
  }
  const interval = error.interval?.sourceString === withLineFeeds(source.text) ? error.interval : undefined;
  const range = { start: interval?.startIdx ?? 0, end: interval?.endIdx ?? 0 };
  if (error instanceof RangeError) {
    return createDiagnostic(
      source,
      range,
      'invalid-grammar',
      'the grammar is nested too deeply, or its parameters grow without end',
    );
  }
  const reason = lowerFirst(firstReason(error)).replace(/ in namespace '.*'$/, '');
  const heads = ruleHeadsIn(source.text);
  // An error that ohm-js finds in an inherited body has no place in this text, but the rule that it names has.
  const named = /^rule (\S+)/.exec(reason)?.[1];
  const place = interval ? range : (heads.findLast(({ name }) => name === named) ?? range);
  const diagnostic = createDiagnostic(
    source,
    place,
    reason.startsWith('expected ') ? 'grammar-syntax' : 'invalid-grammar',
    reason,
  );
  const inherited = [
    builtInRules,
    ...missingParentsOf(source.text).flatMap((name) => parentNamed(name, parents) ?? []),
  ];
  const cure = cureFor(reason, {
    rules: heads.map(({ name }) => name),
    inheritedRules: inherited.flatMap((parent) => [...rulesOf(parent).keys()]),
    grammars: [...headingsOf(source.text).map(({ name }) => name), ...Object.keys({ ...parents, ...OHM_PARENTS })],
  });
  if (cure) diagnostic.notes.push(createNote(source, place, cure));
  return diagnostic;
}

function parentNamed(name: string, parents: Readonly<Record<string, Grammar>>): Grammar | undefined {
  if (Object.hasOwn(parents, name)) return parents[name];
  return Object.hasOwn(OHM_PARENTS, name) ? OHM_PARENTS[name]() : undefined;
}

function build(source: SourceText, parents: Readonly<Record<string, Grammar>>): Grammar[] {
  const models = new Map<ohm.Grammar, Grammar>();
  const namespace: ohm.Namespace = {};
  for (const name of missingParentsOf(source.text)) {
    const parent = parentNamed(name, parents);
    if (!parent) continue;
    namespace[name] = rebuild(parent);
    models.set(namespace[name], parent);
  }
  return Object.values(ohm.grammars(withLineFeeds(source.text), namespace)).map((grammar) => {
    const model = modelOf(grammar, source, models.get(grammar.superGrammar) ?? builtInRules);
    models.set(grammar, model);
    // ohm-js accepts arguments that grow without end, but they cannot be compiled.
    lower(model);
    return model;
  });
}

function declares(text: string, name: string): boolean {
  return headingsOf(text).some((heading) => heading.name === name);
}

/** Reads the grammars of a `.ohm` file. `parents` holds what they may inherit from, by the name after `<:`. */
export function readGrammars(source: SourceText, parents: Readonly<Record<string, Grammar>> = {}): GrammarFile {
  try {
    const grammars = build(source, parents);
    if (grammars.length === 0) throw new Error('The file declares no grammar');
    return { grammars, diagnostics: [] };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { grammars: [], diagnostics: [diagnose(source, error, parents)] };
  }
}
