import type { Call } from '../../call/call.ts'
import { now } from '../../signal/timer.ts'
import { Gate, type Release } from '../gate.ts'
import { feedbackOn } from './feedback.ts'
import { type Scopes, WrongQueue } from './quota-gate.ts'

/** A request on trial holds up the next for this long at most. */
const ANSWER_WAIT = 1000
/** The gap after a trial that is refused. It grows fourfold with each. */
const FIRST_GAP = 250
const LONGEST_GAP = 60_000

/** Tries calls on routes that a quota may not cover: one at a time, and ever more rarely while they are refused. */
export class TrialGate extends Gate {
  readonly reason = 'quota'
  readonly #scopes: Scopes
  #busyUntil = 0
  #restsUntil = 0
  #gap = FIRST_GAP

  constructor(capacity: number, scopes: Scopes) {
    super(capacity)
    this.#scopes = scopes
  }

  /** Whether the next trial is near enough to wait for. */
  get isWorthWaitingFor(): boolean {
    return this.#restsUntil - now() <= ANSWER_WAIT
  }

  protected get opensAt(): number {
    return Math.max(this.#busyUntil, this.#restsUntil)
  }

  protected override isPause(): boolean {
    return false
  }

  protected override refusalFor(call: Call): Error | undefined {
    return this.#scopes.gateFor(call) === this ? undefined : new WrongQueue()
  }

  protected take(call: Call): Release {
    const sentAt = now()
    this.#busyUntil = sentAt + ANSWER_WAIT
    return (outcome) => {
      const feedback = outcome && feedbackOn(call, outcome)
      const home = feedback && this.#scopes.place(call, this, feedback)
      this.#busyUntil = 0
      if (feedback?.refused) this.#rest()
      if (feedback) home?.overhear(call, sentAt, feedback)
      if (home) this.review()
      this.wake()
    }
  }

  #rest(): void {
    if (now() - this.#restsUntil > LONGEST_GAP) this.#gap = FIRST_GAP
    this.#restsUntil = now() + this.#gap
    this.#gap = Math.min(LONGEST_GAP, 4 * this.#gap)
  }
}
