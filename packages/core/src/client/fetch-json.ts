import { type Checked, callback, check, limit, readOptions } from '../base/options.ts'
import { callChecks } from '../call/options.ts'
import type { CallOptions, Fetch, OtherFetch } from '../call/types.ts'
import { BodyError } from '../errors/body-error.ts'
import { type Arguments, headersOf, isIdempotent } from '../request/arguments.ts'
import { isStream } from '../request/body.ts'
import { readRequest } from '../request/read-request.ts'
import { statusError } from '../response/status-error.ts'
import { historyOf } from '../verdict/history.ts'
import { openRecord } from '../verdict/record.ts'
import { markUnsafe, verdictOf } from '../verdict/verdict-of.ts'
import { defaultFetch } from './default-fetch.ts'
import { type Parse, readJson, type Schema, validate } from './json-body.ts'
import { checkBody, stringify } from './sent-body.ts'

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

export const schemaCheck = check<Schema<unknown>>(
  'a Standard Schema',
  (value?: Schema<unknown>) => value?.['~standard']?.validate,
)

const checks = {
  json: (value: unknown) => value,
  schema: schemaCheck,
  maxBytes: limit,
  parse: callback<Parse>(),
  fetch: callback<Fetch>(),
}

/** The options that are for `fetchJson` alone. */
export type JsonSettings = Checked<typeof checks>

/** Sorts the keys of `given` into the options of `fetchJson`, and an `init` with the rest. Those of `init.belay` go there. */
export function sortOptions(given: object, name: string): { own: JsonSettings; init: RequestInit } {
  const own: Record<string, unknown> = {}
  const direct: Record<string, unknown> = {}
  const init: RequestInit & Record<string, unknown> = {}
  for (const key in given) {
    const value = given[key as keyof object]
    if (Object.hasOwn(checks, key)) own[key] = value
    else if (Object.hasOwn(callChecks, key)) direct[key] = value
    else init[key] = value
  }
  const settings = readOptions(checks, own, name)
  const prefetch = settings.maxBytes ?? DEFAULT_MAX_BYTES
  init.belay = Object.assign(readOptions(callChecks, direct, name), init.belay, { prefetch })
  return { own: settings, init }
}

/** Puts `json` into `init` as its body. */
export function setBody(init: RequestInit, json: unknown, name: string): void {
  checkBody(init.body)
  if (isStream(init.body)) Object.assign(init, { duplex: 'half' })
  if (json === undefined) return
  if (init.body !== undefined && init.body !== null) throw new TypeError(`${name} takes json or body, not both`)
  init.body = stringify(json)
}

/** Makes a call, and gives what its response holds. */
export async function sendForJson(
  call: Arguments,
  send: Fetch,
  settings: JsonSettings,
): Promise<{ body: unknown; response: Response }> {
  const { parse = JSON.parse, schema, maxBytes = DEFAULT_MAX_BYTES } = settings
  let response: Response | undefined
  try {
    response = await send(call.input, call.init)
    if (!(response.ok ?? response.status < 300)) throw await statusError(call, response)
    const value = await readJson(call, response, maxBytes, parse)
    return { body: schema ? await validate(call, response, value, schema) : value, response }
  } catch (error) {
    // A Belay client has judged its own calls. Of any other, nobody knows how far the request got.
    const history = historyOf(response ?? error)
    if (error instanceof BodyError) history?.keepIn(openRecord(error))
    if (!history && !isIdempotent(call) && verdictOf(error).mayHaveActed) markUnsafe(error)
    throw error
  }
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
  const incoming = readRequest(input, init as RequestInit)
  const { own, init: sent } = sortOptions(incoming.init, 'fetchJson')
  const headers = headersOf(incoming)
  sent.headers = headers
  setBody(sent, own.json, 'fetchJson')
  if (!headers.has('accept')) headers.set('accept', 'application/json')
  if (own.json !== undefined) {
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    if (!sent.method && incoming.method === 'GET') sent.method = 'POST'
  }
  const call = { ...incoming, init: sent, method: sent.method?.toUpperCase() ?? incoming.method }
  return (await sendForJson(call, own.fetch ?? defaultFetch, own)).body as T
}
