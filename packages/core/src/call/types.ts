import type { RetryPolicy } from './retry-policy.ts'

/** The signature of `fetch`. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

/** Another library's fetch. Those of undici and node-fetch have types of their own, which do not fit the platform's. */
export type OtherFetch = CallableFunction

/** Takes the fetch below it, and returns a fetch. */
export type Middleware = (next: Fetch) => Fetch

/** Milliseconds. `false` or `Infinity` turns the limit off. */
export type Limit = number | false

/** When and how a fetch is sent again. */
export interface RetryOptions extends RetryPolicy {
  /** Default: GET, HEAD, OPTIONS, PUT, DELETE and QUERY. A request with an `Idempotency-Key` qualifies too. */
  methods?: readonly string[] | undefined
  /** Default: 408, 429, 500, 502, 503, 504, 520, 522, 524 and 529. */
  statuses?: readonly number[] | undefined
  /** A longer `Retry-After` ends the call with that response. Default: 60 s. */
  maxRetryAfter?: Limit | undefined
  /**
   * How long to wait for an origin that has gone down, spending no attempts. Default: a batch's `maxOutage`, unless
   * `attempts` is given; outside a batch, 0.
   */
  maxOutage?: Limit | undefined
  /** How much of a streamed body, or a `Request`'s, is kept for another attempt. Default: 1 MiB. */
  maxReplayBytes?: number | false | undefined
  /** Whether retries to an origin are rationed, so that they cannot feed an outage. Default: true. */
  budget?: boolean | undefined
  /** Whether a download that is cut or stalls goes on where it stopped. Default: true. */
  resume?: boolean | undefined
}

/** How much of a download has been read. */
export interface Progress {
  /** In bytes, after decompression. */
  loaded: number
  /** `undefined` if the server did not say, or the body is compressed. */
  total: number | undefined
}

/** The options of a client that one call can override, as `init.belay`. */
export interface CallOptions {
  /** The whole call: attempts, waits, queues and the body. Default: none. */
  timeout?: Limit | undefined
  /** One attempt, until its headers arrive. Default: 60 s, unless a `timeout` applies or the upload is over 1 MiB. */
  attemptTimeout?: Limit | undefined
  /** The gap between body chunks, while a reader waits. Default: 60 s, unless a `timeout` applies or it is an event stream. */
  idleTimeout?: Limit | undefined
  /** Default: 3 attempts. A call's options are merged with the client's. */
  retry?: boolean | RetryOptions | undefined
  /** Whether a final status of 400 or more rejects with `HttpError`. Default: false. */
  throwOnError?: boolean | undefined
  /** Whether the call also stops with `currentSignal()`. Default: true. */
  ambient?: boolean | undefined
  /** Called with each chunk of the body that is read. For one call only. What it throws is ignored. */
  onProgress?: ((progress: Progress) => void) | undefined
  /**
   * Reads up to this many bytes of a 2xx body inside the attempt, so that one which is cut off is retried. `false` reads
   * all of it. For one call only; `fetchJson` sets it. Default: nothing is read.
   */
  prefetch?: number | false | undefined
}

declare global {
  interface RequestInit {
    /** Overrides the Belay client's options for this call. */
    belay?: CallOptions | undefined
  }
}
