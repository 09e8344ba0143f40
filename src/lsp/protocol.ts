// Converts the results of `ide/` to the types of the Language Server Protocol.
import * as Lsp from 'vscode-languageserver/node.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import type { Completions } from '../ide/completion/index.js';
import type { CompletionKind } from '../ide/completion/item.js';
import type { Hover } from '../ide/navigation.js';
import type { OutlineEntry, OutlineKind } from '../ide/outline.js';
import type { Range, SourceText } from '../source/source-text.js';
import type { Projects } from './projects.js';

const PLACEHOLDER = /<#(.*?)#>/;

const COMPLETION_KINDS: Record<CompletionKind, Lsp.CompletionItemKind> = {
  struct: Lsp.CompletionItemKind.Struct,
  class: Lsp.CompletionItemKind.Class,
  enum: Lsp.CompletionItemKind.Enum,
  protocol: Lsp.CompletionItemKind.Interface,
  type: Lsp.CompletionItemKind.TypeParameter,
  case: Lsp.CompletionItemKind.EnumMember,
  function: Lsp.CompletionItemKind.Function,
  method: Lsp.CompletionItemKind.Method,
  initializer: Lsp.CompletionItemKind.Constructor,
  property: Lsp.CompletionItemKind.Property,
  variable: Lsp.CompletionItemKind.Variable,
  constant: Lsp.CompletionItemKind.Constant,
  label: Lsp.CompletionItemKind.Field,
  keyword: Lsp.CompletionItemKind.Keyword,
};

const SYMBOL_KINDS: Record<OutlineKind, Lsp.SymbolKind> = {
  struct: Lsp.SymbolKind.Struct,
  class: Lsp.SymbolKind.Class,
  enum: Lsp.SymbolKind.Enum,
  protocol: Lsp.SymbolKind.Interface,
  extension: Lsp.SymbolKind.Namespace,
  type: Lsp.SymbolKind.TypeParameter,
  case: Lsp.SymbolKind.EnumMember,
  function: Lsp.SymbolKind.Function,
  method: Lsp.SymbolKind.Method,
  initializer: Lsp.SymbolKind.Constructor,
  property: Lsp.SymbolKind.Property,
  variable: Lsp.SymbolKind.Variable,
  constant: Lsp.SymbolKind.Constant,
  operator: Lsp.SymbolKind.Operator,
};

function toPosition(source: SourceText, offset: number): Lsp.Position {
  const { line, column } = source.positionAt(offset);
  return { line: line - 1, character: column - 1 };
}

function toRange(source: SourceText, { start, end }: Range): Lsp.Range {
  return { start: toPosition(source, start), end: toPosition(source, end) };
}

/** Undefined for a location in a library or an expansion, which an editor cannot open. */
export function toLocation(projects: Projects, location: Location): Lsp.Location | undefined {
  const source = projects.sourceNamed(location.file);
  return source && { uri: projects.uriOf(location.file), range: toRange(source, location) };
}

export function toDiagnostic(projects: Projects, source: SourceText, diagnostic: Diagnostic): Lsp.Diagnostic {
  const { code, expansion, message, notes, severity } = diagnostic;
  const range = toRange(source, diagnostic);
  const here = { uri: projects.uriOf(source.name), range };
  return {
    range,
    severity: severity === 'error' ? Lsp.DiagnosticSeverity.Error : Lsp.DiagnosticSeverity.Warning,
    code,
    source: 'martlet',
    message: expansion ? `${message} (in the code that ${expansion.macro} generated)` : message,
    relatedInformation: notes.map((note) => ({ location: toLocation(projects, note) ?? here, message: note.message })),
  };
}

export function toQuickFixes(projects: Projects, source: SourceText, diagnostic: Diagnostic): Lsp.CodeAction[] {
  return diagnostic.fixIts.map(({ message, edits, isAutomatic }) => {
    const changes = edits.map((edit) => ({ range: toRange(source, edit), newText: edit.text }));
    return {
      title: message.charAt(0).toUpperCase() + message.slice(1),
      kind: Lsp.CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(projects, source, diagnostic)],
      isPreferred: isAutomatic,
      edit: { changes: { [projects.uriOf(source.name)]: changes } },
    };
  });
}

function markdown(value: string): Lsp.MarkupContent {
  return { kind: Lsp.MarkupKind.Markdown, value };
}

export function toHover(source: SourceText, { range, signature, specialization, documentation }: Hover): Lsp.Hover {
  const parts = [`\`\`\`swift\n${signature}\n\`\`\``, specialization && `Here: \`${specialization}\``, documentation];
  return { range: toRange(source, range), contents: markdown(parts.filter(Boolean).join('\n\n')) };
}

export function toSymbol(source: SourceText, entry: OutlineEntry): Lsp.DocumentSymbol {
  return {
    name: entry.name,
    kind: SYMBOL_KINDS[entry.kind],
    range: toRange(source, entry.range),
    selectionRange: toRange(source, entry.nameRange),
    children: entry.children.map((child) => toSymbol(source, child)),
  };
}

/** For a client that cannot nest symbols. */
export function toFlatSymbols(
  uri: string,
  symbols: readonly Lsp.DocumentSymbol[],
  containerName?: string,
): Lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...toFlatSymbols(uri, children, name),
  ]);
}

export function toCompletionItems(
  source: SourceText,
  { range, items }: Completions,
  hasSnippets: boolean,
): Lsp.CompletionItem[] {
  const replaced = toRange(source, range);
  return items.map((item, index) => ({
    label: item.label,
    kind: COMPLETION_KINDS[item.kind],
    detail: item.detail ?? undefined,
    documentation: item.documentation ? markdown(item.documentation) : undefined,
    tags: item.isDeprecated ? [Lsp.CompletionItemTag.Deprecated] : undefined,
    filterText: item.name,
    sortText: String(index).padStart(String(items.length).length, '0'),
    insertTextFormat: hasSnippets ? Lsp.InsertTextFormat.Snippet : Lsp.InsertTextFormat.PlainText,
    textEdit: { range: replaced, newText: hasSnippets ? toSnippet(item.text) : item.text },
  }));
}

/** Splitting leaves the placeholders at the odd positions. */
function toSnippet(text: string): string {
  const parts = text.split(PLACEHOLDER).map((part, index) => {
    return index % 2 === 0
      ? part.replace(/[\\$]/g, '\\$&')
      : `\${${(index + 1) / 2}:${part.replace(/[\\$}]/g, '\\$&')}}`;
  });
  return parts.join('');
}
