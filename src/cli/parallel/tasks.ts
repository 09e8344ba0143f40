import type { Input } from '../../host/inputs.js';

/** Is called once on each thread, and returns the function that handles one input. */
export type Task<Settings, Result> = (settings: Settings) => Promise<(input: Input) => Result | Promise<Result>>;

/** Settings and results cross between threads, so they are plain data. */
const tasks = {
  parse: () => import('../tasks/parse.js'),
  check: () => import('../tasks/check.js'),
  diff: () => import('../tasks/diff.js'),
  coverage: () => import('../tasks/coverage.js'),
};

export type TaskName = keyof typeof tasks;

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>['task'];
export type SettingsOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<Awaited<ReturnType<TaskOf<Name>>>>>;

type Loaders = { [Name in TaskName]: () => Promise<{ task: Task<SettingsOf<Name>, ResultOf<Name>> }> };

export interface TaskRequest<Name extends TaskName> {
  readonly task: Name;
  readonly settings: SettingsOf<Name>;
}

export async function startTask<Name extends TaskName>({
  task,
  settings,
}: TaskRequest<Name>): ReturnType<Task<SettingsOf<Name>, ResultOf<Name>>> {
  const loaders: Loaders = tasks;
  return (await loaders[task]()).task(settings);
}
