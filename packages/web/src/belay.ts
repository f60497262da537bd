import {
  type ErrorHandlerOptions,
  lifecycles,
  type Problem,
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

const isThenable = (value: unknown): value is PromiseLike<Result> =>
  typeof (value as PromiseLike<Result> | undefined)?.then === 'function'

function deliver(result: Result, lifecycle: RequestLifecycle): Result | Promise<Response> {
  return (lifecycle.host as WebHost).deliver(lifecycle, result) ?? result
}

/** Settles as the handler does, unless Belay answers first. */
function awaitHandler(pending: PromiseLike<Result>, lifecycle: RequestLifecycle): Promise<Result> {
  const host = lifecycle.host as WebHost
  return new Promise((resolve, reject) => {
    host.onAnswer = () => resolve(problemResponse(lifecycle.answer as Problem))
    if (lifecycle.answer) host.onAnswer()
    lifecycle.activate()
    const onResult = (result: Result) => {
      if (lifecycle.answer) host.discard(lifecycle, result)
      else resolve(deliver(result, lifecycle))
    }
    const onFailure = (error: unknown) => {
      lifecycle.finish()
      // It is too late to throw it on, and nobody else will hear of it.
      if (lifecycle.answer) console.error(error)
      else reject(error)
    }
    pending.then(onResult, onFailure)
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
export function belay<Req extends Request, Rest extends unknown[], Res extends Result>(
  handler: (request: Req, ...rest: Rest) => Res | PromiseLike<Res>,
  { onError, ...options }: BelayOptions<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Response | Extract<Res, undefined>> {
  if (typeof handler !== 'function') throw new TypeError('belay takes the handler first: belay(handler, options)')
  const open = lifecycles(options)
  const answerFor = problems({ onError })

  /** Runs `task`, and turns an error that is Belay's to answer into its response. */
  function handle(task: () => Result | PromiseLike<Result>, request: Req, lifecycle: RequestLifecycle) {
    const answerError = (error: unknown): Response => {
      const problem = answerFor(error, request, lifecycle.disconnected, lifecycle)
      if (problem) return problemResponse(problem)
      throw error
    }
    try {
      const result = lifecycle.run(task)
      return isThenable(result) ? result.then(undefined, answerError) : result
    } catch (error) {
      return Promise.reject(error).catch(answerError)
    }
  }

  return async function belay(this: unknown, request, ...rest) {
    // One inside another shares its request, and can only shorten its deadline.
    const earlier = lifecycleOf(request)
    const outer = earlier?.isCurrent() ? earlier : undefined
    const lifecycle = open(request, outer ?? new WebHost(request, rest[0]))
    attachLifecycle(request, lifecycle)
    if (lifecycle.answer) {
      lifecycle.finish()
      return problemResponse(lifecycle.answer)
    }
    const result = handle(() => handler.call(this, request, ...rest), request, lifecycle)
    if (outer) return result as Response
    return (isThenable(result) ? awaitHandler(result, lifecycle) : deliver(result, lifecycle)) as Response
  }
}
