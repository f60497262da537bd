import type { Call, Send } from '../../call/call.ts'
import type { RequestOutcome } from '../../call/outcome.ts'
import { now } from '../../signal/timer.ts'
import type { Verdict } from '../../verdict/verdict.ts'
import { Claim } from '../claim.ts'
import type { Gate } from '../gate.ts'
import { giveUp, retryOptionsOf, sendRecorded, type Wait, waitAlone } from '../wait.ts'
import type { Account } from './account.ts'
import { feedbackOn, maxWaitOf } from './feedback.ts'
import { QuotaGate, STANDING, type Standing, WrongQueue } from './quota-gate.ts'

/** The bounds of the wait of a call that is refused while others pass. */
const FIRST_OWN_WAIT = 500
const LONGEST_OWN_WAIT = 10_000

/** One call's wait for its quota. It keeps its place, however often it is refused. */
export class QuotaWait implements Wait {
  readonly #account: Account
  readonly #call: Call
  readonly #next: Send
  readonly #standing: Standing = { refusals: 0, refusedAt: 0, isRefusedAlone: false }
  #line: { gate: Gate; claim: Claim } | undefined
  /** Its own `Retry-After` holds, whatever becomes of the quota's pause. */
  #notBefore = 0
  #aloneSince: number | undefined

  constructor(account: Account, call: Call, next: Send) {
    this.#account = account
    this.#call = STANDING.put(call, this.#standing)
    this.#next = next
  }

  send(): Promise<Response> {
    const call = this.#call
    const gate = this.#account.gateFor(call)
    const isCoveredByPause = gate instanceof QuotaGate && gate.quota.pausedUntil + 1 >= this.#notBefore
    if (!isCoveredByPause && this.#notBefore > now()) return this.#sendAfterOwnWait()
    if (this.#line?.gate !== gate) this.#line = { gate, claim: new Claim(gate, call, this.#line !== undefined) }
    return this.#line.claim.send((leaving) => sendRecorded(leaving, this.#next))
  }

  goesOn(outcome: RequestOutcome, verdict: Verdict): boolean {
    if (outcome.error instanceof WrongQueue) return true
    const call = this.#call
    const feedback = verdict.throttled && retryOptionsOf(call) ? feedbackOn(call, outcome) : undefined
    if (!feedback) return false
    const maxWait = maxWaitOf(call)
    const gate = this.#account.gateFor(call)
    const { isRefusedAlone } = this.#standing
    this.#aloneSince = isRefusedAlone ? (this.#aloneSince ?? now()) : undefined
    const waitedAlone = now() - (this.#aloneSince ?? now())
    const ownWait = isRefusedAlone ? Math.min(LONGEST_OWN_WAIT, FIRST_OWN_WAIT + waitedAlone) : 0
    const delay = Math.max(ownWait, feedback.retryAfter ?? 0)
    this.#notBefore = now() + delay

    const isQuotaGate = gate instanceof QuotaGate
    if (waitedAlone + delay > maxWait || (isQuotaGate && gate.isHopeless(maxWait)))
      return giveUp(outcome, verdict, 'retry-after')
    const opensAt = Math.max(this.#notBefore, isQuotaGate ? gate.quota.closedUntil : 0)
    return opensAt < call.lifetime.deadline || giveUp(outcome, verdict, 'deadline')
  }

  async #sendAfterOwnWait(): Promise<Response> {
    await waitAlone(this.#call, 'quota', this.#notBefore - now())
    this.#notBefore = 0
    return this.send()
  }
}
