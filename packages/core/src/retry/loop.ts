// The one retry loop, for fetches, downloads and tasks. What differs between them is in their `Job`.

import type { Outcome } from '../call/retry-policy.ts'
import type { AttemptRecord, GiveUpReason } from '../errors/retry-error.ts'
import { now } from '../signal/timer.ts'
import { openRecord, openResponseRecord } from '../verdict/record.ts'
import { tasksAround, waitUnder } from '../verdict/task-lifetime.ts'
import { SUCCESS, type Verdict } from '../verdict/verdict.ts'
import { decide } from './decide.ts'
import type { Job } from './job.ts'

/** Runs attempts until one is final. After an abort it starts nothing and calls no hook. */
export async function retryLoop<T>(job: Job<T>): Promise<T> {
  const { history, lifetime, policy } = job
  for (let attempt = 1; ; attempt++) {
    lifetime.throwIfAborted()
    const record: AttemptRecord = { attempt, duration: 0, wait: 0 }
    const outcome: Outcome = { attempt }
    const start = now()
    let value!: T
    history.attempts.push(record)
    try {
      value = await job.run(attempt)
      if (!job.givesResponses) return value
      outcome.response = value as Response
      record.status = outcome.response.status
    } catch (error) {
      outcome.error = error
      // A total timeout has already written the record of the attempt that it cut.
      record.error ??= error
      if (lifetime.aborted) throw error
    } finally {
      record.duration = now() - start
    }

    const verdict = job.verdictOn(outcome)
    const isPlainSuccess = verdict === SUCCESS && !policy.shouldRetry && !lifetime.aborted
    history.spent++
    const next = isPlainSuccess ? 'permanent' : await prepareRetry(job, outcome, verdict)
    if (typeof next === 'string') {
      history.reason = next
      const error = job.conclude(outcome, verdict)
      history.keepIn(outcome.response ? openResponseRecord(outcome.response) : openRecord(error))
      if (!outcome.response) throw error
      if (next !== 'permanent') for (const task of tasksAround(lifetime)) task.lastGiveUp = history
      return value
    }
    job.discard(outcome)
    record.wait = next
    await waitUnder(lifetime, 'retry', lifetime.wait(next))
  }
}

/** Decides, and tells the hooks. If one of them throws, or an abort comes meanwhile, the outcome is dropped. */
async function prepareRetry<T>(job: Job<T>, outcome: Outcome, verdict: Verdict): Promise<number | GiveUpReason> {
  const { history, lifetime, policy } = job
  try {
    lifetime.throwIfAborted()
    const below = history.below(outcome.response ?? outcome.error)
    if (below && below.spent > 1) history.spent += below.spent - 1
    const next = await decide(job, outcome, verdict, below)
    lifetime.throwIfAborted()
    if (typeof next === 'number') {
      job.announce?.(outcome, next)
      await lifetime.race(policy.onRetry?.({ ...outcome, delay: next }))
    }
    return next
  } catch (error) {
    job.discard(outcome)
    if (!lifetime.aborted) history.keepIn(openRecord(error))
    throw error
  }
}
