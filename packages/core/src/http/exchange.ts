import { noop } from '../base/values.ts'
import { keepVerdict } from '../verdict/record.ts'
import { SUCCESS, type Verdict } from '../verdict/verdict.ts'
import { cancelBody, watch } from './body/response.ts'
import type { Call, Send } from './call.ts'
import { judgeResponse } from './judge.ts'
import { OutgoingRequest } from './outgoing-request.ts'
import { inputOf } from './read-call.ts'
import { startAttemptTimeout } from './timeouts.ts'

/** The code outside Belay that a request is given to. */
export interface Outside {
  send(call: Call, input: Call['input'], init: RequestInit): Promise<Response>
  /** Judges what `send` failed with. */
  judge(request: OutgoingRequest, error: unknown): Verdict
}

/** Where a request leaves Belay: it gets its one `AbortController`, its outcome is judged, and its body is watched. */
export const exchange = (outside: Outside): Send =>
  async function send(outer) {
    const request = new OutgoingRequest(outer)
    const { call } = request
    let pending: Promise<Response> | undefined
    try {
      startAttemptTimeout(call)
      request.throwIfAborted()
      const init = { ...call.init, signal: request.signal }
      if (call.upload?.body) init.body = call.upload.body
      pending = outside.send(call, inputOf(call, init), init)
      const response = await request.race(pending)
      request.stopTimer()
      const verdict = judgeResponse(response, call)
      if (verdict !== SUCCESS) keepVerdict(response, verdict)
      watch(response, request)
      return response
    } catch (error) {
      request.stopTimer()
      // A fetch that ignores its signal may still answer.
      if (request.aborted) Promise.resolve(pending).then(cancelBody).catch(noop)
      else keepVerdict(error, outside.judge(request, error))
      throw error
    } finally {
      if (!request.aborted) outer.state.waitingSince = undefined
      request.end()
    }
  }
