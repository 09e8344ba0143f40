import { Tinypool } from 'tinypool';
import type { TaskName, TaskRequest } from '../parallel/tasks.js';
import { loadScript, scriptFor } from './script.js';

const request: TaskRequest<TaskName> = Tinypool.workerData;
const { entry } = loadScript(new URL('.', import.meta.url), scriptFor(request.task));

export default await entry.startWorker(request);
