import { callback, check, limit, readOptions } from '../base/options.ts'
import { singleton } from '../base/singleton.ts'
import { asDetached } from '../base/test-hooks.ts'
import { noop } from '../base/values.ts'
import type { Limit } from '../call/types.ts'
import { callSite } from '../errors/call-site.ts'
import { withNoOwner } from '../signal/context.ts'
import { outsideItem } from '../signal/job-item.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { assertTask, raceLimits, start, type Task } from './run.ts'

/** The options of `detach`. */
export interface DetachOptions {
  /** What the log calls it. Default: `task`. */
  name?: string | undefined
  /** Gets its failure. Default: `console.error`. */
  onError?: ((error: unknown, context: { name: string }) => void) | undefined
  /** Default: none. */
  timeout?: Limit | undefined
}

const checks = {
  name: check<string>('a string', (value) => typeof value === 'string'),
  onError: callback<DetachOptions['onError']>(),
  timeout: limit,
}

const detached = singleton('detached', () => new Set<Promise<unknown>>())

const log = (error: unknown, { name }: { name: string }) =>
  console.error('Detached %s failed:', JSON.stringify(name), error)

/**
 * Starts best-effort work that outlives the current request or task. Its failure is logged and never thrown.
 *
 * @example detach(() => fetch(auditUrl, { method: 'POST', body }), { name: 'audit', timeout: 5_000 })
 */
export function detach(task: Task<unknown>, options?: DetachOptions): void {
  assertTask(task, 'The task')
  const { name = 'task', onError = log, timeout } = readOptions(checks, options, 'detach')
  const report = async (error: unknown) => {
    try {
      await onError(error, { name })
    } catch (failure) {
      log(new AggregateError([error, failure], 'The task failed, and so did its onError'), { name })
    }
  }
  const site = timeout === undefined ? undefined : callSite()
  const begin = () => {
    const done: Promise<unknown> = raceLimits({ owner: new Lifetime(), timeout, site }, (lifetime) => {
      lifetime.patience = null
      return outsideItem(() => start(lifetime, task))
    })
      .catch(report)
      .catch(noop)
      .finally(() => detached.delete(done))
    detached.add(done)
  }
  withNoOwner(() => asDetached(begin))
}

/**
 * Waits for detached work, including what is detached meanwhile. Resolves to `false` if `timeout` (default: none) passes
 * first. It aborts nothing.
 *
 * @example if (!(await drain({ timeout: 5_000 }))) console.warn('Exiting with work unfinished')
 */
export async function drain(options?: { timeout?: Limit | undefined }): Promise<boolean> {
  const { timeout } = readOptions({ timeout: limit }, options, 'drain')
  await raceLimits({ owner: new Lifetime(), timeout }, async (waiting) => {
    while (detached.size && !waiting.aborted) await Promise.all(detached)
  }).catch(noop)
  return !detached.size
}
