import { accessOf, isNarrower } from '../../../lookup/access.js';
import {
  type CallableDecl,
  type Decl,
  fullName,
  isStatic,
  labelsOf,
  type NominalDecl,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { sameType } from '../../../types/identity.js';
import { printType } from '../../../types/print.js';
import { Contains, has } from '../../../types/type.js';
import { effectiveAccess } from '../access.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { canBeSubclassed, isFailable, titleOf } from '../queries.js';

/** Some attributes promise that a type has certain members. */
export function checkRequiredMembers(
  context: DeclarationContext,
  nominal: NominalDecl,
  attribute: Ast.Attribute,
  name: string,
): void {
  if (context.incomplete.isIncomplete(nominal)) return;
  const members = (wanted: string): readonly Decl[] => context.program.hierarchy.members([nominal], wanted);
  const hasStatic = (wanted: string): boolean => members(wanted).some(isStatic);
  const lacks = (at: Ast.Attribute | NominalDecl['at'], member: string): void => {
    context.reporter.report(nominal.scope, at, 'attribute-needs-member', name, nominal.name, member);
  };
  switch (name) {
    case 'propertyWrapper': {
      const value = members('wrappedValue').find(
        (decl) => decl.kind === 'variable' && !isStatic(decl) && decl.owner?.kind === 'nominal',
      );
      if (value?.kind === 'variable') checkWrapper(context, nominal, value);
      else lacks(nominal.at, "an instance property 'wrappedValue'");
      break;
    }
    case 'resultBuilder':
      if (hasStatic('buildBlock') || members('buildPartialBlock').filter(isStatic).length > 1) break;
      lacks(
        nominal.at,
        "a static method 'buildBlock', or 'buildPartialBlock(first:)' and 'buildPartialBlock(accumulated:next:)'",
      );
      break;
    case 'dynamicMemberLookup': {
      const subscripts = members('subscript').filter((decl) => decl.kind === 'subscript');
      if (subscripts.some((decl) => decl.kind === 'subscript' && looksUpMembers(context, decl))) break;
      const wanted = "a 'subscript(dynamicMember:)' that takes a key path or an 'ExpressibleByStringLiteral' type";
      lacks(subscripts[0]?.owner === nominal ? subscripts[0].at : attribute, wanted);
      break;
    }
    case 'dynamicCallable':
      if (members('dynamicallyCall').some((decl) => /\(with(Keyword)?Arguments:\)$/.test(fullName(decl)))) break;
      lacks(attribute, "a method 'dynamicallyCall(withArguments:)' or 'dynamicallyCall(withKeywordArguments:)'");
      break;
    case 'globalActor':
      if (canBeSubclassed(nominal)) reportAtDecl(context, nominal, 'global-actor-not-final', nominal.name);
      break;
    case 'main':
      if (!members('main').some((decl) => isStatic(decl) && fullName(decl) === 'main()'))
        lacks(attribute, "a static method 'main()'");
  }
}

function looksUpMembers({ program, types }: DeclarationContext, subscript: CallableDecl): boolean {
  const [parameter] = subscript.parameters;
  if (subscript.parameters.length !== 1 || labelsOf(subscript)[0] !== 'dynamicMember') return false;
  const environment = types.signatures.environmentOf(subscript);
  const type = types.normalizer.normalize(types.declared.typeOf(parameter), environment);
  const isKeyPath = types.members
    .nominalsOf(type, environment)
    .some((nominal) => program.hierarchy.descendsFrom(nominal, types.known.decl('KeyPath')));
  return isKeyPath || types.conformances.conforms(type, types.known.decl('ExpressibleByStringLiteral'), environment);
}

function checkWrapper(context: DeclarationContext, wrapper: NominalDecl, value: VariableDecl): void {
  const { hierarchy } = context.program;
  const initializers = wrapper.members
    .named('init')
    .filter((decl): decl is CallableDecl => decl.kind === 'initializer' && labelsOf(decl)[0] === 'wrappedValue');
  const level = effectiveAccess(wrapper);
  const isHidden = (member: Decl): boolean => isNarrower(accessOf(member), level === 'private' ? 'fileprivate' : level);
  const sole = initializers.length === 1 && initializers[0].parameters.length === 1 ? initializers : [];
  for (const member of [value, ...hierarchy.ownMembers(wrapper, 'projectedValue'), ...sole].filter(isHidden)) {
    reportAtDecl(context, member, 'wrapper-member-hidden', titleOf(member), wrapper.name, level);
  }
  for (const initializer of sole) checkWrapperInitializer(context, initializer, value);
}

function checkWrapperInitializer(context: DeclarationContext, initializer: CallableDecl, value: VariableDecl): void {
  const { declared, normalizer, signatures } = context.types;
  const [{ type, isAutoclosure }] = declared.functionTypeOf(initializer).parameters;
  const environment = signatures.environmentOf(initializer);
  const [taken, wanted] = [isAutoclosure && type.kind === 'function' ? type.result : type, declared.typeOf(value)].map(
    (each) => normalizer.normalize(each, environment),
  );
  const isComparable =
    !has(taken, Contains.unknown) && !has(wanted, Contains.unknown) && value.owner === initializer.owner;
  if (isFailable(initializer)) reportAtDecl(context, initializer, 'wrapper-initializer-fails', fullName(initializer));
  else if (isComparable && !sameType(taken, wanted)) {
    reportAtDecl(
      context,
      initializer,
      'wrapper-initializer-type',
      fullName(initializer),
      printType(taken),
      printType(wanted),
    );
  }
}
