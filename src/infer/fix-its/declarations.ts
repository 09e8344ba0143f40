// Fix-its for the use of a declaration: its new name, and its generic arguments.

import type { FixIt } from '../../diagnostics/diagnostic.js';
import { choice, correction, insertion, placeholder, replacement } from '../../diagnostics/fix-its.js';
import type { Decl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { CodeContext } from '../context.js';
import type { Call } from '../result.js';
import { labelEdits } from './arguments.js';

/** A use that is a call, and which of its arguments went where. */
export interface WrittenCall {
  readonly node: Ast.Node;
  readonly call: Call;
}

/** A name, or a name with labels. One with a dot or a `self:` moves the declaration, which no edit of the name mends. */
const PLAIN_RENAMING = /^(?<name>[\p{L}_][\p{L}\p{N}_]*)(?:\((?<labels>(?:(?!self:)[\p{L}\p{N}_]+:)*)\))?$/u;

/** `renamed` is the text in `@available(…, renamed:)`. */
export function renaming(decl: Decl, renamed: string | null, scope: Scope, at: Range, use?: WrittenCall): FixIt[] {
  const { name, labels } = PLAIN_RENAMING.exec(renamed ?? '')?.groups ?? {};
  const nameRange = { start: at.start, end: at.start + decl.name.length };
  const keepsName = name === decl.name;
  if (!name || (!keepsName && scope.file.source.slice(nameRange) !== decl.name)) return [];
  const wanted = labels?.split(':').slice(0, -1);
  if (wanted && wanted.length !== ('parameters' in decl ? decl.parameters.length : -1)) return [];
  const edits = [
    ...(keepsName ? [] : [replacement(nameRange, name)]),
    ...(wanted && use ? labelEdits(use.node, labelsOfArguments(use.call, wanted)) : []),
  ];
  return edits.length > 0 ? [correction(`use '${renamed}'`, ...edits)] : [];
}

/** Of the arguments for one variadic parameter, only the first has the label. */
function labelsOfArguments({ arguments: passed }: Call, ofParameters: readonly string[]): (string | null)[] {
  return passed.map(({ parameter }, index) => {
    const label = ofParameters[parameter];
    return label === '_' || passed[index - 1]?.parameter === parameter ? null : label;
  });
}

/** For a generic type that is named without the arguments that nothing determines. */
export function addingGenericArguments({ preCheck, bindings, types }: CodeContext, node: Ast.Node): FixIt[] {
  const isName = node.kind === 'NameExpression' || node.kind === 'MemberExpression';
  if (!isName || node.genericArguments || !bindings.scopes.has(node)) return [];
  const syntax = preCheck.asType(node);
  const decl = syntax && types.resolver.recall(syntax, { bindings })?.decl;
  if (!decl || !('genericParameters' in decl) || decl.genericParameters.length === 0) return [];
  const list = decl.genericParameters.map(({ name }) => placeholder(name)).join(', ');
  return [choice('write the generic arguments', insertion(node.end, `<${list}>`))];
}
