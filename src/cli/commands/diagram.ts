import { join } from 'node:path';
import { rulesOf } from '../../engine/index.js';
import { UsageError } from '../../host/errors.js';
import { Atlas, type Plate } from '../../workbench/diagram/atlas.js';
import { SvgFiles } from '../../workbench/diagram/files.js';
import { pageOf, summaryOf } from '../../workbench/diagram/page/index.js';
import { SIGNATURE } from '../../workbench/diagram/svg.js';
import { listed } from '../../workbench/wording.js';
import { writeGeneratedFiles } from '../generated-files.js';
import { noSuchRule, resolveModel } from '../grammars.js';
import { resolveOldModel } from '../old-grammar.js';
import { write } from '../output.js';

interface DiagramOptions {
  readonly grammar?: string;
  readonly rule?: string;
  readonly out?: string;
  readonly raw?: boolean;
  readonly against?: string;
  readonly width?: number;
}

const PAGE_FILE = 'index.html';

export async function run({ rule, out, raw, width, ...specs }: DiagramOptions): Promise<void> {
  if (out === '') throw new UsageError('--out needs the name of a folder');
  if (out === undefined && rule === undefined && process.stdout.isTTY) {
    throw new UsageError('give --out DIR to write the page and all diagrams, or --rule RULE to print one');
  }
  const grammar = await resolveModel(specs.grammar);
  const against = specs.against === undefined ? undefined : await resolveOldModel(specs.against, specs.grammar);
  const atlas = new Atlas(grammar, { raw, against });
  const svgs = new SvgFiles(atlas, width);

  if (rule !== undefined) {
    const plate = requirePlate(atlas, rule);
    if (out === undefined) return write(process.stdout, svgs.textOf(plate));
    writeGeneratedFiles(out, SIGNATURE, new Map([[svgs.nameOf(plate), svgs.textOf(plate)]]));
    return write(process.stdout, `Wrote ${join(out, svgs.nameOf(plate))}\n`);
  }
  const page = pageOf(atlas, { width });
  if (out === undefined) return write(process.stdout, page);
  const files = new Map(Array.from(atlas.plates.values(), (plate) => [svgs.nameOf(plate), svgs.textOf(plate)]));
  writeGeneratedFiles(out, SIGNATURE, files.set(PAGE_FILE, page));
  await write(process.stdout, `Wrote ${join(out, PAGE_FILE)}: ${summaryOf(atlas)}\n`);
}

function requirePlate(atlas: Atlas, rule: string): Plate {
  const plate = atlas.plateOf(rule);
  if (plate) return plate;
  const { grammar, options, plates } = atlas;
  if (!rulesOf(grammar).has(rule)) throw noSuchRule(grammar.name, rule, [...atlas.contents.entries.keys()]);
  if (!options.against)
    throw new UsageError(`'${rule}' is built into Ohm, and the grammar ${grammar.name} does not use it`);
  const others =
    plates.size === 0 ? 'no rule differs' : `those that differ are ${listed([...plates.keys()], 'and', 8)}`;
  throw new UsageError(`the rule '${rule}' is the same in both grammars; ${others}`);
}
