import type { ErrorDescription } from '../verdict/describe-error.ts'

/** That a write is about to leave. It holds nothing of the request but hashes. */
export interface WriteRecord {
  readonly id: string
  /** When it was made, in epoch milliseconds. */
  readonly time: number
  /** A hash of the write's `Idempotency-Key`. A record without one puts its item in doubt. */
  readonly key?: string | undefined
  /** A hash of a keyed write's method and route. */
  readonly route?: string | undefined
}

/** Where an item's records are kept. */
export interface WriteStore {
  /** Resolves when the record would survive a crash. The write is held until then, and not sent if it rejects. */
  add(record: WriteRecord): PromiseLike<void>
  /** There is proof that the write did nothing. If this is lost, an item is only in doubt needlessly. */
  remove(record: WriteRecord): void
  /** Asked last before any write leaves, one that needs no record too. It may refuse by rejecting. */
  confirm?(): PromiseLike<void>
}

/** The options of `JobItem`. */
export interface JobItemOptions {
  /** Names the job and the item. It must be the same in every run, and differ from that of any other. */
  id: string
  store: WriteStore
  /** What earlier runs have left on record. Default: nothing. */
  earlier?: readonly WriteRecord[] | undefined
  /** For how long the API remembers a key. Default: 23 h. */
  keyLifetime?: number | undefined
}

/** What a failure means for an item. */
export interface ItemFailure {
  /** Its `retryable` goes by the item's records. */
  error: ErrorDescription
  /** `outage`: the origin seems to be down. `auth`: a 401, or the sign-in failed. `quota`: a limit is spent. */
  kind: 'outage' | 'auth' | 'quota' | 'other'
  /** Milliseconds until a quota resets, where known. */
  retryAfter: number | undefined
}

/** The options of `waitOutOutages`. */
export interface OutageOptions {
  maxOutage: number
  /** Makes the calls wait for an origin that has never answered too. It is told when `maxOutage` has passed, and they are then not sent. */
  onOver?: (() => void) | undefined
  /** Told when a call begins to wait. Gives a way to ask whether any still does. */
  onWait?: ((reason: string, isWaiting: () => boolean) => void) | undefined
}
