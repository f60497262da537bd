// Decides whether an origin is down, and when it may be asked again. It has no clock and no queue.
//
// It assumes that failures are the origin's, and not the calls' own, when enough different calls meet them in a row.

/** A request under way. */
export interface OutageTicket {
  readonly sentAt: number
}

/** A failure that may mean an outage. */
export interface Failure {
  /** It proves the outage alone, as a refused connection does. */
  isProof: boolean
  /** Tells its call from others. */
  callId: number
  /** A call that goes on failing while others pass says nothing of the origin, so its later attempts do not count. */
  isFirstAttempt: boolean
  /** It cost a write that cannot be sent again. */
  lostWrite: boolean
  retryAfter: number | undefined
}

const CALLS_IN_A_ROW = 5
const FIRST_INTERVAL = 100
const LONGEST_INTERVAL = 5000
const LONGEST_INTERVAL_FOR_WRITES = 60_000
/** For this long after its return, the origin gets two requests for each answer, and one more every `TRICKLE`. */
const RECOVERY = 10_000
const TRICKLE = 100

/** The wait after so many probes have failed. The jitter keeps processes from probing together. */
export const probeInterval = (failed: number, longest = LONGEST_INTERVAL, random = Math.random): number =>
  Math.min(longest, FIRST_INTERVAL * 2 ** failed) * (1 - random() / 4)

export class Outage {
  /** When the origin was found to be down, if it is. */
  since: number | undefined
  readonly #random: () => number
  /** The calls that have failed since the last answer, and when they were sent. Answers overtake each other, so that is the order. */
  readonly #failedCalls = new Map<number, number>()
  #lastAnsweredSentAt = -Infinity
  #probe: OutageTicket | undefined
  #isProved = false
  #failedProbes = 0
  #nextProbeAt = 0
  #recovery: { until: number; room: number; lastSentAt: number } | undefined

  constructor(random = Math.random) {
    this.#random = random
  }

  /** When the next request may go. Ask again after each outcome. */
  get opensAt(): number {
    if (this.since !== undefined) return this.#probe ? Infinity : this.#nextProbeAt
    return this.#recovery?.room === 0 ? this.#recovery.lastSentAt + TRICKLE : 0
  }

  /** Counts a request that has waited for `opensAt`. */
  send(now: number): OutageTicket {
    const ticket = { sentAt: now }
    const recovery = this.#recovery
    if (this.since !== undefined) this.#probe = ticket
    else if (recovery && now < recovery.until)
      this.#recovery = { ...recovery, room: Math.max(0, recovery.room - 1), lastSentAt: now }
    else this.#recovery = undefined
    return ticket
  }

  answered({ sentAt }: OutageTicket, now: number): void {
    this.#lastAnsweredSentAt = Math.max(this.#lastAnsweredSentAt, sentAt)
    for (const [callId, failedSentAt] of this.#failedCalls) if (failedSentAt <= sentAt) this.#failedCalls.delete(callId)
    // Failures come quicker than answers, so a slow answer may show that they were not in a row after all.
    if (this.#failedProbes === 0 && !this.#isProved && this.#failedCalls.size < CALLS_IN_A_ROW)
      this.since = this.#probe = undefined
    if (this.since === undefined) {
      if (this.#recovery) this.#recovery.room += 2
    } else if (sentAt >= this.since) {
      this.since = this.#probe = undefined
      this.#recovery = { until: now + RECOVERY, room: 2, lastSentAt: now }
    }
  }

  failed(ticket: OutageTicket, now: number, failure: Failure): void {
    const { isProof, callId, isFirstAttempt, lostWrite, retryAfter = 0 } = failure
    if (this.since === undefined) {
      const counts = (isFirstAttempt || this.#recovery) && ticket.sentAt >= this.#lastAnsweredSentAt
      if (counts) this.#failedCalls.set(callId, ticket.sentAt)
      if (!isProof && this.#failedCalls.size < CALLS_IN_A_ROW) return
      this.since = now
      this.#isProved = isProof
      this.#failedProbes = 0
    } else if (ticket === this.#probe) {
      this.#probe = undefined
      this.#failedProbes++
    } else return
    const interval = probeInterval(
      this.#failedProbes,
      lostWrite ? LONGEST_INTERVAL_FOR_WRITES : undefined,
      this.#random,
    )
    this.#nextProbeAt = now + Math.max(interval, Math.min(retryAfter, LONGEST_INTERVAL_FOR_WRITES))
  }

  /** For a request whose end says nothing of the origin. If it was the probe, another may go. */
  dropped(ticket: OutageTicket): void {
    if (ticket === this.#probe) this.#probe = undefined
  }
}
