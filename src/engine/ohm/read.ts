import * as ohm from 'ohm-js';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import type { Grammar } from '../grammar.js';
import { headingsOf, missingParentsOf } from '../headings.js';
import { lower, UnboundedArgumentsError } from '../ir/lower.js';
import { builtInRules, modelOf } from './model.js';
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

function diagnose(source: SourceText, error: OhmError): Diagnostic {
  if (error instanceof UnboundedArgumentsError) {
    const isOwn = declares(source.text, error.rule.grammar);
    return createDiagnostic(
      source,
      isOwn ? error.rule.range : { start: 0, end: 0 },
      'invalid-grammar',
      lowerFirst(error.message),
    );
  }
  const interval = error.interval?.sourceString === source.text ? error.interval : undefined;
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
  return createDiagnostic(source, range, reason.startsWith('expected ') ? 'grammar-syntax' : 'invalid-grammar', reason);
}

function build(source: SourceText, parents: Readonly<Record<string, Grammar>>): Grammar[] {
  const models = new Map<ohm.Grammar, Grammar>();
  const namespace: ohm.Namespace = {};
  const wanted = missingParentsOf(source.text);
  for (const [name, parent] of Object.entries(parents)) {
    // A file may declare a grammar with the name of an available parent, as an edited copy of that parent does.
    if (!wanted.includes(name)) continue;
    namespace[name] = rebuild(parent);
    models.set(namespace[name], parent);
  }
  return Object.values(ohm.grammars(source.text, namespace)).map((grammar) => {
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
    return { grammars: [], diagnostics: [diagnose(source, error)] };
  }
}
