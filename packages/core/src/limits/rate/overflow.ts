// Tells a limiter that answers 503, as nginx does, from an origin that fails at random. It has no clock and no queue.
//
// It finds out by trying. A limiter stops refusing at a pace below what it has let through; chance takes its share at any.

/** A request, and its place among all those sent. */
export interface Sent {
  readonly sentAt: number
  readonly index: number
}

/** From one 503 to a later one. A limiter had no room at either, so what passed between is what it allows. */
interface Round {
  readonly first: Sent
  last: Sent
  failed: number
}

const FAILURES_A_ROUND = 2
const MOST_FAILURES_A_ROUND = 32
const SHORTEST_ROUND = 20
/** Failures that are rarer than one in so many requests are left to the retries. */
const RARE = 50
/** After this long with nothing but failures it is an outage, which says nothing of a pace. */
const LONGEST_DROUGHT = 2500
/** What has been concluded lasts for this long after the last round. */
const MEMORY = 60_000
/** The pace is set this far under what was allowed. */
const SHARE = 0.9

/** A pace in requests a millisecond, and how many passes it rests on. `Infinity` lifts it. */
export interface Advice {
  rate: number
  passed: number
}

export class Overflow {
  #round: Round | undefined
  #lastPass = { at: -Infinity, latency: 0 }
  /** The round that has let the most through since the pace was lowered. */
  #best: { rate: number; loss: number } | undefined
  /** The share that has been found to fail at any pace, and how many failures it then takes to doubt that. */
  #chance = 0
  #failuresNeeded = FAILURES_A_ROUND
  #judgedAt = -Infinity

  passed(sentAt: number, now: number): void {
    if (this.#round && this.#spansOutage(this.#round, sentAt)) this.#round = undefined
    this.#lastPass = { at: now, latency: now - sentAt }
  }

  /** Takes in a 503 that came while requests kept to `pace`, and gives a new pace if one is due. */
  failed(request: Sent, now: number, pace: number): Advice | undefined {
    if (request.sentAt < this.#judgedAt) return undefined
    if (now - this.#judgedAt > MEMORY) this.#forget()
    const round = this.#round
    if (!round || request.index - round.last.index > RARE) {
      this.#round = { first: request, last: request, failed: 0 }
      return undefined
    }
    if (this.#spansOutage(round, request.sentAt)) return undefined
    if (request.index > round.first.index) round.failed++
    if (request.index > round.last.index) round.last = request
    const duration = round.last.sentAt - round.first.sentAt
    const hasPasses = this.#lastPass.at > round.first.sentAt && round.last.index - round.first.index > round.failed
    const hasLasted = duration >= Math.max(SHORTEST_ROUND, this.#lastPass.latency)
    if (round.failed < this.#failuresNeeded || !hasPasses || !hasLasted) return undefined
    this.#round = undefined
    this.#judgedAt = now
    return this.#judge(round, duration, pace)
  }

  #spansOutage({ first }: Round, until: number): boolean {
    return until - Math.max(this.#lastPass.at, first.sentAt) > LONGEST_DROUGHT
  }

  #judge({ first, last, failed }: Round, duration: number, pace: number): Advice | undefined {
    const passed = last.index - first.index - failed
    const loss = failed / (passed + failed)
    const best = this.#best
    if (!best && loss < Math.min(2 * this.#chance, (1 + this.#chance) / 2)) return undefined
    if (best && pace < 0.6 * best.rate && loss > best.loss / 3) {
      this.#best = undefined
      this.#chance = Math.min(loss, (loss + best.loss) / 2)
      this.#failuresNeeded = Math.min(MOST_FAILURES_A_ROUND, 4 * this.#failuresNeeded)
      return { rate: Infinity, passed }
    }
    // One of the passes may have been due just as the round began.
    const surely = (passed - 1) / duration
    if (!best || surely > best.rate) this.#best = { rate: surely, loss }
    return { rate: (SHARE * passed) / duration, passed }
  }

  #forget(): void {
    this.#best = undefined
    this.#chance = 0
    this.#failuresNeeded = FAILURES_A_ROUND
  }
}
