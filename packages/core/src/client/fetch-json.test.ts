import { gzipSync } from 'node:zlib'
import { cutOff, drip, json, listenersOn, rejection, reset, serve, stall, status, until } from '@belay/testkit'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { attemptsOf, BodyError, createFetch, describeError, fetchJson } from '../index.ts'

const fetch = createFetch({ retry: { delay: 0 }, idleTimeout: 300 })

test('it sends JSON, by default as a POST', async () => {
  const { url, hits } = await serve(json({ id: 1 }))
  expect(await fetchJson(url, { json: { name: 'é' }, headers: { a: '1' } })).toEqual({ id: 1 })
  expect(hits).toMatchObject([{ method: 'POST', headers: { a: '1', 'content-type': 'application/json' } }])
  expect(`${hits[0].body}`).toBe('{"name":"é"}')
})

test('a body that is cut off or stalls is retried, and nothing is left', async () => {
  const { url } = await serve(cutOff, stall, json([1]))
  const { signal } = new AbortController()
  expect([await fetchJson(url, { fetch, signal }), listenersOn(signal)]).toEqual([[1], 0])
})

test('a POST whose answer is cut off is not', async () => {
  const { url, hits } = await serve(cutOff)
  const error = await rejection(fetchJson(url, { fetch, json: 1 }))
  expect([hits.length, describeError(error)]).toMatchObject([1, { code: 'NETWORK', retryable: false }])
})

test.each([200, 204])('an empty %d is undefined', async (code) => {
  expect(await fetchJson((await serve(status(code, {}, ''))).url)).toBeUndefined()
})

test('a bad status is an HttpError, with any fetch', async () => {
  const { url } = await serve(status(422))
  for (const client of [fetch, globalThis.fetch]) {
    expect(await (await rejection(fetchJson(url, { fetch: client }))).response.text()).toBe('status 422')
  }
})

test('a page that is not JSON is named by its status and type', async () => {
  const { url, hits } = await serve(status(200, { 'content-type': 'text/html; secret' }, '<html>'))
  const error = await rejection(fetchJson(url, { fetch }))
  expect(error).toMatchObject({
    code: 'INVALID_JSON',
    message: `GET ${url}/ answered 200 with text/html, which is not JSON`,
  })
  expect([hits.length, attemptsOf(error).length]).toEqual([1, 1])
})

test('maxBytes stops an endless body, and closes its socket', async () => {
  const { url, hits } = await serve(drip(1e6, 1))
  expect(await rejection(fetchJson(url, { fetch, maxBytes: 5 }))).toMatchObject({ code: 'BODY_TOO_LARGE' })
  await until(() => hits[0].cut)
  expect(hits).toHaveLength(1)
})

test('a schema checks and transforms the result', async () => {
  const { url } = await serve(json({ id: '7' }), json({ id: [] }))
  const schema = z.object({ id: z.string().transform(Number) })
  expect(await fetchJson(url, { schema })).toEqual({ id: 7 })
  const error = await rejection(fetchJson(url, { schema }))
  expect(error).toBeInstanceOf(BodyError)
  expect(error).toMatchObject({
    code: 'INVALID_DATA',
    issues: [{ path: ['id'] }],
    message: expect.stringContaining('"id"'),
  })
})

test('a POST through a plain fetch is not safe to send again either', async () => {
  const { url } = await serve(reset)
  expect(describeError(await rejection(fetchJson(url, { fetch: globalThis.fetch, json: 1 }))).retryable).toBe(false)
})

test('parse replaces JSON.parse', async () => {
  const { url } = await serve(status(200, {}, '9007199254740993'))
  expect(await fetchJson(url, { parse: BigInt })).toBe(9007199254740993n)
})

test.each([
  ['latin1', 'iso-8859-1'],
  ['utf16le', '"UTF-16LE"'],
  ['utf8', 'iso-8859-1'],
  ['utf8', 'no-such-charset'],
])('a body in %s that declares %s is read rightly', async (encoding, charset) => {
  const { url } = await serve(
    status(200, { 'content-type': `application/json; charset=${charset}` }, Buffer.from('"é"', encoding)),
  )
  expect(await fetchJson(url)).toBe('é')
})

test('the options of init.belay can be written directly, and are checked by name', async () => {
  const { url, hits } = await serve(status(503), stall)
  expect((await rejection(fetchJson(url, { retry: false }))).name).toBe('HttpError')
  expect([(await rejection(fetchJson(url, { timeout: 200 }))).phase, hits.length]).toEqual(['total', 2])
  await expect(fetchJson(url, { retry: 3 })).rejects.toThrow('retry')
})

test('a hook may read the body too', async () => {
  const read = []
  const shouldRetry = async ({ response }) => void read.push(await response.clone().json(), await response.json())
  expect([await fetchJson((await serve(json([1]))).url, { retry: { shouldRetry } }), read]).toEqual([[1], [[1], [1]]])
})

test.each([
  ['its length', {}, (body) => body, 12],
  ['no total, if it is compressed', { 'content-encoding': 'gzip' }, gzipSync, undefined],
])('onProgress is told %s, and may throw', async (_, headers, encode, total) => {
  const body = encode(Buffer.from('"0123456789"'))
  const { url } = await serve(status(200, { ...headers, 'content-length': body.length }, body))
  const seen = []
  const onProgress = (progress) => seen.push(progress) && JSON.parse('')
  expect([await fetchJson(url, { onProgress }), seen.at(-1)]).toEqual(['0123456789', { loaded: 12, total }])
})
