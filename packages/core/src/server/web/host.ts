import type { ServerResponse } from 'node:http'
import { isObject, noop } from '../../base/values.ts'
import { endUpload } from '../node/answer.ts'
import { activateIfWaiting, isGone, watchNodeResponse } from '../node/connection.ts'
import { gatewayTimeout, serviceUnavailable } from '../problem.ts'
import type { Host, Problem, RequestLifecycle } from '../types.ts'
import { followBody } from './follow-body.ts'
import { isKnownWhole } from './whole-body.ts'

interface NodeBindings {
  outgoing?: ServerResponse
  server?: NodeBindings
}

/** Bun's server, which it passes after the request. */
interface BunServer {
  requestIP?: unknown
  timeout?(request: Request, seconds: number): void
  server?: BunServer
}

const describe = ({ method, headers }: Request) => JSON.stringify([method, ...headers])

/** Node's own response, under `@hono/node-server`. It tells of disconnects that the request's signal misses. */
function nodeResponseIn(env: NodeBindings | undefined): ServerResponse | undefined {
  const outgoing = (env?.server ?? env)?.outgoing
  return typeof outgoing?.on === 'function' ? outgoing : undefined
}

/** A handler may return anything. What is not a response is left for the server to complain of. */
function mayStream(response: Response | undefined): response is Response {
  if (!isObject(response) || isKnownWhole(response)) return false
  return typeof response.body?.getReader === 'function' && !response.body.locked
}

/** The response for `problem`, with those of the app's `headers` that still apply, such as the ones for CORS. */
export function problemResponse(problem: Problem, headers?: Headers): Response {
  const merged = new Headers(problem.headers)
  headers?.forEach((value, name) => {
    if (!problem.replaces(name) && !(name in problem.headers) && name !== 'connection') merged.append(name, value)
  })
  return new Response(problem.body, { status: problem.status, headers: merged })
}

/**
 * The `Host` for a handler from `Request` to `Response`. Call `begin` before the handler. Then `deliver` what it gave,
 * or `discard` that if Belay has answered meanwhile.
 */
export class WebHost implements Host {
  readonly method: string
  readonly #request: Request
  readonly #outgoing: ServerResponse | undefined
  readonly #env: BunServer | undefined
  #onAnswer: (problem: Problem) => void = noop
  #delivered = false

  /** `env` is whatever the server passed after the request. */
  constructor(request: Request, env?: unknown) {
    this.method = request.method
    this.#request = request
    this.#env = env as BunServer | undefined
    this.#outgoing = nodeResponseIn(env as NodeBindings | undefined)
  }

  header(name: string): string | null {
    return this.#request.headers.get(name)
  }

  hasBegun(): boolean {
    return this.#delivered || this.#outgoing?.headersSent === true
  }

  hasEnded(): boolean {
    return this.#outgoing?.writableEnded === true
  }

  /** A handler's error leaves the request's context as it is thrown. */
  hasFailed(): boolean {
    return false
  }

  /** Whether the connection has closed. */
  isGone(): boolean {
    return this.#outgoing ? isGone(this.#outgoing) : this.#request.signal.aborted
  }

  watch(lifecycle: RequestLifecycle): void {
    if (this.#outgoing) watchNodeResponse(this.#outgoing, lifecycle)
    else lifecycle.watch(this.#request.signal)
  }

  signals(): AbortSignal[] {
    return [this.#request.signal]
  }

  /** A mounted app gets the same request, or a copy with a shorter path. Only Node has a response to know it by. */
  isPartOf(outer: Host): boolean {
    if (!(outer instanceof WebHost)) return false
    if (this.#outgoing) return this.#outgoing === outer.#outgoing
    const [own, other] = [this.#request, outer.#request]
    const isCopy = () =>
      describe(own) === describe(other) && new URL(own.url).pathname.length < new URL(other.url).pathname.length
    return own === other || isCopy()
  }

  /** Bun resets a connection that has been quiet for 10 s, though a handler is at work. */
  onTimed(): void {
    const server = this.#env?.server ?? this.#env
    if (typeof server?.requestIP === 'function') server.timeout?.(this.#request, 0)
  }

  onDeadline(): void {
    this.#takeOver(gatewayTimeout)
  }

  onStop(): void {
    this.#takeOver(serviceUnavailable)
  }

  /** The handler is about to run. If Belay has to answer in its place, `onAnswer` gets what to send. */
  begin(lifecycle: RequestLifecycle, onAnswer: (problem: Problem) => void): void {
    this.#onAnswer = onAnswer
    if (this.#outgoing) activateIfWaiting(this.#outgoing, lifecycle)
    else lifecycle.activate()
  }

  /**
   * The handler has returned. Finishes the request and gives nothing if `response` can go out as it is; for a stream, it
   * gives the response to send instead, which finishes the request when it ends.
   */
  deliver(lifecycle: RequestLifecycle, response: Response | undefined): Promise<Response> | undefined {
    this.#delivered = true
    // A handler that writes to Node's response itself is done when that closes.
    if (this.#outgoing?.headersSent) lifecycle.activate()
    else if (mayStream(response)) return followBody(response, lifecycle, this.#outgoing)
    else lifecycle.finish()
  }

  /** The handler has returned too late. Finishes the request, and cancels the body that nobody will read. */
  discard(lifecycle: RequestLifecycle, response: Response | undefined): void {
    if (mayStream(response)) response.body?.cancel().catch(noop)
    lifecycle.finish()
  }

  #takeOver(problem: Problem): void {
    if (this.#outgoing?.req) endUpload(this.#outgoing.req, this.#outgoing)
    this.#onAnswer(problem)
  }
}
