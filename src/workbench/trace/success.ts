import { isSyntactic } from '../../engine/index.js';
import type { Application, Step } from '../interpreter/run.js';
import { quoted } from '../wording.js';
import type { Outline } from './outline.js';

/** The rules that made up a match, down to its tokens. */
export function outlineMatch(root: Application, text: string): Outline {
  const textOf = ({ start, end }: Application): string => text.slice(start, end).trim();
  const showsCharacters = !isSyntactic(root.instance.rule.name);

  function outline(outermost: Application): Outline {
    const rules = [outermost.instance.label];
    let parts = partsOf(outermost.steps);
    let innermost = outermost;
    while (parts.length === 1 && textOf(parts[0]) === textOf(innermost) && isOpened(innermost)) {
      innermost = parts[0];
      rules.push(innermost.instance.label);
      parts = partsOf(innermost.steps);
    }
    const shownParts = isOpened(innermost) ? parts : [];
    return { rules, remark: quoted(textOf(outermost)), children: () => shownParts.map(outline) };
  }

  /** A token's inside is of interest only if a token was asked about, or if it holds more syntax, as a string may. */
  function isOpened(application: Application): boolean {
    if (showsCharacters || isSyntactic(application.instance.rule.name)) return true;
    return partsOf(application.steps).some(isOpened);
  }

  return outline(root);
}

/** The rules that consumed something. Skipped spaces are left out, and Ohm's lists stand for their elements. */
function partsOf(steps: readonly Step[]): Application[] {
  return steps.flatMap((step) => {
    if (step.kind !== 'application' || step.start === step.end || step.instance.rule.name === 'spaces') return [];
    return step.instance.rule.grammar === 'BuiltInRules' ? partsOf(step.steps) : [step];
  });
}
