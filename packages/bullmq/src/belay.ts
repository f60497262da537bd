import { type Limit, withSignal, withTimeout } from '@belay/core'
import { JobItem, waitOutOutages } from '@belay/core/jobs'
import type { Job } from 'bullmq'
import { fail } from './fail.ts'
import { JobLog } from './job-log.ts'

/** The options of `belay`. */
export interface BelayOptions {
  /** The time for one run of a job. Default: none. */
  timeout?: Limit | undefined
  /** A parent for every job, such as a shutdown signal. Default: none. */
  signal?: AbortSignal | null | undefined
  /** For how long the API remembers an `Idempotency-Key`. Default: 23 h. */
  keyLifetime?: Limit | undefined
  /** How long calls wait for an origin that has gone down. Default: 60 s. */
  maxOutage?: Limit | undefined
}

/** What a processor is given beside its job. */
export interface JobContext {
  /** Aborts on `cancelJob`, at `timeout` and with the parent signal. It is also the ambient one. */
  signal: AbortSignal
  /** Await it before a write that Belay cannot see, as to a database. The job is then in doubt unless it succeeds. */
  willWrite(): Promise<void>
  /** The token of the job's lock, which `moveToDelayed` and its like take. */
  token: string | undefined
}

function readOptions({ timeout, signal, keyLifetime, maxOutage = 60_000, ...unknown }: BelayOptions) {
  const [misspelt] = Object.entries(unknown).find(([, value]) => value !== undefined) ?? []
  if (misspelt) throw new TypeError(`belay has no option ${misspelt}; it takes timeout, signal, keyLifetime, maxOutage`)
  if (signal && typeof signal.addEventListener !== 'function')
    throw new TypeError('belay.signal must be an AbortSignal')
  const duration = (value: unknown, name: string) => {
    if (value === undefined || (typeof value === 'number' && value >= 0)) return value
    if (value === false) return Infinity
    throw new (typeof value === 'number' ? RangeError : TypeError)(`belay.${name} must be a number, 0 or more`)
  }
  return {
    signal,
    timeout: duration(timeout, 'timeout'),
    keyLifetime: duration(keyLifetime, 'keyLifetime'),
    maxOutage: duration(maxOutage, 'maxOutage') as number,
  }
}

/**
 * Wraps a processor, so that a job whose worker dies never repeats a write that may have been done: it fails with
 * `IN_DOUBT` instead. A permanent failure is not retried, and a spent quota delays the job.
 *
 * @example new Worker('contacts', belay((job) => api.post('/contacts', { json: job.data })), { connection })
 */
// biome-ignore lint/suspicious/noExplicitAny: BullMQ's own default, so that `job.data` needs no annotation
export function belay<Data = any, Result = any, Name extends string = string>(
  processor: (job: Job<Data, Result, Name>, context: JobContext) => Result | PromiseLike<Result>,
  options: BelayOptions = {},
): (job: Job<Data, Result, Name>, token?: string, cancelled?: AbortSignal) => Promise<Result> {
  if (typeof processor !== 'function') throw new TypeError('belay takes the processor first: belay(processor, options)')
  const { timeout, signal: parent, keyLifetime, maxOutage } = readOptions(options)
  const bePatient = waitOutOutages({ maxOutage })

  // BullMQ passes its signal only to a function that declares three parameters.
  return async function belay(job, token, cancelled) {
    const log = new JobLog(job, token)
    const id = JSON.stringify([job.queueQualifiedName, job.id, job.timestamp])
    const item = new JobItem({ id, store: log, earlier: await log.read(), keyLifetime })
    const work = ({ signal }: { signal: AbortSignal }) => {
      bePatient()
      return item.run((willWrite) => processor(job, { signal, willWrite, token }))
    }
    const unguard = log.guard()
    // It also sets aside the context in which the worker was made.
    const running = withSignal(cancelled ?? new AbortController().signal, () =>
      withTimeout(work, { timeout, signal: parent }),
    )
    const [outcome] = await Promise.allSettled([running])
    item.close()
    unguard()
    if (outcome.status === 'rejected') return fail(outcome.reason, { job, token, item, log, cancelled, parent })
    // The job is done, whether or not that can be noted.
    await log.close(true).catch(() => {})
    return outcome.value
  }
}
