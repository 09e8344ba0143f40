import { error, warning } from './entry.js';
import { listed, quoted } from './wording.js';

/** The form of a declaration. A `title` is a phrase such as "the struct 'Point'". */
export const declarations = {
  'top-level-code': error(() => "statements can stand at the top level only in 'main.swift' or in a lone file"),
  'misplaced-declaration': error((kind: string, place: string) => `this ${kind} can only stand ${place}`),
  'type-in-protocol': error(
    (name: string, protocol: string, isExtension: boolean) =>
      `the type '${name}' cannot be declared in ${isExtension ? 'an extension of ' : ''}the protocol '${protocol}'`,
  ),
  'type-in-generic-context': error(
    (name: string, place: string) =>
      `the type '${name}' cannot be declared in ${place}, where generic parameters are in scope`,
  ),
  'reserved-member-name': error(
    (name: string, owner: string) => `'${owner}.${name}' means a metatype, so a member named '${name}' needs backticks`,
  ),
  redeclaration: error((name: string) => `'${name}' is declared twice`),
  'reserved-name': error(
    (name: string) => `'${name}' cannot be declared: names that start with '$' are made by the language`,
  ),
  'missing-body': error((name: string) => `'${name}' needs a body`),
  'requirement-has-body': error(
    (name: string) => `'${name}' is a requirement and cannot have a body; a default goes in an extension`,
  ),

  'modifier-not-applicable': error((name: string, kind: string) => `'${name}' means nothing on this ${kind}`),
  'misplaced-modifier': error((name: string, need: string) => `'${name}' is only for ${need}`),
  'conflicting-modifiers': error((first: string, second: string) =>
    first === second ? `'${first}' is written twice` : `'${first}' and '${second}' do not go together`,
  ),
  'space-in-modifier': warning((name: string) => `'${name}' is written without a space; Swift 6 insists on that`),
  'needless-modifier': warning((name: string, reason: string) => `'${name}' is not needed: ${reason}`),
  'class-member-outside-class': error(() => "'class' is only for members of classes; write 'static'"),
  'setter-wider-than-getter': error(
    (setter: string, getter: string) => `what is ${getter} cannot have a setter that is ${setter}`,
  ),
  'member-wider-than-extension': warning(
    (member: string, extension: string) => `this member is '${member}' in an extension that is only '${extension}'`,
  ),

  'misplaced-stored-property': error(
    (name: string, isStatic: boolean, place: string) =>
      `the ${isStatic ? 'static ' : ''}property '${name}' cannot be stored in ${place}`,
  ),
  'missing-initial-value': error((name: string) => `'${name}' needs an initial value`),
  'weak-constant': error((name: string) => `'${name}' is 'weak' and may become nil, so it has to be a 'var'`),
  'weak-not-optional': error(
    (optional: string) => `a 'weak' variable may become nil, so its type has to be '${optional}'`,
  ),
  'reference-to-non-class': error(
    (modifier: string, type: string) =>
      `'${modifier}' needs a class or a class-bound protocol, and '${type}' is neither`,
  ),
  'infinite-struct': error(
    (type: string, property: string) =>
      `'${type}' would have no finite size: its property '${property}' stores another one`,
  ),
  'infinite-enum': error((type: string) => `'${type}' contains itself, so it or the case has to be 'indirect'`),

  'accessor-not-allowed': error((name: string, reason: string) => `'${name}' cannot stand here: ${reason}`),
  'missing-getter': error((name: string) => `'${name}' needs a getter`),
  'constant-with-accessors': error((name: string) => `'${name}' is a 'let' and cannot have accessors`),
  'accessors-on-several-variables': error(() => 'accessors need a declaration of a single variable'),
  'computed-with-initial-value': error((name: string) => `'${name}' is computed and cannot have an initial value`),
  'constant-requirement': error(
    (name: string) => `a protocol cannot require a 'let'; declare '${name}' with 'var' and '{ get }'`,
  ),
  'requirement-needs-accessors': error((name: string) => `in a protocol, '${name}' needs '{ get }' or '{ get set }'`),

  'misplaced-default': error((place: string) => `${place} cannot have a default value`),
  'misplaced-inout': error((place: string) => `${place} cannot be 'inout'`),
  'misplaced-variadic': error(() => "'...' is only for the parameters of functions"),
  'parameter-label-not-allowed': error(
    (label: string, place: string) => `${place} have no labels; write '_' in place of '${label}', or before it`,
  ),
  'unlabeled-after-variadic': error(() => 'the parameter after a variadic one needs a label'),
  'empty-payload': error((name: string) => `the case '${name}' has no associated values, so it takes no parentheses`),
  'misplaced-rethrows': error(() => "only a function or an initializer can be 'rethrows'; write 'throws'"),
  'nothing-to-rethrow': error(() => "'rethrows' needs a parameter that is a throwing function"),

  'operator-arity': error((name: string) => `the operator '${name}' has to take one operand or two`),
  'unary-operator-needs-fixity': error((name: string) => `with one operand, '${name}' has to be 'prefix' or 'postfix'`),
  'undeclared-operator': error(
    (name: string, fixity: string) => `'${name}' is not declared as an operator; add '${fixity} operator ${name}'`,
  ),
  'operator-not-static': error(
    (name: string, type: string) => `as a member of '${type}', the operator '${name}' has to be 'static'`,
  ),
  'operator-not-final': error(
    (name: string, type: string) =>
      `'${type}' can be subclassed, so its operator '${name}' has to be 'final' or 'static'`,
  ),
  'operator-of-another-type': error(
    (name: string, type: string) => `as a member, the operator '${name}' needs an operand of type '${type}'`,
  ),
  'reserved-operator': error(
    (name: string, fixity: string) => `'${name}' cannot be declared as a ${fixity} operator; the language uses it`,
  ),
  'unary-operator-with-precedence': error((fixity: string) => `a ${fixity} operator has no precedence group`),
  'unknown-precedence-group': error((name: string) => `there is no precedence group '${name}'`),
  'lower-than-own-group': error(
    (group: string, other: string) =>
      `'lowerThan' is for the groups of other modules; give '${other}' a 'higherThan: ${group}'`,
  ),
  'circular-precedence': error((group: string) => `by 'higherThan', '${group}' would bind tighter than itself`),

  'unknown-attribute': error((name: string) => `there is no attribute '${name}'`),
  'type-is-no-attribute': error((name: string) => `'${name}' is no property wrapper, result builder or global actor`),
  'repeated-attribute': error((name: string) => `'@${name}' is written twice`),
  'attribute-not-applicable': error((name: string, kind: string) => `'@${name}' means nothing on this ${kind}`),
  'misplaced-attribute': error((name: string, need: string) => `'@${name}' is only for ${need}`),
  'malformed-availability': error((reason: string) => `this '@available' is malformed: ${reason}`),
  'cannot-be-unavailable': error((what: string) => `${what} cannot be made unavailable with '@available'`),
  'several-result-builders': error(() => 'a declaration can have only one result builder'),
  'global-actor-not-final': error((name: string) => `as a global actor, the class '${name}' has to be final`),
  'nothing-to-discard': warning(() => "'@discardableResult' is not needed on a function that returns nothing"),
  'attribute-needs-member': error(
    (name: string, type: string, member: string) => `to be a '@${name}', '${type}' needs ${member}`,
  ),
  'wrapper-member-hidden': error(
    (title: string, wrapper: string, level: string) =>
      `${title} has to be ${level}, like the property wrapper '${wrapper}'`,
  ),
  'wrapper-initializer-fails': error((name: string) => `a property wrapper's '${name}' cannot be failable`),
  'wrapper-initializer-type': error(
    (name: string, taken: string, wanted: string) =>
      `'${name}' takes '${taken}', but the type of 'wrappedValue' is '${wanted}'`,
  ),
  'global-actor-not-allowed': error((title: string) => `${title} cannot belong to a global actor`),
  'conflicting-isolation': error(
    (title: string, marks: readonly string[]) => `${title} cannot be ${listed(marks.map(quoted))} at once`,
  ),
  'type-in-inlined-code': error(
    (name: string, place: string) => `the type '${name}' cannot be declared in ${place}, which other modules compile`,
  ),
  'renamed-attribute': error((old: string, name: string) => `'@${old}' is now spelled '@${name}'`),
  'property-binds-nothing': error(() => 'a property needs a name, and this pattern has none'),
  'unknown-convention': error((name: string) => `there is no calling convention '${name}'`),
  'top-level-closure': error(
    () => "a top-level statement cannot start with a closure; put it in parentheses, or write 'do'",
  ),
};
