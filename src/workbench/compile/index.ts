// Writes a grammar as one ES module without imports, and the declarations of its nodes.
import { compileGrammar, type Grammar } from '../../engine/index.js';
import { genericRulesOf } from '../../syntax/grammars/generic-rules.js';
import { MATCHER_OPTIONS } from '../../syntax/grammars/loaded-grammar.js';
import { type LoadedGrammar, swiftGrammar } from '../../syntax/index.js';
import { runtimeCode, swiftNodeDeclarations, swiftRuntimeCode } from '../generated/runtimes.js';
import { nodeDeclarationsOf } from './node-types.js';

export interface CompiledParser {
  readonly module: string;
  readonly declarations: string;
}

/** In both files, so that they can be told from the user's own. */
export const SIGNATURE = '// Written by martlet compile';

const DIAGNOSTIC_DECLARATIONS = `/** Offsets are UTF-16 units. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  start: number;
  end: number;
}

export interface Diagnostic extends Location {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  notes: (Location & { message: string })[];
  fixIts: { message: string; isAutomatic: boolean; edits: { start: number; end: number; text: string }[] }[];
}
`;

function dataCode(data: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
}

function parseDeclaration(startRule: string): string {
  return `/** Gives a tree and its diagnostics for any text. Throws only if the grammar has no such rule. */
export function parse<Rule extends keyof Roots = ${JSON.stringify(startRule)}>(
  text: string,
  options?: { rule?: Rule },
): { ast: Roots[Rule]; diagnostics: Diagnostic[] };
`;
}

function compileGeneric(model: Grammar, startRule: string): [code: string, types: string] {
  const genericRules = genericRulesOf(model, {});
  const programs = (['parse', 'explain', 'expand'] as const).map(
    (purpose) => `${purpose}: ${compileGrammar(model, purpose === 'parse' ? MATCHER_OPTIONS : {}, purpose)},`,
  );
  const grammar = dataCode({ name: model.name, startRule, genericRules });
  return [
    `${runtimeCode}\nexport const parse = runtime.createParse(${grammar}, {\n${programs.join('\n')}\n});`,
    nodeDeclarationsOf(model, genericRules),
  ];
}

function compileSwift({ model }: LoadedGrammar, startRule: string): [code: string, types: string] {
  const values = [JSON.stringify(startRule), ...(model === swiftGrammar.model ? [] : [dataCode(model)])];
  const roots = 'export interface Roots {\n  SourceFile: SourceFile;\n  [rule: string]: Node | GenericNode;\n}\n';
  return [
    `${swiftRuntimeCode}\nexport const parse = runtime.createParse(${values.join(', ')});`,
    `${swiftNodeDeclarations}\n${roots}`,
  ];
}

export function compileParser(grammar: LoadedGrammar, startRule: string): CompiledParser {
  const [code, types] = grammar.isSwift ? compileSwift(grammar, startRule) : compileGeneric(grammar.model, startRule);
  const heading = `${SIGNATURE} from the grammar ${grammar.name}. Do not edit.`;
  return {
    module: `${heading}\n${code}\n`,
    declarations: [heading, '', types, DIAGNOSTIC_DECLARATIONS, parseDeclaration(startRule)].join('\n'),
  };
}
