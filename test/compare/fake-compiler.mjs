// Rejects lines with `= "wrong"` or `forbidden`. The message for the latter depends on whether any file has `trigger`.
import { readFileSync } from 'node:fs';

const files = process.argv.slice(2).map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const has = (word) => files.some(({ text }) => text.includes(word));
if (has('crash')) process.kill(process.pid, 'SIGKILL');

for (const { path, text } of files) {
  for (const [index, line] of text.split('\n').entries()) {
    const report = (kind, message) => {
      console.error(`${path}:${index + 1}:1: ${kind}: ${message}`);
      if (kind === 'error') process.exitCode = 1;
    };
    if (line.includes('forbidden')) report('error', has('trigger') ? 'not allowed' : 'a different error');
    if (line.includes('= "wrong"')) report('error', 'wrong type');
    if (line.includes('dubious')) report('warning', 'dubious');
  }
}
