import type { generics as entries } from '../catalogue/generics.js';
import { explainArea } from './explanation.js';

export const generics = explainArea<keyof typeof entries>('Value generics and noncopyable generics', {
  'value-parameter-not-int':
    'A generic parameter that is declared with `let` must state its type, which must be `Int`.',
  'value-used-as-type':
    'An integer or a value parameter can be the argument for a `let` parameter, or be equated with one. It is not a type.',
  'type-used-as-value': 'The argument for a `let` parameter is an integer literal or another value parameter.',
  'inline-array-count': 'The literal for an `InlineArray` must have exactly as many elements as the type says.',
});
