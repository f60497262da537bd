import { OriginTable } from '../base/origin-table.ts'
import type { Call, Layer, Send } from '../call/call.ts'
import { type RequestOutcome, sendObserved } from '../call/outcome.ts'
import { originOf } from '../request/url.ts'
import type { Gate, Release } from './gate.ts'
import { PERMIT, type Permit, permitOf } from './permit.ts'
import type { Place } from './places.ts'

async function sendAfter(waiting: Promise<void>, call: Call, next: Send): Promise<Response> {
  await waiting
  return await next(call)
}

/** One call's dealings with one gate: its place in the queue, and its share of the limit while it has one. */
export class Claim implements Permit {
  readonly #gate: Gate
  readonly #call: Call
  readonly #outer: Permit | undefined
  readonly #place: Place
  #release: Release | undefined
  #passing: Promise<void> | undefined
  #isSending = false

  /** A call that comes from another queue is not turned away by a full one. */
  constructor(gate: Gate, call: Call, hasWaited = false) {
    this.#gate = gate
    this.#call = call
    this.#outer = permitOf(call)
    this.#place = gate.placeFor(call)
    this.#place.hasWaited = hasWaited
  }

  /** A request that outlives its call needs nothing more of it. */
  get isHeld(): boolean {
    return !this.#isSending || (this.#release !== undefined && this.#outer?.isHeld !== false)
  }

  get hasSlot(): boolean {
    return this.#gate.reason === 'slot' || (this.#outer?.hasSlot ?? false)
  }

  /** Waits its turn, and sends the call on. */
  send(next: Send): Promise<Response> {
    this.#isSending = true
    const sendInTurn: Send = (call) => {
      const waiting = this.#pass()
      return waiting ? sendAfter(waiting, call, next) : next(call)
    }
    return sendObserved(PERMIT.put(this.#call, this), sendInTurn, (outcome) => {
      this.#isSending = false
      // A queue further in may have given up while it waited for this claim's renewal.
      this.#place.abort(outcome.error)
      this.#letGo(outcome)
    })
  }

  giveBack(refuse: (error: Error) => void): void {
    if (!this.#isSending) return
    this.#place.hasWaited = true
    this.#letGo()
    this.#outer?.giveBack(refuse)
  }

  async renew(): Promise<void> {
    if (!this.#isSending) return
    try {
      await (this.#release ? this.#outer?.renew() : this.#pass())
    } catch (error) {
      // A request hears of its own abort. One that is shared with other callers must not hear of this one's.
      if (!this.#call.lifetime.aborted) throw error
    }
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

  #letGo(outcome?: RequestOutcome): void {
    const release = this.#release
    this.#release = undefined
    release?.(outcome)
  }
}

/** The layer that sends each call through its origin's gate. */
export function gateLayer(createGate: () => Gate): Layer {
  const gates = new OriginTable<Gate>()
  return (next) =>
    function limit(call) {
      return new Claim(gates.obtain(originOf(call), createGate), call).send(next)
    }
}
