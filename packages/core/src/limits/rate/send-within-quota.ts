import type { Call, Send } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import type { RequestOutcome } from '../../call/outcome.ts'
import { HttpError } from '../../errors/http-error.ts'
import { discard } from '../../response/peek.ts'
import { keepVerdict } from '../../verdict/record.ts'
import { Claim } from '../claim.ts'
import { maxWaitOf, type QuotaGate, retryOptionsOf } from './quota-gate.ts'

/**
 * After this many refusals it may be the call that the origin objects to. It then waits behind the others, and each
 * further refusal counts as a second or more of its `maxRetryAfter`.
 */
const REFUSALS_IN_PLACE = 10

/** Sends a call when its quota allows, and again each time that it is refused. That is waiting, and spends no attempt. */
export async function sendWithinQuota(gate: QuotaGate, call: Call, next: Send): Promise<Response> {
  const retry = retryOptionsOf(call)
  let claim = new Claim(gate, call)
  if (!retry) return claim.send(next)

  const { lifetime, state, upload } = call
  const sendRecorded: Send = (leaving) => {
    upload?.record(retry.maxReplayBytes)
    return next(leaving)
  }
  const maxWait = maxWaitOf(call)
  let waitCaused = 0

  async function shouldResend(outcome: RequestOutcome, refusals: number): Promise<boolean> {
    const verdict = verdictOn(call, outcome)
    if (!verdict.throttled || verdict.giveUp || (verdict.mayHaveActed && state.sideEffects > 0)) return false
    if (refusals > REFUSALS_IN_PLACE) waitCaused += Math.max(1000, gate.pause)
    const isTooLong = waitCaused > maxWait || gate.outlasts(maxWait)
    if (!isTooLong && gate.closedUntil < lifetime.deadline) return !upload || upload.rewind(lifetime)
    keepVerdict(outcome.response ?? outcome.error, { ...verdict, giveUp: isTooLong ? 'retry-after' : 'deadline' })
    return false
  }

  for (let refusals = 1; ; refusals++) {
    try {
      const response = await claim.send(sendRecorded)
      if (!(await shouldResend({ response }, refusals))) return response
      discard(response)
    } catch (error) {
      if (!(error instanceof HttpError && (await shouldResend({ error }, refusals)))) throw error
      discard(error.response)
    }
    // The others must not be given up on for refusals that were all this call's.
    const isHalfwayToGivingUp = refusals > 1 && gate.outlasts(maxWait / 2)
    if (refusals >= REFUSALS_IN_PLACE || isHalfwayToGivingUp) claim = new Claim(gate, call)
  }
}
