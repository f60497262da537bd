import { callback, check, flag, readOptions } from '../base/options.ts'
import { isObject, isRecord } from '../base/values.ts'
import { sharedChecks } from '../call/options.ts'
import type { OtherFetch } from '../call/types.ts'
import { schemaCheck } from '../client/fetch-json.ts'
import type { Parse } from '../client/json-body.ts'
import { type ClientOptions, clientChecks } from '../client/options.ts'
import { readOrigins } from '../request/url.ts'
import { type ApiHeaders, readHeaders } from './headers.ts'
import type { Paging } from './paginate.ts'
import { readQuery } from './query.ts'
import type { TokenSource } from './tokens.ts'
import { readBaseUrl } from './url.ts'

/** The options of `createApi`: those of `createFetch`, where `rateLimit` is now `true` by default, and these. */
export interface ApiOptions extends ClientOptions<OtherFetch> {
  /** Every path goes under it, and its query is kept. In a browser it may be relative. */
  baseUrl: string | URL
  /** Sent with every call. Default: none. */
  headers?: ApiHeaders | undefined
  /**
   * Gives the token to send as `Authorization: Bearer`, or with its own `scheme`. It runs once for all callers, and again after a 401 or shortly
   * before `expiresIn` milliseconds have passed. Default: none.
   */
  token?: TokenSource | undefined
  /** Gives each POST and PATCH that has none an `Idempotency-Key`, so that it is retried. Default: false. */
  idempotencyKey?: boolean | undefined
  /** Other origins that get the headers and the token when a redirect leads there. Default: none. */
  trustedOrigins?: readonly (string | URL)[] | undefined
  /** Reads every body. Default: `JSON.parse`. */
  parse?: Parse | undefined
}

const apiChecks = {
  baseUrl: readBaseUrl,
  headers: readHeaders,
  token: callback<TokenSource>(),
  idempotencyKey: flag,
  trustedOrigins: readOrigins,
  parse: callback<Parse>(),
}

export function readApiOptions(options: ApiOptions) {
  if (!isObject(options)) throw new TypeError('createApi takes an options object, with a baseUrl')
  const given = { ...options, rateLimit: options.rateLimit ?? true }
  const checked = readOptions({ ...apiChecks, ...clientChecks }, given, 'createApi')
  const { baseUrl, headers, token, idempotencyKey, trustedOrigins = [], parse, ...client } = checked
  if (!baseUrl) throw new TypeError('createApi needs a baseUrl')
  return { base: baseUrl, headers, token, idempotencyKey, trustedOrigins, parse, client }
}

export type ApiSettings = ReturnType<typeof readApiOptions>

/** What `fetchJson` or the fetch below checks. Any other name is refused, so a misspelt `query` is not lost. */
const PASSED_ON = [
  Object.keys(sharedChecks),
  ['onProgress', 'json', 'schema', 'maxBytes', 'parse', 'belay'],
  ['body', 'cache', 'credentials', 'duplex', 'integrity', 'keepalive', 'mode', 'priority', 'redirect', 'referrer'],
  ['referrerPolicy', 'signal', 'window'],
  // What Node, node-fetch, Next.js, Workers, Deno and Bun add.
  ['dispatcher', 'agent', 'next', 'cf', 'client', 'proxy', 'tls', 'unix'],
].flat()

export const initChecks = {
  params: check<Record<string, unknown>>('a record', isRecord),
  query: readQuery,
  headers: readHeaders,
  ...Object.fromEntries(PASSED_ON.map((name) => [name, (value: unknown) => value])),
}

export const paginateChecks = {
  ...initChecks,
  items: callback<Paging['items']>(),
  next: callback<Paging['next']>(),
  nextJson: callback<Paging['next']>(),
  schema: schemaCheck,
  parse: callback<Parse>(),
  method: check<string>('a string', (value) => typeof value === 'string'),
}
