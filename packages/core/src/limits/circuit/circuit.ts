import type { CircuitState } from '../../call/events.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { now } from '../../signal/timer.ts'

export interface CircuitSettings {
  failureRatio: number
  minimumCalls: number
  window: number
  cooldown: number
  onChange?: ((change: { origin: string; state: CircuitState; previous: CircuitState }) => void) | undefined
}

/** The window moves in this many steps, so memory does not grow with traffic. */
const STEPS = 10

/** One origin's circuit, from one change of state to the next. It goes by timestamps, and has no timer. */
export class Circuit {
  readonly state: CircuitState
  readonly since = now()
  /** Aborted when it opens, which the calls that it has admitted to a queue must hear of. */
  readonly untilOpen = new Lifetime()
  /** Whether the one probe of a half-open circuit is under way. */
  probing = false
  failuresInARow = 0
  #lastCountedAt = 0
  #buckets: { start: number; calls: number; failures: number }[] = []

  constructor(state: CircuitState = 'closed') {
    this.state = state
  }

  /** Counts an attempt, and says whether the circuit should now open. */
  count(failed: boolean, settings: CircuitSettings): boolean {
    const bucket = this.#currentBucket(settings)
    bucket.calls++
    if (failed) bucket.failures++
    this.failuresInARow = failed ? this.failuresInARow + 1 : 0
    return this.#shouldOpen(settings)
  }

  /** Turns a success that was counted at `time`, after a `run` of failures, into a failure. Says whether to open. */
  amend(time: number, run: number, settings: CircuitSettings): boolean {
    const counted = this.#buckets.findLast(({ start }) => start <= time)
    if (counted) counted.calls--
    // With no attempt counted since, the success had broken a run that now goes on.
    if (this.#lastCountedAt <= time) this.failuresInARow = run
    return this.count(true, settings)
  }

  #currentBucket({ window }: CircuitSettings) {
    const time = now()
    this.#lastCountedAt = time
    let bucket = this.#buckets.at(-1)
    if (!bucket || time - bucket.start >= window / STEPS) {
      bucket = { start: time, calls: 0, failures: 0 }
      this.#buckets = [...this.#buckets.slice(-STEPS), bucket]
    }
    return bucket
  }

  #shouldOpen({ failureRatio, minimumCalls, window }: CircuitSettings): boolean {
    let calls = 0
    let failures = 0
    for (const bucket of this.#buckets) {
      if (this.#lastCountedAt - bucket.start > window) continue
      calls += bucket.calls
      failures += bucket.failures
    }
    return this.failuresInARow >= minimumCalls || (calls >= minimumCalls && failures >= calls * failureRatio)
  }
}
