import { readOptions } from '../base/options.ts'
import type { Fetch } from '../call/types.ts'
import { fetchJson } from '../client/fetch-json.ts'
import type { Arguments } from '../request/arguments.ts'
import { readRequest } from '../request/read-request.ts'
import { withTimeout } from '../tasks/with-timeout.ts'
import { askForToken } from './authorize.ts'
import { apiClient } from './client.ts'
import { type HeaderMap, mergeHeaders, readHeaders } from './headers.ts'
import { type ApiOptions, initChecks, paginateChecks, readApiOptions } from './options.ts'
import { walkPages } from './paginate.ts'
import type { Api } from './types.ts'
import { fillParams, resolvePath, urlText } from './url.ts'

/**
 * A client for one HTTP API, with a base URL, JSON, a token that renews itself, and paging. It retries and times out as
 * `createFetch` does, learns the API's quota, and talks to no other origin.
 *
 * @example
 * const api = createApi({ baseUrl: 'https://api.example.com/v2', token: signIn })
 * const user = await api.get('/users/:id', { params: { id }, schema: User })
 */
export function createApi(options: ApiOptions): Api {
  const settings = readApiOptions(options)
  const { base, parse } = settings
  const client = apiClient(settings)

  /** An `Authorization` among a call's own headers, even `undefined`, takes the place of the token. */
  const send = (input: Arguments['input'], init: RequestInit | undefined, own: HeaderMap | undefined) =>
    client(input, init, settings.token && !own?.has('authorization') ? askForToken : undefined)

  /** `fetchJson`, and the response that it read. */
  async function exchange(url: string, method: string, own: HeaderMap | undefined, given: RequestInit) {
    let response!: Response
    const fetch: Fetch = async (input, init) => {
      response = await send(input, init, own)
      return response
    }
    const body = await fetchJson(url, { parse, ...given, headers: mergeHeaders(settings.headers, own), method, fetch })
    return { body, response }
  }

  const shortcut = (method: string) =>
    async function call(path: unknown, given?: unknown) {
      const { params, query, headers, ...init } = readOptions(initChecks, given, `api.${method.toLowerCase()}`)
      const url = resolvePath(base, fillParams(urlText(path, 'The path'), params), query)
      return (await exchange(url, method, headers, init)).body
    }

  async function* paginate(path: unknown, given?: unknown) {
    const { params, query = [], headers, items, next, ...init } = readOptions(paginateChecks, given, 'api.paginate')
    const method = init.method ?? ('json' in init ? 'POST' : 'GET')
    const fetchPage = (url: string) => exchange(url, method, headers, init)
    const { signal } = init as RequestInit
    yield* walkPages({
      base,
      path: fillParams(urlText(path, 'The path'), params),
      query,
      signal,
      fetchPage,
      items,
      next,
    })
  }

  const apiFetch: Fetch = async (input, given) => {
    const headers = given?.headers === undefined ? undefined : readHeaders(given.headers, 'headers')
    const call = readRequest(input, given)
    const url = resolvePath(base, call.url)
    const own = headers ?? new Map(call.requestHeaders)
    const init = { ...call.init, signal: call.signal, headers: mergeHeaders(settings.headers, own) }
    const { request } = call
    if (!request || url === request.url) return send(request ?? url, init, own)
    return send(await withUrl(request, url, call.signal), init, own)
  }

  const [get, post, put, patch, remove] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map(shortcut)
  return { get, post, put, patch, delete: remove, paginate, fetch: apiFetch } as Api
}

/** A copy of a `Request`, with the base's query. Its body is read first, since a copy would stream it, which browsers cannot. */
async function withUrl(request: Request, url: string, signal: AbortSignal | null | undefined): Promise<Request> {
  const streaming = new Request(url, request)
  const body = /^(GET|HEAD)$/.test(request.method) ? null : await withTimeout(() => request.arrayBuffer(), { signal })
  // It keeps the original alive: an abort no longer passes through a `Request` that has been collected.
  return Object.assign(new Request(streaming, { body }), { original: request })
}
