// Diagnostics in the Static Analysis Results Interchange Format, version 2.1.0.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { catalogue, type DiagnosticCode } from '../diagnostics/catalogue/index.js';
import type { Diagnostic, FixIt, Location } from '../diagnostics/diagnostic.js';
import { formatExplanation } from '../diagnostics/explain.js';
import { explanations } from '../diagnostics/explanations/index.js';
import type { Range, SourceText } from '../source/source-text.js';
import { fingerprintOf } from './fingerprints.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export interface SarifResult {
  readonly ruleId: DiagnosticCode;
  readonly [property: string]: unknown;
}

/** The text of an input. Undefined for library declarations and macro expansions, which are not files. */
export type InputNamed = (name: string) => SourceText | undefined;

export function sarifResult(diagnostic: Diagnostic, inputNamed: InputNamed): SarifResult {
  const { code, severity, message, notes, fixIts, file } = diagnostic;
  const source = inputNamed(file);
  const place = locationOf(diagnostic, inputNamed);
  return {
    ruleId: code,
    level: severity,
    message: messageOf(message),
    locations: [place],
    partialFingerprints: source && { primaryLocationLineHash: fingerprintOf(source, diagnostic.line) },
    relatedLocations: notes.map((note, id) => ({
      id,
      // Code scanning needs a place in a file, so a note on a library's declaration stays at the diagnostic.
      ...(inputNamed(note.file) ? {} : place),
      ...locationOf(note, inputNamed),
      message: messageOf(note.message),
    })),
    fixes: source ? fixIts.map((fixIt) => fixOf(fixIt, source)) : [],
  };
}

export function sarifLog(results: readonly SarifResult[]): string {
  const codes = [...new Set(results.map(({ ruleId }) => ruleId))].sort();
  const run = {
    tool: { driver: { name: 'martlet', version: manifest.version, rules: codes.map(ruleOf) } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: results.map((result) => ({ ...result, ruleIndex: codes.indexOf(result.ruleId) })),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function ruleOf(id: DiagnosticCode): object {
  const { rule } = explanations[id];
  const [firstSentence] = rule.split(/(?<=[^.]\.) (?=[A-Z`])/);
  return {
    id,
    shortDescription: messageOf(firstSentence),
    fullDescription: messageOf(rule),
    help: messageOf(formatExplanation(id)),
    defaultConfiguration: { level: catalogue[id].severity },
  };
}

/** SARIF reads single braces as a placeholder for an argument, so they are doubled. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function artifactOf(name: string): object {
  return { uri: isAbsolute(name) ? pathToFileURL(name).href : name.split(sep).map(encodeURIComponent).join('/') };
}

function regionOf(source: SourceText, { start, end }: Range): object {
  const [from, to] = [source.positionAt(start), source.positionAt(end)];
  return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
}

function locationOf(location: Location, inputNamed: InputNamed): object {
  const source = inputNamed(location.file);
  if (!source) return { logicalLocations: [{ fullyQualifiedName: location.file }] };
  return { physicalLocation: { artifactLocation: artifactOf(source.name), region: regionOf(source, location) } };
}

function fixOf({ message, edits, isAutomatic }: FixIt, source: SourceText): object {
  const replacements = edits.map((edit) => ({
    deletedRegion: regionOf(source, edit),
    insertedContent: { text: edit.text },
  }));
  return {
    description: messageOf(message),
    artifactChanges: [{ artifactLocation: artifactOf(source.name), replacements }],
    properties: { isAutomatic },
  };
}
