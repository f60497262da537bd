// Four ways to run a job so that it can go on after its process has died.
import { appendFileSync, closeSync, openSync, readFileSync } from 'node:fs'
import { belay } from '@belay/bullmq'
import { batchStream } from '@belay/core'
import { readJournal, runJob } from '@belay/jobs'
import { pause } from '@belay/testkit'
import { type Job, type Processor, Queue, Worker } from 'bullmq'

/** Where a job keeps its state: a file, or the queue of that name on a Redis. */
export interface Place {
  file: string
  queue: string
  port: number
}

type Work = (id: number) => Promise<unknown>

export interface Runner {
  /** What is done once, before any process starts on the job. */
  fill?(place: Place, count: number): Promise<void>
  /** Works until nothing is left. A queue has its ids already. */
  run(place: Place, ids: Iterable<number>, work: Work, concurrency: number): Promise<void>
  outcome(place: Place): Promise<{ done: number[]; inDoubt: number[] }>
}

export function* upTo(count: number) {
  for (let id = 0; id < count; id++) yield id
}

const finishedIn = (file: string) =>
  readFileSync(file, { encoding: 'utf8', flag: 'a+' }).split('\n').slice(0, -1).map(Number)

const withFile: Runner = {
  async run({ file }, ids, work, concurrency) {
    const finished = new Set(finishedIn(file))
    const left = Iterator.from(ids).filter((id) => !finished.has(id))
    const log = openSync(file, 'a')
    const worker = (id: number) => work(id).then(() => appendFileSync(log, `${id}\n`))
    for await (const _ of batchStream(left, worker, { concurrency }));
    closeSync(log)
  },
  outcome: async ({ file }) => ({ done: finishedIn(file), inDoubt: [] }),
}

const withJournal: Runner = {
  async run({ file }, ids, work, concurrency) {
    await runJob(ids, (id) => work(id), { journal: file, key: (id) => id, concurrency, progress: false })
  },
  async outcome({ file }) {
    const entries = await Array.fromAsync(readJournal(file))
    const having = (wanted: string) => entries.filter(({ status }) => status === wanted).map(({ key }) => Number(key))
    return { done: having('succeeded'), inDoubt: having('in-doubt') }
  },
}

const connectionTo = ({ port }: Place) => ({ connection: { host: '127.0.0.1', port } })

async function usingQueue<T>(place: Place, use: (queue: Queue<number>) => Promise<T>): Promise<T> {
  const queue = new Queue<number>(place.queue, connectionTo(place))
  return use(queue).finally(() => queue.close())
}

/** A dead worker is noticed in seconds, and a job may be cut off by any number of kills. */
const STALLS = { lockDuration: 2000, stalledInterval: 500, maxStalledCount: 100 }
const RETRIES = { attempts: 5, backoff: { type: 'exponential', delay: 1000 } }

const onQueue = (processor: (work: Work) => Processor<number>): Runner => ({
  fill: (place, count) =>
    usingQueue(place, async (queue) => {
      await queue.addBulk(Array.from(upTo(count), (data) => ({ name: 'item', data, opts: RETRIES })))
    }),
  run: (place, _ids, work, concurrency) =>
    usingQueue(place, async (queue) => {
      const worker = new Worker(place.queue, processor(work), { ...connectionTo(place), ...STALLS, concurrency })
      while (await queue.getJobCountByTypes('waiting', 'active', 'delayed', 'prioritized')) await pause(20)
      await worker.close()
    }),
  outcome: (place) =>
    usingQueue(place, async (queue) => {
      const idsOf = (jobs: Job<number>[]) => jobs.map(({ data }) => data)
      const inDoubt = (await queue.getFailed()).filter(({ failedReason }) => failedReason?.includes('IN_DOUBT'))
      return { done: idsOf(await queue.getCompleted()), inDoubt: idsOf(inDoubt) }
    }),
})

export const runners = {
  '`batch` with a file of ids': withFile,
  'plain BullMQ': onQueue((work) => (job) => work(job.data)),
  '`runJob`': withJournal,
  '`@belay/bullmq`': onQueue((work) => belay((job: Job<number>) => work(job.data))),
}

export type RunnerName = keyof typeof runners
export const RUNNERS = Object.keys(runners) as RunnerName[]
export const isBelays = (name: RunnerName) => name === '`runJob`' || name === '`@belay/bullmq`'
