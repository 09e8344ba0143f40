import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { projectRoot } from '../scripts/build/files.js';
import type { probes } from './probes.js';

type Probes = typeof probes;

/** A temporary folder with the probes bundled, so that they run on plain Node, as the product does. */
export class ProbeRunner {
  private readonly folder = mkdtempSync(join(tmpdir(), 'martlet-bench-'));
  private readonly script = join(this.folder, 'probe.mjs');

  constructor() {
    const entryPoints = [join(projectRoot, 'bench/probe-main.ts')];
    buildSync({ entryPoints, outfile: this.script, bundle: true, format: 'esm', platform: 'node' });
  }

  probe<Name extends keyof Probes>(name: Name, input: Parameters<Probes[Name]>[0]): ReturnType<Probes[Name]> {
    const options = { input: JSON.stringify(input), encoding: 'utf8' } as const;
    return JSON.parse(execFileSync(process.execPath, [this.script, name], options));
  }

  write(name: string, text: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, text);
    return path;
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
