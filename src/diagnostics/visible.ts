const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out the characters that cannot be seen, but for the space, as both JSON and Ohm would read them. */
export function visible(text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => ESCAPES[unseen] ?? unseen.split('').map(escaped).join(''));
}
