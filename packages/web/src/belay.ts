import {
  type ErrorHandlerOptions,
  lifecycles,
  problemResponse,
  problems,
  type RequestLifecycle,
  type ServerOptions,
  WebHost,
} from '@belay/core/server'
import { attachLifecycle, lifecycleOf } from './belay-of.ts'

/** The options of `belay`. */
export interface BelayOptions<Req = Request> extends ServerOptions<Req>, ErrorHandlerOptions<Req> {}

/** Bun takes no response for a request that was upgraded to a WebSocket. */
type Result = Response | undefined

/** Settles as `respond` does, unless Belay answers first. */
function runHandler(respond: () => Promise<Result>, lifecycle: RequestLifecycle<WebHost>): Promise<Result> {
  const { host } = lifecycle
  return new Promise((resolve, reject) => {
    host.begin(lifecycle, (problem) => resolve(problemResponse(problem)))
    const onResult = (result: Result) => {
      if (lifecycle.answer) host.discard(lifecycle, result)
      else resolve(host.deliver(lifecycle, result) ?? result)
    }
    const onFailure = (error: unknown) => {
      lifecycle.finish()
      // It is too late to throw it on, and nobody else will hear of it.
      if (lifecycle.answer) console.error(error)
      else reject(error)
    }
    respond().then(onResult, onFailure)
  })
}

/**
 * Wraps a handler, and gives each request a signal that aborts when its client leaves or `timeout` (default: none)
 * passes, as `belayOf(request).signal` and as the ambient signal.
 *
 * It answers a timeout with 504, an upstream or network failure with 502, and an open circuit or overload with 503, and
 * gives those to `onError` (default: `console.error`). It throws any other error on.
 *
 * @example export const GET = belay(async (request) => Response.json(await fetchJson(url)), { timeout: 10_000 })
 */
export function belay<Req extends Request, Rest extends unknown[], Res extends Response | undefined>(
  handler: (request: Req, ...rest: Rest) => Res | PromiseLike<Res>,
  { onError, ...options }: BelayOptions<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Response | Extract<Res, undefined>> {
  if (typeof handler !== 'function') throw new TypeError('belay takes the handler first: belay(handler, options)')
  const open = lifecycles(options)
  const answerFor = problems({ onError })

  function belay(this: unknown, request: Req, ...rest: Rest): Promise<Result> {
    if (typeof request?.method !== 'string') throw new TypeError('A handler from belay() takes a Request first')
    // One inside another shares its request, and can only shorten its deadline.
    const earlier = lifecycleOf(request)
    const outer = earlier?.isCurrent() ? earlier : undefined
    const lifecycle = open(request, outer ?? new WebHost(request, rest[0]))
    attachLifecycle(request, lifecycle)
    if (lifecycle.answer) {
      lifecycle.finish()
      return Promise.resolve(problemResponse(lifecycle.answer))
    }

    const respond = async () => {
      try {
        return await lifecycle.run(() => handler.call(this, request, ...rest))
      } catch (error) {
        const problem = answerFor(error, request, lifecycle.disconnected, lifecycle)
        if (problem) return problemResponse(problem)
        throw error
      }
    }
    return outer ? respond() : runHandler(respond, lifecycle)
  }
  return belay as (request: Req, ...rest: Rest) => Promise<Response>
}
