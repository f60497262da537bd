import { inspect } from 'node:util'
import { json, NOWHERE, never, rejection, serve, stubFetch, track } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { createApi, createFetch, fetchJson, singleFlight } from '../index.ts'

test.each([
  [{ body: new FormData() }, 'multipart/form-data'],
  [{ body: new FormData(), headers: { 'content-type': 'text/plain' } }, 'multipart/form-data'],
  [{ body: new URLSearchParams('a=b') }, 'application/x-www-form-urlencoded'],
  [{ body: new Blob(['a'], { type: 'image/png' }) }, 'image/png'],
  [{ body: '{}' }, 'application/vnd.api+json'],
  [{ json: {} }, 'application/vnd.api+json'],
])('under an API’s content type, %o goes as %s', async (init, type) => {
  const { url, hits } = await serve(json(1))
  await createApi({ baseUrl: url, headers: { 'Content-Type': 'application/vnd.api+json' } }).post('/', init)
  expect(hits[0].headers['content-type'].split(';')[0]).toBe(type)
})

test.each([
  [{ body: { a: 1 } }, /^body .* not Object/],
  [{ body: [1] }, /^body .* not Array/],
  [{ body: Promise.resolve('') }, /^body .* not Promise/],
  [{ json: new FormData() }, /^json is a FormData/],
  [{ json: { tags: new Set([1]) } }, /^json at "tags" is a Set/],
  [{ json: [Object.assign(new File([], 'a'), { uid: 1 })] }, /^json at "0" is a File/],
  [{ json: new Uint8Array(1) }, /^json .* not Uint8Array/],
  [{ json() {} }, /^json .* not Function/],
])('%o is refused by name, unsent', async (init, message) => {
  const fetch = stubFetch(200)
  await expect(createApi({ baseUrl: NOWHERE, fetch }).post('/', init)).rejects.toThrow(message)
  await expect(fetchJson(NOWHERE, { ...init, method: 'POST', fetch })).rejects.toThrow(message)
  expect(fetch.calls).toEqual([])
})

test('a stream needs no duplex', async () => {
  const { url, hits } = await serve(json(1))
  await createApi({ baseUrl: url }).put('/', { body: new Blob(['a']).stream() })
  expect(`${hits[0].body}`).toBe('a')
})

test('a space in a query is %20, and a plus is kept apart from it', async () => {
  const { url, hits } = await serve(json(1))
  await createApi({ baseUrl: url }).get('/', { query: { q: 'a b+c' } })
  expect(hits[0].path).toBe('/?q=a%20b%2Bc')
})

const upload = (size) => ({ method: 'POST', body: new Blob([new Uint8Array(size)]).stream(), duplex: 'half' })

test.each([
  ['a small Request', () => [new Request(NOWHERE, upload(12))], 'TimeoutError'],
  ['a small stream', () => [NOWHERE, upload(12)], 'TimeoutError'],
  ['a large Request', () => [new Request(NOWHERE, upload(2 ** 20 + 1))], undefined],
  ['a large stream', () => [NOWHERE, upload(2 ** 20 + 1)], undefined],
])('the default attempt timeout, for %s', async (_, call, name) => {
  vi.useFakeTimers()
  const read = Promise.withResolvers()
  const fetch = (input, init) => new Request(input, init).bytes().then(read.resolve).then(never)
  const state = track(createFetch({ fetch })(...call()))
  await read.promise
  await vi.advanceTimersByTimeAsync(61_000)
  expect(state.error?.name).toBe(name)
})

test('options that a client has put on the Request apply', async () => {
  const request = Object.assign(new Request(NOWHERE), { belay: { timeout: 5 } })
  for (const client of [createFetch({ fetch: never }), createApi({ baseUrl: `${NOWHERE}?v=1`, fetch: never }).fetch]) {
    expect((await rejection(client(request))).name).toBe('TimeoutError')
  }
})

test('no secret can be printed from a response, or from the error for a URL with a password', async () => {
  const { url } = await serve(json(1))
  const response = await createApi({ baseUrl: url, token: () => 'hunter2' }).fetch('/')
  const error = await rejection(createFetch()(url.replace('//', '//user:hunter2@')))
  expect(error.message).toContain('credentials')
  expect(inspect([response, error], { depth: 30, showHidden: true, customInspect: false })).not.toContain('hunter2')
})

test('a shared task that asks for its own key is refused', async () => {
  const share = singleFlight()
  await expect(share('a', () => share('b', () => share('a', () => 1)))).rejects.toThrow('its own key')
})
