import type { Program } from '../../../lookup/program.js';
import { SourceModule } from '../../../lookup/source-module.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Type } from '../../../types/type.js';
import type { Argument } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { firstProjectionOf } from '../opening.js';
import type { ConstraintGenerator } from './generator.js';
import { makeUse } from './references.js';

const APPEND = 'appendInterpolation';

/** Each `\(…)` is a call of `appendInterpolation` on the `StringInterpolation` of the literal's type. */
export function generateInterpolations(generator: ConstraintGenerator, node: Ast.StringLiteral, literal: Type): void {
  const { system } = generator;
  const { bindings, program } = system.context;
  let base: Type | undefined;
  for (const segment of node.segments) {
    if (segment.kind !== 'Interpolation') continue;
    const args = segment.arguments.map(({ label, value }) => generator.argument(label?.name ?? null, value, false));
    if (isPlain(system, args) && !hasCustomInterpolation(program)) continue;
    base ??= firstProjectionOf(system, literal, 'StringInterpolation', node);
    const call = bindings.adopt<Ast.ChainBase>({ kind: 'ChainBase', start: segment.start, end: segment.end }, node);
    const use = makeUse(generator, 'member', call, segment, APPEND, { node: call, arguments: args });
    system.add({ kind: 'member', base, use });
  }
}

/** The library's interpolation takes any one value, so there is no call to solve unless the value needs a context. */
function isPlain(system: ConstraintSystem, args: readonly Argument[]): boolean {
  return args.length === 1 && args[0].label === null && system.kindOf(args[0].type)?.kind !== 'leading-dot';
}

function hasCustomInterpolation({ modules }: Program): boolean {
  return modules.some((module) => module instanceof SourceModule && module.containersWith(APPEND).length > 0);
}
