import { isSyntactic } from '../../engine/index.js';
import { labelOf, type Procedure } from '../../engine/interpreter/index.js';

/** A line of a trace with the lines indented under it. */
export interface Outline {
  /** A chain of rules, each of which only applies the next. */
  readonly rules: readonly string[];
  readonly remark: string;
  children(): readonly Outline[];
}

const LONGEST_CHAIN = 4;

/** A token's arguments say which token it is; those of other rules only make the line long. */
export function shortNameOf(procedure: Procedure): string {
  return isSyntactic(procedure.rule.name) ? procedure.rule.name : labelOf(procedure);
}

/** Shows as many levels as fit in `mostLines`, and marks the lines whose children are left out. */
export function formatOutline(root: Outline, mostLines: number): string[] {
  const shownChildren = new Map<Outline, readonly Outline[]>();
  let lineCount = 1;
  const queue = [root];
  for (const outline of queue) {
    const children = outline.children();
    if (outline !== root && lineCount + children.length > mostLines) continue;
    shownChildren.set(outline, children);
    lineCount += children.length;
    for (const child of children.slice(0, mostLines)) queue.push(child);
  }

  const linesOf = (outline: Outline, indentation: string): string[] => {
    const children = shownChildren.get(outline);
    const shown = children?.slice(0, mostLines) ?? [];
    const surplus = (children?.length ?? 0) - shown.length;
    const isCut = !children && outline.children().length > 0;
    return [
      `${indentation}${chainOf(outline.rules)}  ${outline.remark}${isCut ? '  [+]' : ''}`.trimEnd(),
      ...shown.flatMap((child) => linesOf(child, `${indentation}  `)),
      ...(surplus > 0 ? [`${indentation}  … and ${surplus} more`] : []),
    ];
  };
  return linesOf(root, '');
}

function chainOf(rules: readonly string[]): string {
  const shown = rules.length > LONGEST_CHAIN ? [rules[0], '…', ...rules.slice(2 - LONGEST_CHAIN)] : rules;
  return shown.join(' › ');
}
