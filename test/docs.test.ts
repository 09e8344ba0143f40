import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from './support/workspace.js';

// In the documentation:
// - a `console` block is a session: lines that start with `$ `, each followed by its output, where `…` is any lines;
// - a block with `title="NAME"` is a file that later blocks may use;
// - a `js` block that imports the package is a program, which prints what its `// => ` comments say.
interface Block {
  readonly language: string;
  readonly title: string | undefined;
  readonly text: string;
}

const FENCED = /^```(?<language>\w*)(?: title="(?<title>[^"]+)")?\n(?<text>[\s\S]*?)^```$/gm;

function blocksOf(page: string): Block[] {
  return Array.from(readFileSync(page, 'utf8').matchAll(FENCED), ({ groups = {} }) => {
    return { language: groups.language, title: groups.title, text: groups.text };
  });
}

const isProgram = ({ language, text }: Block): boolean => language === 'js' && text.includes("from 'martlet'");
const isRunnable = (block: Block): boolean => block.language === 'console' || isProgram(block);

function matchesWithGaps(expected: string, actual: string): boolean {
  const lines = expected.split('\n').map((line) => {
    return line.trim() === '…' ? '(?:.*\\n)*?' : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\\n`;
  });
  return new RegExp(`^${lines.join('')}$`).test(`${actual}\n`);
}

function runSession(workspace: Workspace, session: string): void {
  for (const exchange of session.split(/^\$ /m).slice(1)) {
    const [command, ...output] = exchange.split('\n');
    const expected = output.join('\n').trimEnd();
    const actual = workspace.run(`exec 2>&1; ${command}`).stdout.trimEnd();
    if (!matchesWithGaps(expected, actual)) expect(actual, command).toBe(expected);
  }
}

function runProgram(workspace: Workspace, program: string): void {
  workspace.write('program.mjs', program);
  const stdout = Array.from(program.matchAll(/\/\/ => ?(.*)$/gm), ([, line]) => `${line}\n`).join('');
  expect(workspace.run('node program.mjs'), program).toEqual({ status: 0, stdout, stderr: '' });
}

const pages = ['docs', 'examples']
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)))
  .filter((name) => name.endsWith('.md'))
  .concat('README.md');

test.each(pages.filter((page) => blocksOf(page).some(isRunnable)))('the examples in %s are true', (page) => {
  const workspace = new Workspace();
  for (const folder of ['examples', 'grammar']) cpSync(folder, join(workspace.folder, folder), { recursive: true });
  mkdirSync(join(workspace.folder, 'node_modules'));
  symlinkSync(resolve('.'), join(workspace.folder, 'node_modules/martlet'));
  for (const block of blocksOf(page)) {
    if (block.title) workspace.write(block.title, block.text);
    else if (block.language === 'console') runSession(workspace, block.text);
    else if (isProgram(block)) runProgram(workspace, block.text);
  }
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = readFileSync(page, 'utf8')
    .replace(FENCED, '')
    .replace(/`[^`\n]*`/g, '');
  const targets = Array.from(prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => join(dirname(page), target));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test('a gap in an example stands for whole lines, and for nothing else', () => {
  expect(matchesWithGaps('a\n…\nd', 'a\nb\nc\nd')).toBe(true);
  expect(matchesWithGaps('a\n…', 'a\nb')).toBe(true);
  expect(matchesWithGaps('a\n…\nd', 'a\nb\nd\ne')).toBe(false);
  expect(matchesWithGaps('a.', 'ab')).toBe(false);
});
