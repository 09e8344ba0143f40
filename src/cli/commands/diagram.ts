import { join } from 'node:path';
import { rulesOf } from '../../engine/index.js';
import { UsageError } from '../../host/errors.js';
import { DiagramSet, type RuleDiagram } from '../../workbench/diagram/diagram-set.js';
import type { Nesting } from '../../workbench/diagram/directives.js';
import { SvgFiles } from '../../workbench/diagram/files.js';
import { pageOf, summaryOf } from '../../workbench/diagram/page/index.js';
import { SIGNATURE } from '../../workbench/diagram/svg.js';
import { listed } from '../../workbench/wording.js';
import { writeGeneratedFiles } from '../generated-files.js';
import { noSuchRule, resolveModel } from '../grammars.js';
import { resolveOldModel } from '../old-grammar.js';
import { write } from '../output.js';

interface DiagramOptions extends Nesting {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly out?: string;
  readonly raw?: boolean;
  readonly against?: string;
  readonly width?: number;
}

const PAGE_FILE = 'index.html';

export async function run({ rule, out, raw, width, inline, keep, ...specs }: DiagramOptions): Promise<void> {
  if (out === '') throw new UsageError('--out needs the name of a folder');
  if (out === undefined && rule === undefined && process.stdout.isTTY) {
    throw new UsageError('give --out DIR to write the page and all diagrams, or --rule RULE to print one');
  }
  const grammar = await resolveModel(specs.grammar);
  const against = specs.against === undefined ? undefined : await resolveOldModel(specs.against, specs.grammar);
  const names = [grammar, against ?? grammar].flatMap((each) => [...rulesOf(each).keys()]);
  const unknown = [...(inline ?? []), ...(keep ?? [])].find((name) => !names.includes(name));
  if (unknown !== undefined) throw noSuchRule(grammar.name, unknown, names);
  const diagramSet = new DiagramSet(grammar, { raw, against, inline, keep });
  const svgs = new SvgFiles(diagramSet, width);

  if (rule !== undefined) {
    const ruleDiagram = requireDiagram(diagramSet, rule);
    if (out === undefined) return write(process.stdout, svgs.textOf(ruleDiagram));
    writeGeneratedFiles(out, SIGNATURE, new Map([[svgs.nameOf(ruleDiagram), svgs.textOf(ruleDiagram)]]));
    return write(process.stdout, `Wrote ${join(out, svgs.nameOf(ruleDiagram))}\n`);
  }
  const page = pageOf(diagramSet, { width });
  if (out === undefined) return write(process.stdout, page);
  const files = new Map(
    Array.from(diagramSet.ruleDiagrams.values(), (ruleDiagram) => [svgs.nameOf(ruleDiagram), svgs.textOf(ruleDiagram)]),
  );
  writeGeneratedFiles(out, SIGNATURE, files.set(PAGE_FILE, page));
  await write(process.stdout, `Wrote ${join(out, PAGE_FILE)}: ${summaryOf(diagramSet)}\n`);
}

function requireDiagram(diagramSet: DiagramSet, rule: string): RuleDiagram {
  const ruleDiagram = diagramSet.diagramOf(rule);
  if (ruleDiagram) return ruleDiagram;
  const { grammar, options, ruleDiagrams } = diagramSet;
  if (!rulesOf(grammar).has(rule)) throw noSuchRule(grammar.name, rule, [...diagramSet.contents.entries.keys()]);
  if (!options.against)
    throw new UsageError(`'${rule}' is built into Ohm, and the grammar ${grammar.name} does not use it`);
  const others =
    ruleDiagrams.size === 0 ? 'no rule differs' : `those that differ are ${listed([...ruleDiagrams.keys()], 'and', 8)}`;
  throw new UsageError(`the rule '${rule}' is the same in both grammars; ${others}`);
}
