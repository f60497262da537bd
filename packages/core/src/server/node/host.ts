import type { IncomingMessage, ServerResponse } from 'node:http'
import { gatewayTimeout, serviceUnavailable } from '../problem.ts'
import type { Host, Problem, RequestLifecycle } from '../types.ts'
import { cancelPipes, closeAsUnfinished, endUpload, ignoreWrites, sendProblem, whenSent } from './answer.ts'
import { activateIfWaiting, type NodeResponse, watchNodeResponse } from './connection.ts'

/** The parts that are read of a Node request. */
export interface NodeRequest {
  readonly method?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** After a disconnect no event says that the app has ended its response. */
function noticeEnd(res: ServerResponse, onEnd: () => void): void {
  const { end } = res
  res.end = function (this: ServerResponse, ...args: Parameters<typeof end>) {
    onEnd()
    return end.apply(this, args)
  } as typeof end
}

/** WebSocket plugins route the request with a response that they never use, and write the handshake to the socket. */
const isUpgraded = (req: IncomingMessage & { upgrade?: boolean }) => req.upgrade === true && req.socket.bytesWritten > 0

/** The `Host` for a framework that writes to Node's own response. */
export class NodeHost implements Host {
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  #lifecycle: RequestLifecycle | undefined
  #failed = false

  constructor(request: NodeRequest, response: NodeResponse) {
    this.#req = request as IncomingMessage
    this.#res = response as ServerResponse
  }

  get method(): string {
    return this.#req.method ?? 'GET'
  }

  header(name: string): string | undefined {
    return this.#req.headers[name.toLowerCase()]?.toString()
  }

  hasBegun(): boolean {
    return this.#res.headersSent || isUpgraded(this.#req)
  }

  hasEnded(): boolean {
    return this.#res.writableEnded
  }

  hasFailed(): boolean {
    return this.#failed
  }

  watch(lifecycle: RequestLifecycle): void {
    this.#lifecycle = lifecycle
    watchNodeResponse(this.#res, lifecycle, () => noticeEnd(this.#res, () => lifecycle.finish()))
  }

  signals(): (AbortSignal | undefined)[] {
    return [(this.#req as { signal?: AbortSignal }).signal]
  }

  onDeadline(): void {
    this.takeOver(gatewayTimeout)
  }

  onStop(): void {
    this.takeOver(serviceUnavailable)
  }

  /** Calls the framework's `next` in the request's context, unless Belay has answered already. */
  proceed(lifecycle: RequestLifecycle, next: () => void): void {
    if (lifecycle.answer) return
    lifecycle.run(next)
    activateIfWaiting(this.#res, lifecycle)
  }

  /** `error` is on its way to the app's error handler. */
  fail(error: unknown): void {
    this.#failed = true
    // A framework's own error handler keeps an error status that is set already.
    if (!this.#res.headersSent && this.#lifecycle?.isStop(error)) this.setStatus(serviceUnavailable.status)
  }

  /** The app's error handler has passed the request on to an ordinary handler. */
  recover(): void {
    this.#failed = false
  }

  /** Calls `task` once the response has left, or never will. */
  whenSent(task: () => void): void {
    whenSent(this.#res, task)
  }

  protected setStatus(status: number): void {
    this.#res.statusCode = status
  }

  /** Answers in the app's place, and ends what the app was doing with the request and the response. */
  protected takeOver(problem: Problem): void {
    const res = this.#res
    endUpload(this.#req, res)
    cancelPipes(res)
    closeAsUnfinished(res)
    sendProblem(res, problem)
    ignoreWrites(res, () => this.#lifecycle?.finish())
  }
}
