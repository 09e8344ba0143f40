import { noteAt } from '../../diagnostics/reporter.js';
import { literalProtocolOf } from '../../infer/solver/literal-protocols.js';
import { type CallableDecl, type NominalDecl, takesArguments } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import { casesOf } from '../../lookup/storage.js';
import type * as Ast from '../../syntax/ast/index.js';
import { integerValue } from '../../syntax/integer-value.js';
import { stringValue } from '../../syntax/string-value.js';
import type { KnownName } from '../../types/known.js';
import { printType } from '../../types/print.js';
import type { Type } from '../../types/type.js';
import { type DeclarationContext, reportAtDecl } from './context.js';
import { isInLibrary } from './queries.js';

/** An integer, a floating-point number, a string, or another literal's text. */
type RawValue = bigint | number | { readonly text: string };

/** How a case that states no raw value gets one. */
type Numbering = 'count' | 'name' | 'none';

const RAW_LITERALS: readonly KnownName[] = [
  'ExpressibleByIntegerLiteral',
  'ExpressibleByFloatLiteral',
  'ExpressibleByUnicodeScalarLiteral',
];

export function checkRawValues(context: DeclarationContext, nominal: NominalDecl): void {
  const { incomplete, reporter, types } = context;
  if (isInLibrary(nominal)) return;
  const cases = casesOf(nominal);
  const scope = nominal.signatureScope;
  const syntax = nominal.node.inherited.find((each) => types.resolver.resolve(each, scope).kind !== 'existential');
  if (!syntax) {
    for (const value of cases.flatMap((decl) => writtenValue(decl) ?? [])) {
      reporter.report(scope, value, 'raw-value-without-type', nominal.name);
    }
    return;
  }
  // One that does not come first is reported with the inheritance clause.
  if (syntax !== nominal.node.inherited[0]) return;
  const type = types.resolver.resolve(syntax, scope);
  const isIncomplete = type.kind === 'nominal' && !isInLibrary(type.decl) && incomplete.isIncomplete(type.decl);
  if (type.kind === 'unknown' || isIncomplete || cases.some((decl) => incomplete.isBroken(decl))) return;
  const conforms = (name: KnownName): boolean =>
    types.conformances.conforms(type, types.known.decl(name), types.signatures.environmentOf(nominal));
  const refuse = (reason: string): void => {
    reporter.report(scope, syntax, 'invalid-raw-type', nominal.name, printType(type), reason);
  };
  const numbering = conforms('ExpressibleByIntegerLiteral')
    ? 'count'
    : conforms('ExpressibleByStringLiteral')
      ? 'name'
      : 'none';
  if (!RAW_LITERALS.some(conforms)) refuse('no string or number literal can stand for it');
  else if (!conforms('Equatable')) refuse("it is not 'Equatable'");
  else if (cases.length === 0 && !incomplete.isIncomplete(nominal)) refuse('there are no cases');
  else if (!checkCases(context, cases, type, numbering)) refuse('not every case has a raw value of that type');
}

function writtenValue({ node }: CallableDecl): Ast.Expression | null {
  return node?.kind === 'EnumCase' ? node.rawValue : null;
}

/** Returns whether `RawRepresentable` can be derived. A value that is repeated or no literal does not prevent that. */
function checkCases(
  context: DeclarationContext,
  cases: readonly CallableDecl[],
  rawType: Type,
  numbering: Numbering,
): boolean {
  const owners = new Map<string, CallableDecl>();
  let previous: RawValue | null = -1n;
  let isDerivable = true;
  for (const decl of cases) {
    const written = writtenValue(decl);
    const value: RawValue | null = written ? literalValue(written) : impliedValue(decl, previous, numbering);
    if (takesArguments(decl)) {
      reportAtDecl(context, decl, 'raw-case-with-payload', decl.name);
      isDerivable = false;
    } else if (written && value === null) {
      context.reporter.report(decl.scope, written, 'raw-value-not-literal', decl.name);
    } else if (written && !fitsRawType(context, written, rawType, decl.scope)) {
      isDerivable = false;
    } else if (value === null && previous !== null) {
      reportAtDecl(context, decl, 'raw-value-missing', decl.name);
      return false;
    } else if (value !== null) {
      const key = typeof value === 'object' ? `"${value.text}` : String(value);
      const owner = owners.get(key) ?? decl;
      owners.set(key, owner);
      if (owner.name !== decl.name) {
        const diagnostic = context.reporter.report(
          decl.scope,
          written ?? decl.at,
          'raw-value-repeated',
          decl.name,
          owner.name,
        );
        diagnostic.notes.push(noteAt(owner, `'${owner.name}' is declared here`));
      }
    }
    previous = value;
  }
  return isDerivable;
}

function impliedValue({ name }: CallableDecl, previous: RawValue | null, numbering: Numbering): RawValue | null {
  if (numbering === 'name') return { text: name };
  return numbering === 'count' && typeof previous === 'bigint' ? previous + 1n : null;
}

function literalValue(node: Ast.Expression): RawValue | null {
  switch (node.kind) {
    case 'IntegerLiteral':
      return integerValue(node) ?? { text: node.text };
    case 'FloatLiteral':
      return Number(node.text.replaceAll('_', '')) || { text: node.text };
    case 'StringLiteral': {
      const text = stringValue(node);
      return text === null ? null : { text };
    }
    case 'BooleanLiteral':
      return { text: String(node.value) };
    case 'NilLiteral':
      return { text: 'nil' };
    case 'PrefixExpression': {
      const operand = node.operator.name === '-' ? literalValue(node.operand) : null;
      return operand === null || typeof operand === 'object' ? operand : -operand;
    }
    default:
      return null;
  }
}

/** A literal that does not fit has an error where its case is inferred. */
function fitsRawType({ types }: DeclarationContext, literal: Ast.Expression, rawType: Type, scope: Scope): boolean {
  const protocol = literalProtocolOf(literal);
  return (
    protocol !== null &&
    types.conformances.conforms(rawType, types.known.decl(protocol), types.signatures.environmentAt(scope))
  );
}
