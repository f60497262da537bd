import type { Fetch } from '../call/types.ts'

/** What a handler gets, as `req.belay`, `c.var.belay`, `request.belay` or `belayOf(request)`. */
export interface RequestBelay {
  /** Aborts when the client leaves, the deadline passes or the parent signal aborts. Never when the response ends. */
  readonly signal: AbortSignal
  /** A fetch that stops with `signal`. */
  readonly fetch: Fetch
}

/** An `application/problem+json` response (RFC 9457). */
export interface Problem {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** Whether a header that the app had already set describes the response that it meant to send, and must go. */
  replaces(header: string): boolean
}

/** What an adapter tells Belay about one request. */
export interface Host {
  readonly method: string
  header(name: string): string | null | undefined
  /** Whether the response has begun, which lifts the deadline. */
  hasBegun(): boolean
  /** Whether the app has ended the response. */
  hasEnded(): boolean
  /** Whether the app has failed, which closes the ambient context: its error handler must be free to report. */
  hasFailed(): boolean
  /** The deadline has passed: answer 504. Called just before the signal aborts. */
  onDeadline(): void
  /** The parent signal aborted half a second ago, and the app has not answered: answer 503. */
  onStop?(): void
  /**
   * Starts to watch the connection. With this, a request costs no timer and no listener until its signal is used or the
   * adapter calls `activate`. Without it, the request is active from the start.
   */
  watch?(lifecycle: RequestLifecycle): void
  /** The framework's own signals for the request, whose aborts are disconnects too. */
  signals?(): (AbortSignal | undefined)[]
  /** Whether it is the request of `outer`, passed on to a mounted app. */
  isPartOf?(outer: Host): boolean
  /** The request has got a deadline, so the server must not give up on it by itself. */
  onTimed?(): void
}

/** The life of one request. An adapter calls these as things happen; a second call of any is harmless. */
export interface RequestLifecycle<H extends Host = Host> extends RequestBelay {
  readonly host: H
  /** Whether the client left before the response was complete. */
  readonly disconnected: boolean
  /** Whether the deadline passed before the response began. */
  readonly expired: boolean
  /** The 504 or 503 that Belay has given in the app's place. Whatever the app does after that is too late. */
  readonly answer: Problem | undefined
  /** Whether `error` only reports that the client has left. `hasLeft` is for a caller that knows so before Belay does. */
  isDisconnect(error: unknown, hasLeft?: boolean): boolean
  /** Whether `error` only reports that the parent signal has stopped this request. */
  isStop(error: unknown): boolean
  /** Whether the code that asks was started by `run`. Always false without `AsyncLocalStorage`. */
  isCurrent(): boolean
  /** Runs `task` with the request as its ambient context. Inside that context already, it changes nothing. */
  run<T>(task: () => T): T
  /** Starts the deadline's timer, and follows the connection and the parent signal. */
  activate(): void
  /** Takes the abort of `signal` to mean that the connection has closed, until the request finishes. */
  watch(signal: AbortSignal): void
  /** The connection has closed: a disconnect, unless the app had ended its response. */
  close(): void
  /** The app is done. Releases everything, and aborts nothing. */
  finish(): void
}
