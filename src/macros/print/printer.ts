import type { Range } from '../../source/source-text.js';
import { asSwift } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode } from '../api.js';
import { type Expansion, expansionInfoOf, type Fragment, originOf, userRangeOf } from '../provenance.js';
import type { Line } from './comments.js';
import { type Child, type Gap, type Plan, planOf, sourceRangeOf } from './gaps.js';
import { type NestedSlot, needsParentheses } from './parentheses.js';
import { type Attribution, type Piece, Writer } from './writer.js';

/** A node that is being printed. */
interface Task {
  readonly node: AnyNode;
  readonly slot: NestedSlot;
  readonly attribution: Attribution;
  /** The nearest text of the user's, for generated code that belongs to no expansion. */
  readonly nearest: Range | undefined;
  /** The indentation of the line on which the node starts. */
  readonly margin: string;
  readonly plan: Plan;
  readonly closers: readonly Piece[];
  readonly firstPiece: number;
  next: number;
  /** The indentation of the lines inside the node. */
  innerMargin?: string;
}

export const PLACEHOLDER = '<#unexpanded#>';
const INDENT = '    ';
const MOST_DEPTH = 1_000_000;
const LINE_FIELDS = new Set(['statements', 'members', 'cases', 'items', 'accessors', 'properties']);
const FIELDS_WITHOUT_PLACEHOLDERS = new Set(['members', 'attributes', 'accessors', 'properties', 'cases', 'signature']);
const LITERAL_TEXT = new Set(['StringLiteral', 'StringText', 'RegexLiteral', 'Error']);
const LINE_START = /(?<=[\r\n])[ \t]*(?![ \t\r\n])/g;

function marginAt(text: string, offset: number): string {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const margin = /[ \t]*/y;
  margin.lastIndex = lineStart;
  return margin.exec(text)?.[0] ?? '';
}

function planOfText(text: string): Plan {
  return { children: [], gaps: [{ text, isCopy: false }] };
}

/** What stands where an expansion has failed. The checker takes a placeholder to be of any type. */
function placeholderFor({ field }: NestedSlot): string {
  if (field === 'body') return `{ ${PLACEHOLDER} }`;
  return FIELDS_WITHOUT_PLACEHOLDERS.has(field) ? '' : PLACEHOLDER;
}

/** Prints a tree of any depth as Swift, and records the origin of each piece. */
export class Printer {
  readonly writer = new Writer();
  readonly lines: Line[] = [];
  private readonly tasks: Task[] = [];

  constructor(
    private readonly file: Fragment,
    private readonly onMalformed: (node: AnyNode, expansion: Expansion | undefined, cause: unknown) => void,
  ) {}

  print(root: AnyNode): Piece[] {
    this.begin({ node: root, field: '', replaces: originOf(root)?.parsed }, undefined);
    for (let task = this.tasks.at(-1); task; task = this.tasks.at(-1)) {
      if (this.tasks.length > MOST_DEPTH) throw new RangeError('the node contains itself');
      const index = task.next++;
      this.writeGap(task, task.plan.gaps[index]);
      if (index < task.plan.children.length) this.begin(task.plan.children[index], task);
      else this.finish(task);
    }
    return this.writer.pieces;
  }

  private begin({ node, field, replaces }: Child, outer: Task | undefined): void {
    const { writer } = this;
    const slot = { parent: outer?.node ?? node, field, outer: outer?.slot };
    const attribution = attributionOf(node, outer);
    const closers: Piece[] = [];
    const firstPiece = writer.pieces.length;
    if (outer && writer.isAtLineStart && LINE_FIELDS.has(field)) outer.innerMargin ??= writer.indentation;

    const use = expandedUse(node);
    const hasMoved = replaces === undefined || replaces !== originOf(node)?.parsed;
    const isExpansion = outer?.node.kind === 'MacroExpansion' && field === 'expansion';
    if ((hasMoved || isExpansion) && needsParentheses(node, isExpansion ? outer.slot : slot)) {
      writer.write({ ...attribution, text: '(' });
      closers.push({ ...attribution, text: ')' });
    }
    if (use) {
      writer.write({ ...attribution, isScaffold: true, text: '(', opensPair: true });
      closers.unshift({ ...attribution, isScaffold: true, text: ')' });
    }
    const plan = use ? planOfPair(use) : this.planFor(node, slot, hasMoved, attribution);
    const nearest = attribution.from ?? outer?.nearest;
    const ownAttribution = use ? { ...attribution, isScaffold: true } : attribution;
    this.tasks.push({
      node,
      slot,
      attribution: ownAttribution,
      nearest,
      margin: writer.indentation,
      plan,
      closers,
      firstPiece,
      next: 0,
    });
  }

