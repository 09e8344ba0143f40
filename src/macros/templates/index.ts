import type { Range } from '../../source/source-text.js';
import { isGenericNode } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { childrenOf, type LoadedGrammar, parse, swiftGrammar } from '../../syntax/index.js';
import type { AnyNode, NodeOfRule, Template, Templates } from '../api.js';
import { fieldsOf, isAnyNode, originOf, withExpansionInfo, workingCopy } from '../provenance.js';
import { coerced, ITEM_STUB, misfitAmong, nodesOf, requireFit, stubFor, stubLevelFor, WORD_STUB } from './holes.js';

/** A template's text with stubs in its holes. */
interface StubbedText {
  readonly text: string;
  readonly stubs: readonly Range[];
}

interface TemplateKind {
  readonly rule: string;
  readonly grammar: LoadedGrammar;
  /** For a list that is no rule of its own: whether the text goes between braces. */
  readonly isBraced?: boolean;
}

const HOLE_MARK = '\0';

/** A template is parsed once for each sort of holes that it is given. */
const parsedTemplates = new WeakMap<TemplateStringsArray, Map<string, AnyNode | string>>();

/** The pieces as Swift: backslashes are kept, and the indentation that they have in the JavaScript is not. */
function piecesOf({ raw }: TemplateStringsArray): string[] {
  const text = raw
    .join(HOLE_MARK)
    .replace(/\\(`|\$(?=\{))/g, '$1')
    .trimEnd();
  const margins = Array.from(text.matchAll(/\n([ \t]*)\S/g), ([, margin]) => margin.length);
  const margin = new RegExp(`\\n[ \\t]{0,${margins.length > 0 ? Math.min(...margins) : 0}}`, 'g');
  return text.replace(margin, '\n').trimStart().split(HOLE_MARK);
}

function stubbedTextOf(pieces: readonly string[], stubTexts: readonly string[], isBraced: boolean): StubbedText {
  let text = (isBraced ? '{\n' : '') + pieces[0];
  const stubs = stubTexts.map((stub, index) => {
    const range = { start: text.length, end: text.length + stub.length };
    const next = pieces[index + 1];
    // An empty list takes one of its commas with it.
    if (stub === '' && /^\s*,/.test(next)) text += next.replace(/^\s*,\s*/, '');
    else if (stub === '' && /^\s*[)\]]/.test(next)) text = text.replace(/,\s*$/, '') + next;
    // It also takes the blanks after it, which would count as indentation.
    else if (stub === '' && /(?:^|\s)$/.test(text)) text += next.replace(/^[ \t]+/, '');
    else text += stub + next;
    return range;
  });
  return { text: isBraced ? `${text}\n}` : text, stubs };
}

/** The tree, or what is wrong with the text. */
function parseStubbed(
  strings: TemplateStringsArray,
  { text }: StubbedText,
  { rule, grammar }: TemplateKind,
): AnyNode | string {
  const known = parsedTemplates.get(strings) ?? new Map<string, AnyNode | string>();
  parsedTemplates.set(strings, known);
  const key = `${grammar.name} ${rule} ${text}`;
  let result = known.get(key);
  if (result === undefined) {
    const { ast, diagnostics } = parse(text, { rule, grammar });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    result = error ? `${error.message}, in the template \`${strings.raw.join('…').replace(/\s+/g, ' ').trim()}\`` : ast;
    known.set(key, result);
  }
  return result;
}

/** The nodes from the root down to the innermost that holds the range. */
function pathTo(root: AnyNode, { start, end }: Range): AnyNode[] {
  const path: AnyNode[] = [];
  for (let node: AnyNode | undefined = root; node; ) {
    path.push(node);
    node = childrenOf(node).find((child) => child.start <= start && end <= child.end);
  }
  return path;
}

function fill(path: readonly AnyNode[], stub: Range, values: readonly AnyNode[]): void {
  const first = path.findIndex(({ start, end }, depth) => depth > 0 && start === stub.start && end === stub.end);
  if (first < 0) {
    const isInString = path.at(-1)?.kind === 'StringText';
    throw new SyntaxError(
      isInString
        ? 'a hole cannot be part of a string: put the whole string in one, or write \\(…) around it'
        : `a node of the kind '${values[0].kind}' cannot stand where the template has its hole`,
    );
  }
  const levels = path.slice(first).filter(({ start, end }) => start === stub.start && end === stub.end);
  const filled = values.map((value) => fillLevels(levels, value));
  const fields = fieldsOf(path[first - 1]);
  for (const [field, held] of Object.entries(fields)) {
    if (Array.isArray(held)) fields[field] = held.flatMap((item) => (item === levels[0] ? filled : item));
    else if (held !== levels[0]) continue;
    else if (filled.length === 1) fields[field] = filled[0];
    else throw new SyntaxError(`the template has room for one node where its hole holds ${filled.length}`);
  }
}

