import type { FastifyError, RouteHandlerMethod, RouteOptions } from 'fastify'
import { lifecycleOf } from './host.ts'

/** The route's handler, in its own request's context whatever hook came before it, and with its late errors handled. */
export function guardHandler({ handler, errorHandler }: RouteOptions): RouteHandlerMethod {
  return function belay(request, reply) {
    const lifecycle = lifecycleOf(request)
    if (!lifecycle) return handler.call(this, request, reply)
    const result = lifecycle.run(() => handler.call(this, request, reply))
    if (!(result instanceof Promise)) return result
    return result.catch(async (error: FastifyError) => {
      if (!lifecycle.answer) throw error
      // Fastify skips the error handler once a reply is sent, and would log even a shutdown as an error.
      await new Promise<void>((resolve) => lifecycle.host.whenSent(resolve))
      lifecycle.finish()
      await (errorHandler ?? this.errorHandler).call(this, error, request, reply)
    })
  }
}
