import { type Decl, isCallable } from '../lookup/declarations.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';

/** The declaration as it is written, on one line and without its body. Null if it is not written as a declaration. */
export function headerOf(decl: Decl): string | null {
  if (decl.kind === 'variable' || !decl.node) return null;
  const { node } = decl;
  const { text } = decl.scope.file.source;
  const header = text.slice(node.start, endOfHeader(node, text)).trim().replace(/\s+/g, ' ');
  return node.kind === 'EnumCase' ? `case ${header}` : header;
}

export function endOfHeader(node: Ast.Node, text: string): number {
  if ('members' in node && 'name' in node) {
    const brace = text.indexOf('{', node.name.end);
    return brace < 0 ? node.end : Math.min(brace, node.end);
  }
  if (node.kind === 'SubscriptDeclaration') return node.accessors?.start ?? node.end;
  return ('body' in node ? node.body?.start : undefined) ?? node.end;
}

/** The `///` lines or the documentation block just above a declaration, without their delimiters. */
export function documentationOf(decl: Decl): string | null {
  const { ast, source } = decl.scope.file;
  const whole = ast && wholeDeclarationOf(decl);
  if (!whole) return null;
  const paragraphs: string[] = [];
  let next = whole.start;
  for (let index = ast.comments.findLastIndex(({ end }) => end <= next); index >= 0; index--) {
    const { start, end, text } = ast.comments[index];
    if (source.text.slice(end, next).trim() !== '' || !/^(\/\/\/|\/\*\*[^/])/.test(text)) break;
    paragraphs.unshift(withoutDelimiters(text));
    next = start;
  }
  return paragraphs.join('\n').trim() || null;
}

function wholeDeclarationOf(decl: Decl): Range | null {
  if (decl.kind === 'variable') return decl.origin.kind === 'declaration' ? decl.origin.siblings : null;
  if (!isCallable(decl) || decl.node?.kind !== 'EnumCase') return decl.node;
  const { start } = decl.node;
  return decl.owner?.node.members.findLast((member) => member.start <= start) ?? null;
}

function withoutDelimiters(comment: string): string {
  if (comment.startsWith('///')) return comment.replace(/^\/\/\/ ?/, '');
  return comment
    .slice('/**'.length, -'*/'.length)
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*(\* ?)?/, '').trimEnd())
    .join('\n');
}
