import { limit, readOptions } from '../base/options.ts'
import { policyChecks, type RetryPolicy } from '../call/retry-policy.ts'
import type { Limit } from '../call/types.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { History } from '../verdict/history.ts'
import { assertTask, ownerFor, start, type TaskOptions, taskChecks, withLimits } from './run.ts'
import { retryTask } from './task-job.ts'

/** The options of `withRetry`. `timeout` covers every attempt and wait. */
export interface WithRetryOptions extends RetryPolicy, TaskOptions {
  /** One attempt. Default: none. */
  attemptTimeout?: Limit | undefined
}

/**
 * Runs `task` up to 3 times. It does not retry an abort, a permanent or programming error, a lasting HTTP status, or an
 * attempt in which a Belay fetch sent something unsafe to repeat: those are thrown as they are. Giving up on any other
 * error throws `RetryError`. Attempts that a client below made count toward `attempts`.
 *
 * @example await withRetry(({ signal }) => queue.publish(message, { signal }), { attemptTimeout: 1_000 })
 */
export async function withRetry<T>(
  task: (context: { attempt: number; signal: AbortSignal }) => T | PromiseLike<T>,
  options?: WithRetryOptions,
): Promise<T> {
  assertTask(task, 'The task')
  const checks = { ...policyChecks, ...taskChecks, attemptTimeout: limit }
  const { timeout, signal, attemptTimeout, ...policy } = readOptions(checks, options, 'withRetry')
  const history = new History()
  const expire = (ms: number) => history.explain(timedOut('The task', 'total', ms), 'The task')
  return await withLimits({ owner: ownerFor(signal), timeout, expire }, (lifetime, cutoff) =>
    retryTask({ policy, attemptTimeout, lifetime, cutoff, history }, (own, attempt) =>
      start(own, (context) => task({ ...context, attempt })),
    ),
  )
}
