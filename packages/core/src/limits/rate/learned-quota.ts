import type { Quota } from '../../verdict/quota-headers.ts'
import { Allowance, ROUNDING } from './allowance.ts'
import type { Feedback } from './feedback.ts'
import { Overflow, type Sent } from './overflow.ts'
import { Pace, type Tally } from './pace.ts'

// Decides when the next request may be sent against a quota that nobody has told us. It has no clock and no queue.
//
// It assumes that a refusal holds for every request on the quota, and that refusals come back at a steady speed.

/** A request under way. */
export interface QuotaTicket extends Sent {
  readonly tally: Tally
  /** The origin's counts had promised room for it. */
  readonly hadRoom: boolean
  /** The origin had said that it would refuse it. */
  readonly isProbe: boolean
}

const MAX_QUOTAS = 8
/** The bounds of a pause whose length the origin does not name. Some limiters count refusals, so probes must thin out. */
const SHORTEST_GUESS = 100
const LONGEST_GUESS = 15_000
/** Each request that is accepted leaves this much of the memory of a run of refusals. */
const FADE = 0.9
/** A request sent to learn the count holds up the next for this long at most. */
const PROBE_WAIT = 250
/** The bounds of the wait before a spent quota may be asked whether it really is. */
const FIRST_CHECK = 2000
const LONGEST_CHECK = 60_000
/** After so many runs of refusals that the counts did not foretell, there is a limit that they do not show. */
const HIDDEN_LIMIT = 2
/** A client that has been refused for this long starts slowly, even if it has never been let in. */
const LONG_RUN = 5000
/** Others may have taken the room each time, so a long wait in the dark ends with these many tries in quick succession. */
const LAST_TRIES = 6

const FULL_AFTER = 2
const FULL_WAIT = 1000

const NO_PAUSE = { from: -Infinity, until: -Infinity, roundTrip: 0, explained: false }

export class LearnedQuota {
  /** For how long every request has been refused, as of the last refusal. */
  refusedFor = 0
  inFlight = 0
  /** When a request may test the origin's word that the quota is spent. */
  checkAt = Infinity
  readonly #learns: boolean
  readonly #random: () => number
  readonly #pace = new Pace()
  readonly #overflow = new Overflow()
  #allowances: Allowance[] = []
  #lastSentAt = -Infinity
  #sent = 0
  /** What is remembered of the longest recent run of refusals that has ended in a pass. */
  #lastRun = 0
  /** How many refusals that named no time have come since a long wait ran out. */
  #overdue = 0
  #retryAt = 0
  #checkInterval = FIRST_CHECK
  #unforetoldRuns = 0
  /** How many 503s have come in a row while other requests were under way. */
  #turnedAway = 0
  /** The latest pause. It is `explained` if following the origin's counts would have avoided it. */
  #pause = { ...NO_PAUSE }

  /** One that `learns` nothing only pauses after a refusal. */
  constructor({ learns = true, random = Math.random } = {}) {
    this.#learns = learns
    this.#random = random
  }

