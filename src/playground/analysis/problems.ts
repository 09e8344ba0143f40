import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Problem } from '../protocol.js';

export const MACRO_FILE = 'playground-macros.mjs';

/** A diagnostic as the editor of `file` shows it. */
export function problemOf(diagnostic: Diagnostic, file: string): Problem {
  const { severity, message, start, end, expansion, fixIts } = diagnostic;
  const notes = diagnostic.notes.map((note) => {
    if (note.file === MACRO_FILE && file !== MACRO_FILE) return `line ${note.line} of the macros: ${note.message}`;
    return note.file === file ? `line ${note.line}: ${note.message}` : note.message;
  });
  if (expansion) notes.unshift(`in line ${expansion.line} of the expansion, made by ${expansion.macro}`);
  if (diagnostic.file !== file) return { severity, message, notes };
  return { severity, message, notes, range: { start, end }, fixIts };
}
