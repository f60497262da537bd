import { isGone, type Problem, problems } from '@belay/core/server'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import { lifecycleOf } from './host.ts'

/** What `app.setErrorHandler` takes. */
export type ErrorHandler = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => unknown

/** The options of `errorHandler()`. */
export interface ErrorHandlerOptions {
  /** Gets each error that is answered with 502, 503 or 504. What it throws is ignored. Default: `request.log.error`. */
  onError?: ((error: unknown, request: FastifyRequest) => void) | undefined
  /** Answers every other error. Default: the error handler of the enclosing scope, and at last Fastify's own. */
  fallback?: ErrorHandler | undefined
}

const log = (error: unknown, request: FastifyRequest) =>
  request.log.error({ err: error }, error instanceof Error ? error.message : 'The request failed')

/** A rejection, because Fastify would send a thrown value that is not an `Error` as a successful reply. */
const passOn: ErrorHandler = (error) => Promise.reject(error)

function send(reply: FastifyReply, { status, headers, body, replaces }: Problem): void {
  for (const name of Object.keys(reply.getHeaders()).filter(replaces)) {
    reply.removeHeader(name)
    reply.raw.removeHeader(name)
  }
  if (reply.request.raw.httpVersionMajor < 2) reply.raw.statusMessage = ''
  // As bytes, or Fastify adds a charset to the content type.
  reply.code(status).headers(headers).send(Buffer.from(body))
}

/**
 * Answers a timeout with 504, an upstream or network failure with 502, and an open circuit or overload with 503. It logs
 * those (default: with the request's logger), is silent about a disconnect or a shutdown, and gives every other error to
 * `fallback`.
 *
 * @example app.setErrorHandler(errorHandler())
 */
export function errorHandler({ fallback = passOn, onError = log, ...rest }: ErrorHandlerOptions = {}): ErrorHandler {
  if (typeof fallback !== 'function') throw new TypeError('errorHandler.fallback must be a function')
  const answerFor = problems({ onError, ...rest })
  return function errorHandler(this: unknown, error, request, reply) {
    const { raw } = reply
    const lifecycle = lifecycleOf(request)
    const problem = answerFor(error, request, isGone(raw) && !raw.writableEnded, lifecycle)
    if (!problem) return fallback.call(this, error, request, reply)
    if (!raw.headersSent) send(reply, problem)
    // Cutting a response that has begun is the only way left to say that it is not whole.
    else if (!raw.writableEnded && !lifecycle?.answer) raw.destroy()
    lifecycle?.finish()
  }
}
