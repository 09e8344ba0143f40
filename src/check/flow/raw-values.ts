import type { NominalDecl } from '../../lookup/declarations.js';
import { casesOf } from '../../lookup/storage.js';
import { integerValue } from '../../syntax/integer-value.js';
import { printType } from '../../types/print.js';
import type { RuleContext } from '../context.js';
import { integerRangeOf } from './integer-ranges.js';

/** Reports the raw values, written or counted, that an enum's integer type cannot hold. */
export function checkRawValueRange({ program, reporter, types }: RuleContext, nominal: NominalDecl): void {
  const syntax = program.hierarchy.implicit.rawTypeSyntax(nominal);
  const type = syntax && types.resolver.resolve(syntax, nominal.signatureScope);
  const range = type && integerRangeOf(type);
  if (!range) return;
  let value = -1n;
  for (const { node, scope, at } of casesOf(nominal)) {
    const written = node?.kind === 'EnumCase' ? node.rawValue : null;
    const next = written ? integerValue(written) : value + 1n;
    if (next === null) return;
    value = next;
    if (value < range.min || value > range.max)
      reporter.report(scope, written ?? at, 'integer-overflow', `${value}`, printType(type));
  }
}
