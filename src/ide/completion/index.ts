// The word at the cursor is replaced by a marker, which makes `value.` parse and survives macros. Where the marker ends
// up in the tree says what is wanted.

import { isTypeDecl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { wrappedType } from '../../types/known.js';
import { Contains, has, metatypeOf, type Type } from '../../types/type.js';
import type { BodyAnalysis } from '../analysis.js';
import { Analysis, type Project, scopeAt, withText } from '../analysis.js';
import { pathTo } from '../paths.js';
import { type Completion, plainItem } from './item.js';
import { ItemBuilder } from './item-builder.js';
import { labelsAt } from './labels.js';

export interface Completions {
  /** The part of a word before the cursor, which an item replaces. */
  readonly range: Range;
  /** The nearest first. They are not sifted by the letters that are typed already. */
  readonly items: Completion[];
}

interface Cursor {
  readonly analysis: Analysis;
  readonly body: BodyAnalysis;
  /** From the marker outwards. */
  readonly ancestors: readonly Ast.Node[];
  readonly scope: Scope;
}

const MARKER = 'martlet_cursor_';
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_$]/u;
const VALUE_KEYWORDS = 'true false nil try await'.split(' ');
const STATEMENT_KEYWORDS = [
  'let var func struct class enum actor protocol extension typealias import',
  'if guard for while repeat switch case default do defer return throw break continue',
].flatMap((words) => words.split(' '));

export function complete(project: Project, offset: number): Completions {
  const { text } = project.file;
  let [start, end] = [offset, offset];
  while (WORD_CHARACTER.test(text.charAt(start - 1))) start--;
  while (WORD_CHARACTER.test(text.charAt(end))) end++;
  const range = { start, end: offset };
  if (isInNumber(text, start)) return { range, items: [] };
  const analysis = new Analysis(withText(project, text.slice(0, start) + MARKER + text.slice(end)));
  const path = pathTo(analysis.file.ast, (node) => 'name' in node && node.name === MARKER);
  const ancestors = path.toReversed();
  const call = callStartedBy(ancestors);
  const marked = ancestors[0]?.kind === 'Identifier' ? ancestors[1] : undefined;
  const body = analysis.inferAt(path, call ? call.callee : marked, !call);
  const scope = body && scopeAt(body, path);
  const items = body && scope ? itemsAt({ analysis, body, ancestors, scope }) : [];
  return { range, items: withoutRepeats(items) };
}

/** The call of which the marker is the start of an argument, and so may be a label. */
function callStartedBy([marker, parent, call]: readonly Ast.Node[]): Ast.CallExpression | null {
  const isArgument = marker?.kind === 'NameExpression' && parent.kind === 'Argument' && !parent.label;
  return isArgument && call.kind === 'CallExpression' ? call : null;
}

/** After `1.`, a fraction is far likelier than a member. */
function isInNumber(text: string, wordStart: number): boolean {
  const before = text.slice(Math.max(0, wordStart - 40), wordStart + 1);
  return /(?<![\w$.])\d[\d_]*\.[\d\W]?$|(?<!\.)\d$/.test(before) && !/\.\.$/.test(before.slice(0, -1));
}

/** An override, or a witness with several defaults, is one item. */
function withoutRepeats(items: readonly Completion[]): Completion[] {
  const distinct = new Map<string, Completion>();
  for (const item of items) {
    const key = `${item.label} ${item.text}`;
    if (!distinct.has(key)) distinct.set(key, item);
  }
  return [...distinct.values()];
}

function itemsAt(cursor: Cursor): Completion[] {
  const { analysis, ancestors, scope } = cursor;
  const [marker, parent] = ancestors;
  if (marker.kind === 'NameExpression') return namesAt(cursor);
  if (marker.kind === 'NamedType') return new ItemBuilder(analysis, scope, false).typesInScope();
  if (marker.kind !== 'Identifier') return [];
  switch (parent.kind) {
    case 'MemberExpression':
      return membersAt(cursor, parent);
    case 'ImplicitMemberExpression':
      return leadingDotsAt(cursor, parent);
    case 'MemberType': {
      const base = analysis.types.resolver.resolve(parent.base, scope);
      return new ItemBuilder(analysis, scope, false).membersOf(metatypeOf(base), isTypeDecl);
    }
    default:
      return [];
  }
}

function builderFor({ analysis, ancestors, scope }: Cursor, node: Ast.Node): ItemBuilder {
  const parent = ancestors[ancestors.indexOf(node) + 1];
  return new ItemBuilder(analysis, scope, parent.kind !== 'CallExpression' || parent.callee !== node);
}

function namesAt(cursor: Cursor): Completion[] {
  const { body, ancestors, scope } = cursor;
  const [marker, parent] = ancestors;
  const builder = builderFor(cursor, marker);
  const call = callStartedBy(ancestors);
  const earlier = call?.arguments.filter(({ end }) => end <= marker.start) ?? [];
  const labels = call ? labelsAt(body, builder, { call, earlier, scope }) : [];
  const keywords = 'statements' in parent ? [...STATEMENT_KEYWORDS, ...VALUE_KEYWORDS] : VALUE_KEYWORDS;
  return [...labels, ...builder.valuesInScope(), ...keywords.map((word) => plainItem(word, 'keyword'))];
}

function membersAt(cursor: Cursor, member: Ast.MemberExpression): Completion[] {
  const { body, ancestors } = cursor;
  const { inferred, preCheck } = body;
  const [sought] = body.bases;
  // When the member is sought, a literal's elements may still be open.
  const solved = sought && has(sought, Contains.unknown) ? inferred.types.get(preCheck.folded(member.base)) : undefined;
  const base = solved?.kind === sought?.kind ? solved : sought;
  if (!base) return [];
  const around = ancestors.find(({ kind }) => kind === 'KeyPathExpression' || kind === 'Argument');
  const isInKeyPath = around?.kind === 'KeyPathExpression';
  return builderFor(cursor, member).membersOf(base, (decl) => !isInKeyPath || decl.kind === 'variable');
}

function leadingDotsAt(cursor: Cursor, member: Ast.ImplicitMemberExpression): Completion[] {
  const { bases, inferred } = cursor.body;
  const builder = builderFor(cursor, member);
  const [, subject] =
    [...inferred.subjects].find(([pattern]) => pattern.kind === 'case' && pattern.name === member.name) ?? [];
  const cases = subject ? layersOf(subject).flatMap((type) => builder.casesOf(type)) : [];
  if (cases.length > 0) return cases;
  return bases.flatMap((base) => (base.kind === 'metatype' ? builder.implicitMembersOf(base.instance) : []));
}

/** A pattern looks through optionals. */
function layersOf(type: Type): Type[] {
  const wrapped = wrappedType(type);
  return wrapped ? [...layersOf(wrapped), type] : [type];
}
