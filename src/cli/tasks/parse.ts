import type { DecodedFile } from '../../diagnostics/decoding.js';
import { readInput } from '../../host/inputs.js';
import { encodeText } from '../../source/encoding.js';
import { type Node, parse, printSource, sExpressionChunks } from '../../syntax/index.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import { type Chunk, renderDiagnostics } from '../output.js';
import type { Task } from '../parallel/tasks.js';
import { jsonReport, type Report, reportUnreadable, statusOf } from '../report.js';

export interface ParseSettings {
  readonly grammar: PortableGrammar;
  readonly engine: 'generated' | 'ohm';
  readonly rule: string;
  readonly format: 'sexp' | 'json' | 'source';
  readonly tree: boolean;
  readonly ranges?: boolean;
  readonly namesFiles: boolean;
  readonly color: boolean;
}

export const task: Task<ParseSettings, Report> = async (settings) => {
  const { engine, rule, format, tree, color } = settings;
  const compiled = await prepareGrammar(settings.grammar);
  const grammar = engine === 'ohm' ? (await import('../../syntax/load-grammar.js')).interpreted(compiled) : compiled;

  return async (input) => {
    const file = readInput(input);
    const unreadable = await reportUnreadable(file, settings);
    if (unreadable) return unreadable;
    const { ast, diagnostics } = parse(file.source, { grammar, rule });
    if (format === 'json') return jsonReport(input.name, diagnostics, tree ? { ast } : {});
    return {
      stdout: tree ? printTree(ast, file, settings) : [],
      stderr: await renderDiagnostics(diagnostics, { sourceNamed: () => file.source, color }),
      status: statusOf(diagnostics),
    };
  };
};

function printTree(
  ast: Node,
  { source, encoding }: DecodedFile,
  { format, ranges, namesFiles }: ParseSettings,
): Chunk[] {
  if (format === 'sexp') return [namesFiles ? `; ${source.name}\n` : '', ...sExpressionChunks(ast, { ranges }), '\n'];
  const { text } = source;
  return [encodeText(text.slice(0, ast.start) + printSource(ast, text) + text.slice(ast.end), encoding)];
}
