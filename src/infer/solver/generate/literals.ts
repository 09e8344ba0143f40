import type * as Ast from '../../../syntax/ast/index.js';
import { ANY, type Type } from '../../../types/type.js';
import type { Role } from '../constraint.js';
import { literalProtocolOf } from '../literal-protocols.js';
import { firstProjectionOf, literalType } from '../opening.js';
import type { ConstraintGenerator } from './generator.js';
import { generateInterpolations } from './interpolations.js';
import { regexType } from './regexes.js';

export function generateLiteral(generator: ConstraintGenerator, node: Ast.Expression): Type {
  const { system } = generator;
  if (node.kind === 'RegexLiteral') return regexType(system.types.known, node);
  const protocol = literalProtocolOf(node);
  if (!protocol) throw new Error(`a ${node.kind} is no literal`);
  const type = literalType(system, node, protocol);
  const addElements = (values: readonly Ast.Expression[], name: string, role: Role, fallback: Type): void => {
    const element = firstProjectionOf(system, type, name, node);
    if (element.kind === 'variable')
      system.add({ kind: 'default', type: element, fallback, node, description: `the ${role} type` });
    for (const value of values)
      system.convert(system.context.preCheck.folded(value), generator.operand(value), element, role);
  };
  if (node.kind === 'ArrayLiteral') {
    addElements(node.elements, 'ArrayLiteralElement', 'element', ANY);
  } else if (node.kind === 'DictionaryLiteral') {
    addElements(
      node.entries.map(({ key }) => key),
      'Key',
      'key',
      system.types.known.type('AnyHashable'),
    );
    addElements(
      node.entries.map(({ value }) => value),
      'Value',
      'value',
      ANY,
    );
  } else if (node.kind === 'StringLiteral') {
    generateInterpolations(generator, node, type);
  }
  return type;
}
