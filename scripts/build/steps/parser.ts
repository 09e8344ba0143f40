import {
  type Actions,
  arityOf,
  checkActions,
  compileGrammar,
  type Grammar,
  rulesOf,
} from '../../../src/engine/index.js';
import { readGrammars } from '../../../src/engine/ohm/index.js';
import { SourceText } from '../../../src/source/source-text.js';
import { genericActions } from '../../../src/syntax/actions/generic.js';
import { RULES_WITHOUT_NODES, swiftActions } from '../../../src/syntax/actions/index.js';
import { RECOVERY_RULES_WITHOUT_NODES, recoveryActions } from '../../../src/syntax/actions/recovery.js';
import { genericRulesOf } from '../../../src/syntax/grammars/generic-rules.js';
import { MATCHER_OPTIONS, once } from '../../../src/syntax/grammars/loaded-grammar.js';
import { generateModule, readTexts } from '../files.js';
import { BuildError, type BuildStep } from '../step.js';

function readGrammar(name: string, parents: Record<string, Grammar> = {}): Grammar {
  const source = new SourceText(`grammar/${name}`, readTexts('grammar', '.ohm')[name]);
  const { grammars, diagnostics } = readGrammars(source, parents);
  const errors = diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
  if (errors.length > 0) throw new BuildError(errors.join('\n'));
  return { ...grammars[0], isBuiltIn: true };
}

/** Unlike a dialect's rules, a built-in rule gets a generic action only if it is listed as giving no node. */
function requireActions(grammar: Grammar, actions: Actions, exempt: readonly string[]): void {
  const exempted = [...rulesOf(grammar).values()].filter(({ name, caseOf }) => exempt.includes(caseOf ?? name));
  const allowed = genericActions(
    Object.fromEntries(exempted.map(({ name, body }) => [name, { form: 'tree', arity: arityOf(body) }])),
  );
  const problems = checkActions(grammar, { ...allowed, ...actions });
  if (problems.length > 0)
    throw new BuildError(problems.map((problem) => `${grammar.source.name}: ${problem}`).join('\n'));
}

/** A dialect's own rules. Its parent is the Swift grammar, which is stored once. */
function dialectModule(swift: Grammar): string {
  const models = Object.keys(readTexts('grammar/dialects', '.ohm')).map((file) => {
    const model = readGrammar(`dialects/${file}`, { Swift: swift });
    return [file.replace('.ohm', ''), JSON.stringify({ ...model, parent: undefined })];
  });
  return `export const dialectModelsJson: Record<string, string> = ${JSON.stringify(Object.fromEntries(models))};\n`;
}

function generateModules(): { parser: string; recovery: string; regex: string; dialects: string } {
  const swift = readGrammar('swift.ohm');
  const recovery = readGrammar('recovery.ohm', { Swift: swift });
  const regex = readGrammar('regex.ohm');
  const allActions = { ...swiftActions, ...recoveryActions };
  requireActions(swift, swiftActions, RULES_WITHOUT_NODES);
  requireActions(recovery, allActions, [...RULES_WITHOUT_NODES, ...RECOVERY_RULES_WITHOUT_NODES]);
  const genericRules = { strict: genericRulesOf(swift, swiftActions), recovery: genericRulesOf(recovery, allActions) };
  const parserLines = [
    '// @ts-nocheck',
    "import type { MatcherProgram } from '../../../src/engine/index.js';",
    "import type { GenericRule } from '../actions/generic.js';",
    `export const genericRules: Record<'strict' | 'recovery', Record<string, GenericRule>> = ${JSON.stringify(genericRules)};`,
    `export const swiftProgram: MatcherProgram = ${compileGrammar(swift, MATCHER_OPTIONS)};\n`,
  ];
  // What only broken text needs is data, which the command reads when it is first used.
  const recoveryLines = [
    `export const recoveryCode: string = ${JSON.stringify(compileGrammar(recovery, MATCHER_OPTIONS))};`,
    `export const recoveryModelJson: string = ${JSON.stringify(JSON.stringify(recovery))};\n`,
  ];
  const regexLines = [
    `export const regexCode: string = ${JSON.stringify(compileGrammar(regex))};`,
    `export const regexModelJson: string = ${JSON.stringify(JSON.stringify(regex))};\n`,
  ];
  return {
    parser: parserLines.join('\n'),
    recovery: recoveryLines.join('\n'),
    regex: regexLines.join('\n'),
    dialects: dialectModule(swift),
  };
}

export const generateParser: BuildStep = {
  activity: 'generating the parser',
  async run(): Promise<void> {
    const folders = ['src/engine', 'src/syntax/actions', 'src/syntax/grammars', 'scripts/build/steps'];
    const inputs = [readTexts('grammar', '.ohm'), ...folders.map((folder) => readTexts(folder, '.ts'))];
    const modules = once(generateModules);
    await generateModule('src/syntax/generated/parser.ts', inputs, () => modules().parser);
    await generateModule('src/syntax/generated/recovery.ts', inputs, () => modules().recovery);
    await generateModule('src/syntax/generated/regex.ts', inputs, () => modules().regex);
    await generateModule('src/syntax/generated/dialects.ts', inputs, () => modules().dialects);
  },
};
