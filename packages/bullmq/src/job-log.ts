// A job's records are lines of its own log, which is kept with it on every backend and removed with it. They are stored by
// users: a change to a line needs a new prefix, and this one must still be read.
import { PermanentError } from '@belay/core'
import type { WriteRecord, WriteStore } from '@belay/core/jobs'
import { type Job, Queue, type Worker } from 'bullmq'

const PREFIX = 'belay:1 '

/** `stalls` and `attempts` are the job's counts at the time. `saved` follows an `updateData`, and `reported` is the job's end. */
type Line =
  | { add: WriteRecord }
  | { remove: string }
  | { saved: true; stalls: number; attempts: number }
  | { reported: true; stalls: number }

/** The worker, which a job keeps for itself. */
const workerOf = (job: Job) => (job as unknown as { queue: Worker }).queue

function parse(text: string): Line[] {
  if (text.startsWith(PREFIX)) return [JSON.parse(text.slice(PREFIX.length))]
  const version = /^belay:(\d+) \{/.exec(text)?.[1]
  if (!version) return []
  throw new PermanentError(`The job has a record of version ${version}, and this release of @belay/bullmq knows only 1`)
}

/** Whether the job has come back in a way that makes the records before `line` a thing of the past. */
function closesRecords(line: Extract<Line, { stalls: number }>, job: Job): boolean {
  if (line.stalls < job.stalledCounter) return false
  // It has saved a step and put itself off, which spends no attempt. Or it was retried by hand, which clears the reason.
  return 'saved' in line ? line.attempts === job.attemptsMade : !job.failedReason
}

/** The records of one job, for one run of it. */
export class JobLog implements WriteStore {
  readonly #job: Job
  readonly #token: string | undefined
  readonly #log: Job['log']
  readonly #standing = new Map<string, WriteRecord>()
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
    let past: string[] = []
    for (const line of logs.flatMap(parse)) {
      if ('add' in line) this.#standing.set(line.add.id, line.add)
      else if ('remove' in line) this.#standing.delete(line.remove)
      else if (closesRecords(line, job)) past = [...this.#standing.keys()]
    }
    for (const id of past) if (this.#standing.has(id)) await this.#forget(id)
    return [...this.#standing.values()]
  }

  async add(record: WriteRecord): Promise<void> {
    this.#standing.set(record.id, record)
    await this.#append({ add: record })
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
    if (!hasEnded || this.#standing.size === 0) return
    // A job that has moved itself, and has not thrown to say so, will come back unasked.
    await this.confirm()
    await this.#append({ reported: true, stalls: this.#job.stalledCounter })
  }

  /** Keeps the processor's own logging from pushing the records out, and notes when it saves a step. Gives the undo. */
  guard(): () => void {
    const job = this.#job
    const { log, clearLogs, updateData } = job
    job.log = (text) => (this.#standing.size > 0 ? this.#log(text) : log.call(job, text))
    job.clearLogs = async (keep) => (this.#standing.size > 0 ? undefined : clearLogs.call(job, keep))
    job.updateData = async (data) => {
      await updateData.call(job, data)
      if (this.#standing.size > 0)
        await this.#append({ saved: true, stalls: job.stalledCounter, attempts: job.attemptsMade })
    }
    return () => {
      for (const name of ['log', 'clearLogs', 'updateData']) Reflect.deleteProperty(job, name)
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
