import type { Call, Send } from '../call/call.ts'
import { setCallSite } from '../errors/call-site.ts'
import { withoutPassword } from '../errors/redact.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import { mistakeIn } from '../request/mistake.ts'
import { labelOf } from '../request/url.ts'
import { reportProgress } from '../response/progress.ts'
import { keepVerdict } from '../verdict/record.ts'
import { markUnsafe, verdictOf } from '../verdict/verdict-of.ts'

/** Sends a call that was opened for it, and closes it. An abort's reason outranks any other failure. */
export async function sendCall(call: Call, next: Send): Promise<Response> {
  const { lifetime, upload } = call
  const wasAborted = lifetime.aborted
  try {
    lifetime.throwIfAborted()
    if (upload?.isSpent && !(await upload.rewind(lifetime))) throw bodySpent(call)
    const response = await next(call)
    reportProgress(call, response)
    return response
  } catch (error) {
    // As in fetch, a bad call's error comes before an abort, and leaves the body unread.
    const mistake = wasAborted || upload ? mistakeIn(call) : undefined
    if (mistake && wasAborted) throw withoutPassword(mistake)
    if (wasAborted && upload?.isUnusable) throw new TypeError('The body has been used, or is locked')
    const failure = lifetime.aborted ? lifetime.reason : error
    if (!mistake) upload?.cancel(failure)
    finishError(call, failure)
    throw failure
  } finally {
    upload?.stopRecording()
    lifetime.end()
  }
}

/** For a middleware that has called `next` again, with a body of which there is no copy. Nothing has been sent. */
function bodySpent(call: Call): TypeError {
  const message = `${labelOf(call)} cannot be sent again: its body is longer than maxReplayBytes, or has failed`
  return Object.assign(new TypeError(message), { code: 'BODY_SPENT' })
}

/** Adds what is known only now: whether the call as a whole is safe to make again, and who is waiting for it. */
function finishError({ lifetime, state }: Call, error: unknown): void {
  const isOwn = !lifetime.aborted || state.timeouts?.includes(error)
  if (isOwn) {
    const verdict = verdictOf(error)
    keepVerdict(error, verdict)
    if (error instanceof TimeoutError && verdict.fault !== 'caller') setCallSite(error)
  }
  if (state.sideEffects > 0) markUnsafe(error)
}

/** Sends a copy of a call, whose lifetime was made for it, and ends that lifetime. */
export async function sendOwned(call: Call, next: Send): Promise<Response> {
  const { lifetime } = call
  try {
    lifetime.throwIfAborted()
    return await next(call)
  } catch (error) {
    throw lifetime.aborted ? lifetime.reason : error
  } finally {
    lifetime.end()
  }
}
