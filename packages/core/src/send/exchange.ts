import { isObject, noop } from '../base/values.ts'
import type { Call, Send } from '../call/call.ts'
import { judgeAgain } from '../call/judge.ts'
import { OutgoingRequest } from '../call/outgoing-request.ts'
import { startAttemptTimeout } from '../call/timeouts.ts'
import { inputOf } from '../request/read-request.ts'
import { labelOf } from '../request/url.ts'
import { cancelBody, watch } from '../response/response.ts'
import type { Follower } from '../signal/lifetime.ts'
import { keepVerdict, verdictSince } from '../verdict/record.ts'
import { SUCCESS, type Verdict } from '../verdict/verdict.ts'

/** The code outside Belay that a request is given to. */
export interface Outside {
  send(call: Call, input: Call['input'], init: RequestInit): Promise<Response>
  /** Judges what `send` failed with. */
  judge(request: OutgoingRequest, error: unknown): Verdict
}

const noResponse = (call: Call, given: unknown) =>
  new TypeError(`${labelOf(call)} got ${typeof given} from a middleware or a fetch, which is not a response`)

/** Where a request leaves Belay: it gets its one `AbortController`, its outcome is judged, and its body is watched. */
export const exchange = (outside: Outside): Send =>
  async function send(outer) {
    const request = new OutgoingRequest(outer)
    const { call } = request
    let pending: Promise<Response> | undefined
    let waiter: Follower | undefined
    try {
      startAttemptTimeout(call)
      request.throwIfAborted()
      const init = { ...call.init, signal: request.signal }
      if (call.upload?.body) init.body = call.upload.body
      pending = outside.send(call, inputOf(call, init, call.upload), init)
      // Not `race`: V8 traces a failure back to its caller only through a promise's own `resolve` and `reject`.
      const response = await new Promise<Response>((resolve, reject) => {
        waiter = { abort: reject }
        request.add(waiter)
        Promise.resolve(pending as Promise<Response>).then(resolve, reject)
      })
      request.remove(waiter as Follower)
      if (!isObject(response as unknown)) throw noResponse(call, response)
      request.stopTimer()
      const verdict = judgeAgain(response, call, verdictSince(response, request.startedAt))
      if (verdict !== SUCCESS) keepVerdict(response, verdict)
      watch(response, request)
      return response
    } catch (error) {
      if (waiter) request.remove(waiter)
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
