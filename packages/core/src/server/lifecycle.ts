import { DisconnectError } from '../errors/disconnect-error.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { SAFE_METHODS } from '../http/call.ts'
import type { Fetch } from '../http/types.ts'
import { DEADLINE_HEADER } from '../middleware/propagate-deadline.ts'
import { adopt } from '../signal/adopt.ts'
import { type Context, contexts } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'
import { defaultSend, readServerOptions, type ServerOptions, type ServerSettings } from './options.ts'
import type { Host, RequestLifecycle } from './types.ts'

/** How long the context of an aborted request lasts if the app never finishes. */
const GRACE = 5000

/** Stopped by the deadline and the parent signal, but not by a disconnect. */
class Work extends Lifetime {
  readonly #request: Lifecycle

  constructor(request: Lifecycle) {
    super()
    this.#request = request
  }

  override get expiry(): number {
    return this.#request.deadline
  }

  override abort(reason: unknown): void {
    super.abort(reason)
    this.#request.windDown()
  }
}

class Lifecycle implements RequestLifecycle, Context {
  disconnected = false
  expired = false
  /** No enclosing context: a request must never inherit from whatever opened its socket. */
  readonly outer = undefined
  readonly #host: Host
  readonly #work = new Work(this)
  /** What the handler is given, which a disconnect stops as well. */
  #asked = new Lifetime(this.#work)
  #cancel: boolean | undefined
  #send = defaultSend
  #deadline = Infinity
  #timeout = Infinity
  #finished = false
  #timer?: Timer
  #grace?: Timer
  #unwatch?: () => void

  constructor(host: Host) {
    this.#host = host
  }

  get signal(): AbortSignal {
    return this.#asked.signal
  }

  readonly fetch: Fetch = (input, init) => this.#send(this.#asked, input, init)

  /** The ambient one. By default a write does not hear of a disconnect, so that it is not left half done. */
  get lifetime(): Lifetime {
    return (this.#cancel ?? SAFE_METHODS.includes(this.#host.method)) ? this.#asked : this.#work
  }

  get closed(): boolean {
    return this.#finished || this.#hasEnded() || this.#host.hasFailed()
  }

  get deadline(): number {
    return this.expired || !(this.#finished || this.#host.hasBegun()) ? this.#deadline : Infinity
  }

  /** Applies one `belay()`. A later one overrides an earlier, except that it cannot lengthen the deadline. */
  configure<Req>({ timeout = Infinity, ...settings }: ServerSettings<Req>, request: Req): void {
    const { cancelOnDisconnect: cancel, trustDeadline, signal, send } = settings
    const sent = trustDeadline ? this.#host.header(DEADLINE_HEADER) : undefined
    const ms = sent && /^\d+$/.test(sent) ? Math.min(timeout, Number(sent)) : timeout
    this.#send = send ?? this.#send
    this.#cancel = (typeof cancel === 'function' ? cancel(request) : cancel) ?? this.#cancel
    if (this.#finished) return
    if (this.#cancel === false && this.#asked.aborted) this.#asked = new Lifetime(this.#work)
    this.#work.follow(adopt(signal))
    const deadline = ms === Infinity ? ms : now() + ms
    if (deadline < this.#deadline) {
      this.#deadline = deadline
      this.#timeout = ms
      this.#startTimer(ms)
    }
    if (this.disconnected) this.#abortForDisconnect()
  }

  run<T>(task: () => T): T {
    for (let context = contexts.getStore(); context; context = context.outer) if (context === this) return task()
    return contexts.run(this, task)
  }

  watch(signal: AbortSignal): void {
    const connection = adopt(signal) as Lifetime
    const follower = { abort: () => this.close() }
    this.#unwatch = () => connection.remove(follower)
    connection.add(follower)
  }

  close(): void {
    if (this.#hasEnded()) this.finish()
    if (this.#finished || this.expired || this.disconnected) return
    this.disconnected = true
    this.#abortForDisconnect()
  }

  finish(): void {
    this.#finished = true
    this.#timer?.stop()
    this.#grace?.stop()
    this.#unwatch?.()
    this.#asked.end()
    this.#work.end()
  }

  /** Gives the app a last few seconds to finish. */
  windDown(): void {
    if (this.#finished || this.#grace) return
    this.#grace = new Timer(GRACE, () => {
      this.#grace = undefined
      // Work that a disconnect has spared keeps its context, and its deadline, but holds on to nothing else.
      if (this.lifetime.aborted) this.finish()
      else if (this.#asked.aborted && this.deadline === Infinity) this.#letGo()
    })
    this.#grace.hold(false)
  }

  /** After our own 504 the response has ended, but the app has not. */
  #hasEnded(): boolean {
    return !this.expired && this.#host.hasEnded()
  }

  #abortForDisconnect(): void {
    if (this.#cancel !== false) this.#asked.abort(new DisconnectError())
    // There is nobody left to answer, so only work that goes on needs the deadline.
    if (this.lifetime.aborted) {
      this.#timer?.stop()
      this.#timer = undefined
      this.#letGo()
    } else if (!this.#timer && !this.expired) this.#startTimer(this.#deadline - now())
    this.windDown()
  }

  #letGo(): void {
    this.#asked.end()
    this.#work.end()
  }

  #startTimer(ms: number): void {
    this.#timer?.stop()
    if (ms <= 0) this.#expire()
    else if (ms < Infinity) this.#timer = new Timer(ms, () => this.#expire())
  }

  #expire(): void {
    if (this.expired || this.#host.hasBegun()) return
    this.expired = true
    this.#host.onDeadline()
    this.#work.abort(timedOut('The request', 'total', this.#timeout))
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
