import type { Call } from '../call/call.ts'
import type { Follower, Lifetime } from '../signal/lifetime.ts'
import { type Permit, permitOf } from './permit.ts'

/**
 * The permit of a call that was let in while its origin was well. If that changes while the call waits in a queue further
 * in, it leaves that queue unsent.
 */
export class Admission implements Permit, Follower {
  readonly #outer: Permit | undefined
  readonly #untilRevoked: Lifetime
  readonly #refusal: () => Error
  #isClosed = false
  #refuse: ((error: Error) => void) | undefined

  constructor(call: Call, untilRevoked: Lifetime, refusal: () => Error) {
    this.#outer = permitOf(call)
    this.#untilRevoked = untilRevoked
    this.#refusal = refusal
  }

  get isHeld(): boolean {
    return !this.#untilRevoked.aborted && (this.#outer?.isHeld ?? true)
  }

  get hasSlot(): boolean {
    return this.#outer?.hasSlot ?? false
  }

  giveBack(refuse: (error: Error) => void): void {
    // A shared request may outlive the call.
    if (this.#isClosed) return
    this.#refuse = refuse
    this.#untilRevoked.add(this)
    this.#outer?.giveBack(refuse)
  }

  async renew(): Promise<void> {
    if (this.#outer) await this.#outer.renew()
    if (this.#untilRevoked.aborted) throw this.#refusal()
  }

  /** It has been revoked. */
  abort(): void {
    this.#refuse?.(this.#refusal())
  }

  close(): void {
    this.#isClosed = true
    this.#untilRevoked.remove(this)
  }
}
