import { readOptions } from '../base/options.ts'
import { assertTask, ownerFor, raceLimits, start, type Task, type TaskOptions, taskChecks } from './run.ts'

/**
 * Runs `task`. When `timeout` passes, it aborts the task's signal and rejects with `TimeoutError`, even if the task
 * ignores that signal.
 *
 * @example await withTimeout(({ signal }) => db.query(sql, { signal }), { timeout: 2_000 })
 */
export async function withTimeout<T>(task: Task<T>, options: TaskOptions): Promise<T> {
  assertTask(task, 'The task')
  const { timeout, signal } = readOptions(taskChecks, options, 'withTimeout')
  return await raceLimits({ owner: ownerFor(signal), timeout }, (lifetime) => start(lifetime, task))
}
