import type { FixIt } from '../diagnostics/diagnostic.js';
import { correction, insertion, lineBreakOf } from '../diagnostics/fix-its.js';
import type { FileUnit } from './module.js';

/** Puts the import on a line of its own: after the file's last one outside `#if`, or else at the top. */
export function addingImport({ source, ast }: FileUnit, module: string): FixIt {
  const last = ast?.statements.findLast(({ kind }) => kind === 'ImportDeclaration');
  const lineBreak = lineBreakOf(source);
  const start = last ? last.end : (/^#!.*\r?\n/.exec(source.text)?.[0].length ?? 0);
  const text = last ? `${lineBreak}import ${module}` : `import ${module}${lineBreak}`;
  return correction(`import '${module}'`, insertion(start, text));
}
