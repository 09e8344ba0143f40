import type { ExpandOptions } from '../../src/driver/expand.js';
import { expand } from '../../src/driver/expand.js';
import { check } from '../../src/driver/index.js';

/** Each diagnostic of `check` as `code at 'text'`, with the generated text too if the error is in that. */
export function errorsOf(text: string, options: ExpandOptions): string[] {
  const { files, sourceNamed } = check([{ name: 'main.swift', text }], options);
  return files[0].diagnostics.map(({ code, start, end, expansion }) => {
    const generated = expansion ? ` in '${sourceNamed(expansion.file)?.slice(expansion)}'` : '';
    return `${code} at '${text.slice(start, end)}'${generated}`;
  });
}

/** The expanded text, or else the first diagnostic's message. */
export function expanded(text: string, options: ExpandOptions): string {
  const [file] = expand([{ name: 'main.swift', text }], options).files;
  return file.diagnostics[0]?.message ?? file.text;
}
