import { NodeHost, type Problem, type RequestLifecycle } from '@belay/core/server'
import type { FastifyReply, FastifyRequest } from 'fastify'

/** The lifecycle of a request that has passed the plugin. A user's test may have put a plain object in its place. */
export function lifecycleOf({ belay }: FastifyRequest): RequestLifecycle<NodeHost> | undefined {
  return belay && 'run' in belay ? (belay as RequestLifecycle<NodeHost>) : undefined
}

const ignore = () => {}

/** Cancels a payload that nobody will read, if it is a stream of Node's or the web's, or a `Response`. */
function discard(payload: unknown): void {
  const stream = payload as Partial<NodeJS.ReadableStream & ReadableStream & Response & { destroy(): void }> | undefined
  if (typeof stream?.pipe === 'function') {
    stream.on?.('error', ignore)
    stream.destroy?.()
  } else if (typeof stream?.getReader === 'function') stream.cancel?.().catch(ignore)
  else if (typeof stream?.arrayBuffer === 'function') discard(stream.body)
}

export class FastifyHost extends NodeHost {
  readonly #reply: FastifyReply

  constructor(request: FastifyRequest, reply: FastifyReply) {
    super(request.raw, reply.raw)
    this.#reply = reply
  }

  /** A WebSocket from `injectWS` has no real socket to show that it is open. */
  override hasBegun(): boolean {
    return super.hasBegun() || ((this.#reply.request as { ws?: boolean }).ws === true && this.#reply.sent)
  }

  override signals(): (AbortSignal | undefined)[] {
    return [...super.signals(), (this.#reply.request as { signal?: AbortSignal }).signal]
  }

  protected override setStatus(status: number): void {
    this.#reply.code(status)
  }

  /** It answers on the raw response. `reply.send` would wait for `onSend` hooks, and the handler could still cut in. */
  protected override takeOver(problem: Problem): void {
    const reply = this.#reply
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      try {
        if (value !== undefined) reply.raw.setHeader(name, value)
      } catch (error) {
        // Fastify does not check a header until it is sent, and here there is no caller to throw to.
        reply.log.warn({ err: error }, 'An invalid header was left out of the answer')
      }
    }
    super.takeOver(problem)
    reply.send = (payload?: unknown) => {
      discard(payload)
      lifecycleOf(reply.request)?.finish()
      return reply
    }
  }
}
