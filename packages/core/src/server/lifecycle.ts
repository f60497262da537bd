import { DisconnectError } from '../errors/disconnect-error.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { SAFE_METHODS } from '../http/call.ts'
import type { Fetch } from '../http/types.ts'
import { DEADLINE_HEADER } from '../middleware/propagate-deadline.ts'
import { adopt } from '../signal/adopt.ts'
import { type Context, contexts } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'
import { requestsUnder } from './open-requests.ts'
import { defaultSend, readServerOptions, type ServerOptions, type ServerSettings } from './options.ts'
import { gatewayTimeout, reportsAbort, serviceUnavailable } from './problem.ts'
import type { Host, Problem, RequestLifecycle } from './types.ts'

/** How long the context of an aborted request lasts if the app never finishes. */
const CLEAN_UP_TIME = 5000

/** How long the app has to answer for itself, once the parent signal has aborted. */
const STOP_TIME = 500

const NO_SIGNALS: readonly AbortSignal[] = []

/** What the server stops: by its deadline or its parent signal. */
class ServerLifetime extends Lifetime {
  readonly #request: Lifecycle

  constructor(request: Lifecycle) {
    super()
    this.#request = request
  }

  override get expiry(): number {
    return this.#request.deadline
  }

  override abort(reason: unknown): void {
    if (this.aborted) return
    super.abort(reason)
    this.#request.onServerAbort()
  }
}

interface Lifetimes {
  readonly server: Lifetime
  /** Follows `server`, and stops as well when the client leaves. This one is `belay.signal`. */
  client: Lifetime
}

class Lifecycle implements RequestLifecycle, Context {
  disconnected = false
  answer: Problem | undefined
  /** No enclosing context: a request must never inherit from whatever opened its socket. */
  readonly outer = undefined
  readonly #host: Host
  /** None until the request is active. Many are answered before they need any. */
  #lifetimes: Lifetimes | undefined
  #parents = NO_SIGNALS
  #cancelOnDisconnect: boolean | undefined
  #send = defaultSend
  #deadline = Infinity
  #timeout = Infinity
  #finished = false
  /** Runs until Belay answers in the app's place. */
  #answerTimer: Timer | undefined
  #cleanUpTimer: Timer | undefined
  #unwatch: (() => void) | undefined

  constructor(host: Host) {
    this.#host = host
  }

  get host(): Host {
    return this.#host
  }

  get signal(): AbortSignal {
    return this.activate().client.signal
  }

  readonly fetch: Fetch = (input, init) => this.#send(this.activate().client, input, init)

