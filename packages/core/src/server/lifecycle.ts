import type { Fetch } from '../call/types.ts'
import { DisconnectError } from '../errors/disconnect-error.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { SAFE_METHODS } from '../request/arguments.ts'
import { adopt } from '../signal/adopt.ts'
import { contexts } from '../signal/context.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'
import { readServerOptions, type ServerOptions, type ServerSettings } from './options.ts'
import { gatewayTimeout, reportsStop, serviceUnavailable } from './problem.ts'
import { RequestContext } from './request-context.ts'
import { RequestLifetimes } from './request-lifetimes.ts'
import { DEFAULT_PLAN, extendPlan } from './request-plan.ts'
import type { Host, Problem, RequestLifecycle } from './types.ts'

/** How long the context of an aborted request lasts if the app never finishes. */
const CLEAN_UP_TIME = 5000

/** How long the app has to answer for itself, once the parent signal has aborted. */
const STOP_TIME = 500

/** Calls `listener` when `signal` aborts, or now if it has. Returns the function that stops listening. */
function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const lifetime = adopt(signal)
  const follower = { abort: listener }
  lifetime?.add(follower)
  return () => lifetime?.remove(follower)
}

class Lifecycle<H extends Host> implements RequestLifecycle<H> {
  disconnected = false
  answer: Problem | undefined
  readonly #context = new RequestContext(this)
  readonly #host: H
  #plan = DEFAULT_PLAN
  /** None until the request is active. Many are answered before they need any. */
  #lifetimes: RequestLifetimes | undefined
  #finished = false
  /** Runs until Belay answers in the app's place. */
  #answerTimer: Timer | undefined
  #cleanUpTimer: Timer | undefined
  #unwatch: (() => void) | undefined

  constructor(host: H) {
    this.#host = host
  }

  get host(): H {
    return this.#host
  }

  get signal(): AbortSignal {
    return this.activate().client.signal
  }

  readonly fetch: Fetch = (input, init) => this.#plan.send(this.activate().client, input, init)

  /** The ambient one. By default a write does not hear of a disconnect, so that it is not left half done. */
  get lifetime(): Lifetime {
    const { server, client } = this.activate()
    return (this.#plan.cancelOnDisconnect ?? SAFE_METHODS.includes(this.#host.method)) ? client : server
  }

  get closed(): boolean {
    return this.#finished || this.#hasEnded() || this.#host.hasFailed()
  }

  get expired(): boolean {
    return this.answer === gatewayTimeout
  }

  get deadline(): number {
    if (this.expired) return this.#plan.deadline
    return this.#finished || this.#host.hasBegun() ? Infinity : this.#plan.deadline
  }

  isStop(error: unknown): boolean {
    const server = this.#lifetimes?.server
    if (!server?.aborted || this.expired) return false
    return reportsStop(error, server.reason)
  }

  isCurrent(): boolean {
    for (let context = contexts.getStore(); context; context = context.outer) if (context === this.#context) return true
    return false
  }

  /** Applies one `belay()`. */
  configure<Req>(settings: ServerSettings<Req>, request: Req): void {
    this.#plan = extendPlan(this.#plan, settings, request, this.#host)
    if (this.#finished) return
    if (this.#plan.timeout === 0) this.#expire()
    if (this.#lifetimes) this.#applyPlan(this.#lifetimes)
    else if (!this.#host.watch) this.activate()
  }

  run<T>(task: () => T): T {
    return this.isCurrent() ? task() : contexts.run(this.#context, task)
  }

  activate(): RequestLifetimes {
    if (this.#lifetimes) return this.#lifetimes
    this.#lifetimes = new RequestLifetimes(this)
    this.#applyPlan(this.#lifetimes)
    if (this.#finished || this.#hasEnded()) this.finish()
    else this.#host.watch?.(this)
    return this.#lifetimes
  }

  watch(signal: AbortSignal): void {
    this.#unwatch = onAbort(signal, () => this.close())
  }

  close(): void {
    if (this.#hasEnded()) this.finish()
    if (this.#finished || this.answer || this.disconnected) return
    this.disconnected = true
    this.#abortForDisconnect(this.activate())
  }

  finish(): void {
    this.#finished = true
    this.#answerTimer?.stop()
    this.#cleanUpTimer?.stop()
    this.#unwatch?.()
    this.#lifetimes?.unlink(this.#plan.parents)
    this.#lifetimes?.server.forgetOwner()
    this.#context.close()
  }

  /** The deadline or a parent signal has aborted the request. */
  onServerAbort(): void {
    this.#startCleanUpTimer()
    if (this.#finished || this.answer || !this.#host.onStop) return
    this.#answerTimer?.stop()
    if (!this.disconnected) this.#answerTimer = new Timer(STOP_TIME, () => this.#stop())
  }

  /** Brings the links and the timer in line with the plan, which each `belay()` may change. */
  #applyPlan(lifetimes: RequestLifetimes): void {
    const { cancelOnDisconnect, parents, deadline } = this.#plan
    if (cancelOnDisconnect === false) lifetimes.renewClient()
    lifetimes.link(parents)
    if (deadline < Infinity && !lifetimes.server.aborted) {
      this.#answerTimer?.stop()
      this.#answerTimer = new Timer(Math.max(0, deadline - now()), () => this.#expire())
    }
    if (this.disconnected) this.#abortForDisconnect(lifetimes)
  }

  /** After Belay's own answer the response has ended, but the app has not. */
  #hasEnded(): boolean {
    return !this.answer && this.#host.hasEnded()
  }

  #abortForDisconnect(lifetimes: RequestLifetimes): void {
    if (this.#plan.cancelOnDisconnect !== false) lifetimes.client.abort(new DisconnectError())
    // There is nobody left to answer, so only work that goes on needs the deadline.
    if (this.lifetime.aborted) {
      this.#answerTimer?.stop()
      lifetimes.unlink(this.#plan.parents)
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
      else if (lifetimes.client.aborted && this.deadline === Infinity) lifetimes.unlink(this.#plan.parents)
    })
    this.#cleanUpTimer.hold(false)
  }

  #expire(): void {
    const { server } = this.activate()
    if (this.answer || this.#host.hasBegun()) return
    this.#answerTimer?.stop()
    this.answer = gatewayTimeout
    this.#host.onDeadline()
    server.abort(timedOut('The request', 'total', this.#plan.timeout))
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
export function lifecycles<Req>(options?: ServerOptions<Req>) {
  const settings = readServerOptions(options)
  return function open<H extends Host>(request: Req, from: H | RequestLifecycle<H>): RequestLifecycle<H> {
    const lifecycle = 'onDeadline' in from ? new Lifecycle(from) : (from as Lifecycle<H>)
    lifecycle.configure(settings, request)
    return lifecycle
  }
}
