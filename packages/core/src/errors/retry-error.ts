import { branded } from './brand.ts'
import { systemCodeOf } from './find-cause.ts'

/** What happened in one attempt: a `status` or an `error`. */
export interface AttemptRecord {
  /** Counted from 1. */
  attempt: number
  status?: number
  error?: unknown
  /** Milliseconds that the attempt took. */
  duration: number
  /** Milliseconds of waiting that followed it. */
  wait: number
}

/** Why there was no further attempt. */
export type GiveUpReason = 'exhausted' | 'permanent' | 'deadline' | 'budget' | 'retry-after'

/** The story of several attempts. `errors` holds what they threw, in order, and `cause` is the last of those. */
export class RetryError extends branded('RetryError', AggregateError) {
  declare readonly attempts: readonly AttemptRecord[]
  declare readonly reason: GiveUpReason
  /** The last error's system code, so that `error.cause.code` works as it does with plain fetch. */
  declare readonly code: string | undefined

  constructor(message: string, options: { errors: unknown[]; attempts: AttemptRecord[]; reason: GiveUpReason }) {
    const cause = options.errors.at(-1)
    super(options.errors, message, { cause })
    this.attempts = options.attempts
    this.reason = options.reason
    this.code = systemCodeOf(cause)
  }
}
