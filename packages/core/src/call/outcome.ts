import { HttpError } from '../errors/http-error.ts'
import type { Call, Send } from './call.ts'
import type { Outcome } from './retry-policy.ts'

/** How a request ended: with a `response` or an `error`. */
export type RequestOutcome = Pick<Outcome, 'response' | 'error'>

/** What the server said, even if a `throwOnError` further in has made an error of it. */
export const answerOf = ({ response, error }: RequestOutcome): Response | undefined =>
  error instanceof HttpError ? error.response : response

/** Sends the call on, and tells `onEnd` how it ended before any layer above hears. */
export async function sendObserved(
  call: Call,
  next: Send,
  onEnd: (outcome: RequestOutcome) => void,
): Promise<Response> {
  const outcome: RequestOutcome = {}
  try {
    outcome.response = await next(call)
    return outcome.response
  } catch (error) {
    outcome.error = error
    throw error
  } finally {
    onEnd(outcome)
  }
}
