import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { UsageError } from '../../host/errors.js';
import { causeOf } from '../../host/system-error.js';
import { INDEX_FILE, SIGNATURE, SITE_FILES, SITE_FOLDER } from '../../playground/built-files.js';
import { writeGeneratedFiles } from '../generated-files.js';
import { write } from '../output.js';
import { host } from '../script-host.js';

interface PlaygroundOptions {
  readonly port: number;
  readonly out?: string;
}

const LOOPBACK = '127.0.0.1';

export async function run({ port, out }: PlaygroundOptions): Promise<void> {
  if (out === '') throw new UsageError('--out needs the name of a folder');
  const files = readSite();
  if (out === undefined) {
    const address = await serve(files, port);
    return write(process.stdout, `The playground is at ${address} until you press Ctrl-C.\n`);
  }
  writeGeneratedFiles(out, SIGNATURE, files);
  await write(process.stdout, `Wrote ${join(out, INDEX_FILE)}\n`);
}

function readSite(): Map<string, string> {
  const folder = new URL(`${SITE_FOLDER}/`, host.folder);
  return new Map(Array.from(SITE_FILES.keys(), (name) => [name, readFileSync(new URL(name, folder), 'utf8')]));
}

async function serve(files: ReadonlyMap<string, string>, port: number): Promise<string> {
  const server = createServer(responderFor(files));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new UsageError(`cannot listen on port ${port}: ${causeOf(error)}; choose another with --port`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Answers from memory, so that no request can name a file on the disk. */
function responderFor(files: ReadonlyMap<string, string>): RequestListener {
  return ({ method, url = '/' }, response) => {
    const name = url.split('?')[0].slice(1) || INDEX_FILE;
    const text = files.get(name);
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (text === undefined) {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('The playground has no such file.\n');
    } else {
      const headers = { 'Content-Type': `${SITE_FILES.get(name)}; charset=utf-8`, 'Cache-Control': 'no-cache' };
      response.writeHead(200, headers).end(text);
    }
  };
}
