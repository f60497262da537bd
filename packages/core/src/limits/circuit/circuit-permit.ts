import type { Call } from '../../call/call.ts'
import { CircuitOpenError } from '../../errors/circuit-open-error.ts'
import { labelOf } from '../../request/url.ts'
import type { Follower } from '../../signal/lifetime.ts'
import { type Permit, permitOf } from '../permit.ts'
import type { Circuit } from './circuit.ts'

export const circuitOpen = (call: Call, retryAfter: number | undefined) =>
  new CircuitOpenError(`${labelOf(call)} was not sent: the circuit is open`, { retryAfter })

/** A call's admission by a circuit. If that opens while the call waits in a queue further in, the call is not sent. */
export class CircuitPermit implements Permit, Follower {
  readonly #call: Call
  readonly #outer: Permit | undefined
  readonly #circuit: Circuit
  readonly #cooldown: number
  #isClosed = false
  #refuse: ((error: Error) => void) | undefined

  constructor(call: Call, circuit: Circuit, cooldown: number) {
    this.#call = call
    this.#outer = permitOf(call)
    this.#circuit = circuit
    this.#cooldown = cooldown
  }

  get isHeld(): boolean {
    return !this.#circuit.untilOpen.aborted && (this.#outer?.isHeld ?? true)
  }

  get hasSlot(): boolean {
    return this.#outer?.hasSlot ?? false
  }

  giveBack(refuse: (error: Error) => void): void {
    // A shared request may outlive the call.
    if (this.#isClosed) return
    this.#refuse = refuse
    this.#circuit.untilOpen.add(this)
    this.#outer?.giveBack(refuse)
  }

  async renew(): Promise<void> {
    if (this.#outer) await this.#outer.renew()
    if (this.#circuit.untilOpen.aborted) throw circuitOpen(this.#call, this.#cooldown)
  }

  /** The circuit has opened. */
  abort(): void {
    this.#refuse?.(circuitOpen(this.#call, this.#cooldown))
  }

  close(): void {
    this.#isClosed = true
    this.#circuit.untilOpen.remove(this)
  }
}
