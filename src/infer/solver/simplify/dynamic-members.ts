import { findAttribute, isStatic, labelsOf } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Type } from '../../../types/type.js';
import { Synthesizer } from '../../synthesis.js';
import type { Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { literalType } from '../opening.js';
import { useValue } from './calls.js';
import { addOverloads, choiceOf } from './overloads.js';

/** How many key paths may stand for one member. A type that forwards to itself would need endlessly many. */
const DEPTH_LIMIT = 16;
/** For the member in each made-up key path, how many lookups led to it. */
const depths = new WeakMap<Ast.Expression, number>();

/**
 * `base.name` as `base[dynamicMember: "name"]` or `base[dynamicMember: \.name]`, and `base[i]` as
 * `base[dynamicMember: \.[i]]`. Returns false if the type has no such subscript.
 */
export function lookUpDynamicMember(system: ConstraintSystem, base: Type, use: Use): boolean {
  const { members, declared } = system.types;
  const { hierarchy } = system.context.program;
  const instance = base.kind === 'metatype' ? base.instance : base;
  const lineage = members.nominalsOf(instance, system.environment).flatMap((nominal) => hierarchy.lineageOf(nominal));
  if (
    (use.style !== 'member' && use.style !== 'subscript') ||
    use.name === 'init' ||
    !lineage.some((nominal) => findAttribute(nominal, 'dynamicMemberLookup'))
  )
    return false;
  const subscripts = members
    .lookUp(instance, 'subscript', system.environment)
    .filter((decl) => decl.kind === 'subscript')
    .filter(
      (decl) =>
        decl.kind === 'subscript' &&
        labelsOf(decl)[0] === 'dynamicMember' &&
        isStatic(decl) === (base.kind === 'metatype'),
    )
    .filter((decl) => members.appliesTo(decl, instance, system.environment));
  const depth = depths.get(use.node) ?? 0;
  if (depth > DEPTH_LIMIT) return false;
  const byKeyPath = subscripts.filter((decl) => {
    const type = decl.kind === 'subscript' ? declared.functionTypeOf(decl).parameters[0].type : null;
    return type?.kind === 'nominal' && hierarchy.descendsFrom(type.decl, system.types.known.decl('AnyKeyPath'));
  });
  const isSubscript = use.style === 'subscript';
  if ((isSubscript ? byKeyPath : subscripts).length === 0) return false;
  const path = byKeyPath.length > 0 ? keyPathTo(system, use) : null;
  if (path) depths.set(path.path, depth + 1);
  const type = path
    ? system.context.generatorFor(system, use.frame).keyPath(path)
    : literalType(system, use.node, 'ExpressibleByStringLiteral');
  const argument = { label: 'dynamicMember', node: path ?? use.node, type, isInOut: false, isTrailing: false };
  const isCalled = use.application !== null && !isSubscript;
  const result = isCalled ? system.fresh() : use.result;
  if (isCalled) useValue(system, result, use);
  const choices = (path ? byKeyPath : subscripts).map((decl) => ({ ...choiceOf(decl, base), dynamicPath: path }));
  addOverloads(system, choices, {
    ...use,
    labels: null,
    result,
    application: { node: use.node, arguments: [argument] },
  });
  return true;
}

function keyPathTo(
  system: ConstraintSystem,
  { at, name, node, style, application, frame }: Use,
): Ast.KeyPathExpression {
  const { bindings } = system.context;
  const { start, end } = at;
  const base = bindings.adopt<Ast.ChainBase>({ kind: 'ChainBase', start, end: start }, node);
  const anchor = bindings.adopt<Ast.ChainBase>({ kind: 'ChainBase', start, end }, node);
  const make = new Synthesizer(bindings, frame);
  const indices =
    style === 'subscript'
      ? application?.arguments.map((each) => make.argument(each.label, make.value(each.type, each.node)))
      : null;
  const path = indices ? make.subscript(base, indices, anchor) : make.member(base, name, anchor);
  return bindings.adopt<Ast.KeyPathExpression>({ kind: 'KeyPathExpression', start, end, root: null, path }, node);
}
