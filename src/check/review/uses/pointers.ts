import { withoutOptionals } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { isPointer } from '../../solver/simplify/conversions.js';
import { isKnownType, type ReviewContext, type Spot } from '../spot.js';

/** A pointer that is made for an argument is valid only during the call, so an autoclosure cannot give one. */
export function checkPointerArgument({ reporter }: ReviewContext, { node, scope, passing, conversion }: Spot): void {
  if (!passing?.parameter.isAutoclosure || !conversion || !isKnownType(conversion.from)) return;
  const { from, to } = conversion;
  if (isPointer(withoutOptionals(to)) && !isPointer(withoutOptionals(from)))
    reporter.report(scope, node, 'pointer-from-autoclosure', printType(from), printType(to));
}
