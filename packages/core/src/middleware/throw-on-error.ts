// Prevents an error page from being read as if it were the answer.
import { flag } from '../base/options.ts'
import type { Call, Layer, Send } from '../call/call.ts'
import type { Middleware } from '../call/types.ts'
import { statusError } from '../response/status-error.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'

async function sendAndCheck(call: Call, next: Send): Promise<Response> {
  const response = await next(call)
  if (response.status >= 400) throw await statusError(call, response)
  return response
}

export const throwOnErrorLayer: Layer = (next) =>
  function throwOnError(call) {
    return call.plan.throwOnError ? sendAndCheck(call, next) : next(call)
  }

/** Rejects with `HttpError` when the status is 400 or more. */
export const throwOnError = (enabled = true): Middleware =>
  toMiddleware(planned({ throwOnError: flag(enabled, 'throwOnError') }, throwOnErrorLayer))
