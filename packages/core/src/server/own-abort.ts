import { classOf } from '../base/values.ts'
import { BatchError } from '../errors/batch-error.ts'
import { DisconnectError } from '../errors/disconnect-error.ts'
import { causesOf, findCause } from '../errors/find-cause.ts'
import { RetryError } from '../errors/retry-error.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import { reportsAbort, wrapsAbort } from '../verdict/reports-abort.ts'

// Prevents a real failure from being kept quiet, just because it looks like an abort and the client has left.

/** An abort that says what caused it: the platform's own reasons, and those of any request. */
const isReason = (error: unknown) => classOf(error) === 'DOMException' || error instanceof DisconnectError

/**
 * Whether `error` comes from a signal that has aborted with one of `reasons`. So does another client's cancellation that
 * carries no reason, as axios's, since nothing can tell it apart.
 */
export function comesFrom(error: unknown, reasons: readonly unknown[]): boolean {
  if (reasons.includes(error)) return true
  // A real failure that came with the abort, such as that of a rollback, must still be heard of.
  if (
    error instanceof AggregateError &&
    !(error instanceof RetryError) &&
    !(error instanceof BatchError && error.errors.length === 0)
  ) {
    return error.errors.length > 0 && error.errors.every((member) => comesFrom(member, reasons))
  }
  const causes = causesOf(error)
  if (causes.some((cause) => reasons.includes(cause))) return true
  if (causes.some((cause) => isReason(cause) || cause instanceof TimeoutError)) return false
  return wrapsAbort(error)
}

/** For a request whose signals are not known, as one that has no lifecycle. */
export const isAnyAbort = (error: unknown): boolean => reportsAbort(error, findCause(error, DisconnectError) ?? null)
