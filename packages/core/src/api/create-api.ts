import { readOptions } from '../base/options.ts'
import { fetchJson, type JsonInit } from '../client/fetch-json.ts'
import { readRequest } from '../http/read-call.ts'
import type { Fetch } from '../http/types.ts'
import { type HeaderMap, readHeaders } from './headers.ts'
import { type ApiOptions, initChecks, paginateChecks, readApiOptions } from './options.ts'
import { walkPages } from './paginate.ts'
import { createSender } from './sender.ts'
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
  const senderFor = createSender(settings)

  /** `fetchJson`, and the response that it read. */
  async function exchange(url: string, method: string, headers: HeaderMap | undefined, given: JsonInit) {
    const { fetch, init } = senderFor(method, headers, given.signal)
    let response!: Response
    const keepResponse: Fetch = async (...call) => {
      response = await fetch(...call)
      return response
    }
    const body = await fetchJson(url, { ...(parse && { parse }), ...given, ...init, method, fetch: keepResponse })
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
    yield* walkPages({ base, path: fillParams(urlText(path, 'The path'), params), query, fetchPage, items, next })
  }

  const apiFetch: Fetch = async (input, given) => {
    const own = given?.headers === undefined ? undefined : readHeaders(given.headers, 'headers')
    const call = readRequest(input, given)
    const { request } = call
    const url = resolvePath(base, call.url)
    const { fetch, init } = senderFor(call.method, own ?? new Map(request?.headers), call.signal)
    return fetch(request ? withUrl(request, url) : url, { ...call.init, ...init })
  }

  const [get, post, put, patch, remove] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map(shortcut)
  return { get, post, put, patch, delete: remove, paginate, fetch: apiFetch } as Api
}

/** The copy keeps the original alive, since an abort no longer passes through a `Request` that has been collected. */
const withUrl = (request: Request, url: string): Request =>
  url === request.url ? request : Object.assign(new Request(url, request), { original: request })
