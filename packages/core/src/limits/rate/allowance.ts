// Follows one quota that an origin counts down in its headers.
//
// It assumes that a spent quota has more by its reset, but not that it is whole then: one request goes first, and its
// answer tells.
import type { Quota } from '../../verdict/quota-headers.ts'

/** APIs round a time up to this. */
export const ROUNDING = 1000
/** A bucket that refills steadily is given this long to do so, if it would take longer to fill. */
const REFILL_WAIT = 3000
export const SHALLOW = 20

export class Allowance {
  remaining = Infinity
  resetAt = 0
  #highest = 0
  #plentifulSince = Infinity
  #longestReset = 0
  #updatedAt = -Infinity
  /** The last reset that has passed. */
  #windowStart = -Infinity
  #hasRunOut = false

  /** Requests a millisecond, roughly. It is only reported. */
  get rate(): number {
    return (this.#highest + 1) / this.#longestReset
  }

  /** Whether more than half of it has been left for a while. Others who share it soon use up a fresh window. */
  get isPlentiful(): boolean {
    return this.#updatedAt - this.#plentifulSince >= ROUNDING / 2
  }

  /** When a request may join the `inFlight` that the count may not include yet. */
  opensAt(inFlight: number): number {
    const room = this.remaining - inFlight
    if (room < 1) return this.resetAt
    // A near reset may be mostly rounding. So where the quota is what limits the work, the last request is held back,
    // to notice a refill that comes sooner. A shallow quota may be a bucket that fills in a moment, so there the one
    // before it looks sooner still.
    const heldBack = this.#highest < SHALLOW ? 2 : 1
    const left = this.resetAt - this.#updatedAt
    return this.#hasRunOut && room <= heldBack && left <= 2 * ROUNDING ? this.#updatedAt + left / (2 * room ** 2) : 0
  }

  /** Takes in the count that came at `now`, in answer to a request sent at `sentAt`. */
  update(quota: Quota, sentAt: number, now: number): void {
    let { remaining = Infinity, reset = 0, limit } = quota
    if (!quota.countsRequests && remaining > 0) remaining = Infinity
    if (quota.countsRequests && quota.refills && limit) reset = Math.min(reset, Math.max(REFILL_WAIT, reset / limit))

    if (this.#updatedAt < this.resetAt && this.resetAt <= now) this.#windowStart = this.resetAt
    // Answers overtake each other. A higher count is surely newer only if its request left after the last one came.
    const hasFallen = remaining < this.remaining
    if (sentAt < (hasFallen ? this.#windowStart : this.#updatedAt)) return

    // Of two roundings of one instant, the earlier is nearer the truth.
    const isSameReset = hasFallen && now < this.resetAt && Math.abs(now + reset - this.resetAt) < ROUNDING
    this.resetAt = isSameReset ? Math.min(this.resetAt, now + reset) : now + reset
    this.remaining = remaining
    this.#hasRunOut ||= remaining === 0
    this.#highest = Math.max(this.#highest, remaining)
    this.#plentifulSince = remaining > (limit ?? this.#highest) / 2 ? Math.min(this.#plentifulSince, now) : Infinity
    this.#longestReset = Math.max(this.#longestReset, reset)
    this.#updatedAt = now
  }
}
