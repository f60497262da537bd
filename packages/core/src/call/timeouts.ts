import { type TimeoutError, type TimeoutPhase, timedOut } from '../errors/timeout-error.ts'
import { labelOf } from '../request/url.ts'
import { now } from '../signal/timer.ts'
import type { History } from '../verdict/history.ts'
import { keepVerdict } from '../verdict/record.ts'
import { verdict } from '../verdict/verdict.ts'
import type { Call } from './call.ts'
import { emit } from './events.ts'

/** A total timeout is the origin's fault only if the origin took this much of it in one go. */
const ORIGIN_SHARE = 2 / 3

/** How many of its timeouts a call remembers. An older one has long been dealt with. */
const MAX_REMEMBERED = 16

/** The error, with its verdict, for one of the call's own time limits. */
export function callTimedOut(call: Call, phase: TimeoutPhase, timeout: number, history?: History): TimeoutError {
  const { state } = call
  const label = labelOf(call)
  const bare = timedOut(label, phase, timeout)
  const waited = state.waitingSince === undefined ? -1 : now() - state.waitingSince
  const isOrigins = waited >= (phase === 'total' ? timeout * ORIGIN_SHARE : 0)
  // The installed `timeout` is for the whole call, so a client above must not start it afresh with a retry.
  const giveUp = phase === 'total' && call.plan.isInstalled ? 'deadline' : undefined
  keepVerdict(bare, verdict('TIMEOUT', isOrigins ? 'origin' : 'nobody', { transient: true, giveUp }))

  const error = history ? history.explain(bare, label) : bare
  state.timeouts = [...(state.timeouts ?? []).slice(-MAX_REMEMBERED), error]
  emit(call, { type: 'timeout', phase, timeout })
  return error
}

/** Whether `reason` is a time limit of this call, here or further out. A caller's deadline is only an abort. */
export const isOwnTimeout = (call: Call | undefined, reason: unknown): boolean =>
  call !== undefined && (call.state.timeouts?.includes(reason) || isOwnTimeout(call.above, reason))

/** Starts the plan's total timeout on the call's lifetime. */
export function startTotalTimeout(call: Call): void {
  const { lifetime, state } = call
  const { timeout } = call.plan
  if (timeout === Infinity) return
  // It tells of the attempts below it, and not of those of a retry above.
  const isUnderRetry = state.history !== undefined
  lifetime.startTimer(timeout, () =>
    lifetime.abort(callTimedOut(call, 'total', timeout, isUnderRetry ? undefined : state.history)),
  )
}

/** Starts the plan's attempt timeout on the lifetime of a request. The default is for an upload only once that has proved small. */
export function startAttemptTimeout(call: Call): void {
  const { lifetime, plan, upload } = call
  if (plan.attemptTimeout === Infinity) return
  if (upload && !plan.hasAttemptTimeout) upload.onSmall(() => lifetime.ended || startAttemptTimer(call))
  else startAttemptTimer(call)
}

function startAttemptTimer(call: Call): void {
  const { lifetime } = call
  const { attemptTimeout, hasAttemptTimeout } = call.plan
  const expire = () => {
    // The default yields to a deadline above, but looks again later: a request's or a task's may be lifted.
    if (!hasAttemptTimeout && lifetime.deadline < Infinity) startAttemptTimer(call)
    else lifetime.abort(callTimedOut(call, 'attempt', attemptTimeout))
  }
  lifetime.startTimer(attemptTimeout, expire, { isSafetyNet: !hasAttemptTimeout, catchUp: true })
}
