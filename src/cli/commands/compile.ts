import { basename, dirname } from 'node:path';
import { UsageError } from '../../host/errors.js';
import { compileParser, SIGNATURE } from '../../workbench/compile/index.js';
import { writeGeneratedFiles } from '../generated-files.js';
import { resolveGrammar, startRuleOf } from '../grammars.js';
import { write } from '../output.js';

interface CompileOptions {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly out: string;
}

const MODULE_ENDING = /\.(m?)js$/;

export async function run({ out, ...options }: CompileOptions): Promise<void> {
  if (!MODULE_ENDING.test(out)) throw new UsageError(`--out needs a name that ends in .js or .mjs, not '${out}'`);
  const grammar = await resolveGrammar(options.grammar);
  const { module, declarations } = compileParser(grammar, startRuleOf(grammar, options.rule));
  const types = out.replace(MODULE_ENDING, '.d.$1ts');
  const files = new Map([
    [basename(out), module],
    [basename(types), declarations],
  ]);
  writeGeneratedFiles(dirname(out), SIGNATURE, files);
  await write(process.stdout, `Wrote ${out} and ${types}\n`);
}
