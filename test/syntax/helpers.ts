import { readdirSync, readFileSync } from 'node:fs';
import type { FixIt } from '../../src/diagnostics/diagnostic.js';
import { SourceText } from '../../src/source/source-text.js';
import { type Node, printSExpression } from '../../src/syntax/index.js';
import { inputOf, readCorpusFile } from '../../src/workbench/testing/corpus-file.js';

const CORPUS = new URL('corpus/', import.meta.url);

export const corpusFiles: readonly SourceText[] = readdirSync(CORPUS).map(
  (name) => new SourceText(name, readFileSync(new URL(name, CORPUS), 'utf8')),
);

export interface Sample {
  readonly name: string;
  readonly text: string;
  readonly rule: string;
  readonly isBroken: boolean;
}

export const samples: readonly Sample[] = corpusFiles.flatMap((file) =>
  readCorpusFile(file).tests.map((test) => ({
    name: test.name,
    text: inputOf(test, file),
    rule: test.rule ?? 'SourceFile',
    isBroken: test.expectsError,
  })),
);

export function fixed(text: string, { edits }: FixIt): string {
  const lastFirst = edits.toSorted((a, b) => b.start - a.start);
  return lastFirst.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** A tree on one line. */
export function outline(node: Node): string {
  return printSExpression(node).replace(/\n */g, ' ');
}
