// What the fetch below returns need not be the platform's Response.
import { Readable } from 'node:stream'
import {
  json,
  listenersOn,
  NOWHERE,
  ok,
  pause,
  rejection,
  reset,
  runScript,
  serve,
  stall,
  status,
  until,
} from '@belay/testkit'
import nodeFetch from 'node-fetch'
import * as undici from 'undici'
import { expect, test } from 'vitest'
import { attemptsOf, createFetch, fetchJson, TimeoutError } from '../index.ts'

const over = (fetch, options?) => createFetch({ fetch, retry: { delay: 0 }, ...options })

test.each([
  ['json', { ok: true, json: async () => ({ a: 1 }) }],
  ['text', { status: 200, text: async () => '{"a":1}' }],
  ['a frozen Response', Object.freeze(Response.json({ a: 1 }))],
])('a mock with only %s comes back as it is', async (_, mock) => {
  const client = over(async () => mock, { circuitBreaker: true, concurrency: true, rateLimit: true, onEvent() {} })
  expect(await client(NOWHERE)).toBe(mock)
  expect(await fetchJson(NOWHERE, { fetch: client })).toEqual({ a: 1 })
})

test.each([429, 503])('a mock of a %d with no headers is retried, and gives an HttpError', async (code) => {
  const error = await rejection(fetchJson(NOWHERE, { fetch: over(async () => ({ ok: false, status: code })) }))
  expect([error.name, error.cause.attempts.length]).toEqual(['HttpError', 3])
})

test('one mock that is returned for every attempt and call can still be read', async () => {
  const mock = new Response('busy', { status: 503 })
  const { signal } = new AbortController()
  const client = over(async () => mock, { signal })
  await client(NOWHERE)
  expect([await (await client(NOWHERE)).text(), listenersOn(signal)]).toEqual(['busy', 0])
})

test('node-fetch is retried, and its Node streams are sent, read, timed out and released', async () => {
  const { url, hits } = await serve(reset, status(503), json([1]), ok, stall)
  const { signal } = new AbortController()
  const client = over(nodeFetch, { signal })
  expect(await fetchJson(url, { fetch: client })).toEqual([1])
  await client(url, { method: 'POST', body: Readable.from(['a', 'b']) })
  const stalled = await client(url, { belay: { timeout: 300 } })
  expect([TimeoutError.name, 'AbortError', 'FetchError']).toContain((await rejection(stalled.text())).name)
  await until(() => hits[4].cut && listenersOn(signal) === 0)
  expect(`${hits[3].body}`).toBe('ab')
})

test('a Node stream is sent whole on every attempt through node-fetch', async () => {
  const { url, hits } = await serve(status(503), ok)
  await over(nodeFetch)(url, { method: 'PUT', body: Readable.from(['a', 'b']) })
  expect(hits.map((hit) => `${hit.body}`)).toEqual(['ab', 'ab'])
})

test('importing, and a call over a mock, need no global of the web platform', async () => {
  const script = `for (const name of ['TextDecoder', 'TextEncoder', 'ReadableStream', 'Request', 'Response', 'Headers', 'Blob', 'fetch']) delete globalThis[name]
    const { createFetch } = await import('@belay/core')
    console.log((await createFetch({ fetch: async () => ({ status: 503 }), retry: { delay: 0 } })('${NOWHERE}')).status)`
  expect(await runScript(script, import.meta.dirname)).toBe('503')
})

test('a middleware or a mock that returns nothing gets an error that says so, and no retry', async () => {
  for (const client of [over(async () => {}), over(nodeFetch, { use: [() => async () => {}] })]) {
    const error = await rejection(client(NOWHERE))
    expect([error.message, attemptsOf(error).length]).toEqual([expect.stringMatching(/got undefined .* response/), 1])
  }
})

test('a failure’s stack leads back to the caller, where that of the fetch below would', async () => {
  const failing = async () => {
    await pause(1)
    throw new TypeError('fetch failed')
  }
  async function loadProfile() {
    await over(failing, { retry: false })(NOWHERE)
  }
  expect((await rejection(loadProfile())).stack).toContain('loadProfile')
})

test('undici’s own fetch keeps its own classes, and so the letter case of header names', async () => {
  const form = status(200, { 'content-type': 'application/x-www-form-urlencoded' }, 'a=1')
  const { url, hits } = await serve(status(503), form)
  const names = []
  const dispatcher = new undici.Agent().compose((dispatch) => (request, handler) => {
    names.push(Object.keys(request.headers)[0])
    return dispatch(request, handler)
  })
  const client = over(undici.fetch)
  const headers = new undici.Headers({ 'X-Case': 'a' })
  await client(new undici.Request(url, { method: 'PUT', body: 'doc', headers }), { dispatcher })
  expect(await (await client(url, { headers, dispatcher })).formData()).toBeInstanceOf(undici.FormData)
  expect([names, hits.map((hit) => `${hit.body}`)]).toEqual([Array(3).fill('X-Case'), ['doc', 'doc', '']])
  await dispatcher.destroy()
})
