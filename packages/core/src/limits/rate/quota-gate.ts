import { Attachment, type Call } from '../../call/call.ts'
import { LISTENER } from '../../call/events.ts'
import { OverloadError } from '../../errors/overload-error.ts'
import { now } from '../../signal/timer.ts'
import { Gate, notSent, type Release } from '../gate.ts'
import { limitReporter } from '../limit-reporter.ts'
import type { Place } from '../places.ts'
import { type Feedback, feedbackOn, maxWaitOf } from './feedback.ts'
import { LearnedQuota } from './learned-quota.ts'

/** Ends the wait of a call that has turned out to belong in another queue. It never reaches the caller. */
export class WrongQueue extends OverloadError {}

/** Knows which quota each call is on. */
export interface Scopes {
  /** False under a rate that is given, where only refusals hold calls back. */
  readonly learns: boolean
  gateFor(call: Call): Gate
  /** Takes in what a response said, and gives the gate of the quota that it was about, if that is known. */
  place(call: Call, gate: Gate, feedback: Feedback): QuotaGate | undefined
}

/** After so many refusals, it may be the call that the origin objects to. */
const SUSPECT_AFTER = 2

/** How a call has fared on its quota. */
export interface Standing {
  refusals: number
  refusedAt: number
  /** Whether its last refusal was its own: it came again, though the others pass. */
  isRefusedAlone: boolean
}

export const STANDING = new Attachment<Standing>('standing')

const isSuspect = (call: Call) => (STANDING.get(call) as Standing).refusals >= SUSPECT_AFTER

/** One quota that is being learned, and the calls that wait for it. */
export class QuotaGate extends Gate {
  readonly reason = 'quota'
  readonly quota: LearnedQuota
  /** What its responses call it. */
  name: string | undefined
  readonly #scopes: Scopes
  readonly #report = limitReporter('rate')
  /** The least `maxRetryAfter` of any call that has waited. Until that is passed, there is no need to look at each. */
  #shortestMaxWait = Infinity
  /** The last call whose refusal has paused the quota, and the last refused since any passed. */
  #lastRefused: Standing | undefined
  #refusedSincePass: Standing | undefined
  #passedAt = -Infinity

  constructor(capacity: number, scopes: Scopes) {
    super(capacity)
    this.#scopes = scopes
    this.quota = new LearnedQuota({ learns: scopes.learns })
  }

  /** How long the present pause still lasts. */
  get pause(): number {
    return this.quota.pausedUntil - now()
  }

  /** Whether a wait of `maxWait` is in vain. That is not yet sure while a request may pass, and so disprove it. */
  isHopeless(maxWait: number): boolean {
    const isCheckDue = this.#isClosedFor(maxWait) && this.quota.checkAt <= now()
    return this.#outlasts(maxWait) && this.quota.inFlight === 0 && !isCheckDue
  }

  /** Takes in the answer to a request that left through another gate. */
  overhear(call: Call, sentAt: number, feedback: Feedback): void {
    this.quota.overhear(sentAt, now(), feedback)
    this.#followUp(call)
  }

  protected get opensAt(): number {
    return this.#checker ? 0 : this.quota.opensAt
  }

  protected override isPause(ms: number): boolean {
    return this.pause > 0 || super.isPause(ms)
  }

  /** A call that has been refused twice lets another be the probe. */
  protected override chooseNext(first: Place): Place | undefined {
    if (this.quota.refusedFor === 0 || !isSuspect(first.call)) return this.#checker
    const next = STANDING.get(first.call) === this.#lastRefused ? first.next : undefined
    return this.#checker ?? this.find((call) => !isSuspect(call)) ?? next
  }

  protected override refusalFor(call: Call): Error | undefined {
    if (this.#scopes.gateFor(call) !== this) return new WrongQueue()
    const maxWait = maxWaitOf(call)
    this.#shortestMaxWait = Math.min(this.#shortestMaxWait, maxWait)
    if (!this.isHopeless(maxWait)) return undefined
    return notSent(call, 'the quota is spent for longer than maxRetryAfter', { retryAfter: Math.ceil(this.pause) })
  }

  protected take(call: Call): Release {
    const ticket = this.quota.send(now())
    return (outcome) => {
      const feedback = outcome && feedbackOn(call, outcome)
      if (feedback && !feedback.refused) this.#notePass()
      const isOwn = feedback?.refused && this.#isRefusedAlone(call)
      const home = feedback && !isOwn ? this.#scopes.place(call, this, feedback) : undefined
      const wasHolding = this.isHolding
      this.quota.settle(ticket, now(), home === this ? feedback : undefined)
      if (feedback && home !== this) home?.overhear(call, ticket.sentAt, feedback)
      if ((home && home !== this) || (this.isHolding && !wasHolding)) this.review()
      this.#followUp(call)
    }
  }

  /** Whether it holds calls back by what it has learned. */
  get isHolding(): boolean {
    return this.quota.isPaced || this.pause > 0
  }

  /** The call that would be given up on, and may first test the origin's word. */
  get #checker(): Place | undefined {
    const { inFlight, checkAt } = this.quota
    if (inFlight > 0 || checkAt > now() || !this.#isClosedFor(this.#shortestMaxWait)) return undefined
    return this.find((call) => this.#isClosedFor(maxWaitOf(call)))
  }

  #isClosedFor(maxWait: number): boolean {
    return this.quota.surelyClosedUntil - now() > maxWait
  }

  #outlasts(maxWait: number): boolean {
    return this.#isClosedFor(maxWait) || (this.pause > 0 && this.quota.hasRefusedFor(maxWait))
  }

  #notePass(): void {
    this.#refusedSincePass = undefined
    this.#passedAt = now()
  }

  #isRefusedAlone(call: Call): boolean {
    const standing = STANDING.get(call) as Standing
    const followsPass = (this.#refusedSincePass ?? standing) === standing
    const isStillAlone = standing.isRefusedAlone && this.#passedAt > standing.refusedAt
    standing.isRefusedAlone =
      standing.refusals++ >= SUSPECT_AFTER && this.quota.refusedFor === 0 && (followsPass || isStillAlone)
    standing.refusedAt = now()
    this.#refusedSincePass = standing
    if (!standing.isRefusedAlone) this.#lastRefused = standing
    else if (this.#lastRefused?.isRefusedAlone) this.quota.forgetPace()
    return standing.isRefusedAlone
  }

  #followUp(call: Call): void {
    if (this.#scopes.learns && LISTENER.get(call)) this.#report(call, this.quota.rate)
    if (this.#shortestMaxWait < Infinity && this.isHopeless(this.#shortestMaxWait)) this.review()
    this.wake()
  }
}
