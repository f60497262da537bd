import type { Call } from '../../call/call.ts'
import { LISTENER } from '../../call/events.ts'
import { verdictOn } from '../../call/judge.ts'
import { answerOf, type RequestOutcome } from '../../call/outcome.ts'
import { DEFAULT_MAX_RETRY_AFTER } from '../../call/retry-policy.ts'
import { now } from '../../signal/timer.ts'
import { readQuotas } from '../../verdict/quota-headers.ts'
import { Gate, notSent, type Release } from '../gate.ts'
import { limitReporter } from '../limit-reporter.ts'
import { type Feedback, LearnedQuota } from './learned-quota.ts'

/** A lone `rateLimit` has no plan that says, but the call itself may. */
export const retryOptionsOf = (call: Call) => call.plan.retry ?? call.options.retry ?? {}

export function maxWaitOf(call: Call): number {
  const retry = retryOptionsOf(call)
  return retry === false ? DEFAULT_MAX_RETRY_AFTER : (retry.maxRetryAfter ?? DEFAULT_MAX_RETRY_AFTER)
}

function feedbackOn(call: Call, outcome: RequestOutcome): Feedback | undefined {
  const { throttled, retryAfter, fault } = verdictOn(call, outcome)
  const response = answerOf(outcome)
  if (!response || fault === 'caller') return undefined
  return { refused: throttled, retryAfter, quotas: readQuotas(response.headers), maxWait: maxWaitOf(call) }
}

/** One quota that is being learned, and the calls that wait for it. */
export class QuotaGate extends Gate {
  readonly #quota = new LearnedQuota()
  readonly #report = limitReporter('rate')
  /** The least `maxRetryAfter` of any call that has waited. Until that is passed, there is no need to look at each. */
  #shortestMaxWait = Infinity

  /** The origin has said that it will refuse everything until then. */
  get closedUntil(): number {
    return this.#quota.closedUntil
  }

  /** How long the present pause still lasts. */
  get pause(): number {
    return this.#quota.pausedUntil - now()
  }

  /** Whether the origin names a longer wait than `maxWait`, or has refused everything for that long. */
  outlasts(maxWait: number): boolean {
    return this.closedUntil - now() > maxWait || (this.pause > 0 && this.#quota.refusedFor > maxWait)
  }

  protected get opensAt(): number {
    return this.#quota.opensAt
  }

  protected override refusalFor(call: Call): Error | undefined {
    const maxWait = maxWaitOf(call)
    this.#shortestMaxWait = Math.min(this.#shortestMaxWait, maxWait)
    if (!this.outlasts(maxWait)) return undefined
    return notSent(call, 'the quota is spent for longer than maxRetryAfter', { retryAfter: Math.ceil(this.pause) })
  }

  protected take(call: Call): Release {
    const ticket = this.#quota.send(now())
    return (outcome) => {
      this.#quota.settle(ticket, now(), outcome && feedbackOn(call, outcome))
      if (LISTENER.get(call)) this.#report(call, this.#quota.rate)
      if (this.outlasts(this.#shortestMaxWait)) this.review()
      this.wake()
    }
  }
}
