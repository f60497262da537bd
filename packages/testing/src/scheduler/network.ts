import { onAbort, readAnswer, statusAnswer, toResponse } from '../faults/answer.ts'
import { type Fetch, type Outgoing, readOutgoing, signalOf } from '../faults/arguments.ts'
import { reachesServer, refusedError, resetError } from '../faults/faults.ts'
import type { Clock } from '../world/clock.ts'
import { isDetached, outside } from '../world/context.ts'
import type { Site } from '../world/site.ts'
import { isTarget, routeOf } from './scenario.ts'
import { describeThrown, type Exchange, type Trace } from './trace.ts'

// A run's requests. Each goes to the real fetch at once, and its answer is handed over in simulated time, or spoilt.

/** A fault comes sooner than an answer, so the requests beside it are still open. */
const FAULT_TIME = 2
const LATE_TIME = 40
/** Long enough to show that the task has not stopped a read when it was aborted. */
const SLOW_TIME = 3000
/** An endless loop must not flood the real server. */
const MAX_FORWARDED_TRIES = 10

export const isRead = ({ method }: Pick<Exchange, 'method'>): boolean => ['GET', 'HEAD', 'OPTIONS'].includes(method)

type Reply = { answer: Awaited<ReturnType<typeof readAnswer>> } | { error: unknown } | undefined

export class Network {
  /** The real requests that are under way, and since when. */
  readonly underWay = new Map<Exchange, number>()
  readonly open = new Set<Exchange>()
  readonly stalled = new Set<Exchange>()
  /** Tries of the request that meets the fault. */
  tries = 0
  readonly #trace: Trace
  readonly #clock: Clock
  readonly #limits: { latency: number; maxTries: number }
  readonly #abort: () => void
  readonly #counts = new Map<string, number>()
  /** The last request that has met a fault. */
  #failed: Exchange | undefined
  /** Ends each request and body that has been left to hang. */
  readonly #held: (() => void)[] = []
  #isMended = false

  constructor(trace: Trace, clock: Clock, limits: { latency: number; maxTries: number }, abort: () => void) {
    this.#trace = trace
    this.#clock = clock
    this.#limits = limits
    this.#abort = abort
  }

  /** The request is tried without end. It then gets no answer, which ends the loop. */
  get isFlooded(): boolean {
    return this.tries > this.#limits.maxTries
  }

