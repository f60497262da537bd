import type { Call } from '../call/call.ts'

/** What a job's item does about the requests that it sends. Only code inside a job has one, and so pays for it. */
export interface ItemWrites {
  /** An `Idempotency-Key` for `call` that is the same in every run. */
  keyFor(call: Call): Promise<string>
  /** Holds a write until that is on record. Gives the way to take the record back. */
  hold(call: Call): Promise<() => void>
}
