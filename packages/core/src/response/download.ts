// A call is not over when fetch resolves. This is the one place that knows when its body is done.
import type { ReadResult } from '../base/chunks.ts'
import { fieldsOf } from '../base/values.ts'
import { setWaitingSince } from '../call/call.ts'
import { judgeAbort, judgeFailure } from '../call/judge.ts'
import type { OutgoingRequest } from '../call/outgoing-request.ts'
import { callTimedOut } from '../call/timeouts.ts'
import type { Follower } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'
import { keepVerdict, verdictSince } from '../verdict/record.ts'
import { headerReader } from '../verdict/status.ts'
import { SUCCESS, type Verdict } from '../verdict/verdict.ts'
import { markUnsafe } from '../verdict/verdict-of.ts'
import type { NativeSource, Source } from './source.ts'

/** The arrival of one request's body, shared by a response and its clones. Until it is done, every link and timer stays. */
export class Download implements Follower {
  readonly request: OutgoingRequest
  /** How it ended, once it has: `SUCCESS` if it was read to its end, and `ABORTED` if it was cancelled. */
  verdict: Verdict | undefined
  failure: { error: unknown } | undefined
  /** Reads begun so far, and how many of them are waiting now. */
  reads = 0
  waiting = 0
  readonly #headers: Headers
  /** One for each clone that has not been cancelled. */
  #sources: Source[] = []
  #listeners: ((verdict: Verdict) => void)[] | undefined
  #readListeners: (() => void)[] | undefined

  constructor(request: OutgoingRequest, headers: Headers) {
    this.request = request
    this.#headers = headers
  }

  /** Calls `listener` once, when the body has been read, has been cancelled or has failed. It must not throw. */
  onDone(listener: (verdict: Verdict) => void): void {
    if (this.verdict) listener(this.verdict)
    else this.#listeners = [...(this.#listeners ?? []), listener]
  }

  /** Calls `listener` as each read begins. It must not throw. */
  onRead(listener: () => void): void {
    this.#readListeners = [...(this.#readListeners ?? []), listener]
  }

  watch(below: Source): Source {
    const source = new WatchedSource(this, below)
    this.#sources.push(source)
    return source
  }

  /** When the last clone is cancelled, so is the download. */
  leave(source: Source, reason: unknown): void {
    this.#sources = this.#sources.filter((each) => each !== source)
    if (this.#sources.length === 0) this.finish(judgeAbort(this.request.call, reason))
  }

  /** Its request was aborted. */
  abort(reason: unknown): void {
    this.#failWith(reason, judgeAbort(this.request.call, reason))
  }

  /** The source below has failed. */
  fail(error: unknown): void {
    const { request } = this
    if (this.verdict) return
    // Runtimes do not all pass on an abort's own reason.
    if (request.aborted) {
      this.abort(request.reason)
      return
    }
    const verdict =
      verdictSince(error, request.startedAt) ?? judgeFailure(request.call, error, fieldsOf(error).name === 'TypeError')
    keepVerdict(error, verdict)
    this.#failWith(error, verdict)
  }

  finish(verdict: Verdict): void {
    if (this.verdict) return
    this.verdict = verdict
    this.#release(verdict)
  }

  /** Notes that a reader starts to wait, for which time the call's timers keep the process running. */
  beginWait(): Timer | undefined {
    this.reads++
    this.waiting++
    if (this.verdict) return undefined
    if (this.#readListeners) for (const listener of this.#readListeners) listener()
    this.request.hold(true)
    setWaitingSince(this.request.call, now())
    return this.#startIdleTimer()
  }

  endWait(idle: Timer | undefined): void {
    idle?.stop()
    if (--this.waiting > 0 || this.verdict) return
    this.request.hold(false)
    setWaitingSince(this.request.call, undefined)
  }

  #startIdleTimer(): Timer | undefined {
    const { request } = this
    const { idleTimeout, hasIdleTimeout } = request.call.plan
    if (idleTimeout === Infinity) return undefined
    const expire = () => {
      // The default yields to a deadline above, as that of `attemptTimeout` does. An event stream may be quiet for long.
      const isEventStream = /^text\/event-stream\b/i.test(headerReader(this.#headers)('content-type') ?? '')
      if (!hasIdleTimeout && (isEventStream || request.deadline < Infinity)) timer.restart()
      else request.abort(callTimedOut(request.call, 'idle', idleTimeout, request.call.state.history))
    }
    const timer = new Timer(idleTimeout, expire, { catchUp: true })
    return timer
  }

  #failWith(error: unknown, verdict: Verdict): void {
    if (this.verdict) return
    this.verdict = verdict
    this.failure = { error }
    if (this.request.call.state.sideEffects > 0) markUnsafe(error)
    // Consumers hear before the links go, so that one which resumes the download can keep them.
    for (const source of this.#sources) {
      source.consumer?.abort(error)
      source.cancel(error)
    }
    this.#release(verdict)
  }

  #release(verdict: Verdict): void {
    this.request.remove(this)
    for (const listener of this.#listeners ?? []) listener(verdict)
    this.#listeners = undefined
  }
}

/** One clone's part in a download. */
class WatchedSource implements Source, Follower {
  consumer: Follower | undefined
  readonly #download: Download
  readonly #below: Source
  #isCancelled = false

  constructor(download: Download, below: Source) {
    this.#download = download
    this.#below = below
    below.consumer = this
  }

  async read(): Promise<ReadResult> {
    const download = this.#download
    const idle = download.beginWait()
    try {
      // A failure cancels the source below, so this settles even if the fetch below ignores signals.
      const result = await this.#below.read()
      if (download.failure) throw download.failure.error
      // When one clone has reached the end, the others have nothing left to wait for.
      if (result.done && !this.#isCancelled) download.finish(SUCCESS)
      return result
    } catch (error) {
      if (!this.#isCancelled) download.fail(error)
      throw download.failure ? download.failure.error : error
    } finally {
      download.endWait(idle)
    }
  }

  cancel(reason?: unknown): void {
    this.#isCancelled = true
    this.#below.cancel(reason)
    this.#download.leave(this, reason)
  }

  abort(error: unknown): void {
    if (!this.#isCancelled) this.#download.fail(error)
  }

  fork(native: NativeSource): Source {
    return this.#download.watch(this.#below.fork(native))
  }
}
