import { causesOf, systemCodeOf } from '../errors/find-cause.ts'
import { type AttemptRecord, type GiveUpReason, RetryError } from '../errors/retry-error.ts'
import type { TimeoutError } from '../errors/timeout-error.ts'
import { keepVerdict, type OutcomeRecord, openRecord, recordOf, tick } from './record.ts'
import { verdictOf } from './verdict-of.ts'

/** An outcome's record also holds the attempts that led to it. */
type WithHistory = OutcomeRecord & { history?: History }

export const historyOf = (outcome: unknown): History | undefined =>
  (recordOf(outcome) as WithHistory | undefined)?.history

const INSPECT = Symbol.for('nodejs.util.inspect.custom')
const MAX_SHOWN = 20

function nameOutcome({ status, error }: AttemptRecord): string {
  if (status) return String(status)
  const { code } = verdictOf(error)
  return (code === 'NETWORK' && systemCodeOf(error)) || code
}

/** The attempts of one operation. */
export class History {
  readonly attempts: AttemptRecord[] = []
  /** The attempts that count against `attempts`: its own, and those that layers below made within them. */
  spent = 0
  reason: GiveUpReason = 'permanent'
  readonly startedAt = tick()

  /** The history of the nearest loop below this one that led to `outcome`, even if someone has wrapped it since. */
  below(outcome: unknown): History | undefined {
    return causesOf(outcome)
      .map(historyOf)
      .find((history) => history && history.startedAt > this.startedAt)
  }

  /** Lets `attemptsOf` find it. A single attempt here adds nothing to the story of a loop below. */
  keepIn(record: WithHistory): void {
    const keepsInnerHistory = this.attempts.length < 2 && record.history && record.history.startedAt > this.startedAt
    if (!keepsInnerHistory) record.history = this
  }

  /** The story so far. `last` is the failure of a final attempt that did not itself throw. */
  toError(subject: string, reason = this.reason, last?: Error): RetryError {
    const attempts = [...this.attempts]
    const errors = attempts.flatMap((attempt) => ('error' in attempt ? [attempt.error] : []))
    const outcomes = attempts.slice(-MAX_SHOWN).map(nameOutcome).join(', ')
    // A logger reaches the records at a depth where it would print each as `[Object]`.
    Object.defineProperty(attempts, INSPECT, { value: () => `[ ${outcomes} ]` })
    return new RetryError(`${subject} gave up at attempt ${attempts.length} (${reason}): ${outcomes}`, {
      errors: last ? [...errors, last] : errors,
      attempts,
      reason,
    })
  }

  /** The error for a timeout that ends the operation, which tells of the attempts before it, if any failed. */
  explain(timeout: TimeoutError, subject: string): TimeoutError {
    const [first, second] = this.attempts
    const last = this.attempts.at(-1)
    let error = timeout
    if (first && last && (second || first.wait > 0 || 'error' in first)) {
      const isUnderWay = !last.status && !('error' in last)
      if (isUnderWay) last.error = timeout
      error = withCause(timeout, this.toError(subject, 'deadline'))
    }
    this.keepIn(openRecord(error))
    return error
  }
}

/** A copy of one of Belay's own errors, with `cause`. Their constructors read their fields from the options. */
export function withCause<E extends Error>(error: E, cause: unknown): E {
  const Class = error.constructor as new (message: string, options: object) => E
  const copy = new Class(error.message, Object.create(error, { cause: { value: cause } }))
  keepVerdict(copy, verdictOf(error))
  return copy
}

/**
 * A record of each attempt behind a response or an error, in order. Empty if Belay made none.
 *
 * @example attemptsOf(response).map(({ status, error }) => status ?? error)
 */
export const attemptsOf = (errorOrResponse: unknown): readonly AttemptRecord[] =>
  historyOf(errorOrResponse)?.attempts ?? []
