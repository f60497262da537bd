import type { Call, Send } from '../../http/call.ts'
import type { Permit } from '../../http/permit.ts'
import type { Gate, Release } from './gate.ts'
import type { Place } from './places.ts'

/** One call's dealings with one gate: its place in the queue, and its share of the limit while it has one. */
export class Claim implements Permit {
  readonly #gate: Gate
  readonly #call: Call
  readonly #place: Place
  #release: Release | undefined
  #passing: Promise<void> | undefined
  #isSending = false

  constructor(gate: Gate, call: Call) {
    this.#gate = gate
    this.#call = call
    this.#place = gate.placeFor(call)
  }

  /** A request that outlives its call needs nothing more of it. */
  get isHeld(): boolean {
    return !this.#isSending || (this.#release !== undefined && this.#call.permit?.isHeld !== false)
  }

  /** Waits its turn, and sends the call on. */
  async send(next: Send): Promise<Response> {
    const outcome: Parameters<Release>[0] = {}
    this.#isSending = true
    try {
      const waiting = this.#pass()
      if (waiting) await waiting
      outcome.response = await next({ ...this.#call, permit: this })
      return outcome.response
    } catch (error) {
      outcome.error = error
      throw error
    } finally {
      this.#isSending = false
      // A queue further in may have given up while it waited for this claim's renewal.
      this.#place.abort(outcome.error)
      this.#letGo(outcome)
    }
  }

  giveBack(refuse: (error: Error) => void): void {
    if (!this.#isSending) return
    this.#place.hasWaited = true
    this.#letGo()
    this.#call.permit?.giveBack(refuse)
  }

  async renew(): Promise<void> {
    if (!this.#isSending) return
    await (this.#release ? this.#call.permit?.renew() : this.#pass())
  }

  /** Hedged copies further in share one claim, and so one wait. */
  #pass(): Promise<void> | undefined {
    if (this.#passing) return this.#passing
    const passed = this.#gate.pass(this.#place)
    if (typeof passed === 'function') this.#release = passed
    else this.#passing = this.#hold(passed)
    return this.#passing
  }

  async #hold(passed: Promise<Release>): Promise<void> {
    try {
      this.#release = await passed
      if (!this.#isSending) this.#letGo()
    } finally {
      this.#passing = undefined
    }
  }

  #letGo(outcome?: Parameters<Release>[0]): void {
    const release = this.#release
    this.#release = undefined
    release?.(outcome)
  }
}
