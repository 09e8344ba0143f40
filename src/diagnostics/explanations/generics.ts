import type { generics as entries } from '../catalogue/generics.js';
import { explainArea } from './explanation.js';

export const generics = explainArea<keyof typeof entries>('Generics', {
  'alias-needs-conforming-type':
    "A protocol's type alias that mentions `Self` or an associated type cannot be used as a member of the protocol itself.",
  'value-parameter-not-int':
    'A generic parameter that is declared with `let` must state its type, which must be `Int`.',
  'value-used-as-type':
    'An integer or a value parameter can be the argument for a `let` parameter, or be equated with one. It is not a type.',
  'type-used-as-value': 'The argument for a `let` parameter is an integer literal or another value parameter.',
  'needs-copyable':
    'A generic parameter, an extension and an existential type take only copyable types, unless they say `~Copyable`.',
  'inline-array-count': 'The literal for an `InlineArray` must have exactly as many elements as the type says.',
});
