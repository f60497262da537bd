// Tells from latency whether requests are queueing at an origin.
//
// As CoDel does, it looks at the quickest answer of each round: a slow route delays some answers, and a queue delays
// them all. So it assumes that the origin starts its work roughly in order of arrival.

/** One answer, with how many requests were in flight when its own was sent, and how long that could have waited. */
export interface Sample {
  readonly latency: number
  readonly load: number
  readonly timeLimit: number
}

/** `slower` is an origin whose work takes longer than it did, whatever the load. */
export type Finding = 'no-queue' | 'queue' | 'slower'

/** Delays below this are the network's or the event loop's. */
export const NOISE = 50
/** A short queue keeps the origin busy. It may add half to the usual latency... */
const TOLERANCE = 1.5
/** ...and take this share of the time that a call can spare. */
const SPARE_TIME_SHARE = 0.4
/** A latency this far into a call's time limit is not accepted as usual, since other clients' queue looks the same. */
const RISKY = 0.6

export class QueueDetector {
  /** The latency of a quick request that meets no queue. */
  base = Infinity
  /** The mean latency of the last round. */
  mean = 0
  /** By how much the usual answer is slower than the quickest. */
  #spread = 0
  #timeLimit = Infinity
  /** The quickest answer of the last round that was prompt. */
  #reference = { latency: Infinity, load: 1 }
  /** The last round, if it found a queue. */
  #queued: { latency: number; mean: number } | undefined

  /** Past this, even a round's quickest answer has queued for too long. */
  get tolerated(): number {
    const spare = this.base < this.#timeLimit ? this.#timeLimit - this.base : 0
    return NOISE + Math.min(TOLERANCE * (this.base + this.#spread), this.base + SPARE_TIME_SHARE * spare)
  }

  /** Whether an answer shows next to no queue. */
  isPrompt(latency: number): boolean {
    return latency < this.base + (this.tolerated - this.base) / 5
  }

  /** After a `queue`, the caller lowers its load, and the next round holds only requests sent since. */
  judge(round: Sample[], timeouts: number, isCongested: boolean): Finding {
    if (round.length === 0) return 'queue'
    const quickest = round.reduce((best, sample) => (sample.latency < best.latency ? sample : best))
    this.#timeLimit = round.reduce((most, { timeLimit }) => Math.max(most, timeLimit), 0)
    this.mean = round.reduce((sum, { latency }) => sum + latency, 0) / round.length
    this.#spread += (this.mean - quickest.latency - this.#spread) / 4
    // Timeouts beside prompt answers are routes that hang. Beside late ones, they are the queue's far end.
    const isLosingWork = timeouts > round.length / 4 && !this.isPrompt(quickest.latency)
    const finding = isLosingWork ? 'queue' : this.#find(quickest, round, isCongested)
    if (finding === 'slower') this.base = quickest.latency
    if (this.isPrompt(quickest.latency)) this.#reference = quickest
    this.#queued = finding === 'queue' ? { latency: quickest.latency, mean: this.mean } : undefined
    return finding
  }

  #find({ latency, load }: Sample, round: Sample[], isCongested: boolean): Finding {
    if (latency <= this.tolerated) return 'no-queue'

    // Our own queue grows in step with our load, so latency that leaps ahead of the load has another cause.
    const lightest = round.reduce((least, sample) => Math.min(least, sample.load), load)
    const loadGrowth = Math.max(1, (lightest + 3) / (this.#reference.load + 3))
    if (!isCongested && latency / (this.#reference.latency + NOISE) > TOLERANCE * loadGrowth) return 'slower'

    // So has latency that a lower load did not bring down.
    const before = this.#queued
    const hasStayed = before && latency > 0.85 * before.latency && this.mean > 0.85 * before.mean
    return hasStayed && (latency < RISKY * this.#timeLimit || load <= 2) ? 'slower' : 'queue'
  }
}
