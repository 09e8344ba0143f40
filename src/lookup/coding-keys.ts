import type * as Ast from '../syntax/ast/index.js';
import { type Decl, fullName, isCallable, type NominalDecl, parameterOrigin } from './declarations.js';
import { casesOf, storedProperties } from './storage.js';

export const CODING_KEYS = 'CodingKeys';

/** Whether this is a written `init(from: Decoder)` or `encode(to: Encoder)`, going by its spelling. */
export function isCodingWitness(decl: Decl): boolean {
  if (!isCallable(decl) || !['init(from:)', 'encode(to:)'].includes(fullName(decl))) return false;
  const written = parameterOrigin(decl.parameters[0]).node?.type;
  const type = written?.kind === 'ExistentialType' ? written.constraint : written;
  return type?.kind === 'NamedType' && type.name.endsWith('coder');
}

/** `private enum CodingKeys: String, CodingKey`, with a case for each stored property or case of the type. */
export function codingKeysOf(nominal: NominalDecl): Ast.TypeDeclaration {
  const { start, end } = nominal.at;
  const identifier = (name: string): Ast.Identifier => ({ kind: 'Identifier', start, end, name });
  const type = (name: string): Ast.TypeSyntax => ({
    kind: 'NamedType',
    start,
    end,
    module: 'Swift',
    name,
    genericArguments: null,
  });
  const coded = nominal.flavor === 'enum' ? casesOf(nominal) : storedProperties(nominal);
  const cases = coded.map(
    ({ name }): Ast.EnumCase => ({
      kind: 'EnumCase',
      start,
      end,
      name: identifier(name),
      payload: null,
      rawValue: null,
    }),
  );
  return {
    kind: 'EnumDeclaration',
    start,
    end,
    attributes: [],
    modifiers: [{ kind: 'Modifier', start, end, name: 'private', detail: null }],
    name: identifier(CODING_KEYS),
    genericParameters: [],
    requirements: [],
    inherited: [type('String'), type('CodingKey')],
    members: [{ kind: 'EnumCaseDeclaration', start, end, attributes: [], modifiers: [], cases }],
  };
}
