import type { Bytes } from '../base/chunks.ts'
import type { Call } from '../call/call.ts'
import { judgeResponse } from '../call/judge.ts'
import { HttpError } from '../errors/http-error.ts'
import { labelOf, labelOfAnswer } from '../request/url.ts'
import { now } from '../signal/timer.ts'
import { historyOf, withCause } from '../verdict/history.ts'
import { keepVerdict, openRecord, recordOf } from '../verdict/record.ts'
import { judgeRefusal } from '../verdict/refusal.ts'
import { headerReader, judgeStatus } from '../verdict/status.ts'
import { SUCCESS } from '../verdict/verdict.ts'
import { decode } from './decode.ts'
import { peek } from './peek.ts'
import { downloadOf } from './response.ts'

/** How long the body is waited for. */
const READ_AHEAD_TIME = 1000

function dataOf(chunks: Bytes[], response: Response): unknown {
  const text = decode(chunks, response)
  const type = headerReader(response.headers)('content-type')
  try {
    // Many servers send JSON under another type. A bare number or word is then more likely text.
    return /json/i.test(type ?? '') || /^\s*[[{]/.test(text) ? JSON.parse(text) : text || undefined
  } catch {
    return text || undefined
  }
}

/** The error for a bad status. A short body is read ahead, which also frees the connection. */
export async function statusError(call: Pick<Call, 'method' | 'url'>, response: Response): Promise<HttpError> {
  const request = downloadOf(response)?.request
  // The status says more than a timeout would, so the read leaves time to throw it.
  const chunks = await peek(response, Math.min(READ_AHEAD_TIME, ((request?.deadline ?? Infinity) - now()) / 2))
  if (request?.aborted && !request.call.state.timeouts?.includes(request.reason)) throw request.reason

  const label = labelOf(call)
  const history = historyOf(response)
  const verdict = judgeRefusal(response, recordOf(response)?.verdict ?? judgeResponse(response))
  const bare = new HttpError(`${labelOfAnswer(call, response)} answered ${response.status}`, {
    response,
    data: chunks && dataOf(chunks, response),
  })
  keepVerdict(bare, verdict === SUCCESS ? judgeStatus(response.status, headerReader(response.headers)) : verdict)
  const error =
    history && history.attempts.length > 1 ? withCause(bare, history.toError(label, history.reason, bare)) : bare
  history?.keepIn(openRecord(error))
  return error
}
