import { fieldsOf } from '../base/values.ts'
import type { Call, Send } from '../call/call.ts'
import { emit } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import type { RetrySettings } from '../call/options.ts'
import { answerOf } from '../call/outcome.ts'
import type { Outcome } from '../call/retry-policy.ts'
import { HttpError } from '../errors/http-error.ts'
import type { RetryError } from '../errors/retry-error.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import { isIdempotent } from '../request/arguments.ts'
import { labelOf, originOf } from '../request/url.ts'
import { discard } from '../response/peek.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { History, withCause } from '../verdict/history.ts'
import { keepVerdict } from '../verdict/record.ts'
import { type Verdict, wasTurnedAway } from '../verdict/verdict.ts'
import type { Budget } from './budget.ts'
import type { Job } from './job.ts'

const ONCE: RetrySettings = { attempts: 1 }

/** What the retry loop needs to know about a request: a call's own, or that for the rest of a download. */
export class FetchJob implements Job<Response> {
  readonly givesResponses = true
  readonly policy: RetrySettings
  readonly lifetime: Lifetime
  readonly history = new History()
  readonly call: Call
  readonly next: Send
  readonly budget: Budget

  constructor(call: Call, next: Send, budget: Budget) {
    this.policy = (call.plan.ownsRetry && call.plan.retry) || ONCE
    this.lifetime = call.lifetime
    this.call = call
    this.next = next
    this.budget = budget
  }

  run(_attempt: number): Promise<Response> {
    return this.next(this.call)
  }

  verdictOn(outcome: Outcome): Verdict {
    return verdictOn(this.call, outcome)
  }

  /** An open circuit or a full queue is there to shed load, so a call does not come back to it by itself. */
  mayRepeat(verdict: Verdict): boolean {
    return this.isRetriedMethod() && verdict.fault !== 'caller' && !wasTurnedAway(verdict)
  }

  isRetriedMethod(): boolean {
    return isIdempotent(this.call, this.policy.methods)
  }

  async rewind({ code }: Verdict): Promise<boolean> {
    // After a timeout, the producer has had its time already.
    return this.call.upload?.rewind(this.lifetime, code === 'TIMEOUT' ? 1 : undefined) ?? true
  }

  spend(): boolean {
    return this.policy.budget === false || this.budget.spend(originOf(this.call))
  }

  announce(outcome: Outcome, delay: number): void {
    emit(this.call, { type: 'retry', attempt: outcome.attempt, delay }, outcome)
  }

  discard(outcome: Outcome): void {
    discard(answerOf(outcome))
  }

  conclude(outcome: Outcome, verdict: Verdict): unknown {
    const { attempt, error, response } = outcome
    const { call, history, budget } = this
    const succeeded = response !== undefined && !verdict.transient && verdict.fault !== 'origin'
    if (succeeded && !budget.isFull) budget.earn(originOf(call))
    const gaveUp = history.reason !== 'permanent' || (attempt > 1 && !succeeded)
    if (gaveUp && this.policy.attempts !== 1) emit(call, { type: 'give-up', attempt, reason: history.reason }, outcome)
    const hasStory = !response && attempt > 1 && verdict.fault !== 'caller'
    return hasStory ? withStory(error, verdict, history.toError(labelOf(call))) : error
  }
}

/** An error of the same class as `error`, with the story of the attempts as its cause. */
export function withStory(error: unknown, verdict: Verdict, cause: RetryError): unknown {
  if (error instanceof TimeoutError || error instanceof HttpError || wasTurnedAway(verdict))
    return withCause(error as Error, cause)
  if (verdict.code !== 'NETWORK') return error
  const { message, code } = fieldsOf(error)
  const failure = Object.assign(new TypeError(String(message), { cause }), code === undefined ? {} : { code })
  keepVerdict(failure, verdict)
  return failure
}
