import type { MatchNode } from '../../engine/index.js';
import type { Range } from '../../source/source-text.js';

export interface RegexCapture extends Range {
  readonly name: string | null;
  /** Whether the whole pattern can match without this capture. Swift adds one level of optionality at most. */
  readonly optional: boolean;
  /** The index of the capture that this one is nested in. */
  readonly parent: number | null;
}

export interface RegexError extends Range {
  readonly reason: string;
}

export interface RegexAnalysis {
  readonly captures: readonly RegexCapture[];
  readonly errors: readonly RegexError[];
}

/** What a capture takes from the constructs around it. */
type CaptureContext = Pick<RegexCapture, 'optional' | 'parent'>;

/** `count` is the `*`, `+`, `?` or `bounds` of a quantifier. */
function boundsOf(count: MatchNode): { least: number; most: number } {
  if (count.isTerminal()) return { least: count.sourceString === '+' ? 1 : 0, most: Number.POSITIVE_INFINITY };
  const [, least, comma, most] = count.children.map((part) => part.children[0]?.sourceString);
  const greatest = comma ? (most ?? Number.POSITIVE_INFINITY) : least;
  return { least: Number(least ?? 0), most: Number(greatest) };
}

/** Whether a match of `options` turns an option on or off. Undefined if it does not mention the option. */
function settingOf(options: MatchNode, letter: string): boolean | undefined {
  const [, turnedOn, , turnedOff] = options.children;
  const mentions = (node: MatchNode): boolean =>
    node.isIteration() ? node.children.some(mentions) : node.sourceString === letter;
  if (mentions(turnedOn)) return true;
  return mentions(turnedOff) ? false : undefined;
}

/** Gathers the captures and the mistakes in a match of `regex.ohm`. */
export class RegexReader {
  private readonly captures: RegexCapture[] = [];
  private readonly errors: RegexError[] = [];
  private readonly backreferences: MatchNode[] = [];
  /** Set by the option `(?n)`. */
  private capturesOnlyNamed = false;

  /** `offset` is where the pattern starts in its file. */
  constructor(private readonly offset: number) {}

  read(root: MatchNode): RegexAnalysis {
    this.visit(root, { optional: false, parent: null });
    for (const reference of this.backreferences) this.checkBackreference(reference);
    // What follows the first mistake is rarely read as it was meant.
    return { captures: this.captures, errors: this.errors.sort((a, b) => a.start - b.start).slice(0, 1) };
  }

  private visit(node: MatchNode, around: CaptureContext): void {
    if (node.isTerminal()) return;
    this.check(node);
    const inside = this.enter(node, around);
    // Only the parts of a `)` that closes nothing come out of order, and then the captures do not matter.
    for (const child of node.children) this.visit(child, inside);
  }

  private enter(node: MatchNode, around: CaptureContext): CaptureContext {
    switch (node.ctorName) {
      case 'alternation':
        return node.child(1).numChildren > 0 ? { ...around, optional: true } : around;
      case 'quantification':
        return boundsOf(node.child(2).child(0)).least === 0 ? { ...around, optional: true } : around;
      case 'options':
        this.capturesOnlyNamed = settingOf(node, 'n') ?? this.capturesOnlyNamed;
        return around;
      case 'conditional':
        return { ...around, optional: true };
      case 'capture':
        return { ...around, parent: this.addCapture(node, around) };
      default:
        return around;
    }
  }

  private addCapture(node: MatchNode, around: CaptureContext): number | null {
    const [prefix] = node.child(1).children;
    const written = prefix?.ctorName === 'captureName' ? prefix.child(1) : undefined;
    const name = written?.sourceString ?? null;
    if (!written && this.capturesOnlyNamed) return around.parent;
    if (written && this.captures.some((capture) => capture.name === name)) {
      this.report(written, `two captures are named '${name}'`);
    }
    return this.captures.push({ name, ...around, ...this.rangeOf(node) }) - 1;
  }

  private check(node: MatchNode): void {
    const reason = this.errorOf(node);
    if (reason) this.report(node, reason);
    if (node.ctorName === 'backreference') this.backreferences.push(node);
  }

  private errorOf(node: MatchNode): string | undefined {
    switch (node.ctorName) {
      case 'unopenedGroup':
        return "this ')' closes no group";
      case 'unclosedGroup':
        return "expected ')' to end the group";
      case 'unclosedClass':
        return "expected ']' to end the character class";
      case 'emptyClass':
        return 'a character class must have members';
      case 'nothingToRepeat':
        return `'${node.sourceString}' has nothing before it to repeat`;
      case 'unknownGroupKind':
        return "expected a name in angle brackets, or a kind of group such as ':', after '(?'";
      case 'escape':
        return node.child(1).ctorName === 'unknownEscape' ? `'${node.sourceString}' is not a valid escape` : undefined;
      case 'bounds': {
        const { least, most } = boundsOf(node);
        return least > most ? `the least count in '${node.sourceString}' is above the greatest` : undefined;
      }
      case 'characterRange': {
        const [first, , last] = node.children.map((end) => end.sourceString.codePointAt(0) ?? 0);
        return first > last ? `the range '${node.sourceString}' runs backwards` : undefined;
      }
      default:
        return undefined;
    }
  }

  private checkBackreference(reference: MatchNode): void {
    const text = reference.sourceString;
    const form = reference.child(0);
    const name = form.ctorName === 'backreference_name' ? form.child(2).sourceString : undefined;
    if (name !== undefined && !this.captures.some((capture) => capture.name === name)) {
      this.report(reference, `no capture is named '${name}'`);
    } else if (form.ctorName === 'backreference_number' && Number(text) > this.captures.length) {
      this.report(reference, `there is no capture number ${text}`);
    }
  }

  private report(node: MatchNode, reason: string): void {
    this.errors.push({ ...this.rangeOf(node), reason });
  }

  private rangeOf({ source }: MatchNode): Range {
    return { start: this.offset + source.startIdx, end: this.offset + source.endIdx };
  }
}
