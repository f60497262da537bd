import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { BatchOptions, Limit } from '@belay/core'
import type { JobKey, JournalEntry } from './entry.ts'

/** What a worker is given beside its item. */
export interface JobContext {
  /** Also the ambient signal. */
  signal: AbortSignal
  /** Counted from 1, within this run. */
  attempt: number
  /** The item's place in the source. */
  index: number
  /** Await it before a write that Belay cannot see, as to a database. The item is then in doubt unless it succeeds. */
  willWrite(): Promise<void>
}

/** Handles one item. Its value is stored as JSON. */
export type JobWorker<Item> = (item: Item, context: JobContext) => unknown

/** The options of `runJob`: those of `batch`, and these. */
export interface JobOptions<Item> extends Omit<BatchOptions<Item>, 'key'> {
  /** The SQLite file that remembers the job. One run at a time may use it. */
  journal: string | URL
  /** Names an item in every run. */
  key: (item: Item, index: number) => JobKey
  /** Which of an earlier run's failed and in-doubt items to run again. Default: the `retryable` failures. */
  redo?: ((entry: JournalEntry) => boolean | PromiseLike<boolean>) | undefined
  /** How long to wait for an origin that is down, or has not answered yet. The run then stops. Default: 15 min. */
  maxOutage?: Limit | undefined
  /** How long items in flight have to finish after a stop. Default: 10 s. */
  grace?: Limit | undefined
  /** For how long the API remembers an `Idempotency-Key`. Default: 23 h. */
  keyLifetime?: Limit | undefined
  /** Whether SIGINT and SIGTERM are a `stop` while it runs. Default: true. */
  signals?: boolean | undefined
  /** Whether to show progress on stderr. Default: if that is a terminal. */
  progress?: boolean | undefined
}

/** Counts over the source's items, earlier runs included. */
export interface JobSummary {
  /** Every item has succeeded. */
  ok: boolean
  /** The run was stopped before its end. */
  aborted: boolean
  succeeded: number
  failed: number
  inDoubt: number
  /** Items whose key had come already in this run. They were not run. */
  duplicates: number
}

export function pathOf(journal: unknown, name: string): string {
  if (journal instanceof URL) return fileURLToPath(journal)
  if (typeof journal === 'string' && journal !== '') return resolve(journal)
  throw new TypeError(`${name} must be the path of a file`)
}

function duration(value: unknown, name: string): number {
  if (value === false) return Infinity
  if (typeof value === 'number' && value >= 0) return value
  throw new (typeof value === 'number' ? RangeError : TypeError)(`runJob.${name} must be a number, 0 or more`)
}

export function assertType(value: unknown, type: 'function' | 'boolean', name: string): void {
  if (typeof value !== type) throw new TypeError(`${name} must be a ${type}, not ${typeof value}`)
}

const isRetryable = ({ status, error }: JournalEntry) => status === 'failed' && error.retryable

/** What is left in `forBatch` is checked by the batch. */
export function readJobOptions<Item>(options: JobOptions<Item>) {
  if (typeof options !== 'object' || !options)
    throw new TypeError('runJob takes an options object, with a journal and a key')
  const { journal, key, redo = isRetryable, maxOutage = 900_000, keyLifetime, grace = 10_000, ...rest } = options
  const { signals = true, progress = process.stderr.isTTY === true, onProgress = () => {}, stop, ...forBatch } = rest
  for (const [name, value] of Object.entries({ key, redo, onProgress })) assertType(value, 'function', `runJob.${name}`)
  for (const [name, value] of Object.entries({ signals, progress })) assertType(value, 'boolean', `runJob.${name}`)
  if (stop && typeof stop.addEventListener !== 'function') throw new TypeError('runJob.stop must be an AbortSignal')
  return {
    path: pathOf(journal, 'runJob.journal'),
    maxOutage: duration(maxOutage, 'maxOutage'),
    keyLifetime: keyLifetime === undefined ? undefined : duration(keyLifetime, 'keyLifetime'),
    key,
    redo,
    signals,
    progress,
    onProgress,
    stop,
    forBatch: { ...forBatch, grace },
  }
}

export type JobSettings<Item> = ReturnType<typeof readJobOptions<Item>>
