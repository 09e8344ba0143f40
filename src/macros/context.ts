import { locate } from '../diagnostics/diagnostic.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { parse, swiftGrammar, walk } from '../syntax/index.js';
import type { AnyNode, MacroContext, RewriteHelpers } from './api.js';
import type { FileExpansionState } from './expansion-state.js';
import type { FreshNames } from './fresh-names.js';
import { canBeName } from './layout/spelling.js';
import { PLACEHOLDER, Printer } from './print/printer.js';
import { copyTree, isAnyNode, NOWHERE, userRangeOf, withExpansionInfo, workingCopy } from './provenance.js';
import { template, templates } from './templates/index.js';

function commentsBefore(
  { parsed: { comments }, source: { text }, fragment }: FileExpansionState,
  offset: number,
): Ast.Comment[] {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (comments[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  const found: Ast.Comment[] = [];
  for (let index = low - 1; index >= 0; index--) {
    const { start, end } = comments[index];
    const isAdjacent = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(text.slice(end, found[0]?.start ?? offset));
    const ownLine = text.slice(text.lastIndexOf('\n', start) + 1, start);
    if (!isAdjacent || ownLine.trim() !== '') break;
    found.unshift(workingCopy(comments[index], fragment));
  }
  return found;
}

function parsePart(state: FileExpansionState, part: string | Range, rule: string): AnyNode {
  const { grammar, source } = state;
  const text = typeof part === 'string' ? part : source.slice(part);
  const { ast, diagnostics } = parse(text, { grammar, rule });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (typeof part === 'string') {
    if (error) throw new SyntaxError(`${error.message}, in the text '${text}'`);
    return workingCopy(ast, { text, isPlainSwift: grammar === swiftGrammar });
  }
  const shifted = ({ start, end }: Range): Range => ({ start: start + part.start, end: end + part.start });
  if (error) {
    state.diagnostics.push({ ...error, ...locate(source, shifted(error)), notes: [], fixIts: [] });
    return workingCopy({ kind: 'EditorPlaceholder', ...NOWHERE, text: PLACEHOLDER }, { text: '', isPlainSwift: false });
  }
  return workingCopy(
    copyTree(ast, (copy) => Object.assign(copy, shifted(copy))),
    state.fragment,
  );
}

export function textOf(state: FileExpansionState, node: AnyNode): string {
  const rethrow = (_node: AnyNode, _expansion: unknown, cause: unknown): never => {
    throw cause;
  };
  const pieces = new Printer(state.fragment, rethrow).print(node);
  return pieces.map(({ text, isScaffold }) => (isScaffold ? '' : text)).join('');
}

function identifier(name: string): Ast.Identifier {
  if (typeof name !== 'string' || !canBeName(name)) throw new TypeError(`${JSON.stringify(name)} cannot be a name`);
  return { kind: 'Identifier', ...NOWHERE, name };
}

/** `use` is where a diagnostic about generated code goes. */
export function createContext(
  state: FileExpansionState,
  names: FreshNames,
  parent: AnyNode,
  use: Range,
  helpers: RewriteHelpers,
): MacroContext {
  const rangeOf = (at: AnyNode | Range): Range => {
    const range = isAnyNode(at) ? (userRangeOf(at) ?? use) : at;
    if (range?.start >= 0 && range.start <= range.end && range.end <= state.source.text.length) return range;
    throw new TypeError('a place must be a node, or a range of the file');
  };
  const templateFor = (rule: string): unknown => template(rule, state.grammar);
  const parseAs = (part: string | Range, rule: string): unknown =>
    parsePart(state, typeof part === 'string' ? part : rangeOf(part), rule);
  return {
    ...templates,
    ...helpers,
    source: state.source,
    file: state.root,
    parent: parent === state.holder ? null : parent,
    template: templateFor as MacroContext['template'],
    parse: parseAs as MacroContext['parse'],
    name: identifier,
    freshName: (hint) => identifier(names.next(hint)),
    textOf: (node) => textOf(state, node),
    walk: (node, visit) => walk(node as Ast.Node, visit),
    commentsBefore(node) {
      const range = userRangeOf(node);
      return range ? commentsBefore(state, range.start) : [];
    },
    locate: (node, at) => withExpansionInfo(node, { location: rangeOf(at) }),
    error: (at, message) => state.report(rangeOf(at), 'macro-error', String(message)),
    warning: (at, message) => state.report(rangeOf(at), 'macro-warning', String(message)),
  };
}
