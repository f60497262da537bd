import type { Call, Send } from '../call/call.ts'
import { emit } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import type { RetrySettings } from '../call/options.ts'
import { answerOf, type RequestOutcome } from '../call/outcome.ts'
import type { GiveUpReason } from '../errors/retry-error.ts'
import { isIdempotent } from '../request/arguments.ts'
import { discard } from '../response/peek.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { keepVerdict } from '../verdict/record.ts'
import { waitUnder } from '../verdict/task-lifetime.ts'
import { SUCCESS, type Verdict, wasTurnedAway } from '../verdict/verdict.ts'
import { permitOf } from './permit.ts'

// The one way to wait for an origin that says "not now". Calls queue at a gate, one probes, and the rest follow. A quota and
// an outage differ only in their evidence, and in how long a caller will wait.

/** One call's wait for its origin. */
export interface Wait {
  /** Waits for as long as is due, and sends the call. */
  send(): Promise<Response>
  /** Whether an outcome that is no success means "not now", and the call can wait on. */
  goesOn(outcome: RequestOutcome, verdict: Verdict): boolean
}

/** A lone `rateLimit` has no plan that says, but the call itself may. */
export const retryOptionsOf = (call: Call): RetrySettings | false => call.plan.retry ?? call.options.retry ?? {}

/** Tells the retry loop above not to try again either. */
export function giveUp(outcome: RequestOutcome, verdict: Verdict, reason: GiveUpReason): false {
  keepVerdict(outcome.response ?? outcome.error, { ...verdict, giveUp: reason })
  return false
}

/** Sends the call on, and keeps a copy of a streamed body in case it must go again. */
export function sendRecorded(call: Call, next: Send): Promise<Response> {
  const retry = call.upload && retryOptionsOf(call)
  if (retry) call.upload?.record(retry.maxReplayBytes)
  return next(call)
}

/** The wait of a call that holds up no other. It gives back its permits meanwhile, as in a queue. */
export function waitAlone(call: Call, reason: 'quota' | 'outage', delay: number): Promise<void> {
  const waiting = new Lifetime(call.lifetime)
  permitOf(call)?.giveBack((error) => waiting.abort(error))
  emit(call, { type: 'wait', reason, delay: Math.ceil(delay) })
  return waitUnder(call.lifetime, reason, waiting.wait(delay)).finally(() => waiting.end())
}

async function mayResend(call: Call, outcome: RequestOutcome, verdict: Verdict, earlier: number): Promise<boolean> {
  const { lifetime, upload, state } = call
  if (!wasTurnedAway(verdict)) {
    const retry = retryOptionsOf(call)
    if (!retry || verdict.giveUp || (verdict.mayHaveActed && !isIdempotent(call, retry.methods))) return false
    const attempt = (state.history?.attempts.length ?? 1) + earlier
    const byUser = retry.shouldRetry && (await lifetime.race(retry.shouldRetry({ attempt, ...outcome })))
    if (!(byUser ?? true)) return giveUp(outcome, verdict, 'permanent')
  }
  return !upload?.isSpent || upload.rewind(lifetime)
}

/** Sends a call again for as long as its wait goes on, and that is safe. It spends no attempt and no budget. */
export async function sendPatiently(call: Call, wait: Wait): Promise<Response> {
  for (let earlier = 0; ; earlier++) {
    const outcome: RequestOutcome = {}
    try {
      outcome.response = await wait.send()
    } catch (error) {
      outcome.error = error
    }
    const verdict = verdictOn(call, outcome)
    const goesOn = verdict !== SUCCESS && !call.lifetime.aborted && wait.goesOn(outcome, verdict)
    const isResent =
      goesOn &&
      (await mayResend(call, outcome, verdict, earlier).catch((error) => {
        discard(answerOf(outcome))
        throw error
      }))
    if (isResent) discard(answerOf(outcome))
    else if (outcome.response) return outcome.response
    else throw outcome.error
  }
}
