import { join } from 'node:path';
import { catalogue, type DiagnosticCode } from '../../src/diagnostics/catalogue/index.js';
import { codesByArea } from '../../src/diagnostics/explain.js';
import { explanations } from '../../src/diagnostics/explanations/index.js';
import { projectRoot } from '../build/files.js';

export const PAGE_FILE: string = join(projectRoot, 'docs/diagnostics.md');

const INTRODUCTION = `<!-- Written by \`npm run diagnostics-page\` from src/diagnostics/explanations/. Edit those files. -->

# Diagnostic codes

Every diagnostic ends with a stable code in brackets. This page gives the rule behind each code;
[\`martlet explain CODE\`](cli.md#martlet-explain) prints the same in a terminal.`;

export function diagnosticsPage(): string {
  const areas = [...codesByArea()];
  const contents = areas.map(([area]) => `- [${area}](#${anchorOf(area)})`).join('\n');
  const sections = areas.flatMap(([area, codes]) => [`## ${area}`, ...codes.flatMap(paragraphsOf)]);
  return `${[INTRODUCTION, contents, ...sections].join('\n\n')}\n`;
}

function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^a-z ]/g, '')
    .replaceAll(' ', '-');
}

function paragraphsOf(code: DiagnosticCode): string[] {
  const { rule, example } = explanations[code];
  const paragraphs = [`### ${code}`, `${catalogue[code].severity === 'error' ? 'Error' : 'Warning'}. ${rule}`];
  if (!example) return paragraphs;
  return [...paragraphs, swiftBlock('Failing', example.failing), swiftBlock('Mended', example.mended)];
}

function swiftBlock(caption: string, lines: readonly string[]): string {
  return ['```swift', `// ${caption}`, ...lines, '```'].join('\n');
}
