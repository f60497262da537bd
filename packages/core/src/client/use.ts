// The user's middleware runs between two of Belay's own ends: the attempt above it, and each request that it sends on.
import { isObject } from '../base/values.ts'
import { type Call, fillIn, type Send } from '../http/call.ts'
import { exchange } from '../http/exchange.ts'
import { judgeCallersError } from '../http/judge.ts'
import { rejecting } from '../http/layer.ts'
import { openCall } from '../http/open-call.ts'
import { callBehind } from '../http/outgoing-request.ts'
import { readRequest } from '../http/read-call.ts'
import { sendCall } from '../http/send-call.ts'
import type { Fetch } from '../http/types.ts'
import { listenerLayer, requestEventsLayer } from '../middleware/events.ts'
import { valueFor, withValue } from '../signal/context.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { compose } from './compose.ts'
import { network } from './network.ts'
import type { ClientSettings } from './options.ts'
import { joinLayers } from './stack.ts'

/** Whether this code runs inside a client's `use` middleware. The context holds the attempt, under the client's settings. */
export const isInsideUse = (client: ClientSettings): boolean => valueFor(client) !== undefined

/** Runs the user's middleware over `fetch`. An error that did not come from `next` is the middleware's own. */
export function throughUse(client: ClientSettings, fetch: Fetch): Send {
  const fromNext = new WeakSet<object>()
  const chain = compose(...(client.use ?? []))(nextFor(client, fetch, fromNext))
  const send = exchange({
    send: (call, input, init) => withValue(client, call, () => chain(input, fillIn(call, init))),
    judge: (_, error) => (isObject(error) && fromNext.has(error) ? verdictOf(error) : judgeCallersError(error)),
  })
  return function use(call) {
    const { retry } = call.plan
    call.upload?.record(retry ? retry.maxReplayBytes : undefined)
    return send(call)
  }
}

/** The `next` of the last middleware. Each request is a call of its own, which also stops with the attempt. */
function nextFor(client: ClientSettings, fetch: Fetch, failures: WeakSet<object>): Fetch {
  const { onEvent } = client
  const events = joinLayers(onEvent ? [listenerLayer(onEvent), requestEventsLayer] : [])
  const send = events(network(fetch))

  async function sendOn(call: Call): Promise<Response> {
    try {
      // What runs from here on, a listener too, is no longer inside `use`.
      return await withValue(client, undefined, () => send(call))
    } catch (error) {
      // An abort by the middleware's own signal is the middleware's doing.
      if (isObject(error) && !call.lifetime.aborted) failures.add(error)
      throw error
    }
  }

  return rejecting((input, init) => {
    const incoming = readRequest(input, init)
    const attempt = callBehind(incoming.signal) ?? valueFor<Call>(client)
    return sendCall(openCall(incoming, attempt, false), sendOn)
  })
}
