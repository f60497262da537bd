import type { Outcome, RetryPolicy } from '../call/retry-policy.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import type { History } from '../verdict/history.ts'
import type { Verdict } from '../verdict/verdict.ts'

/** What the retry loop needs to know about one operation: a fetch, the rest of a download, or a task. */
export interface Job<T> {
  readonly policy: RetryPolicy & { maxRetryAfter?: number | undefined }
  readonly lifetime: Lifetime
  readonly history: History
  run(attempt: number): Promise<T>
  /** A response may still be a failure. Any other value ends the loop. */
  readonly givesResponses?: boolean
  verdictOn(outcome: Outcome): Verdict
  /** Whether doing it again can do no harm. */
  mayRepeat(verdict: Verdict): boolean
  /** Gets the request's body ready for another attempt, and says whether it could. */
  rewind?(verdict: Verdict): Promise<boolean>
  /** Takes one retry from the budget, and says whether there was one. */
  spend?(): boolean
  /** Told when another attempt is sure to follow. */
  announce?(outcome: Outcome, delay: number): void
  /** Frees what an outcome holds, once it is sure not to reach the caller. */
  discard(outcome: Outcome): void
  /** Called once there will be no more attempts. Returns what to throw, if the outcome is an error. */
  conclude(outcome: Outcome, verdict: Verdict): unknown
}
