import {
  boundNotationOf,
  type Frame,
  Interpreter,
  type InterpreterProgram,
  labelOf,
  type Op,
} from '../../engine/interpreter/index.js';
import { listed, quoted } from '../wording.js';
import { type Outline, shortNameOf } from './outline.js';

export interface FarthestFailure {
  /** The farthest position that any attempt reached. */
  readonly position: number;
  /** The rules that were under way there, and what each wanted next. */
  readonly outline: Outline;
  /** The negative lookaheads that failed there. */
  readonly refusals: readonly string[];
}

/** A rule that had matched some text when it got to the farthest failure. */
interface OpenRule {
  readonly label: string;
  readonly start: number;
  readonly wanted: Set<string>;
  readonly inner: Map<string, OpenRule>;
}

const MOST_WANTED = 6;
/** The kinds for which `nameOf` gives a name. */
const NAMED_KINDS = new Set<Op['kind']>(['literal', 'caseless', 'range', 'end', 'call', 'not']);

export function findFarthestFailure(program: InterpreterProgram, text: string, rule: string): FarthestFailure {
  const whole = program.wholeText(rule);
  let position = 0;
  const findFarthest = (op: Op, at: number, frame: Frame | undefined): void => {
    if (at <= position) return;
    // What a described rule refuses is no progress: its description says it better.
    const counts = op.kind === 'not' ? !isInsideDescribedRule(frame, 0) : NAMED_KINDS.has(op.kind);
    if (counts) position = at;
  };
  new Interpreter(program, text, { failed: findFarthest }).match(whole, 0);

  const root: OpenRule = { label: rule, start: 0, wanted: new Set(), inner: new Map() };
  const refusals = new Set<string>();
  const run = new Interpreter(program, text, {
    failed(op, at, frame): void {
      const name = at === position ? nameOf(op) : undefined;
      // A rule that began right here is named as a whole, when its own call fails.
      if (name === undefined || (frame?.caller && frame.start === at) || isInsideDescribedRule(frame, at)) return;
      openRuleOf(frame, root).wanted.add(name);
    },
    refused({ source: refusal }, start, end, frame): void {
      const isAtFailure = start === position || (start < position && text.slice(start, position).trim() === '');
      if (!isAtFailure || !frame) return;
      const label = boundNotationOf(refusal);
      refusals.add(`${label} in ${shortNameOf(frame.procedure)} refused ${quoted(text.slice(start, end))}`);
    },
  });
  run.match(whole, 0);
  return { position, outline: outlineOpenRule(root, text, position), refusals: [...refusals] };
}

/** What to call an op that was wanted. A compound op has no name, because its parts are reported. */
function nameOf(op: Op): string | undefined {
  switch (op.kind) {
    case 'literal':
    case 'caseless':
      return JSON.stringify(op.text);
    case 'range':
      return [op.from, op.to].map((code) => JSON.stringify(String.fromCodePoint(code))).join('..');
    case 'end':
      return 'the end of the text';
    case 'call':
      return labelOf(op.target);
    case 'not':
      return boundNotationOf(op.source);
    default:
      return undefined;
  }
}

/** Whether a rule with a description, which began at `from` or later, is under way. Such a rule fails as a whole. */
function isInsideDescribedRule(frame: Frame | undefined, from: number): boolean {
  for (let open = frame; open?.caller && open.start >= from; open = open.caller) {
    if (open.procedure.rule.description) return true;
  }
  return false;
}

function openRuleOf(frame: Frame | undefined, root: OpenRule): OpenRule {
  if (!frame?.caller) return root;
  const outer = openRuleOf(frame.caller, root);
  const { procedure, start } = frame;
  const key = `${procedure.id} ${start}`;
  const open = outer.inner.get(key) ?? { label: shortNameOf(procedure), start, wanted: new Set(), inner: new Map() };
  outer.inner.set(key, open);
  return open;
}

function outlineOpenRule(outermost: OpenRule, text: string, position: number): Outline {
  const rules = [outermost.label];
  let open = outermost;
  while (open.wanted.size === 0 && open.inner.size === 1) {
    [open] = open.inner.values();
    rules.push(open.label);
  }
  const matched = text.slice(open.start, position).trim();
  const wanted = open.wanted.size > 0 ? `wanted ${listed([...open.wanted], 'or', MOST_WANTED)}` : '';
  return {
    rules,
    remark: [matched && `after ${quoted(matched)}`, wanted].filter(Boolean).join(', '),
    children: () => Array.from(open.inner.values(), (inner) => outlineOpenRule(inner, text, position)),
  };
}
