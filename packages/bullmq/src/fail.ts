// What the queue is told of a failure decides whether it tries again.

import type { JobItem } from '@belay/core/jobs'
import { DelayedError, type Job, RateLimitError, UnrecoverableError } from 'bullmq'
import type { JobLog } from './job-log.ts'

interface FailedRun {
  job: Job
  token: string | undefined
  item: JobItem
  log: JobLog
  cancelled: AbortSignal | undefined
  parent: AbortSignal | null | undefined
}

/** A job that is put off must not come straight back, again and again. */
const SHORTEST_DELAY = 1000

/** The job has put itself off. BullMQ knows these by name, or by message. */
const isWayOut = ({ name, message }: Error) =>
  /^(Delayed|Waiting|WaitingChildren)Error$/.test(name) || message === new RateLimitError().message

const forGood = (message: string, cause: unknown) => Object.assign(new UnrecoverableError(message), { cause })

export async function fail(cause: unknown, { job, token, item, log, cancelled, parent }: FailedRun): Promise<never> {
  const { error, kind, retryAfter } = item.judge(cause)
  const thrown = cause instanceof Error ? cause : new Error(error.message, { cause })
  // If that cannot be noted, a retry by hand only reports the doubt once more.
  await log.close(item.isInDoubt && !isWayOut(thrown)).catch(() => {})
  if (isWayOut(thrown)) throw cause
  if (item.isInDoubt) throw forGood(`IN_DOUBT: ${error.message}`, cause)
  // A shutdown is no failure of the job's, so it is left for another worker.
  const isShutDown = parent?.aborted && (cause === parent.reason || error.code === 'ABORTED')
  if (isShutDown || (kind === 'quota' && retryAfter !== undefined)) {
    await job.moveToDelayed(Date.now() + Math.max(retryAfter ?? 0, SHORTEST_DELAY), token)
    throw new DelayedError()
  }
  // A lost lock or a store that is away for a moment says nothing of the job.
  const isPassing = error.retryable || cancelled?.aborted || error.code === 'NOT_RECORDED' || error.code === 'JOB_LOST'
  throw isPassing || thrown.name === 'UnrecoverableError' ? thrown : forGood(error.message, cause)
}
