import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import type { SourceText } from '../../source/source-text.js';
import type { Node, OperatorDeclaration, Parameter } from '../ast/index.js';
import { excerpt } from '../faults/excerpt.js';
import { withCorrection } from '../faults/fault.js';
import { analyzeRegex } from '../regex/index.js';
import { walk } from '../walk.js';
import { reviewString } from './strings.js';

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

function faultsOf(node: Node, source: SourceText): Diagnostic[] | undefined {
  switch (node.kind) {
    case 'StringLiteral':
      return reviewString(node, source);
    case 'RegexLiteral':
      return analyzeRegex(node).faults.map((fault) => createDiagnostic(source, fault, 'invalid-regex', fault.reason));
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

/** Judges what the grammar lets through because it has a clear shape, though Swift's syntax forbids it. */
export function review(root: Node, source: SourceText): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(root, (node) => {
    const faults = faultsOf(node, source);
    if (faults) for (const fault of faults) diagnostics.push(fault);
  });
  return diagnostics;
}
