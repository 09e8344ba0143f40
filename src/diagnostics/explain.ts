import { catalogue, type DiagnosticCode } from './catalogue/index.js';
import { explanations } from './explanations/index.js';

const WIDTH = 80;

/** The codes under each area's heading, sorted by name. */
export function codesByArea(): Map<string, DiagnosticCode[]> {
  const areas = new Map<string, DiagnosticCode[]>();
  for (const code of Object.keys(explanations) as DiagnosticCode[]) {
    const { area } = explanations[code];
    areas.set(area, [...(areas.get(area) ?? []), code].sort());
  }
  return areas;
}

export function formatCodeList(): string {
  const sections = Array.from(codesByArea(), ([area, codes]) => {
    return `${area}\n${codes.map((code) => `  ${titleOf(code)}\n`).join('')}`;
  });
  return sections.join('\n');
}

export function formatExplanation(code: DiagnosticCode): string {
  const { rule, example } = explanations[code];
  const paragraphs = [titleOf(code), wrap(rule)];
  if (example) paragraphs.push('Failing:', indent(example.failing), 'Mended:', indent(example.mended));
  return `${paragraphs.join('\n\n')}\n`;
}

function titleOf(code: DiagnosticCode): string {
  return `${code} (${catalogue[code].severity})`;
}

function indent(lines: readonly string[]): string {
  return lines.map((line) => `    ${line}`).join('\n');
}

function wrap(text: string): string {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words) {
    const last = lines.length - 1;
    if (lines[last].length + 1 + word.length > WIDTH) lines.push(word);
    else lines[last] += ` ${word}`;
  }
  return lines.join('\n');
}
