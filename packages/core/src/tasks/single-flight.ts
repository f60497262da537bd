import { abortSignal, readOptions } from '../base/options.ts'
import { Flights } from '../signal/flights.ts'
import { assertTask, ownerFor, start, type Task, type TaskOptions } from './run.ts'

/**
 * Makes a function that runs a task once for all who ask for the same key at the same time. The task's signal aborts
 * only when every caller has left, and each who leaves gets its own reason. Nothing is cached.
 *
 * @example
 * const shared = singleFlight()
 * const config = await shared('config', () => fetchJson(configUrl))
 */
export function singleFlight(): <T>(key: unknown, task: Task<T>, options?: Pick<TaskOptions, 'signal'>) => Promise<T> {
  const flights = new Flights<unknown, unknown>()
  return async function share<T>(key: unknown, task: Task<T>, options?: object) {
    assertTask(task, 'The task')
    const { signal } = readOptions({ signal: abortSignal }, options, 'singleFlight')
    return flights.join(key, ownerFor(signal), (lifetime) => start(lifetime, task)) as Promise<T>
  }
}
