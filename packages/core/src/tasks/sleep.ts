import { abortSignal, amount, readOptions } from '../base/options.ts'
import { ownerFor, type TaskOptions } from './run.ts'

/**
 * Resolves in `ms`, or rejects with the reason as soon as `signal` or the ambient signal aborts.
 *
 * @example await sleep(500, { signal })
 */
export async function sleep(ms: number, options?: Pick<TaskOptions, 'signal'>): Promise<void> {
  const { signal } = readOptions({ signal: abortSignal }, options, 'sleep')
  return ownerFor(signal).wait(amount(ms, 'sleep'))
}
