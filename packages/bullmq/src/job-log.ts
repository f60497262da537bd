// A job's records are lines of its own log, which is kept with it on every backend and removed with it. They are stored by
// users: a change to a line needs a new prefix, and this one must still be read.
import { createHash } from 'node:crypto'
import { PermanentError } from '@belay/core'
import type { WriteRecord, WriteStore } from '@belay/core/jobs'
import { type Job, Queue, type Worker } from 'bullmq'

const PREFIX = 'belay:1 '

/** `stalls` is how often the job had stalled by then, and `data` a hash of its data. */
type Line = { add: WriteRecord; stalls: number; data: string } | { remove: string } | { reported: true; stalls: number }

const hashOf = (data: unknown) =>
  createHash('sha256')
    .update(JSON.stringify(data) ?? '')
    .digest('hex')
    .slice(0, 16)

/** The worker, which a job keeps for itself. */
const workerOf = (job: Job) => (job as unknown as { queue: Worker }).queue

function parse(text: string): Line[] {
  if (text.startsWith(PREFIX)) return [JSON.parse(text.slice(PREFIX.length))]
  const version = /^belay:(\d+) \{/.exec(text)?.[1]
  if (!version) return []
  throw new PermanentError(`The job has a record of version ${version}, and this release of @belay/bullmq knows only 1`)
}

/** The records of one job, for one run of it. */
export class JobLog implements WriteStore {
  readonly #job: Job
  readonly #token: string | undefined
  readonly #log: Job['log']
  /** The lines of the records that stand. */
  readonly #standing = new Map<string, Extract<Line, { add: unknown }>>()
  #removing: Promise<unknown> = Promise.resolve()

  constructor(job: Job, token: string | undefined) {
    this.#job = job
    this.#token = token
    // Without `keepLogs`, which could push a record out.
    const { log } = job
    this.#log = (text) => log.call(Object.create(job, { opts: { value: {} } }), text)
  }

  /** What earlier runs have left that still counts. */
  async read(): Promise<WriteRecord[]> {
    const job = this.#job
    // A worker has all that this method needs, on each backend.
    const { logs } = await Queue.prototype.getJobLogs.call(workerOf(job), job.id as string)
    const lines = logs.flatMap(parse)
    let reported = new Set<string>()
    for (const line of lines) {
      if ('add' in line) this.#standing.set(line.add.id, line)
      else if ('remove' in line) this.#standing.delete(line.remove)
      // It comes back after its end only by hand, unless its worker died before that end was stored.
      else if (line.stalls >= job.stalledCounter) reported = new Set(this.#standing.keys())
    }
    for (const [id, { stalls, data }] of this.#standing) {
      // A job that works in steps has saved its progress in its data, and then put itself off.
      const isEarlierStep = stalls >= job.stalledCounter && data !== hashOf(job.data)
      if (reported.has(id) || isEarlierStep) await this.#forget(id)
    }
    return [...this.#standing.values()].map(({ add }) => add)
  }

  async add(record: WriteRecord): Promise<void> {
    const line = { add: record, stalls: this.#job.stalledCounter, data: hashOf(this.#job.data) }
    this.#standing.set(record.id, line)
    await this.#append(line)
  }

  remove({ id }: WriteRecord): void {
    this.#removing = Promise.allSettled([this.#removing, this.#forget(id)])
  }

  /** The record comes first and this second. So either the job's next holder sees the record, or this one stops. */
  async confirm(): Promise<void> {
    const { lockDuration = 30_000 } = workerOf(this.#job).opts
    if (await this.#job.extendLock(this.#token as string, lockDuration)) return
    throw new PermanentError('The write was not sent: this worker has lost the job', { code: 'JOB_LOST' })
  }

  /** The run is over. A job that `hasEnded` with records left will run again if someone retries it by hand. */
  async close(hasEnded: boolean): Promise<void> {
    await this.#removing
    if (hasEnded && this.#standing.size > 0) await this.#append({ reported: true, stalls: this.#job.stalledCounter })
  }

  /** Keeps the processor's own logging from pushing the records out. Gives the undo. */
  guard(): () => void {
    const job = this.#job
    const { log, clearLogs } = job
    job.log = (text) => (this.#standing.size > 0 ? this.#log(text) : log.call(job, text))
    job.clearLogs = async (keep) => (this.#standing.size > 0 ? undefined : clearLogs.call(job, keep))
    return () => {
      for (const name of ['log', 'clearLogs']) Reflect.deleteProperty(job, name)
    }
  }

  #forget(id: string): Promise<unknown> {
    this.#standing.delete(id)
    return this.#append({ remove: id })
  }

  #append(line: Line): Promise<unknown> {
    return this.#log(PREFIX + JSON.stringify(line))
  }
}
