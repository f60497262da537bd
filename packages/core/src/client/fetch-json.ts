import { callback, check, limit, readOptions } from '../base/options.ts'
import { BodyError } from '../errors/body-error.ts'
import { hasIdempotencyKey, headersOf, IDEMPOTENT_METHODS } from '../http/call.ts'
import { type CallSettings, callChecks, INTERNAL } from '../http/call-options.ts'
import { readRequest } from '../http/read-call.ts'
import { statusError } from '../http/status-error.ts'
import type { CallOptions, Fetch, OtherFetch } from '../http/types.ts'
import { openRecord, recordOf } from '../verdict/record.ts'
import { markUnsafe, verdictOf } from '../verdict/verdict-of.ts'
import { defaultFetch } from './default-fetch.ts'
import { type Parse, readJson, type Schema, validate } from './json-body.ts'

export type { Schema }

export type Optional<T> = { [Key in keyof T]?: T[Key] | undefined }

/** The `init` of `fetchJson`. The options of `init.belay` can be written directly. */
export interface JsonInit<T = unknown, Other = never> extends RequestInit, CallOptions {
  /** The client. Default: the installed fetch if there is one, else one shared `createFetch()`. */
  fetch?: Fetch | Other | undefined
  /** A value to send as JSON. The method then defaults to POST. */
  json?: unknown
  /** Checks the result, and types it. */
  schema?: Schema<T> | undefined
  /** The longest body to accept, after decompression. Default: 64 MiB. */
  maxBytes?: number | false | undefined
  /** Reads the text, for ids past 2^53. Default: `JSON.parse`. */
  parse?: Parse | undefined
}

const checks = {
  fetch: callback<Fetch>(),
  schema: check<Schema<unknown>>('a Standard Schema', (value?: Schema<unknown>) => value?.['~standard']?.validate),
  maxBytes: limit,
  parse: callback<Parse>(),
}

/** The call as it will be sent, with the JSON body and headers in it, and the options that are for `fetchJson` alone. */
function prepare(input: Parameters<Fetch>[0], given: unknown) {
  const incoming = readRequest(input, given as RequestInit)
  const { fetch, json, schema, maxBytes, parse, ...rest } = incoming.init as JsonInit
  const { timeout, attemptTimeout, idleTimeout, retry, throwOnError, ambient, onProgress, ...init } = rest
  const direct = { timeout, attemptTimeout, idleTimeout, retry, throwOnError, ambient, onProgress }
  const own = readOptions(checks, { fetch, schema, maxBytes, parse }, 'fetchJson')
  const prefetchBytes = own.maxBytes ?? 64 * 2 ** 20
  const internal = { ...(init.belay as CallSettings | undefined)?.[INTERNAL], prefetchBytes }
  init.belay = { ...readOptions(callChecks, direct, 'fetchJson'), ...init.belay, [INTERNAL]: internal } as CallOptions

  const headers = headersOf(incoming)
  init.headers = headers
  if (!headers.has('accept')) headers.set('accept', 'application/json')
  if (json !== undefined) {
    if (init.body !== undefined && init.body !== null) throw new TypeError('fetchJson takes json or body, not both')
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    if (!init.method && incoming.method === 'GET') init.method = 'POST'
    init.body = JSON.stringify(json)
  }
  const call = { ...incoming, init, method: init.method?.toUpperCase() ?? incoming.method }
  return { call, ...own, maxBytes: prefetchBytes }
}

/**
 * Fetches and parses JSON. The body is read inside the attempt, so one that is cut off is retried. An empty body gives
 * `undefined`. Throws `HttpError` for a status that is not 2xx, and `BodyError` for a body that it cannot accept.
 *
 * @example const user = await fetchJson(url, { schema: z.object({ name: z.string() }), timeout: 5_000 })
 */
export async function fetchJson<T = unknown>(
  input: string | URL | Request,
  init?: Optional<JsonInit<T, OtherFetch>>,
): Promise<T> {
  const { call, fetch = defaultFetch, maxBytes, parse = JSON.parse, schema } = prepare(input, init)
  let response: Response | undefined
  try {
    response = await fetch(call.input, call.init)
    if (!(response.ok ?? response.status < 300)) throw await statusError(call, response)
    const value = await readJson(call, response, maxBytes, parse)
    return (schema ? await validate(call, value, schema) : value) as T
  } catch (error) {
    // A Belay client has judged its own calls. Of any other, nobody knows how far the request got.
    const history = recordOf(response ?? error)?.history
    if (error instanceof BodyError) history?.keepIn(openRecord(error))
    const isRepeatable = IDEMPOTENT_METHODS.includes(call.method) || hasIdempotencyKey(call)
    if (!history && !isRepeatable && verdictOf(error).mayHaveActed) markUnsafe(error)
    throw error
  }
}
