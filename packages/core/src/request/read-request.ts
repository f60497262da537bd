// Fetch reads its arguments at once. So does Belay, so that a request which leaves later is still the one asked for.
import { classOf, fieldsOf, isObject } from '../base/values.ts'
import type { Arguments } from './arguments.ts'
import { classForCopy } from './body.ts'
import type { Upload } from './upload.ts'

/** Those that may be getters, which no loop finds. */
const INIT_KEYS = `method headers body signal duplex redirect credentials cache mode integrity keepalive priority
  referrer referrerPolicy window dispatcher belay`.split(/\s+/)

/** Not `instanceof`: servers and mocks replace the global class. Some URL classes, such as Next.js's, have `clone` too. */
export const isRequest = (input: unknown): input is Request =>
  isObject(input) && typeof input.clone === 'function' && typeof input.url === 'string'

function copyInit(given: unknown): RequestInit {
  if (given === undefined || given === null) return {}
  if (!isObject(given)) throw new TypeError(`The init of fetch must be an object, not ${typeof given}`)
  if (Object.getPrototypeOf(given) === Object.prototype) return { ...given }
  const init: Record<string, unknown> = {}
  if (!isRequest(given)) for (const key in given) init[key] = given[key]
  for (const key of INIT_KEYS) if (!(key in init) && given[key] !== undefined) init[key] = given[key]
  return init
}

/** The copy is of the same kind, which keeps the letter case of the names. What is not valid is left for fetch. */
function copyHeaders(headers: HeadersInit): HeadersInit {
  if (!isObject(headers)) return headers
  if (classOf(headers) === 'Headers') return new (classForCopy(headers, Headers))(headers)
  if (!(Symbol.iterator in headers)) return { ...headers }
  return Array.from(headers as Iterable<[string, string]>, (pair) =>
    Array.isArray(pair) ? ([...pair] as typeof pair) : pair,
  )
}

const isEmpty = (init: RequestInit) => INIT_KEYS.every((key) => key === 'belay' || fieldsOf(init)[key] === undefined)

export interface Incoming extends Arguments {
  readonly signal: AbortSignal | null | undefined
}

/** The arguments of fetch, with `init` winning over a `Request` as the Fetch standard says. */
export function readRequest(input: Arguments['input'], given: RequestInit | undefined): Incoming {
  const request = isRequest(input) ? input : undefined
  const url = request ? request.url : String(input)
  const init = copyInit(given)
  if (init.headers) init.headers = copyHeaders(init.headers)
  if (request && isEmpty(init)) {
    // Fetch forgets a Request's referrer if `init` has anything in it, as it will have our signal.
    init.referrer = request.referrer
    init.referrerPolicy = request.referrerPolicy
  }
  return {
    input: classOf(input) === 'URL' ? new URL(url) : input,
    init,
    request,
    requestHeaders: request && init.headers === undefined ? new Headers(request.headers) : undefined,
    url,
    method: String(init.method === undefined ? (request?.method ?? 'GET') : init.method).toUpperCase(),
    signal: init.signal === undefined ? request?.signal : init.signal,
  }
}

/**
 * What to give fetch as its input. That is the caller's own, but for a `Request` that is no longer as it was: its
 * headers have been changed since, or an earlier attempt has used its body, which a middleware may want to read.
 */
export function inputOf(call: Arguments, init: RequestInit, upload: Upload | undefined): Arguments['input'] {
  const { input, request, requestHeaders } = call
  if (!request) return input
  const copyOfBody = call.init.body ? undefined : upload?.body
  const isChanged =
    requestHeaders && !init.headers && [...request.headers].join('\n') !== [...requestHeaders].join('\n')
  if (!copyOfBody && !isChanged) return input
  const headers = isChanged ? requestHeaders : undefined
  // A body in `init` replaces the Request's, which may be used up by now.
  const body = copyOfBody ?? (init.body === undefined || init.body === null ? null : new Uint8Array())
  return new (request.constructor as typeof Request)(request, { method: init.method, headers, body })
}
