// Prevents a passing fault from failing a call, without repeating a write or feeding an outage.
import { joinLayers, type Layer } from '../call/call.ts'
import { REFUSAL_JUDGE } from '../call/judge.ts'
import { retryCheck } from '../call/options.ts'
import type { Middleware, RetryOptions } from '../call/types.ts'
import { outageLayer } from '../limits/outage/outage-layer.ts'
import { Budget } from '../retry/budget.ts'
import { CallJob } from '../retry/call-job.ts'
import { retryLoop } from '../retry/loop.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'
import { judgeRefusal } from '../verdict/refusal.ts'

export function retryLayer(): Layer {
  // A dead origin gets 150 retries in all, and two successes earn one back. So does time, so that yesterday's
  // outage costs nothing today.
  const budget = new Budget({ reserve: 150, earning: 0.5, refillInterval: 20_000 })
  return (next) =>
    function retry(call) {
      return retryLoop(new CallJob(REFUSAL_JUDGE.put(call, judgeRefusal), next, budget))
    }
}

/**
 * Sends a call again after a network failure, an attempt's timeout or a status that may pass: 3 attempts by default,
 * and only where that is safe. The caller gets the last response with its body unread. A download that is cut goes on
 * where it stopped.
 *
 * @example retry({ attempts: 5, onRetry: ({ attempt, delay }) => console.warn(attempt, delay) })(fetch)
 */
export const retry = (options: boolean | RetryOptions = true): Middleware =>
  toMiddleware(planned({ retry: retryCheck(options, 'retry') }, joinLayers([retryLayer(), outageLayer()])))
