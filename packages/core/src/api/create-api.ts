import { hash } from '../base/hash.ts'
import { readOptions } from '../base/options.ts'
import { optionsOn } from '../call/open-call.ts'
import type { Fetch } from '../call/types.ts'
import { type JsonInit, sendForJson, setBody, sortOptions } from '../client/fetch-json.ts'
import { validate } from '../client/json-body.ts'
import { checkBody } from '../client/sent-body.ts'
import type { Arguments } from '../request/arguments.ts'
import { readRequest } from '../request/read-request.ts'
import { withTimeout } from '../tasks/with-timeout.ts'
import { askForToken } from './authorize.ts'
import { apiClient } from './client.ts'
import { type HeaderMap, mergeHeaders, readHeaders } from './headers.ts'
import { type ApiOptions, initChecks, paginateChecks, readApiOptions } from './options.ts'
import { type Page, type PageRequest, walkPages } from './paginate.ts'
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

  /** As `fetchJson`, but it also gives the response. */
  function exchange(url: string, method: string, ownHeaders: HeaderMap | undefined, given: object, name: string) {
    const { own, init } = sortOptions(given, name)
    setBody(init, own.json, name)
    const headers = mergeHeaders(settings.headers, ownHeaders, init.body)
    headers.accept ??= 'application/json'
    // The API's own type may be that of its forms.
    const keepsType = ownHeaders?.get('content-type') ?? headers['content-type']?.includes('json')
    if (own.json !== undefined && !keepsType) headers['content-type'] = 'application/json'
    init.headers = headers
    init.method = method
    own.parse ??= parse
    const call = { input: url, url, init, method: method.toUpperCase(), request: undefined, requestHeaders: undefined }
    return sendForJson(call, () => send(url, init, ownHeaders), own)
  }

  function shortcut(method: string) {
    const name = `api.${method.toLowerCase()}`
    return async function call(path: unknown, given?: unknown) {
      const { params, query, headers, ...init } = readOptions(initChecks, given, name)
      const url = resolvePath(base, fillParams(urlText(path, 'The path'), params), query)
      return (await exchange(url, method, headers, init, name)).body
    }
  }

  async function* paginate(path: unknown, given?: unknown) {
    const checked = readOptions(paginateChecks, given, 'api.paginate')
    const { params, query = [], headers, items, next, nextJson, schema, ...init } = checked
    const { signal, json } = init as JsonInit
    const method = init.method ?? (json !== undefined || nextJson ? 'POST' : 'GET')

    async function fetchPage({ url, json }: PageRequest): Promise<Page> {
      let fingerprint: string | undefined
      const parsePage = (text: string) => {
        fingerprint = hash(text)
        return (init.parse ?? parse ?? JSON.parse)(text)
      }
      const { body, response } = await exchange(
        url,
        method,
        headers,
        { ...init, json, parse: parsePage },
        'api.paginate',
      )
      const isChecked = schema && response.status !== 204
      return { body: isChecked ? await validate({ method, url }, response, body, schema) : body, response, fingerprint }
    }

    const filled = fillParams(urlText(path, 'The path'), params)
    yield* walkPages({ base, path: filled, query, json, signal, fetchPage, items, next, nextJson })
  }

  const apiFetch: Fetch = async (input, given) => {
    const headers = given?.headers === undefined ? undefined : readHeaders(given.headers, 'headers')
    const call = readRequest(input, given)
    const url = resolvePath(base, call.url)
    const own = headers ?? new Map(call.requestHeaders)
    const { request } = call
    const { body, belay = optionsOn(request) } = call.init
    checkBody(body)
    const init = { ...call.init, belay, signal: call.signal, headers: mergeHeaders(settings.headers, own, body) }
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
