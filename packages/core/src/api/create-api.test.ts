import { collectGarbage, hang, json, NOWHERE, rejection, serve, status, stubFetch, until } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { install } from '../client/install.ts'
import { withRetry } from '../tasks/with-retry.ts'
import { createApi } from './create-api.ts'

test('each method sends its own, and gives the parsed body', async () => {
  const { url, hits } = await serve(json({ id: '1' }))
  const { get, post, put, patch, delete: remove } = createApi({ baseUrl: url })
  expect(await get('/', { schema: z.object({ id: z.coerce.number() }) })).toEqual({ id: 1 })
  for (const send of [post, put, patch, remove]) expect(await send('/', { json: [1] })).toEqual({ id: '1' })
  expect(hits.map(({ method, body }) => method + body)).toEqual(['GET', 'POST[1]', 'PUT[1]', 'PATCH[1]', 'DELETE[1]'])
})

test.each([
  [{ 'x-TEAM': 'c', 'X-App': undefined }, ['c', undefined]],
  [new Headers({ 'X-Team': 'c' }), ['c', 'b']],
  [
    [
      ['x-team', 'c'],
      ['X-Team', 'd'],
    ],
    ['c, d', 'b'],
  ],
])('headers are merged in any letter case, case %#', async (headers, expected) => {
  const { url, hits } = await serve(json(1))
  const api = createApi({ baseUrl: url, headers: { 'X-Team': 'a', 'x-app': 'b', Accept: 'application/vnd+json' } })
  await api.get('/', { headers })
  await api.fetch('/', { headers })
  for (const { headers } of hits) {
    expect([headers['x-team'], headers['x-app'], headers.accept]).toEqual([...expected, 'application/vnd+json'])
  }
})

test('a header that would add another is refused by name, without its value', async () => {
  const headers = { 'x-key': 'secret\r\nx-admin: 1' }
  const message = /^(?!.*secret).*x-key/s
  expect(() => createApi({ baseUrl: NOWHERE, headers })).toThrow(message)
  const api = createApi({ baseUrl: NOWHERE })
  await expect(api.get('/', { headers })).rejects.toThrow(message)
  await expect(api.fetch('/', { headers })).rejects.toThrow(message)
})

test.each([
  [{ baseUrl: undefined }, 'baseUrl'],
  [{ baseUrl: '/relative' }, 'baseUrl'],
  [{ baseUrl: 'localhost:3000' }, 'baseUrl'],
  [{ baseUrl: 'http://user:password@127.0.0.1' }, 'baseUrl'],
  [{ baseURL: NOWHERE }, 'createApi has no option baseURL'],
  [{ token: 'abc' }, 'token'],
  [{ headers: 'abc' }, 'headers'],
  [{ idempotencyKey: 'abc' }, 'idempotencyKey'],
  [{ headers: () => ({}) }, 'headers'],
  [{ parse: true }, 'parse'],
  [{ timeout: -1 }, 'createApi.timeout'],
])('the option %j is refused when the api is made', (options, name) => {
  expect(() => createApi({ baseUrl: NOWHERE, ...options })).toThrow(name)
})

test("a call's unknown option is refused, and a runtime's own is passed on", async () => {
  const fetch = stubFetch(() => Response.json(1))
  const api = createApi({ baseUrl: NOWHERE, fetch })
  await expect(api.get('/', { searchParams: { a: 1 } })).rejects.toThrow('api.get has no option searchParams')
  await expect(api.post('/', { data: 1 })).rejects.toThrow('api.post has no option data')
  await expect(api.paginate('/', { items: 'data' }).next()).rejects.toThrow('api.paginate.items')
  await expect(api.get(undefined)).rejects.toThrow('The path')
  await api.get('/', { cf: { cacheTtl: 5 } })
  expect(fetch.calls.map(({ init }) => init.cf)).toEqual([{ cacheTtl: 5 }])
})

