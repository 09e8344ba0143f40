import type { Fixity } from '../../../lookup/operators.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { isCollectionLiteral } from '../../../types/known.js';
import type { Type } from '../../../types/type.js';
import { ERROR_TYPE } from '../../../types/type.js';
import { anchorOf } from '../../pre-check.js';
import type { Application, Argument } from '../constraint.js';
import { literalProtocolOf } from '../literal-protocols.js';
import { useValue } from '../simplify/calls.js';
import { addOverloads, choiceOf } from '../simplify/overloads.js';
import { acceptsLiteral } from '../simplify/requirements.js';
import { shallowResolve } from '../type-variables.js';
import type { ConstraintGenerator } from './generator.js';
import { baseOf, generateMember, generateName, giveUp, makeUse } from './references.js';

function applicationOf(generator: ConstraintGenerator, node: Ast.Expression & Ast.Application): Application {
  const convert =
    (isTrailing: boolean) =>
    ({ label, value }: Ast.Argument): Argument =>
      generator.argument(label && label.name !== '_' ? label.name : null, value, isTrailing);
  return { node, arguments: [...node.arguments.map(convert(false)), ...node.trailingClosures.map(convert(true))] };
}

export function generateCall(generator: ConstraintGenerator, node: Ast.CallExpression): Type {
  const { system } = generator;
  const callee = system.context.preCheck.folded(node.callee);
  system.context.preCheck.presumeType(callee);
  const namesType = system.context.preCheck.asType(callee) !== null;
  if (!namesType && callee.kind === 'NameExpression')
    return generateName(generator, callee, applicationOf(generator, node), false);
  if (!namesType && (callee.kind === 'MemberExpression' || callee.kind === 'ImplicitMemberExpression')) {
    const base = baseOf(generator, callee, false);
    return generateMember(generator, callee, applicationOf(generator, node), false, base);
  }
  const type = generator.base(callee);
  const converted = namesType ? convertLiteral(generator, node, shallowResolve(type)) : null;
  if (converted) return converted;
  const use = makeUse(generator, 'name', node, anchorOf(callee), '', applicationOf(generator, node));
  useValue(system, type, use);
  return use.result;
}

/** `UInt64(1)` is the literal itself, of that type, rather than a conversion from `Int`. */
function convertLiteral(generator: ConstraintGenerator, node: Ast.CallExpression, callee: Type): Type | null {
  const [argument] = node.arguments;
  if (callee.kind !== 'metatype' || node.arguments.length !== 1 || node.trailingClosures.length > 0 || argument.label)
    return null;
  const { system } = generator;
  const protocol = literalProtocolOf(argument.value);
  const isScalar = protocol && !isCollectionLiteral(protocol) && protocol !== 'ExpressibleByNilLiteral';
  const instance = shallowResolve(callee.instance);
  if (!isScalar || instance.kind === 'variable' || !acceptsLiteral(system, instance, protocol)) return null;
  system.equate(argument.value, generator.expression(argument.value), instance);
  return instance;
}

export function generateSubscript(
  generator: ConstraintGenerator,
  node: Ast.SubscriptExpression,
  isWritten: boolean,
): Type {
  const base = generator.base(node.base, isWritten);
  const application = applicationOf(generator, node);
  const [first] = application.arguments;
  if (application.arguments.length === 1 && first.label === 'keyPath')
    return applyKeyPath(generator, node, base, first);
  const use = { ...makeUse(generator, 'subscript', node, anchorOf(node), 'subscript', application), isWritten };
  generator.system.add({ kind: 'member', base, use });
  return use.result;
}

function applyKeyPath(
  { system }: ConstraintGenerator,
  node: Ast.SubscriptExpression,
  base: Type,
  path: Argument,
): Type {
  const [root, result] = [system.fresh(), system.fresh()];
  system.relate('convert', base, root, { role: 'key-path', node: node.base, actual: base, expected: root });
  system.add({ kind: 'key-path-application', path, root, result });
  return result;
}

export function generateOperator(
  generator: ConstraintGenerator,
  node: Ast.BinaryExpression | Ast.PrefixExpression | Ast.PostfixExpression,
): Type {
  const { program, preCheck } = generator.system.context;
  const { name } = node.operator;
  const fixity: Fixity =
    node.kind === 'BinaryExpression' ? 'infix' : node.kind === 'PrefixExpression' ? 'prefix' : 'postfix';
  const operands = node.kind === 'BinaryExpression' ? [node.left, node.right] : [node.operand];
  const changesLeft = fixity === 'infix' && program.operators.isAssignment(name);
  const args = operands.map((operand, index): Argument => {
    if (!changesLeft || index > 0) return generator.argument(null, operand, false);
    return {
      label: null,
      node: preCheck.folded(operand),
      type: generator.link(operand, true),
      isInOut: false,
      isTrailing: false,
    };
  });
  const use = makeUse(generator, 'operator', node, node.operator, name, { node, arguments: args });

  if (program.operators.declaration(name, fixity)) {
    generator.system.add({ kind: 'operator', fixity, use });
    return use.result;
  }
  if (program.unresolved.hasForeignImports) return giveUp(generator, use, generator.system.types.unresolved);
  generator.reject(node, node.operator, 'unknown-operator', name, fixity);
  return giveUp(generator, use, ERROR_TYPE);
}

/** A macro's use is checked against its declaration. `#selector` and its kin belong to Objective-C. */
export function generateMacro(generator: ConstraintGenerator, node: Ast.MacroExpansion): Type {
  const { program } = generator.system.context;
  const name = `#${node.name.name}`;
  const decls = program.names.global(name, generator.scopeOf(node).file);
  if (decls.length === 0) {
    if (!program.unresolved.mayDeclare(name, generator.scopeOf(node).file))
      return generator.reject(node, node, 'unknown-macro', node.name.name);
    return giveUp(
      generator,
      makeUse(generator, 'name', node, node.name, name, null),
      generator.system.types.unresolved,
    );
  }
  const use = makeUse(generator, 'name', node, node.name, name, applicationOf(generator, node));
  addOverloads(
    generator.system,
    decls.map((decl) => choiceOf(decl, null)),
    use,
  );
  if (node.expansion)
    generator.system.convert(node.expansion, generator.expression(node.expansion), use.result, 'context', 'convert');
  return use.result;
}
