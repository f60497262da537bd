import { ownerOf } from '../signal/adopt.ts'
import { Lifetime, OWNER, type OwnedSignal } from '../signal/lifetime.ts'
import { tick } from '../verdict/record.ts'
import type { Call } from './call.ts'

/** The lifetime of one request. Holding the call also keeps its `Request`, and so that one's signal, alive. */
export class OutgoingRequest extends Lifetime {
  readonly call: Call
  readonly startedAt = tick()

  constructor(call: Call) {
    super(call.lifetime)
    this.call = { ...call, lifetime: this }
  }

  /** The body goes first. If fetch hears first and the response has a clone, Node 20 leaves a rejection unhandled. */
  protected override announce(reason: unknown): void {
    this.abortFollowers(reason)
    super.announce(reason)
  }

  protected override unlink(): void {
    super.unlink()
    // Node keeps the signal until its request is collected, and a failed call's errors refer to that request. A way from
    // the signal to the call would keep both for good.
    const signal: OwnedSignal = this.signal
    signal[OWNER] = undefined
  }
}

/** The call that `signal` was made for, if any. */
export const callBehind = (signal?: AbortSignal | null): Call | undefined =>
  (ownerOf(signal) as Partial<OutgoingRequest> | undefined)?.call
