import type { Input } from '../../host/inputs.js';

/** Gets ready once on each thread, and then does the same job for one input after another. */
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

export interface Assignment<Name extends TaskName> {
  readonly task: Name;
  readonly settings: SettingsOf<Name>;
}

export async function startTask<Name extends TaskName>({
  task,
  settings,
}: Assignment<Name>): ReturnType<Task<SettingsOf<Name>, ResultOf<Name>>> {
  const loaders: Loaders = tasks;
  return (await loaders[task]()).task(settings);
}