  private planFor(node: AnyNode, slot: NestedSlot, hasMoved: boolean, { expansion }: Attribution): Plan {
    // Swift might find a meaning in text that the dialect has refused.
    const isRefused = node.kind === 'Error' && !originOf(node)?.fragment.isPlainSwift;
    if (isRefused || expansionInfoOf(node).expansion?.hasFailed) return planOfText(placeholderFor(slot));
    try {
      return planOf(node, slot, hasMoved, this.file);
    } catch (cause) {
      this.onMalformed(node, expansion, cause);
      return planOfText(placeholderFor(slot));
    }
  }

  private finish({ node, slot, closers, firstPiece, margin, attribution }: Task): void {
    const { writer } = this;
    this.tasks.pop();
    for (const closer of closers) writer.write(closer);
    if (expansionInfoOf(node).isScaffold && slot.parent.kind !== 'MacroExpansion') writer.hidesSpace = true;
    const userRange = LINE_FIELDS.has(slot.field) && !attribution.isScaffold && sourceRangeOf(node);
    if (userRange) this.lines.push({ userRange, firstPiece, endPiece: writer.pieces.length, margin });
  }

  private writeGap(task: Task, { text, range, isCopy, isBetweenMovedLines }: Gap): void {
    const { node, margin, attribution } = task;
    const origin = originOf(node);
    const innerMargin = task.innerMargin ?? margin + INDENT;
    if (isBetweenMovedLines && range) {
      this.copy(this.file, range, attribution, range.end, text === '\n' ? margin : innerMargin);
    } else if (isCopy && range && origin) {
      this.copy(
        origin.fragment,
        range,
        attribution,
        origin.parsed.start,
        LITERAL_TEXT.has(node.kind) ? undefined : margin,
      );
    } else {
      const indent = (lineBreak: string): string => `\n${lineBreak === '\n' ? margin : innerMargin}`;
      const from = origin?.fragment.file && range && range.start < range.end ? range : attribution.from;
      this.writer.write({
        ...attribution,
        from,
        text: LITERAL_TEXT.has(node.kind) ? text : text.replace(/\n\t?/g, indent),
      });
    }
  }

  /** Copies text, with its lines moved as far as the line of the offset `anchor` must move to get this margin. */
  private copy(
    fragment: Fragment,
    range: Range,
    attribution: Attribution,
    anchor: number,
    margin: string | undefined,
  ): void {
    const writeRange = (start: number, end: number): void => {
      const text = fragment.text.slice(start, end);
      this.writer.write(
        fragment.file ? { ...attribution, text, from: { start, end }, isCopy: true } : { ...attribution, text },
      );
    };
    const text = fragment.text.slice(range.start, range.end);
    const oldMargin = margin !== undefined && text.includes('\n') ? marginAt(fragment.text, anchor) : margin;
    let copied = range.start;
    if (oldMargin !== margin && oldMargin !== undefined) {
      for (const { index, 0: indentation } of text.matchAll(LINE_START)) {
        writeRange(copied, range.start + index);
        this.writer.write({ ...attribution, text: margin + indentation.slice(oldMargin.length) });
        copied = range.start + index + indentation.length;
      }
    }
    writeRange(copied, range.end);
  }
}

function expandedUse(node: AnyNode): Required<Ast.MacroExpansion> | undefined {
  const use = asSwift(node);
  return use?.kind === 'MacroExpansion' && use.expansion ? { ...use, expansion: use.expansion } : undefined;
}

/** For the checker, an expression macro is the tuple `(use, expansion)`. */
function planOfPair({ expansion, ...use }: Required<Ast.MacroExpansion>): Plan {
  const children = [
    { node: use, field: 'use', replaces: originOf(use)?.parsed },
    { node: expansion, field: 'expansion', replaces: undefined },
  ];
  return { children, gaps: ['', ', ', ''].map((text) => ({ text, isCopy: false })) };
}

function attributionOf(node: AnyNode, outer: Task | undefined): Attribution {
  const info = expansionInfoOf(node);
  const expansion = info.expansion ?? outer?.attribution.expansion;
  const isExpansion = outer !== undefined && expandedUse(outer.node)?.expansion === node;
  const isInScaffold = isExpansion ? false : (outer?.attribution.isScaffold ?? false);
  const isLocated = outer !== undefined && !info.expansion && outer.attribution.isLocated === true;
  const from = userRangeOf(node) ?? (isLocated || !expansion ? outer?.nearest : undefined);
  return {
    from,
    expansion,
    isScaffold: isInScaffold || info.isScaffold === true,
    isLocated: info.location !== undefined || (isLocated && !originOf(node)?.fragment.file),
  };
}
