#!/usr/bin/env node
import { loadScript, scriptFor } from './script.js';

const commandLine = process.argv.slice(2);
const { entry } = loadScript(new URL('.', import.meta.url), scriptFor(commandLine[0]));
await entry.main(commandLine);
