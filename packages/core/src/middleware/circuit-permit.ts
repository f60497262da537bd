import { CircuitOpenError } from '../errors/circuit-open-error.ts'
import type { Call } from '../http/call.ts'
import type { Permit } from '../http/permit.ts'
import { labelOf } from '../http/target.ts'
import type { Follower } from '../signal/lifetime.ts'
import type { Circuit } from './circuit.ts'

export const circuitOpen = (call: Call, retryAfter: number | undefined) =>
  new CircuitOpenError(`${labelOf(call)} was not sent: the circuit is open`, { retryAfter })

/** A call's admission by a circuit. If that opens while the call waits in a queue further in, the call is not sent. */
export class CircuitPermit implements Permit, Follower {
  readonly #call: Call
  readonly #circuit: Circuit
  readonly #cooldown: number
  #refuse: ((error: Error) => void) | undefined

  constructor(call: Call, circuit: Circuit, cooldown: number) {
    this.#call = call
    this.#circuit = circuit
    this.#cooldown = cooldown
  }

  get isHeld(): boolean {
    return !this.#circuit.untilOpen.aborted && (this.#call.permit?.isHeld ?? true)
  }

  giveBack(refuse: (error: Error) => void): void {
    this.#refuse = refuse
    this.#circuit.untilOpen.add(this)
    this.#call.permit?.giveBack(refuse)
  }

  async renew(): Promise<void> {
    if (this.#call.permit) await this.#call.permit.renew()
    if (this.#circuit.untilOpen.aborted) throw circuitOpen(this.#call, this.#cooldown)
  }

  /** The circuit has opened. */
  abort(): void {
    this.#refuse?.(circuitOpen(this.#call, this.#cooldown))
  }

  close(): void {
    this.#circuit.untilOpen.remove(this)
  }
}
