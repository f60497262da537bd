// Decides how many requests an origin may have at once. It has no clock and no queue.
//
// It assumes that an origin is healthy until its answers show otherwise, so the limit grows as fast as it is needed.
// The price is that a burst to a slow, small origin overshoots once.
import { Ceiling } from './ceiling.ts'
import { NOISE, QueueDetector, type Sample } from './queue-detector.ts'

/** A request under way. */
export interface LoadTicket {
  readonly sentAt: number
  readonly load: number
  readonly timeLimit: number
}

/** `rejected` is a 503. `timed-out` is any request that was given up before its answer came. */
export type Ending = 'answered' | 'rejected' | 'timed-out'

const INITIAL_LIMIT = 20
/** While a full limit gets no answers, it doubles this often: the origin may only be far away. */
const DOUBLING_TIME = 100
/** A round has at least this many requests, if the limit allows it, and at most that many. */
const SHORTEST_ROUND = 8
const LONGEST_ROUND = 1000
/** Congestion is over when this many rounds have not needed the whole limit. */
const CALM_ROUNDS = 3

const newRound = () => ({ startedAt: 0, ended: 0, timeouts: 0, wasFull: false, answers: [] as Sample[] })

export class LearnedConcurrency {
  readonly #detector = new QueueDetector()
  readonly #ceiling = new Ceiling()
  #limit = INITIAL_LIMIT
  #inFlight = 0
  /** When a request may go over the limit, and so raise it. */
  #growsAt = 0
  #cutAt = -Infinity
  #isCongested = false
  #calmRounds = 0
  #round = newRound()

  get limit(): number {
    return Math.min(this.#limit, this.#ceiling.height)
  }

  /** A call that has waited, and has less time left than this, would be wasted work. */
  get timeNeeded(): number {
    const { base, mean } = this.#detector
    return this.#isCongested ? 1.3 * mean : Math.min(base, mean)
  }

  /** When the next request may go. Ask again after each answer. */
  get opensAt(): number {
    const load = this.#inFlight + 1
    return Math.max(load > this.#limit ? this.#growsAt : 0, this.#ceiling.allowsAt(load, this.#detector.mean))
  }

  send(now: number, timeLimit: number): LoadTicket {
    const load = ++this.#inFlight
    this.#ceiling.sent(load)
    if (load >= this.#limit) {
      this.#limit = load
      // The 5 ms make up for a late timer.
      this.#growsAt = Math.max(this.#growsAt, now - 5) + DOUBLING_TIME / (load * Math.LN2)
    }
    return { sentAt: now, load, timeLimit }
  }

  /** Stops counting a request for a while. Call `resume` before it is settled. */
  suspend(): void {
    this.#inFlight--
  }

  resume(): void {
    this.#inFlight++
  }

  /** Call once for each ticket, with no `ending` if what happened says nothing of the origin's load. */
  settle({ sentAt, load, timeLimit }: LoadTicket, now: number, ending?: Ending): void {
    const wasFull = this.#inFlight >= this.#limit
    this.#inFlight--
    if (ending === 'rejected') this.#ceiling.rejected(this.#inFlight, now)
    if (!ending || ending === 'rejected') return

    const detector = this.#detector
    const latency = now - sentAt
    if (ending === 'answered') detector.base = Math.min(detector.base, latency)
    const tolerated = detector.base < Infinity ? detector.tolerated : 0
    // A caller that gave up early says nothing of the origin.
    if (ending === 'timed-out' && latency < tolerated) return
    if (wasFull) this.#growsAt = now + 4 * Math.max(tolerated, latency)

    const round = this.#round
    // The origin may still be at work on what timed out, even if it was sent before the last cut.
    if (ending === 'timed-out') round.timeouts++
    if (sentAt < this.#cutAt) return
    if (round.ended++ === 0) round.startedAt = now
    round.wasFull ||= wasFull
    if (ending === 'answered') {
      round.answers.push({ latency, load, timeLimit })
      if (latency <= tolerated) this.#grow(load, latency, wasFull)
    }
    const hasEnough = round.ended >= Math.min(SHORTEST_ROUND, this.#limit)
    const hasLasted = now - round.startedAt >= Math.max(NOISE, latency / 4)
    if ((hasEnough && hasLasted) || round.ended >= LONGEST_ROUND) this.#endRound(load, latency, now)
  }

  #grow(load: number, latency: number, wasFull: boolean): void {
    const isPrompt = this.#detector.isPrompt(latency)
    if (this.#isCongested && !isPrompt) return
    // Like TCP's slow start: each prompt answer makes room for three.
    if (wasFull && isPrompt && !this.#isCongested) this.#limit += 2
    // At worst latency grows in step with load, which tells how much more load would still be tolerated.
    const headroom = Math.min(this.#isCongested ? 1.4 : 2, this.#detector.tolerated / latency)
    this.#limit = Math.max(this.#limit, Math.ceil(load * headroom))
  }

  #endRound(load: number, latency: number, now: number): void {
    const { answers, timeouts, wasFull } = this.#round
    this.#round = newRound()
    const finding = this.#detector.judge(answers, timeouts, this.#isCongested)
    this.#calmRounds = finding === 'no-queue' && !wasFull ? this.#calmRounds + 1 : 0

    if (finding === 'queue') {
      // The cut is deep enough to empty the queue, so that the base latency is seen again.
      const share = Math.max(0.4, 0.6 * Math.min(1, this.#detector.tolerated / latency))
      this.#limit = Math.max(1, Math.round(Math.min(this.#limit, load) * share))
      this.#cutAt = now
      this.#growsAt = now + 4 * latency
      this.#isCongested = true
    } else if (finding === 'slower') {
      // Undoes the cut that did not help.
      if (this.#isCongested) this.#limit *= 2
      this.#isCongested ||= wasFull
    } else if (this.#calmRounds >= CALM_ROUNDS) {
      this.#isCongested = false
      this.#growsAt = 0
    }
  }
}
