import { Tinypool } from 'tinypool';
import type { Input } from '../inputs.js';
import { type ResultOf, type SettingsOf, startTask, type TaskName } from './tasks.js';

const { task, settings } = Tinypool.workerData as { task: TaskName; settings: SettingsOf<TaskName> };
const started = startTask(task, settings);

export default async function runBatch(batch: readonly Input[]): Promise<ResultOf<TaskName>[]> {
  const run = await started;
  const results: ResultOf<TaskName>[] = [];
  for (const input of batch) results.push(await run(input));
  return results;
}
