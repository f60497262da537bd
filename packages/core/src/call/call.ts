import type { GiveUpReason } from '../errors/retry-error.ts'
import type { Permit } from '../limits/permit.ts'
import type { Upload } from '../request/upload.ts'
import type { Outcome } from '../retry/policy.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import type { History } from '../verdict/history.ts'
import type { EventDetail, RequestReport } from './events.ts'
import type { CallSettings } from './options.ts'
import type { Plan } from './plan.ts'

/** The arguments of fetch, as they were when the call was made. */
export interface Arguments {
  readonly input: string | URL | Request
  readonly init: RequestInit
  /** `input`, if that is a `Request`. */
  readonly request: Request | undefined
  /** A copy of that `Request`'s headers, if they are the ones to send. */
  readonly requestHeaders: Headers | undefined
  readonly url: string
  /** In upper case. */
  readonly method: string
}

/** A call of fetch, read once and passed between layers. A layer that changes it passes on a copy. */
export interface Call extends Arguments {
  /** `init.belay`, checked. Layers read the plan instead. */
  readonly options: CallSettings
  readonly plan: Plan
  readonly lifetime: Lifetime
  /** The body, if it can be read only once. */
  readonly upload: Upload | undefined
  /** What a listener has been told of the request that is being sent. */
  readonly report: RequestReport | undefined
  /** What the limits that it has passed have granted it. */
  readonly permit: Permit | undefined
  /** The same call as Belay saw it further out, before it passed through someone else's code. */
  readonly above: Call | undefined
  readonly state: CallState
}

/** What all the copies of a call share. */
export interface CallState {
  /** Whether the outermost caller gave a signal. */
  readonly hasSignal: boolean
  /** Requests that the server may have acted on, and that are not safe to repeat. */
  sideEffects: number
  /** Since when it has been waiting for the origin, as opposed to a queue, a middleware or its own reader. */
  waitingSince: number | undefined
  /** The client that took the call. */
  client: object | undefined
  history: History | undefined
  /** The errors of its own time limits. Any other reason for an abort is the caller's. */
  timeouts?: unknown[]
  /** Why a layer below the retry loop wants no more attempts. */
  stoppedBelow?: GiveUpReason
  /** How many requests a listener has been told of. */
  reported?: number
  emit?: (detail: EventDetail, outcome?: Outcome) => void
}

/** A layer's view of fetch. It may throw as well as reject. */
export type Send = (call: Call) => Promise<Response>

/** A middleware on the inside. */
export type Layer = (next: Send) => Send

type WithHeaders = Pick<Call, 'init'> & Partial<Pick<Call, 'requestHeaders'>>

/** A fresh copy of the headers that will be sent. As in fetch, those in `init` replace the `Request`'s. */
export const headersOf = ({ init, requestHeaders }: WithHeaders): Headers => new Headers(init.headers ?? requestHeaders)

/** `init` with the method and headers that will be sent. */
export function fillIn(call: Arguments, init: RequestInit): RequestInit {
  // Fetch puts only these methods in upper case, and sends the others as they are written.
  const isStandard = /^(GET|HEAD|POST|PUT|DELETE|OPTIONS)$/.test(call.method)
  const method = isStandard ? call.method : (init.method ?? call.request?.method)
  return { ...init, method, headers: Object.fromEntries(headersOf(call)) }
}

/** What a header holds when the variable behind it was never set. */
const NO_KEY = ['', 'undefined', 'null']

export function hasIdempotencyKey(call: WithHeaders): boolean {
  if (!call.init.headers && !call.requestHeaders) return false
  return !NO_KEY.includes(headersOf(call).get('idempotency-key') ?? '')
}

/** Methods that change nothing on the server. */
export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY']
export const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE']

/** Notes whether the call, and so each above it, is now waiting for the origin. */
export function setWaitingSince(call: Call | undefined, time: number | undefined): void {
  for (let each = call; each; each = each.above) each.state.waitingSince = time
}

/** Tells every retry loop above to make no more attempts. */
export function stopRetries(call: Call | undefined, reason: GiveUpReason): void {
  for (let each = call; each; each = each.above) each.state.stoppedBelow = reason
}