test('idempotencyKey gives one key to each POST and PATCH that has none', async () => {
  const { url, hits } = await serve(status(503), status(401), json(1))
  const api = createApi({ baseUrl: url, idempotencyKey: true, token: () => 't', retry: { delay: 1 } })
  await api.post('/')
  await api.patch('/', { headers: { 'Idempotency-Key': '' } })
  await api.fetch('/', { method: 'post' })
  await api.post('/', { headers: { 'Idempotency-Key': 'mine' } })
  await api.put('/')
  const keys = hits.map(({ headers }) => headers['idempotency-key'])
  expect(keys).toEqual([keys[0], keys[0], keys[0], expect.any(String), expect.any(String), 'mine', undefined])
  expect(new Set(keys.filter(Boolean)).size).toBe(4)
})

test("a task does not repeat a write whose key was made for one call, and does one with the caller's own", async () => {
  const { url, hits } = await serve(status(503))
  const api = createApi({ baseUrl: url, idempotencyKey: true, retry: { attempts: 2, delay: 0 } })
  await rejection(withRetry(() => api.post('/'), { attempts: 6, delay: 0 }))
  expect(hits.splice(0)).toHaveLength(2)
  await rejection(withRetry(() => api.post('/', { headers: { 'idempotency-key': 'k' } }), { attempts: 6, delay: 0 }))
  expect(hits).toHaveLength(6)
})

test("a call takes fetchJson's options, and its parse replaces the api's", async () => {
  const { url } = await serve(json([12]), json([12]), json([12]), json([12]), hang)
  const api = createApi({ baseUrl: url, parse: (text) => [text] })
  const loaded = []
  expect(await api.get('/', { onProgress: (progress) => loaded.push(progress.loaded) })).toEqual(['[12]'])
  expect([await Array.fromAsync(api.paginate('/')), loaded.at(-1)]).toEqual([['[12]'], 4])
  expect(await api.get('/', { parse: JSON.parse })).toEqual([12])
  expect((await rejection(api.get('/', { maxBytes: 3 }))).code).toBe('BODY_TOO_LARGE')
  expect((await rejection(api.get('/', { timeout: 20 }))).phase).toBe('total')
})

test('it learns the quota unless that is turned off', async () => {
  const { url } = await serve(status(429), json('ok'), status(429))
  expect(await createApi({ baseUrl: url, rateLimit: undefined }).post('/')).toBe('ok')
  expect((await rejection(createApi({ baseUrl: url, rateLimit: false }).post('/'))).response.status).toBe(429)
})

test('over an installed client, attempts do not multiply and a 401 is still met', async () => {
  onTestFinished(install({ retry: { delay: 0 }, concurrency: 1 }))
  const { url, hits } = await serve(status(401), status(503))
  const api = createApi({ baseUrl: url, token: () => 't', retry: { delay: 0 } })
  expect([(await rejection(api.get('/'))).response.status, hits.length]).toEqual([503, 4])
})

test('api.fetch takes a Request, and gives the response whatever its status', async () => {
  const { url, hits } = await serve(status(404))
  for (const baseUrl of [url, `${url}?key=k`]) {
    const api = createApi({ baseUrl, token: () => 't', headers: { a: '1', b: '1' } })
    const response = await api.fetch(new Request(`${url}/:id`, { method: 'PUT', body: 'hi', headers: { b: '2' } }))
    expect([response.status, await response.text()]).toEqual([404, 'status 404'])
    await expect(api.fetch(new Request(NOWHERE))).rejects.toThrow('origin')
  }
  expect(
    hits.map(({ method, path, body, headers: { a, b, authorization } }) =>
      [method, path, body, a, b, authorization].join(' '),
    ),
  ).toEqual(['PUT /:id hi 1 2 Bearer t', 'PUT /:id?key=k hi 1 2 Bearer t'])
  expect(hits.map(({ headers }) => headers['content-length'])).toEqual(['2', '2'])
})

test("a Request that gains the base's query can still be aborted after a collection", async () => {
  const { url, hits } = await serve(hang)
  const stop = new AbortController()
  const pending = rejection(createApi({ baseUrl: `${url}?key=k` }).fetch(new Request(url, { signal: stop.signal })))
  await until(() => hits.length)
  await collectGarbage()
  stop.abort('stop')
  expect(await pending).toBe('stop')
})
