import { testHooks } from '../base/test-hooks.ts'
import type { Fetch } from '../call/types.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { SAFE_METHODS } from '../request/arguments.ts'
import { adopt } from '../signal/adopt.ts'
import { contexts } from '../signal/context.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'
import { readServerOptions, type ServerOptions, type ServerSettings } from './options.ts'
import { comesFrom } from './own-abort.ts'
import { gatewayTimeout, serviceUnavailable } from './problem.ts'
import { currentRequest, type OpenRequest, RequestContext } from './request-context.ts'
import { RequestLifetimes } from './request-lifetimes.ts'
import { DEFAULT_PLAN, extendPlan, type RequestPlan } from './request-plan.ts'
import type { Host, Problem, RequestLifecycle } from './types.ts'

// The life of one request.
//
// | State    | Means                              | Reached by                                             |
// | -------- | ---------------------------------- | ------------------------------------------------------ |
// | running  | The app is to answer               | `belay()`                                              |
// | left     | Nobody waits for that answer       | `close`, before the response has ended                 |
// | answered | Belay has sent a 504 or 503        | The deadline; or the parent's abort, and half a second |
// | finished | The app is done, and nothing holds | The response's end, `finish`, or 5 s after an abort    |
//
// It only moves down. In any state, it gets its signals, timer and listeners only when something needs them.

/** How long the context of an aborted request lasts if the app never finishes. */
const CLEAN_UP_TIME = 5000

/** How long the app has to answer for itself, once the parent signal has aborted. */
const STOP_TIME = 500

type State = 'running' | 'left' | 'answered' | 'finished'

class Lifecycle<H extends Host> implements RequestLifecycle<H>, OpenRequest {
  disconnected = false
  answer: Problem | undefined
  #state: State = 'running'
  readonly #context = new RequestContext(this)
  readonly #host: H
  #plan: RequestPlan
  /** None until the request is active. Many are answered before they need any. */
  #lifetimes: RequestLifetimes | undefined
  /** Runs until Belay answers in the app's place. */
  #answerTimer: Timer | undefined
  #cleanUpTimer: Timer | undefined
  #unwatch: (() => void) | undefined

  constructor(host: H) {
    this.#host = host
    const outer = host.isPartOf && currentRequest()
    this.#plan =
      outer && host.isPartOf?.(outer.host) ? { ...DEFAULT_PLAN, parents: [outer.serverSignal] } : DEFAULT_PLAN
  }

  get host(): H {
    return this.#host
  }

  get signal(): AbortSignal {
    return this.activate().client.signal
  }

  get serverSignal(): AbortSignal {
    return this.activate().server.signal
  }

  /** A driver may call back in another request's context, whose end must not stop this one's call. */
  readonly fetch: Fetch = (input, init) => {
    const send = () => this.#plan.send(this.activate().client, input, init)
    return (currentRequest() ?? this) === this ? send() : this.run(send)
  }

