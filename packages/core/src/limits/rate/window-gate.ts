import { noop } from '../../base/values.ts'
import { now } from '../../signal/timer.ts'
import { Gate, type Release } from '../gate.ts'

/** Remembers the last `limit` requests, so that no `interval` of any alignment holds more. */
export class WindowGate extends Gate {
  readonly reason = 'quota'
  readonly #limit: number
  readonly #interval: number
  /** A ring, of when each of them leaves the window. */
  readonly #expiries: number[] = []
  #oldest = 0

  constructor(limit: number, interval: number, queue: number) {
    super(queue)
    this.#limit = limit
    this.#interval = interval
  }

  protected get opensAt(): number {
    return this.#expiries[this.#oldest] ?? 0
  }

  protected take(): Release {
    this.#expiries[this.#oldest] = now() + this.#interval
    this.#oldest = (this.#oldest + 1) % this.#limit
    return noop
  }
}
