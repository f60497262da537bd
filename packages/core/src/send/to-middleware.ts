// Where the public shape of a middleware, fetch in and fetch out, meets the inner one.
import type { Layer, Send } from '../call/call.ts'
import { openCall } from '../call/open-call.ts'
import { planCall, type Stage } from '../call/plan-call.ts'
import type { Fetch, Middleware } from '../call/types.ts'
import { readRequest } from '../request/read-request.ts'
import { sendCall } from './send-call.ts'
import { transport } from './transport.ts'

const insides = new WeakMap<Fetch, Send>()

/** Gives a function the `name` and `length` of the platform's fetch, whatever a bundler calls it. */
export const namedFetch = (fetch: Fetch): Fetch =>
  Object.defineProperties(fetch, { name: { value: 'fetch' }, length: { value: 1 } })

/** A bad call rejects, and never throws. This is no async function, which would reject a little later than fetch does. */
export const rejecting = (fetch: Fetch): Fetch =>
  namedFetch((input, init) => {
    try {
      return fetch(input, init)
    } catch (error) {
      return Promise.reject(error)
    }
  })

/** Neighbouring Belay middleware are joined on the inside, so a stack of them costs what `createFetch` does. */
export const toMiddleware =
  (layer: Layer | false): Middleware =>
  (next) => {
    if (!layer) return next
    const send = layer(insides.get(next) ?? transport(next))
    const fetch = rejecting((input, init) => sendCall(openCall(readRequest(input, init)), send))
    insides.set(fetch, send)
    return fetch
  }

/** Puts a lone middleware's option into the plan, and then runs the layer that reads it, if there is one. */
export function planned(settings: Stage['settings'], layer: Layer = (next) => next): Layer {
  const stage: Stage = { kind: 'middleware', settings }
  return (next) => {
    const send = layer(next)
    return (call) => send({ ...call, plan: planCall(stage, call) })
  }
}
