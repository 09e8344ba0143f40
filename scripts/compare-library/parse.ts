import { SourceText } from '../../src/source/source-text.js';
import type { Declaration } from '../../src/syntax/ast/index.js';
import { parse } from '../../src/syntax/index.js';
import { BuildError } from '../build/step.js';
import { declarationsIn } from './declarations.js';

/** A file that does not parse is refused: figures from a part of it would mislead. */
export function parseDeclarations(name: string, text: string): Declaration[] {
  const { ast, diagnostics } = parse(new SourceText(name, text));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new BuildError(`${name}:${error.line}:${error.column}: ${error.message}`);
  return declarationsIn(ast.statements);
}
