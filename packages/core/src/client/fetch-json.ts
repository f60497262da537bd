import { callback, check, limit, readOptions } from '../base/options.ts'
import { callChecks } from '../call/options.ts'
import type { CallOptions, Fetch, OtherFetch } from '../call/types.ts'
import { BodyError } from '../errors/body-error.ts'
import { headersOf, isIdempotent } from '../request/arguments.ts'
import { readRequest } from '../request/read-request.ts'
import { statusError } from '../response/status-error.ts'
import { historyOf } from '../verdict/history.ts'
import { openRecord } from '../verdict/record.ts'
import { markUnsafe, verdictOf } from '../verdict/verdict-of.ts'
import { defaultFetch } from './default-fetch.ts'
import { type Parse, readJson, type Schema, validate } from './json-body.ts'

export type Optional<T> = { [Key in keyof T]?: T[Key] | undefined }

/** The `init` of `fetchJson`. The options of `init.belay` can be written directly. */
export interface JsonInit<T = unknown, Other = never> extends RequestInit, Omit<CallOptions, 'prefetch'> {
  /** The client, which must be Belay's for `timeout` and `retry` to apply. Default: the installed fetch if there is one, else one shared `createFetch()`. */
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

const DEFAULT_MAX_BYTES = 64 * 2 ** 20

const checks = {
  json: (value: unknown) => value,
  fetch: callback<Fetch>(),
  schema: check<Schema<unknown>>('a Standard Schema', (value?: Schema<unknown>) => value?.['~standard']?.validate),
  maxBytes: limit,
  parse: callback<Parse>(),
}

/** Sorts the keys of `given` into the options of `fetchJson`, those of `init.belay`, and those for the fetch below. */
function sortOptions(given: RequestInit) {
  const own: Record<string, unknown> = {}
  const direct: Record<string, unknown> = {}
  const init: RequestInit & Record<string, unknown> = {}
  for (const key in given) {
    const value = given[key as keyof RequestInit]
    if (Object.hasOwn(checks, key)) own[key] = value
    else if (Object.hasOwn(callChecks, key)) direct[key] = value
    else init[key] = value
  }
  return { own: readOptions(checks, own, 'fetchJson'), direct: readOptions(callChecks, direct, 'fetchJson'), init }
}

/** The call as it will be sent, with the JSON body and headers in it, and the options that are for `fetchJson` alone. */
function prepare(input: Parameters<Fetch>[0], given: unknown) {
  const incoming = readRequest(input, given as RequestInit)
  const { own, direct, init } = sortOptions(incoming.init)
  const { json, maxBytes = DEFAULT_MAX_BYTES } = own

  const headers = headersOf(incoming)
  init.headers = headers
  if (!headers.has('accept')) headers.set('accept', 'application/json')
  if (json !== undefined) {
    if (init.body !== undefined && init.body !== null) throw new TypeError('fetchJson takes json or body, not both')
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    if (!init.method && incoming.method === 'GET') init.method = 'POST'
    init.body = JSON.stringify(json)
  }
  init.belay = Object.assign(direct, init.belay, { prefetch: maxBytes })
  const call = { ...incoming, init, method: init.method?.toUpperCase() ?? incoming.method }
  return { call, own, maxBytes }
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
  const { call, own, maxBytes } = prepare(input, init)
  const { fetch = defaultFetch, parse = JSON.parse, schema } = own
  let response: Response | undefined
  try {
    response = await fetch(call.input, call.init)
    if (!(response.ok ?? response.status < 300)) throw await statusError(call, response)
    const value = await readJson(call, response, maxBytes, parse)
    return (schema ? await validate(call, value, schema) : value) as T
  } catch (error) {
    // A Belay client has judged its own calls. Of any other, nobody knows how far the request got.
    const history = historyOf(response ?? error)
    if (error instanceof BodyError) history?.keepIn(openRecord(error))
    if (!history && !isIdempotent(call) && verdictOf(error).mayHaveActed) markUnsafe(error)
    throw error
  }
}
