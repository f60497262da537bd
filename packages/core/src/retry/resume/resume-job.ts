import type { Call } from '../../call/call.ts'
import { answerOf, type RequestOutcome } from '../../call/outcome.ts'
import type { Plan } from '../../call/plan.ts'
import { DEFAULT_MAX_OUTAGE, type Outcome } from '../../call/retry-policy.ts'
import { RetryError } from '../../errors/retry-error.ts'
import { withHeaders } from '../../request/arguments.ts'
import { labelOf } from '../../request/url.ts'
import type { Lifetime } from '../../signal/lifetime.ts'
import { verdictOf } from '../../verdict/verdict-of.ts'
import { FetchJob, withStory } from '../fetch-job.ts'

/** A download that has been cut. */
export interface Cut {
  readonly error: unknown
  readonly offset: number
  readonly validator: string
  /** The attempts that have been spent since the download last made progress. */
  readonly spent: number
  /** Whether it made progress just before. The request that follows is then no load without use, and costs no budget. */
  readonly hadProgress: boolean
}

/** A download waits for its origin, since all that has arrived would be lost. A body that is read ahead is only an answer. */
function planForRest({ plan, options }: Call): Plan {
  const { retry } = plan
  if (!retry || retry.attempts !== undefined || options.prefetch !== undefined) return plan
  return { ...plan, retry: { maxOutage: DEFAULT_MAX_OUTAGE, ...retry } }
}

/** Asks for the rest of a download. The cut counts as its first attempt, so the one retry loop decides what follows. */
export class ResumeJob extends FetchJob {
  readonly #cut: Cut

  constructor({ call, next, budget }: FetchJob, lifetime: Lifetime, cut: Cut) {
    super(
      withHeaders(
        { ...call, lifetime, plan: planForRest(call) },
        { range: `bytes=${cut.offset}-`, 'if-range': cut.validator },
      ),
      next,
      budget,
    )
    this.#cut = cut
    this.history.spent = cut.spent
  }

  override run(attempt: number): Promise<Response> {
    return attempt === 1 ? Promise.reject(this.#cut.error) : super.run(attempt)
  }

  /** Only a GET is resumed, whatever `methods` says. */
  override isRetriedMethod(): boolean {
    return true
  }

  override spend(): boolean {
    return (this.#cut.hadProgress && this.history.attempts.length === 1) || super.spend()
  }

  /** The download's `first` error, with a cause that says why the rest could not be had, if that was asked for. */
  explain(first: unknown, outcome: RequestOutcome): unknown {
    const { attempts, reason } = this.history
    if (attempts.length < 2) return first
    const status = answerOf(outcome)?.status
    let why = status ? `was answered ${status}` : `failed with ${verdictOf(outcome.error).code}`
    if (status && status < 300) why += ', which is not the rest of the same file'
    const message = `${labelOf(this.call)} was cut at byte ${this.#cut.offset}, and the request for the rest ${why}`
    const errors = 'error' in outcome ? [outcome.error, first] : [first]
    return withStory(first, verdictOf(first), new RetryError(message, { errors, attempts, reason }))
  }

  /** The cut has its own event. */
  override announce(outcome: Outcome, delay: number): void {
    if (outcome.attempt > 1) super.announce(outcome, delay)
  }
}
