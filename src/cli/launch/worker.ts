import { Tinypool } from 'tinypool';
import type { Assignment, TaskName } from '../parallel/tasks.js';
import { loadScript, scriptFor } from './script.js';

const assignment: Assignment<TaskName> = Tinypool.workerData;
const { entry } = loadScript(new URL('.', import.meta.url), scriptFor(assignment.task));

export default await entry.startWorker(assignment);
