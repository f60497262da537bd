import { isRecord } from '../base/values.ts'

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

/** Methods that change nothing on the server. */
export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY']
const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE']

/** What a header holds when the variable behind it was never set. */
const NO_KEY = ['', 'undefined', 'null']

/** A fresh copy of the headers that will be sent. As in fetch, those in `init` replace the `Request`'s. */
export const headersOf = ({ init, requestHeaders }: Arguments): Headers => new Headers(init.headers ?? requestHeaders)

export function headerOf(call: Arguments, name: string): string | null {
  const headers = call.init.headers ?? call.requestHeaders
  // Making a `Headers` is dear, and most calls do not have the one that is asked for.
  const isAbsent = !headers || (isRecord(headers) && !Object.keys(headers).some((key) => key.toLowerCase() === name))
  return isAbsent ? null : headersOf(call).get(name)
}

/** A copy of `call` that sends these headers too. */
export function withHeaders<T extends Arguments>(call: T, added: Record<string, string>): T {
  const headers = headersOf(call)
  for (const [name, value] of Object.entries(added)) headers.set(name, value)
  return { ...call, init: { ...call.init, headers } }
}

/** `init` with the method and headers that will be sent. */
export function fillIn(call: Arguments, init = call.init): RequestInit {
  // Fetch puts only these methods in upper case, and sends the others as they are written.
  const isStandard = /^(GET|HEAD|POST|PUT|DELETE|OPTIONS)$/.test(call.method)
  const method = isStandard ? call.method : (init.method ?? call.request?.method)
  return { ...init, method, headers: Object.fromEntries(headersOf(call)) }
}

export const hasIdempotencyKey = (call: Arguments): boolean => !NO_KEY.includes(headerOf(call, 'idempotency-key') ?? '')

/** Whether sending it twice does no more than sending it once: by its method, or by a key. */
export const isIdempotent = (call: Arguments, methods: readonly string[] = IDEMPOTENT_METHODS): boolean =>
  methods.includes(call.method) || hasIdempotencyKey(call)

const REQUEST_KEYS = ['cache', 'credentials', 'integrity', 'keepalive', 'mode', 'redirect'] as const

/** What a `Request` says of how it is sent, beside its URL, method and headers. */
export const settingsOf = (request: Request | undefined): RequestInit | undefined =>
  request && Object.fromEntries(REQUEST_KEYS.map((key) => [key, request[key]]))
