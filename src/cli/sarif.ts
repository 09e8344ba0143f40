// Diagnostics in the Static Analysis Results Interchange Format, version 2.1.0.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { catalogue, type DiagnosticCode } from '../diagnostics/catalogue/index.js';
import type { Diagnostic, FixIt, Location } from '../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../source/source-text.js';

export interface SarifResult {
  readonly ruleId: DiagnosticCode;
  readonly [property: string]: unknown;
}

/** The text of an input. Undefined for library declarations and macro expansions, which are not files. */
export type InputNamed = (name: string) => SourceText | undefined;

export function sarifResult(diagnostic: Diagnostic, inputNamed: InputNamed): SarifResult {
  const { code, severity, message, notes, fixIts, file } = diagnostic;
  const source = inputNamed(file);
  return {
    ruleId: code,
    level: severity,
    message: messageOf(message),
    locations: [locationOf(diagnostic, inputNamed)],
    relatedLocations: notes.map((note, id) => ({
      id,
      ...locationOf(note, inputNamed),
      message: messageOf(note.message),
    })),
    fixes: source ? fixIts.map((fixIt) => fixOf(fixIt, source)) : [],
  };
}

export function sarifLog(results: readonly SarifResult[]): string {
  const codes = [...new Set(results.map(({ ruleId }) => ruleId))].sort();
  const rules = codes.map((id) => ({ id, defaultConfiguration: { level: catalogue[id].severity } }));
  const run = {
    tool: { driver: { name: 'martlet', version: manifest.version, rules } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results,
  };
  return `${JSON.stringify({ version: '2.1.0', runs: [run] }, null, 2)}\n`;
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
