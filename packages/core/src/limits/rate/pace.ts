// Learns from refusals how fast an origin lets requests in.
//
// It assumes that a refused request costs no quota, and that a quota's window is a second or longer. Where a window is
// shorter, the pace starts low and has to climb.

/** Requests sent at about the same time, less those that were refused. */
export interface Tally {
  readonly time: number
  count: number
}

const TALLY_SPAN = 100
const MAX_TALLIES = 256
/** What was sent before this many runs of refusals says little about the quota of today. */
const RECENT_RUNS = 5
const FUTILE_RUNS = 7
const SHORTEST_WINDOW = 1000
const LONGEST_INTERVAL = 10_000
const TIMER_SLACK = 20
/** The pace starts this far under the estimate. */
const MARGIN = 0.08
/** Finding the limit costs refusals and time. This many times that cost is earned back before it is sought again. */
const PAYBACK = 12

/** How many requests there are, back from `end`, before the first silence that is longer than `gap`. */
function countSinceGap(newestFirst: Tally[], end: number, gap: number): number {
  let total = 0
  let later = end
  for (const { time, count } of newestFirst) {
    if (later - time > gap) break
    total += count
    later = time
  }
  return total
}

export class Pace {
  /** When the next request is due. */
  nextAt = 0
  /** Requests a millisecond. */
  rate = Infinity
  /** The quota's rate, as the last refusal showed it. */
  #estimate = Infinity
  #learnedAt = 0
  #longestPause = 0
  /** Oldest first. */
  readonly #history: Tally[] = []
  /** Newest first: when each run of refusals began, and the estimate that had led to it. */
  #runs: { time: number; estimate: number }[] = []
  /** How many requests have been sent since the estimate, and after how many the pace passes it. */
  #sent = 0
  #plateau = 1

  /** Counts a request. If it is refused, take it off the tally that this returns. */
  count(now: number): Tally {
    if (this.#estimate < Infinity) {
      // As in CUBIC, the pace lingers near the estimate and then leaves it ever faster. Idle time counts too.
      const progress = Math.max(this.#sent, (now - this.#learnedAt) * this.#estimate) / this.#plateau
      this.rate = this.#estimate * (1 - MARGIN + MARGIN * progress ** 3)
      // Keeping to the schedule makes up for a late timer, but an idle spell earns no burst.
      const dueAt = now - this.nextAt < TIMER_SLACK ? this.nextAt : now
      this.nextAt = dueAt + Math.min(LONGEST_INTERVAL, 1 / this.rate)
    }
    let tally = this.#history.at(-1)
    if (!tally || now - tally.time >= TALLY_SPAN) {
      tally = { time: now, count: 0 }
      if (this.#history.push(tally) > MAX_TALLIES) this.#history.shift()
    }
    tally.count++
    this.#sent++
    return tally
  }

  /** Notes that the origin has begun to refuse. */
  beginRun(now: number): void {
    this.#runs = [{ time: now, estimate: this.#estimate }, ...this.#runs.slice(0, FUTILE_RUNS - 1)]
  }

  /**
   * Learns that the quota is spent until `spentUntil` at least. It was spent over some span that ends then, so the
   * best rate over any such span is the most that it can allow. The pause, which lasts `pause` in all, may outlast that by `lostTime`.
   */
  learn(spentUntil: number, lostTime: number, pause: number, isLongRun: boolean): void {
    if (this.#isFutile()) {
      this.forget()
      return
    }
    const since = this.#runs[RECENT_RUNS]?.time ?? -Infinity
    const newestFirst = this.#history.filter(({ time, count }) => time > since && count > 0).reverse()
    let accepted = 0
    let best = 0
    for (const { time, count } of newestFirst) {
      accepted += count
      best = Math.max(best, accepted / Math.max(SHORTEST_WINDOW, spentUntil - time))
    }
    // A client that had little to send has measured its own idleness. A quota that slow would make it pause for longer.
    this.#longestPause = Math.max(this.#longestPause, pause)
    const slowest = 1 / (2 * this.#longestPause)
    // An estimate that rests on few requests is put to the test sooner. Those before an outage or a rest do not count.
    const evidence = countSinceGap(newestFirst, spentUntil, 2 * Math.max(SHORTEST_WINDOW, this.#longestPause))
    const plateau = best < slowest ? 1 : Math.min(1 + evidence ** 2 / 8, PAYBACK * (3 + best * lostTime))
    this.keepTo(best > 0 || isLongRun ? Math.max(best, slowest) : Infinity, spentUntil + lostTime, plateau)
  }

  /** Stays just under `rate` from the time `from`, for about `plateau` requests. */
  keepTo(rate: number, from: number, plateau: number): void {
    this.#estimate = this.rate = rate
    this.#learnedAt = from
    this.#sent = 0
    this.#plateau = plateau
  }

  forget(): void {
    this.#estimate = this.rate = Infinity
    this.nextAt = 0
  }

  /** Forgets also the pauses that it has been told of, once one has proved untrue. */
  reset(): void {
    this.forget()
    this.#longestPause = 0
  }

  /** Whether slowing down has not helped, time after time. Refusals that come by chance would slow it without end. */
  #isFutile(): boolean {
    const runs = this.#runs
    const hasFallen = ({ estimate }: { estimate: number }, index: number) =>
      estimate < (runs[index + 1]?.estimate ?? Infinity)
    return runs.length === FUTILE_RUNS && runs.every(hasFallen)
  }
}
