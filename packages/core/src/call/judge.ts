// The verdict on a request, given where it ends. Layers read it with `verdictOn`, and do not judge again.
import { hasIdempotencyKey } from '../request/arguments.ts'
import { isFetchFailure, judgeNetworkFailure, lookUpFailure } from '../verdict/network.ts'
import { CODES } from '../verdict/network-tables.ts'
import { recordOf } from '../verdict/record.ts'
import { asRefusal, headerReader, judgeStatus } from '../verdict/status.ts'
import { ABORTED, SUCCESS, type Verdict, verdict } from '../verdict/verdict.ts'
import { judgeError, ownCodeOf, verdictOf } from '../verdict/verdict-of.ts'
import { Attachment, type Call } from './call.ts'
import { wasFirstHop } from './first-hop.ts'
import type { RequestOutcome } from './outcome.ts'
import { isOwnTimeout } from './timeouts.ts'

/** The verdict on an attempt that has come back up to a layer. */
export function verdictOn(call: Call, { response, error }: RequestOutcome): Verdict {
  if (response) return recordOf(response)?.verdict ?? SUCCESS
  return call.lifetime.aborted ? judgeAbort(call, call.lifetime.reason) : verdictOf(error)
}

/** An abort says something about the origin only if it is one of the call's own time limits. */
export const judgeAbort = (call: Call, reason: unknown): Verdict =>
  isOwnTimeout(call, reason) ? verdictOf(reason) : ABORTED

/** How a layer that acts on quotas has the verdict take them in. It is asked of each response that is no success. */
export const REFUSAL_JUDGE = new Attachment<(response: Response, verdict: Verdict) => Verdict>('refusal-judge')

export function judgeResponse(response: Response, call?: Call): Verdict {
  const { status, headers } = response
  const retry = call?.plan.retry || undefined
  const isListed = retry?.statuses?.includes(status)
  if (!(status >= 400) && !isListed) return SUCCESS

  const isKeyInUse = status === 409 && call && hasIdempotencyKey(call) && (call.state.history?.attempts.length ?? 0) > 1
  const judged = judgeStatus(status, headerReader(headers), isKeyInUse || isListed)
  const verdict = status === 429 ? asRefusal(response, judged) : judged
  return REFUSAL_JUDGE.find(call)?.(response, verdict) ?? verdict
}

/** Our own verdict on a response that a Belay call further in has judged as `below`. Only that one saw what it sent. */
export function judgeAgain(response: Response, call: Call, below: Verdict | undefined): Verdict {
  const verdict = judgeResponse(response, call)
  return below && verdict !== SUCCESS ? { ...verdict, unsafe: below.unsafe, giveUp: below.giveUp } : verdict
}

/** Judges what a request or its body failed with. `isFromNetwork` is for an error that does not say so itself. */
export function judgeFailure(call: Call, error: unknown, isFromNetwork: boolean): Verdict {
  const upload = call.upload?.failure
  if (upload) return judgeCallersError(upload.error)
  if (!isFromNetwork && !isFetchFailure(error) && !CODES.has(ownCodeOf(error))) return judgeCallersError(error)
  const failure = lookUpFailure(error)
  return judgeNetworkFailure(failure, failure === 'unreached' && wasFirstHop(call, error))
}

/** The caller's own upload, middleware or arguments were at fault, whatever the error looks like. */
export function judgeCallersError(error: unknown): Verdict {
  const { code } = judgeError(error)
  return verdict(code === 'NETWORK' ? ownCodeOf(error) : code, 'caller')
}
