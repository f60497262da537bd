// Hono's streaming helpers end their stream in the normal way when their callback fails. Middleware between them and
// `belay()`, such as a cache, would then take a body that an abort has cut short for whole.
import type { RequestLifecycle } from '@belay/core/server'
import type { Context } from 'hono'

type NewResponse = (body: unknown, ...rest: unknown[]) => Response

/** Has a stream that is given to `c.newResponse` fail if it ends after the request's signal has aborted. */
export function failCutStreams(c: Context, lifecycle: RequestLifecycle): void {
  // On Hono 4 it is a field, and on 5 it comes from the prototype.
  const own = Object.hasOwn(c, 'newResponse') ? c.newResponse : undefined
  const value: NewResponse = (body, ...rest) => {
    const newResponse = (own ?? Reflect.get(Object.getPrototypeOf(c), 'newResponse', c)) as NewResponse
    if (!(body instanceof ReadableStream) || body.locked) return newResponse.call(c, body, ...rest)
    const flush = () => {
      // Events have no whole.
      if (!isEventStream) lifecycle.signal.throwIfAborted()
    }
    const response = newResponse.call(c, body.pipeThrough(new TransformStream({ flush })), ...rest)
    const isEventStream = /^text\/event-stream\b/i.test(response.headers.get('content-type') ?? '')
    return response
  }
  Object.defineProperty(c, 'newResponse', { value, configurable: true, writable: true })
}
