#!/usr/bin/env node
import { loadCommand } from './script.js';

await loadCommand(new URL('.', import.meta.url)).entry.main(process.argv.slice(2));
