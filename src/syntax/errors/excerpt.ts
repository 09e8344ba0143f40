const MAX_LENGTH = 24;

/** The start of some text, short enough to quote, with what cannot be seen spelled out. */
export function excerpt(text: string): string {
  const [line] = text.slice(0, 4 * MAX_LENGTH).split(/[\r\n]/);
  const characters = [...line];
  const shown = characters.slice(0, MAX_LENGTH).join('');
  const visible = shown.replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`);
  return shown.length < text.length ? `${visible}…` : visible;
}
