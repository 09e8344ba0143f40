import { error, warning } from './entry.js';
import { listed, quoted } from './wording.js';

/** Inheritance, overrides, initializers and conformances. A `title` is a phrase such as "the struct 'Point'". */
export const declaredRelations = {
  'not-extensible': error(
    (type: string) => `only a struct, class, enum, actor or protocol can be extended, not '${type}'`,
  ),
  'protocol-extension-inherits': error(
    (protocol: string) => `an extension cannot make the protocol '${protocol}' refine another`,
  ),
  'invalid-inheritance': error(
    (title: string, type: string, isAboutActors: boolean) =>
      `${title} cannot inherit from '${type}'${isAboutActors ? '; actors take no part in inheritance' : ''}`,
  ),
  'circular-inheritance': error((name: string) => `'${name}' is its own ancestor`),
  'two-superclasses': error(
    (first: string, second: string) => `there can be one superclass, not both '${first}' and '${second}'`,
  ),
  'two-raw-types': error(
    (first: string, second: string) => `there can be one raw type, not both '${first}' and '${second}'`,
  ),
  'parent-not-first': error(
    (type: string, isRawType: boolean) =>
      `the ${isRawType ? 'raw type' : 'superclass'} '${type}' has to come before the protocols`,
  ),
  'final-superclass': error((type: string) => `'${type}' is final and cannot have subclasses`),
  'superclass-not-open': error(
    (name: string, superclass: string) => `'${name}' cannot be open, as its superclass '${superclass}' is not`,
  ),
  'class-keyword-as-bound': warning(() => "'class' as a protocol's bound is deprecated; write 'AnyObject'"),

  'invalid-raw-type': error(
    (name: string, type: string, reason: string) => `'${name}' cannot have the raw type '${type}': ${reason}`,
  ),
  'raw-value-without-type': error((name: string) => `'${name}' has no raw type, so its cases have no raw values`),
  'raw-value-not-literal': error((name: string) => `the raw value of '${name}' has to be a literal`),
  'raw-value-missing': error((name: string) => `'${name}' needs a raw value, as none can be counted or named for it`),
  'raw-value-repeated': error((name: string, other: string) => `'${name}' has the same raw value as '${other}'`),
  'raw-case-with-payload': error(
    (name: string) => `in an enum with a raw type, '${name}' cannot have associated values`,
  ),

  'override-needs-keyword': error(
    (title: string, keyword: string) => `${title} replaces an inherited one, so it has to say '${keyword}'`,
  ),
  'nothing-to-override': error(
    (title: string) => `${title} says 'override', but no superclass has one that it could replace`,
  ),
  'override-labels-differ': error(
    (name: string, inherited: string) => `'${name}' needs the labels of '${inherited}' to override it`,
  ),
  'override-type-mismatch': error(
    (name: string, type: string, inherited: string) =>
      `'${name}' is inherited with the type '${inherited}', and cannot become '${type}'`,
  ),
  'isolation-differs': error(
    (title: string, actor: string, inherited: string | null) =>
      `${title} is isolated to '${actor}', but what it inherits from is ${inherited ? `isolated to '${inherited}'` : 'not isolated'}`,
  ),
  'cannot-be-overridden': error((title: string, reason: string) => `${title} cannot be overridden: ${reason}`),
  'invalid-override': error((title: string, reason: string) => `${title} cannot be an override: ${reason}`),

  'class-without-initializers': error(
    (kind: string, name: string) => `the ${kind} '${name}' needs an initializer for its stored properties`,
  ),
  'initializer-in-extension': error(
    (kind: string, name: string) => `a ${kind} initializer has to stand in '${name}' itself, not in an extension`,
  ),
  'required-initializer-missing': error(
    (name: string, subclass: string, superclass: string) =>
      `'${subclass}' lacks '${name}', which is 'required' of every subclass of '${superclass}'`,
  ),
  'required-initializer-hidden': error(
    (name: string, level: string) => `a 'required' initializer has to be ${level}, as subclasses of '${name}' can be`,
  ),
  'designated-initializer-delegates': error(
    (name: string) => `only a convenience initializer of '${name}' can call 'self.init'`,
  ),
  'convenience-initializer-chains': error(
    (name: string) => `a convenience initializer of '${name}' has to call 'self.init', not 'super.init'`,
  ),
  'chaining-to-convenience': error(
    (superclass: string, name: string) =>
      `'super.init' has to be a designated initializer of '${superclass}', and '${name}' is not`,
  ),
  'delegation-may-fail': error(
    (name: string) => `'${name}' may fail; make this initializer an 'init?', or add '!' to the call`,
  ),
  'delegation-outside-initializer': error((call: string) => `'${call}' can only be called in an initializer`),
  'delegation-in-closure': error((call: string) => `'${call}' cannot be called in a closure`),
  'implicit-super-init-throws': error(
    () => "the 'super.init' that is called implicitly throws; call it explicitly, or add 'throws'",
  ),

  'does-not-conform': error(
    (type: string, protocols: readonly string[]) =>
      `'${type}' does not meet the requirements of ${listed(protocols.map(quoted))}`,
  ),
  'protocol-not-for-type': error(
    (type: string, protocol: string, kind: string) =>
      `'${type}' cannot conform to '${protocol}', which is only for ${kind}`,
  ),
  'conformance-with-arguments': error(
    (text: string) => `a conformance names the protocol alone, not '${text}'; a type alias can give an associated type`,
  ),
  'redundant-conformance': error((type: string, protocol: string) => `'${type}' already conforms to '${protocol}'`),
  'conformance-stated-by-library': warning(
    (type: string, protocol: string) => `the library already makes '${type}' conform to '${protocol}'`,
  ),
  'conformance-not-implied': error(
    (type: string, stated: string, implied: readonly string[]) =>
      `'${type}' conforms to '${stated}' under conditions, so it has to state ${listed(implied.map(quoted))} too`,
  ),
  'retroactive-conformance': warning(
    (type: string, protocols: readonly string[]) =>
      `the library may come to make '${type}' conform to ${listed(protocols.map(quoted))} itself; write '@retroactive' to accept that`,
  ),
  'witness-labels-differ': error(
    (title: string, protocol: string, name: string) =>
      `${title} has the wrong labels: '${protocol}' requires '${name}'`,
  ),
  'witness-not-visible': error(
    (title: string, level: string, protocol: string) =>
      `${title} has to be ${level} to meet a requirement of '${protocol}'`,
  ),
  'unavailable-witness': error(
    (title: string, protocol: string) => `${title} is unavailable, and so cannot meet a requirement of '${protocol}'`,
  ),
  'unavailable-conformance': error(
    (type: string, protocol: string) => `the conformance of '${type}' to '${protocol}' is marked as unavailable`,
  ),
  'unavailable-conformance-erased': warning(
    (type: string, protocol: string) =>
      `the conformance of '${type}' to '${protocol}' is marked as unavailable; Swift 6 forbids this use`,
  ),
  'failable-witness': error((name: string) => `an 'init?' cannot meet the requirement '${name}', which does not fail`),
  'witness-needs-required': error(
    (name: string, type: string, protocol: string) =>
      `'${type}' can be subclassed, so for '${protocol}' it needs '${name}' as a 'required' initializer`,
  ),
  'witness-needs-self': error(
    (title: string, type: string, protocol: string) =>
      `'${type}' can be subclassed, so for '${protocol}' ${title} has to give 'Self'`,
  ),
  'isolated-witness': error(
    (title: string, protocol: string) =>
      `${title} is isolated to its actor, and the requirement of '${protocol}' is neither isolated nor 'async'`,
  ),
  'global-actor-witness': warning(
    (title: string, actor: string, protocol: string) =>
      `${title} is isolated to '${actor}', and the requirement of '${protocol}' is neither isolated nor 'async'; Swift 6 forbids that`,
  ),
  'hash-value-as-witness': warning(
    (type: string) => `'hashValue' is deprecated as the way to be 'Hashable'; give '${type}' a 'hash(into:)'`,
  ),
  'constant-not-decoded': warning(
    (name: string) => `'${name}' is a constant with a value already, so it is not decoded`,
  ),
  'sendable-class': warning(
    (name: string, reason: string) => `the class '${name}' can only be '@unchecked Sendable': ${reason}`,
  ),
  'unchecked-not-restated': warning(
    (name: string) => `'${name}' inherits '@unchecked Sendable', and should say so too`,
  ),
  'sendable-class-mutable': warning(
    (property: string, name: string) => `'${name}' is 'Sendable', but its property '${property}' can change`,
  ),
  'part-not-sendable': warning(
    (part: string, name: string, type: string) =>
      `'${name}' is 'Sendable', but '${part}' holds a '${type}', which is not`,
  ),
};
