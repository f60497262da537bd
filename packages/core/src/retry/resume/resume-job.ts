import type { Call } from '../../call/call.ts'
import type { Plan } from '../../call/plan.ts'
import { DEFAULT_MAX_OUTAGE, type Outcome } from '../../call/retry-policy.ts'
import { withHeaders } from '../../request/arguments.ts'
import type { Lifetime } from '../../signal/lifetime.ts'
import { FetchJob } from '../fetch-job.ts'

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

  /** The cut has its own event. */
  override announce(outcome: Outcome, delay: number): void {
    if (outcome.attempt > 1) super.announce(outcome, delay)
  }
}