  /** The ambient one. By default a write does not hear of a disconnect, so that it is not left half done. */
  get lifetime(): Lifetime {
    const { server, client } = this.activate()
    if (this.#plan.cancelOnDisconnect ?? SAFE_METHODS.includes(this.#host.method)) return client
    testHooks.outlivesAbort?.()
    return server
  }

  get closed(): boolean {
    return this.#isOver || this.#host.hasFailed()
  }

  get expired(): boolean {
    return this.answer === gatewayTimeout
  }

  get deadline(): number {
    if (this.expired) return this.#plan.deadline
    return this.#state === 'finished' || this.#host.hasBegun() ? Infinity : this.#plan.deadline
  }

  isDisconnect(error: unknown, hasLeft = false): boolean {
    if (!this.disconnected && !hasLeft) return false
    const ofHost = (this.#host.signals?.() ?? []).flatMap((signal) => (signal?.aborted ? [signal.reason] : []))
    return comesFrom(error, [...(this.#lifetimes?.disconnects ?? []), ...ofHost])
  }

  isStop(error: unknown): boolean {
    const server = this.#lifetimes?.server
    return server?.aborted === true && !this.expired && comesFrom(error, [server.reason])
  }

  isCurrent(): boolean {
    for (let context = contexts.getStore(); context; context = context.outer) if (context === this.#context) return true
    return false
  }

  run<T>(task: () => T): T {
    return this.isCurrent() ? task() : contexts.run(this.#context, task)
  }

  /** Applies one `belay()`. */
  configure<Req>(settings: ServerSettings<Req>, request: Req): void {
    this.#plan = extendPlan(this.#plan, settings, request, this.#host)
    if (this.#state === 'finished') return
    if (this.#plan.timeout === 0) this.#onDeadline()
    if (this.#lifetimes) this.#applyPlan(this.#lifetimes)
    else if (!this.#host.watch) this.activate()
  }

  activate(): RequestLifetimes {
    if (this.#lifetimes) return this.#lifetimes
    this.#lifetimes = new RequestLifetimes(this)
    this.#applyPlan(this.#lifetimes)
    if (this.#isOver) this.finish()
    else this.#host.watch?.(this)
    return this.#lifetimes
  }

  watch(signal: AbortSignal): void {
    const lifetime = adopt(signal)
    const follower = { abort: () => this.close() }
    this.#unwatch = () => lifetime?.remove(follower)
    lifetime?.add(follower)
  }

  /** To `left`, or to `finished` if the response had ended. */
  close(): void {
    if (this.#isOver) this.finish()
    if (this.#state !== 'running') return
    this.#state = 'left'
    this.disconnected = true
    this.#abortForDisconnect(this.activate())
  }

  /** To `answered`, with a 504. */
  #onDeadline(): void {
    const lifetimes = this.activate()
    if (!this.#takeOver(gatewayTimeout)) return
    this.#host.onDeadline()
    lifetimes.server.abort(timedOut('The request', 'total', this.#plan.timeout))
    lifetimes.unlink(this.#plan.parents)
  }

  /** The deadline or a parent signal has aborted the request. To `answered` with a 503, unless the app is quick. */
  onServerAbort(): void {
    this.#finishLater()
    if (this.answer || this.#state === 'finished' || !this.#host.onStop) return
    this.#answerTimer?.stop()
    if (this.#state === 'left') return
    this.#answerTimer = new Timer(STOP_TIME, () => this.#takeOver(serviceUnavailable) && this.#host.onStop?.())
  }

  /** To `finished`. */
  finish(): void {
    this.#state = 'finished'
    this.#answerTimer?.stop()
    this.#cleanUpTimer?.stop()
    this.#unwatch?.()
    this.#lifetimes?.unlink(this.#plan.parents)
    this.#lifetimes?.server.forgetOwner()
    this.#context.close()
  }

  /** After Belay's own answer the response has ended, but the app has not. */
  get #isOver(): boolean {
    return this.#state === 'finished' || (this.#state !== 'answered' && this.#host.hasEnded())
  }

  /** Says whether Belay may still answer in the app's place. */
  #takeOver(problem: Problem): boolean {
    if (this.answer || this.#state === 'finished' || this.#host.hasBegun()) return false
    this.#state = 'answered'
    this.answer = problem
    this.#answerTimer?.stop()
    return true
  }

  /** Brings the links and the timer in line with the plan, which each `belay()` may change. */
  #applyPlan(lifetimes: RequestLifetimes): void {
    const { cancelOnDisconnect, parents, deadline } = this.#plan
    if (cancelOnDisconnect === false) lifetimes.renewClient()
    if (!this.expired) lifetimes.link(parents)
    if (deadline < Infinity && !lifetimes.server.aborted) {
      this.#answerTimer?.stop()
      this.#answerTimer = new Timer(Math.max(0, deadline - now()), () => this.#onDeadline())
      this.#host.onTimed?.()
    }
    if (this.disconnected) this.#abortForDisconnect(lifetimes)
  }

  #abortForDisconnect(lifetimes: RequestLifetimes): void {
    if (this.#plan.cancelOnDisconnect !== false) lifetimes.disconnect()
    // There is nobody left to answer, so only work that goes on needs the deadline.
    if (this.lifetime.aborted) {
      this.#answerTimer?.stop()
      lifetimes.unlink(this.#plan.parents)
    }
    this.#finishLater()
  }

  #finishLater(): void {
    if (this.#state === 'finished' || this.#cleanUpTimer) return
    this.#cleanUpTimer = new Timer(CLEAN_UP_TIME, () => {
      this.#cleanUpTimer = undefined
      const lifetimes = this.activate()
      // Work that a disconnect has spared keeps its context, and its deadline, but holds on to nothing else.
      if (this.lifetime.aborted) this.finish()
      else if (lifetimes.client.aborted && this.deadline === Infinity) lifetimes.unlink(this.#plan.parents)
    })
    this.#cleanUpTimer.hold(false)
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