  /** Requests a second, as far as is known. */
  get rate(): number {
    return 1000 * Math.min(this.#pace.rate, ...this.#allowances.map((each) => each.rate))
  }

  /** The origin has said that it will refuse everything until then. */
  get closedUntil(): number {
    return Math.max(this.#retryAt, this.#spentUntil)
  }

  /** The same, less what may be only the rounding of a reset. */
  get surelyClosedUntil(): number {
    return Math.max(this.#retryAt, this.#spentUntil - ROUNDING)
  }

  /** The same as `closedUntil`, or our guess after a refusal that named no time. */
  get pausedUntil(): number {
    return Math.max(this.closedUntil, this.#pause.until)
  }

  /** Whether requests keep to a learned pace. Counts that show plenty of room outrank it. */
  get isPaced(): boolean {
    if (!this.#learns || this.#pace.rate === Infinity) return false
    const counts = this.#allowances.filter((each) => each.remaining < Infinity)
    return this.#unforetoldRuns >= HIDDEN_LIMIT || counts.length === 0 || !counts.every((each) => each.isPlentiful)
  }

  /** When the next request may go. Ask again after each answer. */
  get opensAt(): number {
    let time = Math.max(this.#pause.until, this.isPaced && !this.#hasLastTries ? this.#pace.nextAt : 0)
    // Until a request is accepted again, each gets the time to be refused before the next follows it.
    if (this.refusedFor > 0) time = Math.max(time, this.#lastSentAt + 2 * this.#pause.roundTrip)
    // An origin that turns requests away while it works on others may be full, and has room again when one is done.
    if (this.#turnedAway >= FULL_AFTER) time = Math.max(time, this.#lastSentAt + FULL_WAIT)
    for (const allowance of this.#allowances) {
      const isProbing = this.inFlight > 0 && this.inFlight >= allowance.remaining
      time = Math.max(time, allowance.opensAt(this.inFlight), isProbing ? this.#lastSentAt + PROBE_WAIT : 0)
    }
    return time
  }

  /** Whether every request has been refused for longer than a caller will bear. */
  hasRefusedFor(maxWait: number): boolean {
    return this.refusedFor > this.#patience(maxWait) && !this.#hasLastTries
  }

  send(now: number): QuotaTicket {
    // Nobody has asked for a while, so nobody knows that the origin went on refusing.
    if (this.refusedFor > 0 && now > this.opensAt + LONGEST_GUESS) this.refusedFor = this.#lastRun = 0
    const isProbe = now < this.closedUntil
    if (isProbe) this.#checkInterval = Math.min(LONGEST_CHECK, 2 * this.#checkInterval)
    if (isProbe) this.checkAt = now + this.#checkInterval
    this.#lastSentAt = now
    this.inFlight++
    const hadRoom = this.#allowances.some((each) => each.remaining > 0)
    return { sentAt: now, index: this.#sent++, tally: this.#pace.count(now), hadRoom, isProbe }
  }

  /** Call once for each ticket, with no `feedback` if no response came, or it was not about this quota. */
  settle(ticket: QuotaTicket, now: number, feedback?: Feedback): void {
    this.inFlight--
    if (!feedback || feedback.refused || feedback.unavailable) ticket.tally.count--
    this.#turnedAway = feedback?.unavailable && this.inFlight > 0 ? this.#turnedAway + 1 : 0
    if (feedback) this.#learn(ticket, now, feedback)
  }

  /** Takes in the answer to a request that had no ticket, since it was not known to be on this quota. */
  overhear(sentAt: number, now: number, feedback: Feedback): void {
    this.#learn({ sentAt, index: this.#sent++, hadRoom: false, isProbe: false }, now, feedback)
  }

  /** Drops the pace, when the refusals that it came from turn out to have had another cause. */
  forgetPace(): void {
    this.#pace.forget()
  }

  /** A quota that has just let a request in after a long run is not closed, but shared by many. Each must ask rarely. */
  get #isCrowded(): boolean {
    return this.#lastRun > LONG_RUN / 2
  }

  /** In a crowd, someone is always unlucky for a while. */
  #patience(maxWait: number): number {
    return this.#isCrowded ? 3 * maxWait : maxWait
  }

  get #hasLastTries(): boolean {
    return this.refusedFor > 0 && this.#overdue > 0 && this.#overdue <= LAST_TRIES
  }

  get #spentUntil(): number {
    return this.#allowances.reduce((last, each) => (each.remaining === 0 ? Math.max(last, each.resetAt) : last), 0)
  }

  #learn(ticket: Omit<QuotaTicket, 'tally'>, now: number, feedback: Feedback): void {
    const { refused, unavailable, quotas } = feedback
    const isDisproved = ticket.isProbe && !refused && !unavailable
    if (isDisproved) this.#reopen()
    const wasClosed = now < this.closedUntil
    this.#readCounts(this.#learns || refused ? quotas : [], ticket.sentAt, now)
    if (refused) this.#backOff(ticket, now, feedback)
    else if (unavailable) this.#slowDown(ticket, now)
    else this.#accept(ticket.sentAt, now, quotas)
    if (wasClosed || now >= this.closedUntil) return
    this.#checkInterval = FIRST_CHECK
    this.checkAt = isDisproved ? now : now + FIRST_CHECK
  }

  #reopen(): void {
    this.#allowances = []
    this.#retryAt = 0
    this.#pause = { ...NO_PAUSE }
    this.#pace.reset()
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

  #accept(sentAt: number, now: number, quotas: Quota[]): void {
    this.#overflow.passed(sentAt, now)
    if (sentAt >= this.#pause.until) {
      this.#lastRun = Math.max(this.refusedFor, this.#lastRun) * FADE
      this.refusedFor = 0
      if (this.#pause.explained && quotas.length > 0) this.#pace.forget()
    } else if (sentAt <= this.#pause.from && quotas.every(({ remaining }) => remaining !== 0)) {
      // It has outlasted a refusal, which may so have been for too many at once.
      this.checkAt = now
    }
  }

  #slowDown(request: Sent, now: number): void {
    const advice = this.#overflow.failed(request, now, this.#pace.rate)
    if (advice?.rate === Infinity) this.#pace.forget()
    else if (advice) {
      this.#unforetoldRuns = HIDDEN_LIMIT
      this.#pace.keepTo(advice.rate, now, Math.min(60, 4 * advice.passed))
    }
  }

  #backOff({ sentAt, hadRoom }: Omit<QuotaTicket, 'tally'>, now: number, feedback: Feedback): void {
    const { retryAfter = 0, quotas, maxWait = Infinity } = feedback
    // The requests that were under way when a pause began are refused for the same reason, and count as one.
    if (sentAt >= this.#pause.until) {
      const roundTrip = Math.max(1, now - sentAt)
      const isSpent = quotas.some(({ remaining, reset }) => remaining === 0 && reset !== undefined)
      if (this.refusedFor === 0) {
        this.#pace.beginRun(now)
        const isRecent = now - this.#pause.until < LONGEST_CHECK
        this.#unforetoldRuns = (isRecent ? this.#unforetoldRuns : 0) + (isSpent && !hadRoom ? 0 : 1)
      }
      this.refusedFor += this.refusedFor === 0 ? roundTrip : now - this.#pause.from
      const isOverdue = this.refusedFor > Math.max(LONG_RUN, this.#patience(maxWait))
      this.#overdue = isOverdue && !retryAfter && !isSpent ? this.#overdue + 1 : 0
      this.#pause = { from: now, until: now + this.#guess(maxWait), roundTrip, explained: isSpent && !hadRoom }
    }
    this.#retryAt = Math.max(this.#retryAt, now + retryAfter)
    this.#pause.until = Math.max(this.#pause.until, this.#retryAt)
    const lostTime = Math.min(retryAfter, ROUNDING) + this.#pause.roundTrip
    const pause = this.refusedFor + this.pausedUntil - now
    this.#pace.learn(Math.max(now, this.closedUntil - ROUNDING), lostTime, pause, this.refusedFor > LONG_RUN)
  }

  /** A long guess is spread, or processes that were refused together would come back together, and only one pass. */
  #guess(maxWait: number): number {
    const timeLeft = this.hasRefusedFor(maxWait) ? Infinity : this.#patience(maxWait) - this.refusedFor
    const refusedFor = Math.max(this.refusedFor, this.#isCrowded ? this.#lastRun : 0)
    const spread = refusedFor > ROUNDING ? 0.5 + this.#random() : 1
    return Math.max(SHORTEST_GUESS, Math.min(spread * Math.min(LONGEST_GUESS, refusedFor / 2), timeLeft))
  }
}
