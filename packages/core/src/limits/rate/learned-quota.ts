// Decides when the next request may be sent against a quota that nobody has told us. It has no clock and no queue.
//
// It assumes that a refusal holds for every request on the quota, and that refusals come back at a steady speed.
import type { Quota } from '../../verdict/quota-headers.ts'
import { Allowance, ROUNDING } from './allowance.ts'
import { Pace, type Tally } from './pace.ts'

/** A request under way. */
export interface QuotaTicket {
  readonly sentAt: number
  readonly tally: Tally
  /** The origin's counts had promised room for it. */
  readonly hadRoom: boolean
}

/** What a response says of the quota. */
export interface Feedback {
  refused: boolean
  retryAfter: number | undefined
  quotas: Quota[]
  /** For how long the caller will bear refusals. A guessed pause ends in time for a last try. */
  maxWait?: number
}

const MAX_QUOTAS = 8
/** The bounds of a pause whose length the origin does not name. */
const SHORTEST_GUESS = 100
const LONGEST_GUESS = 5000
/** A request sent to learn the count holds up the next for this long at most. */
const PROBE_WAIT = 250

export class LearnedQuota {
  /** For how long every request has been refused, as of the last refusal. */
  refusedFor = 0
  readonly #pace = new Pace()
  readonly #allowances: Allowance[] = []
  #inFlight = 0
  #lastSentAt = -Infinity
  #retryAt = 0
  /** The latest pause. It is `explained` if following the origin's counts would have avoided it. */
  #pause = { from: -Infinity, until: -Infinity, roundTrip: 0, explained: false }

  /** Requests a second, as far as is known. */
  get rate(): number {
    return 1000 * Math.min(this.#pace.rate, ...this.#allowances.map((each) => each.rate))
  }

  /** The origin has said that it will refuse everything until then. */
  get closedUntil(): number {
    return Math.max(this.#retryAt, ...this.#allowances.map((each) => (each.remaining === 0 ? each.resetAt : 0)))
  }

  /** The same, or our guess after a refusal that named no time. */
  get pausedUntil(): number {
    return Math.max(this.closedUntil, this.#pause.until)
  }

  /** When the next request may go. Ask again after each answer. */
  get opensAt(): number {
    let time = Math.max(this.#pause.until, this.#pace.nextAt)
    // Until a request is accepted again, each gets the time to be refused before the next follows it.
    if (this.refusedFor > 0) time = Math.max(time, this.#lastSentAt + 2 * this.#pause.roundTrip)
    for (const allowance of this.#allowances) {
      const isProbing = this.#inFlight > 0 && this.#inFlight >= allowance.remaining
      time = Math.max(time, allowance.opensAt(this.#inFlight), isProbing ? this.#lastSentAt + PROBE_WAIT : 0)
    }
    return time
  }

  send(now: number): QuotaTicket {
    // Nobody has asked for a while, so nobody knows that the origin went on refusing.
    if (this.refusedFor > 0 && now > this.opensAt + LONGEST_GUESS) this.refusedFor = 0
    this.#lastSentAt = now
    this.#inFlight++
    const hadRoom = this.#allowances.some((each) => each.remaining > 0)
    return { sentAt: now, tally: this.#pace.count(now), hadRoom }
  }

  /** Call once for each ticket, with no `feedback` if no response came. */
  settle(ticket: QuotaTicket, now: number, feedback?: Feedback): void {
    this.#inFlight--
    if (!feedback) return
    this.#readCounts(feedback.quotas, ticket.sentAt, now)
    if (feedback.refused) this.#backOff(ticket, now, feedback)
    else if (ticket.sentAt >= this.#pause.until) {
      this.refusedFor = 0
      if (this.#pause.explained && feedback.quotas.length > 0) this.#pace.forget()
    }
  }

  #readCounts(quotas: Quota[], sentAt: number, now: number): void {
    for (const [index, quota] of quotas.slice(0, MAX_QUOTAS).entries()) {
      this.#allowances[index] ??= new Allowance()
      this.#allowances[index].update(quota, sentAt, now)
    }
    // A count that is no longer sent holds until its reset.
    while (this.#allowances.length > quotas.length && (this.#allowances.at(-1)?.resetAt ?? 0) <= sentAt) {
      this.#allowances.pop()
    }
  }

  #backOff({ sentAt, tally, hadRoom }: QuotaTicket, now: number, feedback: Feedback): void {
    const { retryAfter = 0, quotas, maxWait = Infinity } = feedback
    tally.count--
    // The requests that were under way when a pause began are refused for the same reason, and count as one.
    if (sentAt >= this.#pause.until) {
      const roundTrip = Math.max(1, now - sentAt)
      if (this.refusedFor === 0) this.#pace.beginRun(now)
      this.refusedFor += this.refusedFor === 0 ? roundTrip : now - this.#pause.from
      const timeLeft = this.refusedFor > maxWait ? Infinity : maxWait - this.refusedFor
      const guess = Math.max(SHORTEST_GUESS, Math.min(LONGEST_GUESS, this.refusedFor / 2, timeLeft))
      const explained = !hadRoom && quotas.some(({ remaining, reset }) => remaining === 0 && reset !== undefined)
      this.#pause = { from: now, until: now + guess, roundTrip, explained }
    }
    this.#retryAt = Math.max(this.#retryAt, now + retryAfter)
    this.#pause.until = Math.max(this.#pause.until, this.#retryAt)
    const lostTime = Math.min(retryAfter, ROUNDING) + this.#pause.roundTrip
    const pause = this.refusedFor + this.pausedUntil - now
    this.#pace.learn(Math.max(now, this.closedUntil - ROUNDING), lostTime, pause)
  }
}
