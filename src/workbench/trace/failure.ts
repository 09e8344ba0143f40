import type { SourceText } from '../../source/source-text.js';
import type { Program } from '../interpreter/program.js';
import { type Frame, Run } from '../interpreter/run.js';
import type { Term } from '../interpreter/terms.js';
import { listed, quoted } from '../wording.js';
import { type Outline, shortNameOf } from './outline.js';

export interface Impasse {
  /** The farthest position that any attempt reached. */
  readonly position: number;
  /** The rules that were under way there, and what each wanted next. */
  readonly outline: Outline;
  /** What a `~` turned away there. */
  readonly refusals: readonly string[];
}

/** A rule that had matched some text when it got to the impasse. */
interface OpenRule {
  readonly label: string;
  readonly start: number;
  readonly wanted: Set<string>;
  readonly inner: Map<string, OpenRule>;
}

const MOST_WANTED = 6;

export function findImpasse(program: Program, source: SourceText, rule: string): Impasse {
  const whole = program.wholeText(rule);
  let position = 0;
  const findFarthest = (term: Term, at: number, frame: Frame | undefined): void => {
    if (at > position && nameOf(term) !== undefined && !isInsideDescribedRule(frame)) position = at;
  };
  new Run(program, source.text, { failed: findFarthest }).match(whole, 0);

  const root: OpenRule = { label: rule, start: 0, wanted: new Set(), inner: new Map() };
  const refusals = new Set<string>();
  const run = new Run(program, source.text, {
    failed(term, at, frame): void {
      const name = at === position ? nameOf(term) : undefined;
      // A rule that began right here is named as a whole, when it fails in turn.
      if (name === undefined || (frame?.caller && frame.start === at) || isInsideDescribedRule(frame)) return;
      openRuleOf(frame, root).wanted.add(name);
    },
    refused({ label }, start, end, frame): void {
      const isAtImpasse = start === position || (start < position && source.text.slice(start, position).trim() === '');
      if (!isAtImpasse || !frame) return;
      refusals.add(`${label} in ${shortNameOf(frame.instance)} refused ${quoted(source.text.slice(start, end))}`);
    },
  });
  run.match(whole, 0);
  return { position, outline: outlineOpenRule(root, source, position), refusals: [...refusals] };
}

/** What to call a term that was wanted. A compound term has no name, because its parts are reported. */
function nameOf(term: Term): string | undefined {
  switch (term.kind) {
    case 'text':
      return JSON.stringify(term.text);
    case 'range':
      return [term.from, term.to].map((code) => JSON.stringify(String.fromCodePoint(code))).join('..');
    case 'end':
      return 'the end of the text';
    case 'call':
      return term.instance.label;
    case 'lookahead':
      return term.isNegative ? term.label : undefined;
    default:
      return undefined;
  }
}

/** As in Ohm's own messages, a rule with a description fails as a whole. */
function isInsideDescribedRule(frame: Frame | undefined): boolean {
  for (let open = frame; open?.caller; open = open.caller) if (open.instance.rule.description) return true;
  return false;
}

function openRuleOf(frame: Frame | undefined, root: OpenRule): OpenRule {
  if (!frame?.caller) return root;
  const outer = openRuleOf(frame.caller, root);
  const { instance, start } = frame;
  const key = `${instance.index} ${start}`;
  const open = outer.inner.get(key) ?? { label: shortNameOf(instance), start, wanted: new Set(), inner: new Map() };
  outer.inner.set(key, open);
  return open;
}

function outlineOpenRule(outermost: OpenRule, source: SourceText, position: number): Outline {
  const rules = [outermost.label];
  let open = outermost;
  while (open.wanted.size === 0 && open.inner.size === 1) {
    [open] = open.inner.values();
    rules.push(open.label);
  }
  const matched = source.text.slice(open.start, position).trim();
  const wanted = open.wanted.size > 0 ? `wanted ${listed([...open.wanted], 'or', MOST_WANTED)}` : '';
  return {
    rules,
    remark: [matched && `after ${quoted(matched)}`, wanted].filter(Boolean).join(', '),
    children: () => Array.from(open.inner.values(), (inner) => outlineOpenRule(inner, source, position)),
  };
}
