import type { FixIt, TextEdit } from '../../../diagnostics/diagnostic.js';
import { applyEdits, choice, placeholder, replacement } from '../../../diagnostics/fix-its.js';
import { indentationAt, indentationUnitOf, linesBefore } from '../../../infer/fix-its/lines.js';
import { accessOf, isNarrower } from '../../../lookup/access.js';
import { type Decl, isClassLike, isStatic, isTypeDecl, type ValueDecl } from '../../../lookup/declarations.js';
import { spellName } from '../../../macros/layout/spelling.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { walk } from '../../../syntax/walk.js';
import { printType } from '../../../types/print.js';
import { canBeSubclassed } from '../queries.js';
import type { Conformance } from './conformance.js';

export interface MissingWitness {
  readonly conformance: Conformance;
  /** A requirement without a witness, or an associated type that nothing determines. */
  readonly requirement: Decl;
}

const CODE = placeholder('code');

/** A fix-it that adds a stub for each missing witness, at the end of the type or extension that they all share. */
export function stubFixIts(missing: readonly MissingWitness[]): FixIt[] {
  if (missing.length === 0) return [];
  const { node, scope } = missing[0].conformance.container;
  const { source } = scope.file;
  if (source.text[node.end - 1] !== '}') return [];
  const [outer, unit] = [indentationAt(source, node.start), indentationUnitOf(source)];
  // Two protocols may ask for the same.
  const stubs = [...new Set(missing.map(stubFor))].flatMap((stub) => ['', ...stub.split('\n')]);
  const lines = stubs
    .slice(node.members.length > 0 ? 0 : 1)
    .map((line) => line && outer + `\t${line}`.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
  return [choice('add stubs for the requirements', linesBefore(source, node.end - 1, lines, outer))];
}

/** The text of one stub, indented by tabs. */
function stubFor({ conformance, requirement }: MissingWitness): string {
  const head = modifiersFor(conformance, requirement).join('');
  if (isTypeDecl(requirement)) return `${head}typealias ${spellName(requirement.name)} = ${placeholder('type')}`;
  const isSettable = requirement.accessors.some(({ name }) => name === 'set');
  const body = isSettable ? `get { ${CODE} }\n\tset { ${CODE} }` : CODE;
  return `${head}${signatureOf(conformance, requirement)} {\n\t${body}\n}`;
}

/** The modifiers that the witness needs, each followed by a space. */
function modifiersFor({ nominal, protocol }: Conformance, requirement: Decl): string[] {
  const isPublic = [nominal, protocol].every((decl) => !isNarrower(accessOf(decl), 'public'));
  const kept = isClassLike(nominal) ? ['prefix', 'postfix'] : ['prefix', 'postfix', 'mutating'];
  return [
    ...(isPublic ? ['public'] : []),
    ...(requirement.kind === 'initializer' && canBeSubclassed(nominal) ? ['required'] : []),
    ...(isStatic(requirement) && !isTypeDecl(requirement) ? ['static'] : []),
    ...requirement.modifiers.map(({ name }) => name).filter((name) => kept.includes(name)),
  ].map((word) => `${word} `);
}

/** The requirement as the protocol has it, from its keyword up to its accessors. */
function signatureOf({ nominal, self }: Conformance, requirement: ValueDecl): string {
  const { text } = requirement.scope.file.source;
  const node = syntaxOf(requirement);
  if (!node) return '';
  const start = ('keywordStart' in node ? node.keywordStart : undefined) ?? node.start;
  const hasAccessors = node.kind === 'VariableBinding' || node.kind === 'SubscriptDeclaration';
  const end = (hasAccessors ? node.accessors?.start : undefined) ?? node.end;
  const edits: TextEdit[] = [];
  // A class's method can give a `Self`, but not take one.
  for (const parameter of isClassLike(nominal) && 'parameters' in node ? (node.parameters ?? []) : []) {
    walk(parameter, (part) => {
      if (part.kind === 'NamedType' && part.name === 'Self') edits.push(replacement(part, printType(self)));
    });
  }
  const signature = applyEdits(text.slice(0, end), edits).slice(start).trim().replace(/\s+/g, ' ');
  return node.kind === 'VariableBinding' ? `var ${signature}` : signature;
}

/** The requirement's declaration; for a property, its binding. */
function syntaxOf(requirement: ValueDecl): Ast.Node | null {
  if (requirement.kind !== 'variable') return requirement.node;
  return requirement.origin.kind === 'declaration' ? requirement.origin.binding : null;
}
