// The user's middleware runs between two of Belay's own ends: the attempt above it, and each request that it sends on.

import { isObject } from '../base/values.ts'
import { type Call, joinLayers, type Send } from '../call/call.ts'
import { judgeCallersError } from '../call/judge.ts'
import { openCall } from '../call/open-call.ts'
import { callBehind } from '../call/outgoing-request.ts'
import type { Fetch } from '../call/types.ts'
import { fillIn } from '../request/arguments.ts'
import { readRequest } from '../request/read-request.ts'
import { exchange } from '../send/exchange.ts'
import { sendCall } from '../send/send-call.ts'
import { rejecting } from '../send/to-middleware.ts'
import { valueFor, withValue } from '../signal/context.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { compose } from './compose.ts'
import { listenerLayer, requestEventsLayer } from './events.ts'
import { network } from './network.ts'
import type { ClientSettings } from './options.ts'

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