  /** Breaks off what hangs, and plays no more faults. */
  mend(): void {
    this.#isMended = true
    for (const breakOff of this.#held.splice(0)) breakOff()
  }

  async fetch(below: Fetch, site: Site, ...call: Parameters<Fetch>): Promise<Response> {
    const signal = signalOf(...call)
    signal?.throwIfAborted()
    const { abortedAt, outcome } = this.#trace
    const moment = {
      site,
      isDetached: isDetached(),
      isAfterAbort: abortedAt !== undefined,
      isAfterEnd: outcome !== undefined,
    }
    const { call: forwarded, ...outgoing } = await readOutgoing(...call)
    signal?.throwIfAborted()
    const request = this.#admit(outgoing, moment)

    return new Promise((resolve, reject) => {
      const stopListening = onAbort(signal, () => {
        if (!this.#end(request, 'aborted', 'is aborted')) return
        stopWaiting()
        reject(signal?.reason)
      })
      const reply = this.#ask(request, () => below(...forwarded))
      const deliver = () => {
        stopListening()
        reply.then((got) => this.#deliver(request, got, signal)).then(resolve, reject)
      }
      const neverAnswers = request.fault === 'hang' || (request.fault && this.isFlooded)
      if (neverAnswers)
        this.#held.push(() => this.open.has(request) && reject(this.#fail(request, resetError(), 'is reset')))
      const stopWaiting = neverAnswers ? () => {} : this.#clock.after(this.#delayOf(request), deliver)
      const { abort, target } = this.#trace.scenario
      if (abort === 'in-request' && isTarget(request, target)) this.#clock.after(1, this.#abort)
    })
  }

  #admit(
    outgoing: Omit<Outgoing, 'call'>,
    moment: Pick<Exchange, 'site' | 'isDetached' | 'isAfterAbort' | 'isAfterEnd'>,
  ): Exchange {
    const { scenario, requests } = this.#trace
    const route = `${moment.isDetached ? 'detached ' : ''}${routeOf(outgoing)}`
    const failed = this.#failed
    const isSame = failed?.route === route && failed.url.href === outgoing.url.href && failed.body === outgoing.body
    const repeats = isSame && failed.state !== 'open' ? failed : undefined
    const nth = repeats?.nth ?? (this.#counts.get(route) ?? 0) + 1
    if (!repeats) this.#counts.set(route, nth)
    const isHit = isTarget({ route, nth }, scenario.target) && (!repeats || scenario.isForGood)
    const fault = isHit && !this.#isMended ? scenario.fault : undefined
    const request: Exchange = {
      ...outgoing,
      ...moment,
      route,
      nth,
      repeats,
      fault,
      sentAt: this.#clock.elapsed,
      state: 'open',
      hasCompany: this.open.size > 0,
    }
    if (fault) this.tries++
    if (fault || repeats) this.#failed = fault && request
    const [only] = this.open
    if (only) only.hasCompany = true
    this.open.add(request)
    requests.push(request)
    this.#note(request, repeats ? 'is sent again' : 'is sent')
    return request
  }

  /** It never rejects. */
  async #ask(request: Exchange, send: () => Promise<Response>): Promise<Reply> {
    const isSpared =
      request.fault && request.fault !== 'cut' && request.fault !== 'stall' && this.tries > MAX_FORWARDED_TRIES
    if (!reachesServer(request.fault) || isSpared) return undefined
    this.underWay.set(request, process.uptime())
    try {
      return { answer: await outside(async () => readAnswer(await send())) }
    } catch (error) {
      return { error }
    } finally {
      this.underWay.delete(request)
    }
  }

  #delayOf(request: Exchange): number {
    const { order, abort, target } = this.#trace.scenario
    const { latency } = this.#limits
    if (request.fault) return FAULT_TIME
    if (typeof order === 'object')
      return latency + Math.max(0, Math.min(order.reversed, LATE_TIME) - (this.open.size - 1))
    if (!isTarget(request, target)) return latency
    if (order === 'late') return LATE_TIME
    // To let a write finish is no mistake.
    return abort === 'in-request' && isRead(request) ? SLOW_TIME : latency
  }

  #deliver(request: Exchange, reply: Reply, signal: AbortSignal | null | undefined): Response {
    const { fault, url } = request
    if (fault === 'refused') throw this.#fail(request, refusedError(url), 'is refused its connection')
    if (fault === 'reset') throw this.#fail(request, resetError(), 'is reset, after the server has acted')
    if (reply && 'error' in reply) throw this.#fail(request, reply.error, `fails with ${describeThrown(reply.error)}`)
    const answer = reply?.answer ?? statusAnswer(Number(fault), url)
    request.status = 'mock' in answer ? (answer.mock?.status ?? 200) : answer.status
    this.#end(request, 'answered', `is answered ${request.status}`)
    signal?.throwIfAborted()
    if ('mock' in answer) {
      request.isBodyDone = true
      return answer.mock
    }
    return toResponse(answer, fault === 'cut' || fault === 'stall' ? fault : undefined, signal, {
      onStall: () => {
        Object.assign(request, { state: 'stalled', endedAt: this.#clock.elapsed })
        this.stalled.add(request)
        this.#note(request, 'stalls in its body')
        return new Promise((breakOff) => this.#held.push(breakOff))
      },
      onCut: (error) => {
        Object.assign(request, { error, state: 'failed', endedAt: this.#clock.elapsed })
        this.#note(request, 'is cut off in its body')
      },
      onDone: () => {
        request.isBodyDone = true
        if (this.stalled.delete(request)) request.state = 'aborted'
      },
    })
  }

  #fail(request: Exchange, error: unknown, how: string): unknown {
    request.error = error
    this.#end(request, 'failed', how)
    return error
  }

  /** Says whether it was still open. */
  #end(request: Exchange, state: Exchange['state'], how: string): boolean {
    if (!this.open.delete(request)) return false
    Object.assign(request, { state, endedAt: this.#clock.elapsed })
    this.#note(request, how)
    return true
  }

  #note(request: Exchange, what: string): void {
    // A query may hold a secret, so a number tells such requests apart.
    const { method, url, nth } = request
    const text = `${method} ${url.pathname}${url.search && ` #${nth}`} ${what}`
    if (!request.isDetached) this.#trace.timeline.push({ time: this.#clock.elapsed, text })
  }
}
