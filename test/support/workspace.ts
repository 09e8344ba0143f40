import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND: string = resolve('dist/martlet.js');

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A scratch folder in which the built `martlet` is on the path. It goes away with the test that made it. */
export class Workspace {
  readonly folder: string;
  readonly cacheFolder: string;
  private readonly environment: NodeJS.ProcessEnv;

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    const root = mkdtempSync(join(tmpdir(), 'martlet-'));
    onTestFinished(() => rmSync(root, { recursive: true, force: true }));
    this.folder = join(root, 'work');
    this.cacheFolder = join(root, 'cache');
    mkdirSync(this.folder);
    writeFileSync(join(root, 'martlet'), `#!/bin/sh\nexec '${process.execPath}' '${COMMAND}' "$@"\n`);
    chmodSync(join(root, 'martlet'), 0o755);
    this.environment = { PATH: root + delimiter + process.env.PATH, HOME: root, MARTLET_CACHE_DIR: this.cacheFolder };
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name: string): Buffer {
    return readFileSync(join(this.folder, name));
  }

  /** Runs a shell command line. A pipeline fails if any part of it does. */
  run(commandLine: string): Outcome {
    const { status, stdout, stderr }: SpawnSyncReturns<string> = spawnSync(
      'bash',
      ['-o', 'pipefail', '-c', commandLine],
      {
        cwd: this.folder,
        env: this.environment,
        encoding: 'utf8',
        maxBuffer: 256 * 1024 * 1024,
        timeout: 100_000,
      },
    );
    return { status, stdout, stderr };
  }
}
