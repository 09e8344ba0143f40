import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

export interface PlaygroundServer {
  readonly address: string;
  stop(): Promise<void>;
}

/** Runs the built command on a free port. */
export async function startPlayground(): Promise<PlaygroundServer> {
  const child = spawn(process.execPath, [resolve('dist/martlet.js'), 'playground', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill();
    await exit;
  };
  for await (const line of createInterface(child.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return { address, stop };
  }
  throw new Error('martlet playground ended without printing its address');
}
