import type { Call, Send } from '../../call/call.ts'
import { type RequestOutcome, sendObserved } from '../../call/outcome.ts'
import { now } from '../../signal/timer.ts'
import type { Patience } from '../../verdict/task-lifetime.ts'
import { type Verdict, wasTurnedAway } from '../../verdict/verdict.ts'
import { Admission } from '../admission.ts'
import { notSent } from '../gate.ts'
import { PERMIT } from '../permit.ts'
import { sendRecorded, type Wait, waitAlone } from '../wait.ts'
import { probeInterval } from './outage.ts'
import { isSignOfOutage, type OutageGate } from './outage-gate.ts'

/** One call's wait for an origin that is down. */
export class OutageWait implements Wait {
  readonly #gate: OutageGate
  readonly #call: Call
  readonly #next: Send
  readonly #patience: Patience
  /** What took the call out of a queue further in, because the origin went down. */
  #heldBack: Error | undefined
  #failures = 0
  #firstFailedAt = Infinity
  /** A `Retry-After` holds for this call, even if another's probe passes sooner. */
  #notBefore = 0

  constructor(gate: OutageGate, call: Call, next: Send, patience: Patience) {
    this.#gate = gate
    this.#call = call
    this.#next = next
    this.#patience = patience
  }

  async send(): Promise<Response> {
    const call = this.#call
    if (this.#notBefore > now()) await waitAlone(call, 'outage', this.#notBefore - now())
    const turn = this.#gate.passWithin(call, this.#timeLeft)
    const release = typeof turn === 'function' ? turn : await turn
    if (this.#patience.onOver && this.#isPastMaxOutage) {
      release()
      this.#patience.onOver()
      throw notSent(call, 'the origin has been down for longer than maxOutage')
    }
    const admission = new Admission(call, this.#gate.untilDown, () => {
      this.#heldBack = notSent(call, 'the origin is down')
      return this.#heldBack
    })
    const send: Send = (leaving) => sendRecorded(leaving, this.#next)
    return await sendObserved(PERMIT.put(call, admission), send, (outcome) => {
      admission.close()
      release(outcome)
    })
  }

  goesOn({ error }: RequestOutcome, verdict: Verdict): boolean {
    if (this.#heldBack && error === this.#heldBack) return true
    const isDown = this.#gate.downSince !== undefined
    if (!isSignOfOutage(verdict) || !this.#gate.hasAnswered || !(isDown || this.#patience.isAlone)) return false
    this.#firstFailedAt = Math.min(this.#firstFailedAt, now())
    const timeLeft = this.#timeLeft
    // A call that is alone in failing is its own probe, and holds up no other.
    const interval = isDown ? 0 : Math.min(probeInterval(this.#failures++), timeLeft)
    const asked = wasTurnedAway(verdict) ? 0 : (verdict.retryAfter ?? 0)
    this.#notBefore = now() + Math.max(interval, asked)
    return asked < timeLeft
  }

  /** A timer may fire a moment early. */
  get #isPastMaxOutage(): boolean {
    return now() + 2 >= this.#since + this.#patience.maxOutage
  }

  /** When the outage began. A job that is run again in the same process starts afresh. */
  get #since(): number {
    const since = Math.min(this.#gate.downSince ?? now(), this.#firstFailedAt)
    return Math.max(since, this.#patience.since ?? -Infinity)
  }

  /** It counts from the start of the outage, so that a whole batch waits once. Half of a deadline is left for the attempts. */
  get #timeLeft(): number {
    const since = this.#since
    return since + Math.min(this.#patience.maxOutage, (this.#call.lifetime.deadline - since) / 2) - now()
  }
}
