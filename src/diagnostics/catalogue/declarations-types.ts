import { error, warning } from './entry.js';

/** Written types and generic signatures. A `title` is a phrase such as "the struct 'Point'". */
export const declaredTypes = {
  'existential-needs-any': error((name: string) => `as a type, '${name}' has to be written 'any ${name}'`),
  'existential-without-any': warning((name: string) => `as a type, '${name}' should be written 'any ${name}'`),
  'not-a-protocol': error((keyword: string, type: string) => `'${keyword}' needs a protocol, and '${type}' is not one`),
  'optional-needs-parentheses': error(
    (keyword: string, name: string) => `an optional '${keyword}' type needs parentheses: '(${keyword} ${name})?'`,
  ),
  'invalid-composition': error((type: string) => `'&' joins protocols and a class, and '${type}' is neither`),
  'misplaced-opaque-type': error(
    () =>
      "'some' is only for the types of variables, parameters and results, outside protocols' results and function types' parameters",
  ),
  'misplaced-unwrapped-type': error(
    () => "'!' is only for the whole type of a variable, parameter or result; write '?'",
  ),
  'misplaced-placeholder': error(() => "'_' needs an expression from which to infer the type"),
  'generic-arguments-missing': error((name: string) => `'${name}' is generic, and needs its arguments here`),
  'ambiguous-type': error((name: string, type: string) => `'${type}' has several member types named '${name}'`),
  'associated-type-of-protocol': error(
    (name: string, protocol: string) =>
      `the associated type '${name}' needs a conforming type, and '${protocol}' is the protocol itself`,
  ),
  'misplaced-dynamic-self': error(
    (name: string) => `in a class, 'Self' can only be handed out, not taken in or stored; write '${name}'`,
  ),
  'parameter-only': error(
    (word: string) =>
      `'${word}' is only for the type of a parameter${word.startsWith('@') ? " that is neither 'inout' nor variadic" : ''}`,
  ),
  'not-a-function-type': error(
    (attribute: string, type: string) => `'@${attribute}' is only for function types, and '${type}' is not one`,
  ),
  'autoclosure-with-parameters': error(() => "an '@autoclosure' takes no parameters: it has to start with '()'"),
  'labeled-single-element': error((label: string) => `there are no tuples of one element; remove the label '${label}'`),
  'repeated-tuple-label': error((label: string) => `two elements of the tuple are labeled '${label}'`),
  'exposes-hidden-type': error(
    (title: string, level: string, role: string, type: string, typeLevel: string) =>
      `${title} is ${level}, but its ${role} uses '${type}', which is ${typeLevel}`,
  ),

  'not-usable-from-inline': error(
    (title: string, place: string) => `${title} is neither public nor '@usableFromInline', so ${place} cannot use it`,
  ),
  'invalid-suppression': error(
    (name: string, protocol: string) => `'${name}' cannot opt out of '${protocol}' with '~'`,
  ),
  'noncopyable-part': error(
    (name: string, part: string, type: string) =>
      `'${name}' is 'Copyable', but '${part}' holds a '${type}', which is not`,
  ),
  'missing-ownership': error(
    (type: string) => `'${type}' cannot be copied, so the parameter has to be 'borrowing', 'consuming' or 'inout'`,
  ),

  'misplaced-expansion': error(
    (text: string) => `'${text}' can only be a parameter, an element of a tuple, or an argument for a pack`,
  ),
  'expansion-without-pack': error((text: string) => `'${text}' has no pack to repeat over`),
  'not-a-pack': error((name: string) => `'each' needs a pack, and '${name}' is not one`),
  'pack-needs-each': error((name: string) => `the pack '${name}' has to be written with 'each', inside 'repeat'`),
  'pack-outside-expansion': error((name: string) => `the pack '${name}' can only be used inside 'repeat'`),
  'too-many-packs': error(
    (title: string, limit: number) => `${title} can have ${limit === 0 ? 'no' : 'only one'} parameter pack`,
  ),

  'invalid-constraint': error(
    (subject: string, bound: string) => `'${subject}' can be bound to a protocol or a class, not to '${bound}'`,
  ),
  'nothing-to-constrain': error((title: string) => `${title} is not generic, so 'where' has nothing to constrain`),
  'unused-generic-parameter': error(
    (name: string) => `no call could infer '${name}', as the signature does not use it`,
  ),
  'generic-parameter-shadows': warning(
    (name: string) => `'${name}' hides a generic parameter of the type around it; Swift 6 forbids that`,
  ),
  'generic-parameter-fixed': warning(
    (name: string, type: string) => `the generic parameter '${name}' can only ever be '${type}'; Swift 6 forbids that`,
  ),
  'conflicting-requirements': error(
    (title: string, demand: string) => `no types can meet the requirements of ${title}, which come to '${demand}'`,
  ),
  'endless-requirements': error((title: string) => `the requirements of ${title} describe a type without end`),
  'requirement-constrains-self': error(
    (name: string, demand: string) =>
      `the requirement '${name}' cannot demand '${demand}' of 'Self'; only the protocol can`,
  ),
  'unknown-primary-associated-type': error(
    (name: string, protocol: string) => `'${protocol}' has no associated type '${name}'`,
  ),
  'two-tuple-labels': error(() => 'an element of a tuple has one label at most'),
};
