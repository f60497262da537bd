import { fieldsOf, noop } from '../base/values.ts'
import type { RetryPolicy } from '../call/retry-policy.ts'
import { causesOf } from '../errors/find-cause.ts'
import { HttpError } from '../errors/http-error.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { retryLoop } from '../retry/loop.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import type { History } from '../verdict/history.ts'
import { keepVerdict, openRecord, recordOf, tick } from '../verdict/record.ts'
import type { TaskLifetime } from '../verdict/task-lifetime.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { raceLimits } from './run.ts'

export interface TaskPlan {
  policy: RetryPolicy
  attemptTimeout: number | undefined
  lifetime: TaskLifetime
  cutoff: Lifetime
  history: History
  site?: Error | undefined
}

export const attemptTimedOut = (ms: number) => timedOut('The attempt', 'attempt', ms)

/**
 * Whether a task, or an SDK in it, has made `error` of the last response in `history`. A status on it or on a cause says
 * so. An error with none, such as `Error('Upstream answered 503')`, has only its message to go by.
 */
function isMadeFrom(history: History, error: unknown): boolean {
  const status = String(history.attempts.at(-1)?.status)
  const causes = causesOf(error)
  const codes = causes.map((each) => verdictOf(each).code).filter((code) => code.startsWith('HTTP_'))
  if (codes.length > 0) return codes.includes(`HTTP_${status}`)
  return causes.some((each) => String(fieldsOf(each).message).split(/\W/).includes(status))
}

/** Gives a task to the retry loop. */
export function retryTask<T>(
  { policy, attemptTimeout, lifetime, cutoff, history, site }: TaskPlan,
  run: (lifetime: Lifetime, attempt: number) => T | PromiseLike<T>,
): Promise<T> {
  const limits = { owner: lifetime, cutoff, timeout: attemptTimeout, expire: attemptTimedOut, site }
  let startedAt = 0
  let sideEffectsBefore = 0
  return retryLoop<T>({
    policy,
    lifetime,
    history,
    run(attempt) {
      startedAt = tick()
      sideEffectsBefore = lifetime.sideEffects
      return raceLimits(limits, (own) => run(own, attempt))
    },
    verdictOn({ error }) {
      const { lastGiveUp } = lifetime
      if (lastGiveUp && lastGiveUp.startedAt > startedAt && !history.below(error) && isMadeFrom(lastGiveUp, error)) {
        lastGiveUp.keepIn(openRecord(error))
      }
      // A task may throw one error object many times, so only a verdict from this attempt counts.
      const judged = verdictOf(error, startedAt)
      const unsafe = judged.unsafe || lifetime.sideEffects > sideEffectsBefore
      // A call that has run out of time says nothing of the task's.
      const verdict = { ...judged, unsafe, giveUp: undefined }
      if (verdict.unsafe || recordOf(error)?.verdict) keepVerdict(error, verdict)
      return verdict
    },
    mayRepeat: ({ unsafe }) => !unsafe,
    discard({ error }) {
      // A short body has been read into `data`. Only a long one still holds its connection.
      if (error instanceof HttpError && error.data === undefined) error.response.body?.cancel?.().catch(noop)
    },
    conclude({ error, attempt }) {
      // If a loop below used up the attempts in the first run, its error tells the whole story.
      const wasExhaustedBelow = attempt === 1 && history.spent > 1
      return history.reason === 'permanent' || wasExhaustedBelow ? error : history.toError('The task')
    },
  })
}
