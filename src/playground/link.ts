// Links outlive releases: a new format gets a new version, and every older one stays readable.
import { type Work, workIn } from './work.js';

const VERSION = '1';
const FRAGMENT = /^#v(?<version>\d+)\.(?<payload>.*)$/s;
/** A short link can unpack to gigabytes, so unpacking stops here. */
const MOST_BYTES = 4_000_000;
const DAMAGED = 'it is damaged or cut short; ask for the whole link';
const TOO_LARGE = `it holds more than ${MOST_BYTES / 1e6} MB of text`;

/** The message completes "The link cannot be opened: …" or "The work cannot be shared: …". */
export class LinkError extends Error {}

/** The part of a link from the `#` on. Browsers send it to no server. */
export async function fragmentOf({ grammar, macros, source, rule }: Work): Promise<string> {
  const json = new Blob([JSON.stringify({ grammar, macros, source, rule })]);
  if (json.size > MOST_BYTES) throw new LinkError(TOO_LARGE);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return `#v${VERSION}.${toBase64Url(new Uint8Array(packed))}`;
}

export async function workInFragment(fragment: string): Promise<Work> {
  const { version, payload } = FRAGMENT.exec(fragment)?.groups ?? {};
  if (version === undefined) throw new LinkError("it does not begin with a version, such as '#v1.'");
  if (version !== VERSION) {
    throw new LinkError(`it is in format ${version}, and this playground reads only format ${VERSION}`);
  }
  let work: Work | undefined;
  try {
    work = workIn(JSON.parse(await unpack(fromBase64Url(payload))));
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  if (!work) throw new LinkError(DAMAGED);
  return work;
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new LinkError(TOO_LARGE);
      output.enqueue(chunk);
    },
  });
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limit)
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    text += decoder.decode(step.value, { stream: true });
  }
  return text + decoder.decode();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
