import type { FixIt } from '../diagnostics/diagnostic.js';
import { correction, insertion, lineBreakOf } from '../diagnostics/fix-its.js';
import type { FileUnit } from './module.js';

/** Puts the import on a line of its own: after the file's last one outside `#if`, or else at the top. */
export function addingImport(file: FileUnit, module: string): FixIt {
  const { source, ast } = file;
  const last = ast?.statements.findLast(({ kind }) => kind === 'ImportDeclaration');
  const lineBreak = lineBreakOf(source);
  const start = last ? last.end : startAfterShebang(file);
  const text = last ? `${lineBreak}import ${module}` : `import ${module}${lineBreak}`;
  return correction(`import '${module}'`, insertion(start, text));
}

/** The start of the line after a shebang, which must stay first, or else of the file. */
function startAfterShebang({ source, ast }: FileUnit): number {
  const hasShebang = ast?.comments[0]?.text.startsWith('#!');
  return hasShebang && source.lineCount > 1 ? source.lineRange(2).start : 0;
}
