import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const OLD = 'G { Name = name "!"?  name = letter+ }';
const FILES = { 'old.ohm': OLD, 'new.ohm': OLD.replace('"!"?', '"!"*') };

describe('martlet diagram', () => {
  test('--out writes the page and files whose names differ in more than case, and can do so again', () => {
    const workspace = new Workspace(FILES);
    const command = 'martlet diagram --grammar old.ohm';
    expect(workspace.run(`${command} --raw --out a/b && ${command} --out a/b`).status).toBe(0);
    const names = readdirSync(join(workspace.folder, 'a/b'));
    expect(names.sort().join(' ')).toBe(
      'Name.svg index.html letter.svg lower.svg name-2.svg unicodeLtmo.svg upper.svg',
    );
    expect(workspace.read('a/b/Name.svg').toString()).toContain('<a href="name-2.svg">');
    expect(
      workspace.run(`${command} --rule name | cmp - a/b/name-2.svg && ${command} | cmp - a/b/index.html`).status,
    ).toBe(0);
  });

  test("nothing is written if a file of the user's is in the way", () => {
    const workspace = new Workspace({ ...FILES, 'site/index.html': 'mine' });
    const { status, stderr } = workspace.run('martlet diagram --grammar old.ohm --out site');
    expect([status, stderr]).toEqual([2, expect.stringContaining("will not replace 'site/index.html'")]);
    expect(workspace.run('ls site; cat site/*').stdout).toBe('index.html\nmine');
  });

  test('--against takes a revision', () => {
    const workspace = new Workspace(FILES);
    workspace.run('git init && git add . && git -c user.name=t -c user.email=t@t commit -m old && cp new.ohm old.ohm');
    expect(workspace.run('martlet diagram --grammar old.ohm --against git:HEAD --out o && ls o').stdout).toBe(
      'Wrote o/index.html: 1 rule changed.\nName.svg\nindex.html\n',
    );
  });

  test.each([
    ['--rule Nam', "has no rule 'Nam'; did you mean 'Name'?"],
    ['--rule name --against old.ohm', "the rule 'name' is the same in both grammars; those that differ are Name"],
    ['--out old.ohm', "cannot write 'old.ohm'"],
  ])('%s is a wrong call', (options, message) => {
    const { status, stdout, stderr } = new Workspace(FILES).run(`martlet diagram --grammar new.ohm ${options}`);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  });
});

describe('martlet lint', () => {
  test('the status tells findings from a broken grammar', () => {
    const workspace = new Workspace({ ...FILES, 'trap.ohm': 'G { r = "a" | "ab" }', 'broken.ohm': 'G { r = s }' });
    const [clean, trap, broken] = ['old', 'trap', 'broken'].map((name) =>
      workspace.run(`martlet lint --grammar ${name}.ohm --format json`),
    );
    expect([clean.status, trap.status, broken.status]).toEqual([0, 1, 2]);
    expect(JSON.parse(clean.stdout)).toEqual({ findings: [] });
    expect(JSON.parse(trap.stdout).findings).toMatchObject([
      { file: 'trap.ohm', line: 1, column: 15, rule: 'r', input: { rule: 'r', text: 'ab' } },
    ]);
    expect(broken.stderr).toMatch(/^broken\.ohm:1:9: error/);
  });
});
