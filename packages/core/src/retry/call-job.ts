import type { Call, Send } from '../call/call.ts'
import type { Outcome } from '../call/retry-policy.ts'
import { reportProgress } from '../response/progress.ts'
import { readerOf } from '../response/response.ts'
import type { Verdict } from '../verdict/verdict.ts'
import type { Budget } from './budget.ts'
import { FetchJob } from './fetch-job.ts'
import { allowResume } from './resume/resuming-source.ts'

/** A call's own attempts, and what is done with the bodies on their way out and back. */
export class CallJob extends FetchJob {
  constructor(call: Call, next: Send, budget: Budget) {
    super(call, next, budget)
    // A timeout above tells of these attempts.
    for (let each: Call | undefined = call; each; each = each.above) each.state.history ??= this.history
    const { attempts, shouldRetry, maxReplayBytes } = this.policy
    if (call.upload && attempts !== 1 && (shouldRetry || this.isRetriedMethod())) call.upload.record(maxReplayBytes)
  }

  override run(attempt: number): Promise<Response> {
    const pending = super.run(attempt)
    const { prefetch } = this.call.options
    return prefetch === undefined ? pending : this.#prefetch(pending, prefetch)
  }

  override conclude(outcome: Outcome, verdict: Verdict): unknown {
    if (outcome.response && this.call.options.prefetch === undefined) allowResume(this, outcome.response)
    return super.conclude(outcome, verdict)
  }

  async #prefetch(pending: Promise<Response>, maxBytes: number): Promise<Response> {
    const response = await pending
    const reader = readerOf(response)
    if (!response.ok || !reader || reader.native.isTaken || reader.native.stream.locked) return response
    allowResume(this, response)
    reportProgress(this.call, response)
    try {
      await reader.prefetch(response, maxBytes)
    } catch (error) {
      reader.cancel(error)
      throw error
    }
    return response
  }
}
