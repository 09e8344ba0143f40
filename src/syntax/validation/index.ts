// Rules of the syntax that need counting or comparing, which a grammar cannot do. They run on the finished tree.

import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import type { SourceText } from '../../source/source-text.js';
import type { Attribute, Node, OperatorDeclaration, Parameter } from '../ast/index.js';
import { withCorrection } from '../errors/error-match.js';
import { excerpt } from '../errors/excerpt.js';
import { analyzeRegex } from '../regex/index.js';
import { walk } from '../walk.js';
import { validateString } from './strings.js';

const FIXITIES = ['prefix', 'infix', 'postfix'];

function hasOneFixity({ attributes, modifiers }: OperatorDeclaration): boolean {
  return attributes.length === 0 && modifiers.length === 1 && FIXITIES.includes(modifiers[0].name);
}

function unnamedParameter(parameter: Parameter, source: SourceText): Diagnostic {
  return withCorrection(
    createDiagnostic(source, parameter, 'unnamed-parameter'),
    "insert '_:'",
    insertion(parameter.start, '_: '),
  );
}

/** On a later line, the parenthesis is no part of the attribute, and so stands where the declaration should. */
function detachedAvailability({ type, arguments: list }: Attribute, source: SourceText): Diagnostic[] | undefined {
  if (
    list?.kind !== 'AvailabilityArgumentList' ||
    source.positionAt(type.end).line === source.positionAt(list.start).line
  )
    return undefined;
  return [
    createDiagnostic(source, type, 'expected-syntax', "'(' on the line of '@available'"),
    createDiagnostic(source, list, 'unexpected-syntax', '(', 'where a declaration should start'),
  ];
}

function errorsOf(node: Node, source: SourceText): Diagnostic[] | undefined {
  switch (node.kind) {
    case 'StringLiteral':
      return validateString(node, source);
    case 'RegexLiteral':
      return analyzeRegex(node).errors.map((error) => createDiagnostic(source, error, 'invalid-regex', error.reason));
    case 'Attribute':
      return detachedAvailability(node, source);
    case 'OperatorDeclaration':
      return hasOneFixity(node) ? undefined : [createDiagnostic(source, node, 'invalid-fixity')];
    case 'Parameter':
      return node.name.start === node.name.end ? [unnamedParameter(node, source)] : undefined;
    case 'EditorPlaceholder':
      return [createDiagnostic(source, node, 'editor-placeholder', excerpt(node.text))];
    case 'Identifier':
    case 'NamePattern':
    case 'NamedType':
      if (!source.text.startsWith('<#', node.start)) return undefined;
      return [createDiagnostic(source, node, 'editor-placeholder', excerpt(node.name))];
    default:
      return undefined;
  }
}

/** Reports what the grammar accepts because its shape is clear, although Swift's syntax forbids it. */
export function validate(root: Node, source: SourceText): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(root, (node) => {
    const errors = errorsOf(node, source);
    if (errors) for (const error of errors) diagnostics.push(error);
  });
  return diagnostics;
}