/** The value, inside copies of what the stub's nodes have around it: an `Argument` around an expression, say. */
function fillLevels(levels: readonly AnyNode[], value: AnyNode): AnyNode {
  const level = stubLevelFor(value, levels);
  requireFit(value, levels[level]);
  let filled = withExpansionInfo(coerced(value, levels[level]), { replaces: originOf(levels[level])?.parsed });
  for (let depth = level - 1; depth >= 0; depth--) {
    const wrapper = { ...levels[depth] };
    const swap = (held: unknown): unknown => (held === levels[depth + 1] ? filled : held);
    for (const [field, held] of Object.entries(wrapper)) {
      fieldsOf(wrapper)[field] = Array.isArray(held) ? held.map(swap) : swap(held);
    }
    filled = wrapper;
  }
  return filled;
}

function instantiate(templateKind: TemplateKind, strings: TemplateStringsArray, values: readonly AnyNode[][]): AnyNode {
  const pieces = piecesOf(strings);
  const stubs = values.map((nodes) => (nodes.length > 0 ? stubFor(nodes[0]) : ''));
  let stubbed = stubbedTextOf(pieces, stubs, templateKind.isBraced === true);
  let parsed = parseStubbed(strings, stubbed, templateKind);
  if (typeof parsed === 'string') {
    // A dialect's node or a macro's use may be a member, which no word is.
    const mayBeMember = ([node]: readonly AnyNode[]): boolean => isGenericNode(node) || node.kind === 'MacroExpansion';
    const asItems = stubs.map((stub, index) => (stub === WORD_STUB && mayBeMember(values[index]) ? ITEM_STUB : stub));
    stubbed = stubbedTextOf(pieces, asItems, templateKind.isBraced === true);
    const second = parseStubbed(strings, stubbed, templateKind);
    if (typeof second === 'string') {
      const advice = misfitAmong(values, stubs, (others) => {
        return (
          typeof parseStubbed(strings, stubbedTextOf(pieces, others, templateKind.isBraced === true), templateKind) !==
          'string'
        );
      });
      throw Object.assign(new SyntaxError(parsed), { advice });
    }
    parsed = second;
  }
  const root = workingCopy(parsed, { text: stubbed.text, isPlainSwift: templateKind.grammar === swiftGrammar });
  const holder: Ast.GenericNode = { kind: 'Template', start: 0, end: stubbed.text.length, children: [root] };
  // All stubs are found first, as the nodes that fill them have offsets in other texts.
  const paths = stubbed.stubs.map((stub) => pathTo(holder, stub));
  for (const [index, nodes] of values.entries()) if (nodes.length > 0) fill(paths[index], stubbed.stubs[index], nodes);
  if (holder.children.length !== 1) throw new SyntaxError('the template gives one node, and its hole holds several');
  return holder.children[0];
}

function templateOf<Result>(
  templateKind: TemplateKind,
  resultOf: (root: AnyNode) => unknown = (root) => root,
): Template<Result> {
  return (strings, ...holes) => {
    if (!Array.isArray(strings?.raw)) throw new TypeError('a template is written with backticks, not called');
    return resultOf(instantiate(templateKind, strings, holes.map(nodesOf))) as Result;
  };
}

/** A template for any rule. The text is Swift, unless only `dialect` has the rule. */
export function template<Rule extends string>(rule: Rule, dialect?: LoadedGrammar): Template<NodeOfRule<Rule>> {
  const grammar = dialect && !swiftGrammar.hasRule(rule) ? dialect : swiftGrammar;
  if (!grammar.hasRule(rule)) throw new RangeError(`the grammar ${grammar.name} has no rule '${rule}' to start from`);
  return templateOf({ rule, grammar });
}

const ofRule = <Result>(rule: string): Template<Result> => templateOf({ rule, grammar: swiftGrammar });
const itemsOf = (root: AnyNode): unknown => Object.values(root).find(Array.isArray)?.filter(isAnyNode) ?? [];

export const templates: Templates = {
  expression: ofRule('Expression'),
  statement: ofRule('Statement'),
  statements: templateOf({ rule: 'Block', grammar: swiftGrammar, isBraced: true }, itemsOf),
  block: ofRule('Block'),
  declaration: ofRule('Declaration'),
  declarations: templateOf({ rule: 'MemberBlock', grammar: swiftGrammar, isBraced: true }, itemsOf),
  pattern: ofRule('Pattern'),
  typeSyntax: ofRule('Type'),
};

export const { expression, statement, statements, block, declaration, declarations, pattern, typeSyntax } = templates;