  /** The ambient one. By default a write does not hear of a disconnect, so that it is not left half done. */
  get lifetime(): Lifetime {
    const { server, client } = this.activate()
    return (this.#cancelOnDisconnect ?? SAFE_METHODS.includes(this.#host.method)) ? client : server
  }

  get closed(): boolean {
    return this.#finished || this.#hasEnded() || this.#host.hasFailed()
  }

  get expired(): boolean {
    return this.answer === gatewayTimeout
  }

  get deadline(): number {
    if (this.expired) return this.#deadline
    return this.#finished || this.#host.hasBegun() ? Infinity : this.#deadline
  }

  isStop(error: unknown): boolean {
    const server = this.#lifetimes?.server
    if (!server?.aborted || this.expired) return false
    return reportsAbort(error, server.reason)
  }

  isCurrent(): boolean {
    for (let context = contexts.getStore(); context; context = context.outer) if (context === this) return true
    return false
  }

  /** Applies one `belay()`. A later one overrides an earlier, except that it cannot lengthen the deadline. */
  configure<Req>(settings: ServerSettings<Req>, request: Req): void {
    const { cancelOnDisconnect: cancel, signal, send } = settings
    this.#send = send ?? this.#send
    this.#cancelOnDisconnect = (typeof cancel === 'function' ? cancel(request) : cancel) ?? this.#cancelOnDisconnect
    if (this.#finished) return
    if (signal) this.#parents = [...this.#parents, signal]
    const timeout = settings.trustDeadline ? Math.min(settings.timeout, this.#callersTimeout()) : settings.timeout
    if (timeout < Infinity) this.#shortenDeadline(timeout)

    if (timeout === 0) this.#expire()
    if (this.#lifetimes) this.#link(this.#lifetimes)
    else if (!this.#host.watch) this.activate()
  }

  run<T>(task: () => T): T {
    return this.isCurrent() ? task() : contexts.run(this, task)
  }

  activate(): Lifetimes {
    if (this.#lifetimes) return this.#lifetimes
    const server = new ServerLifetime(this)
    this.#lifetimes = { server, client: new Lifetime(server) }
    this.#link(this.#lifetimes)
    if (this.#finished || this.#hasEnded()) this.finish()
    else this.#host.watch?.(this)
    return this.#lifetimes
  }

  watch(signal: AbortSignal): void {
    const connection = adopt(signal) as Lifetime
    const follower = { abort: () => this.close() }
    this.#unwatch = () => connection.remove(follower)
    connection.add(follower)
  }

  close(): void {
    if (this.#hasEnded()) this.finish()
    if (this.#finished || this.answer || this.disconnected) return
    const lifetimes = this.activate()
    this.disconnected = true
    this.#abortForDisconnect(lifetimes)
  }

  finish(): void {
    this.#finished = true
    if (!this.#lifetimes) return
    this.#stopAnswerTimer()
    this.#cleanUpTimer?.stop()
    this.#unwatch?.()
    this.#unlink(this.#lifetimes)
  }

  /** The deadline or the parent signal has aborted the request. */
  onServerAbort(): void {
    this.#startCleanUpTimer()
    if (this.#finished || this.answer || !this.#host.onStop) return
    this.#stopAnswerTimer()
    if (!this.disconnected) this.#answerTimer = new Timer(STOP_TIME, () => this.#stop())
  }

  #callersTimeout(): number {
    const header = this.#host.header(DEADLINE_HEADER)
    return header && /^\d+$/.test(header) ? Number(header) : Infinity
  }

  #shortenDeadline(timeout: number): void {
    const deadline = now() + timeout
    if (deadline >= this.#deadline || this.#lifetimes?.server.aborted) return
    this.#deadline = deadline
    this.#timeout = timeout
    this.#stopAnswerTimer()
  }

  /** Brings the links and the timer in line with the settings, which each `belay()` may change. */
  #link(lifetimes: Lifetimes): void {
    const { server } = lifetimes
    if (this.#cancelOnDisconnect === false && lifetimes.client.aborted) lifetimes.client = new Lifetime(server)
    for (const signal of this.#parents) {
      requestsUnder(signal)?.add(this)
      server.follow(adopt(signal))
    }
    if (!this.#answerTimer && !server.aborted && this.#deadline < Infinity) {
      this.#answerTimer = new Timer(Math.max(0, this.#deadline - now()), () => this.#expire())
    }
    if (this.disconnected) this.#abortForDisconnect(lifetimes)
  }

  #unlink({ server, client }: Lifetimes): void {
    client.end()
    server.end()
    for (const signal of this.#parents) requestsUnder(signal)?.delete(this)
  }

  /** After Belay's own answer the response has ended, but the app has not. */
  #hasEnded(): boolean {
    return !this.answer && this.#host.hasEnded()
  }

  #abortForDisconnect(lifetimes: Lifetimes): void {
    if (this.#cancelOnDisconnect !== false) lifetimes.client.abort(new DisconnectError())
    // There is nobody left to answer, so only work that goes on needs the deadline.
    if (this.lifetime.aborted) {
      this.#stopAnswerTimer()
      this.#unlink(lifetimes)
    }
    this.#startCleanUpTimer()
  }

  #startCleanUpTimer(): void {
    if (this.#finished || this.#cleanUpTimer) return
    this.#cleanUpTimer = new Timer(CLEAN_UP_TIME, () => {
      this.#cleanUpTimer = undefined
      const lifetimes = this.activate()
      // Work that a disconnect has spared keeps its context, and its deadline, but holds on to nothing else.
      if (this.lifetime.aborted) this.finish()
      else if (lifetimes.client.aborted && this.deadline === Infinity) this.#unlink(lifetimes)
    })
    this.#cleanUpTimer.hold(false)
  }

  #stopAnswerTimer(): void {
    this.#answerTimer?.stop()
    this.#answerTimer = undefined
  }

  #expire(): void {
    const { server } = this.activate()
    if (this.answer || this.#host.hasBegun()) return
    this.#stopAnswerTimer()
    this.answer = gatewayTimeout
    this.#host.onDeadline()
    server.abort(timedOut('The request', 'total', this.#timeout))
  }

  #stop(): void {
    if (this.#host.hasBegun()) return
    this.answer = serviceUnavailable
    this.#host.onStop?.()
  }
}

/**
 * Checks an adapter's options, and returns the function that it calls for each request. That takes the lifecycle of an
 * earlier `belay()` on the same request, or else a `Host` to start one.
 *
 * @example const open = lifecycles(options) // then, per request: open(request, existing ?? host)
 */
export function lifecycles<Req>(
  options?: ServerOptions<Req>,
): (request: Req, from: Host | RequestLifecycle) => RequestLifecycle {
  const settings = readServerOptions(options)
  return (request, from) => {
    const lifecycle = 'onDeadline' in from ? new Lifecycle(from) : (from as Lifecycle)
    lifecycle.configure(settings, request)
    return lifecycle
  }
}
