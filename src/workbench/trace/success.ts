import { isSyntactic } from '../../engine/index.js';
import type { Application } from '../../engine/interpreter/index.js';
import { quoted } from '../wording.js';
import { type Outline, shortNameOf } from './outline.js';

/** The rules that made up a match, down to its tokens. */
export function outlineMatch(root: Application, text: string): Outline {
  const textOf = ({ start, end }: Application): string => text.slice(start, end).trim();
  const showsCharacters = !isSyntactic(root.procedure.rule.name);

  function outline(outermost: Application): Outline {
    const rules = [shortNameOf(outermost.procedure)];
    let parts = partsOf(outermost);
    let innermost = outermost;
    while (parts.length === 1 && textOf(parts[0]) === textOf(innermost) && isOpened(innermost)) {
      innermost = parts[0];
      rules.push(shortNameOf(innermost.procedure));
      parts = partsOf(innermost);
    }
    const shownParts = isOpened(innermost) ? parts : [];
    return { rules, remark: quoted(textOf(outermost)), children: () => shownParts.map(outline) };
  }

  /** A token's inside is of interest only if a token was asked about, or if it holds more syntax, as a string may. */
  function isOpened(application: Application): boolean {
    if (showsCharacters || isSyntactic(application.procedure.rule.name)) return true;
    return partsOf(application).some(isOpened);
  }

  return outline(root);
}

/** The rules that consumed something. Skipped spaces are left out, and Ohm's lists stand for their elements. */
function partsOf({ children }: Application): Application[] {
  return children.flatMap((child) => {
    const { name, grammar } = child.procedure.rule;
    if (child.start === child.end || name === 'spaces') return [];
    return grammar === 'BuiltInRules' ? partsOf(child) : [child];
  });
}
