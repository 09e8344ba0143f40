import type { Parts, Surface } from './surface.js';

const INTERNAL_TYPE = /@\w+/g;

/** One sentence for each released item that is gone or different. An addition counts only if callers must supply it. */
export function breakingChanges(released: Surface, current: Surface): string[] {
  const changes: string[] = [];
  const compared = new Set<string>();

  /** An internal type may be renamed, so it is compared with the type that now stands in its position. */
  function compareInternalTypes(before: string, after: string, mentionedBy: string): void {
    const currentNames = after.match(INTERNAL_TYPE) ?? [];
    for (const [index, name] of (before.match(INTERNAL_TYPE) ?? []).entries()) {
      const pair = `${name} ${currentNames[index]}`;
      if (compared.has(pair)) continue;
      compared.add(pair);
      const subject = `the type '${name.slice(1)}' (used by ${mentionedBy})`;
      compare(subject, released.internalTypes[name], current.internalTypes[currentNames[index]], mentionedBy);
    }
  }

  function compare(subject: string, before: Parts, after: Parts | undefined, root: string = subject): void {
    if (!after) {
      changes.push(`${subject} was removed`);
      return;
    }
    for (const [part, was] of Object.entries(before)) {
      const now = after[part];
      if (now === undefined) changes.push(`${subject}: '${part}' was removed`);
      else if (was.replace(INTERNAL_TYPE, '@') === now.replace(INTERNAL_TYPE, '@'))
        compareInternalTypes(was, now, root);
      else changes.push(`${subject}: '${part}' changed from \`${was}\` to \`${now}\``);
    }
    for (const [part, now] of Object.entries(after)) {
      if (!(part in before) && isRequired(subject, now)) changes.push(`${subject}: '${part}' is new and required`);
    }
  }

  for (const [name, parts] of Object.entries(released.exports)) {
    compare(`the export '${name}'`, parts, current.exports[name]);
  }
  for (const [name, parts] of Object.entries(released.commands)) {
    compare(`the command '${name}'`, parts, current.commands[name]);
  }
  compare('the diagnostic codes', released.codes, current.codes);
  return changes;
}

/** Callers write command lines, and the objects whose types are named `…Options` or `Input…`. */
function isRequired(subject: string, description: string): boolean {
  const isWrittenByCallers = /^the \w+ '(\w*Options|Input\w*)'/.test(subject);
  return description.startsWith('required') || (isWrittenByCallers && !/^(readonly )?\?/.test(description));
}
