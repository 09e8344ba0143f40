import { Tinypool } from 'tinypool';
import { loadCommand } from './script.js';

export default await loadCommand(new URL('.', import.meta.url)).entry.startWorker(Tinypool.workerData);
