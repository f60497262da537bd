import { rejection } from '@belay/testkit'
import { delay, HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { attemptsOf, compose, createFetch, HttpError, retry, throwOnError } from '../index.ts'

const url = 'http://127.0.0.1:8080/api'
const server = setupServer()
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterAll(() => server.close())

/** Answers in turn, and gives the requests that arrive. */
function mock(...answers) {
  const seen = []
  server.resetHandlers(
    http.all(url, ({ request }) => {
      const answer = answers[Math.min(seen.push(request), answers.length) - 1]
      return typeof answer === 'number' ? new HttpResponse(`status ${answer}`, { status: answer }) : answer()
    }),
  )
  return seen
}
const client = (options?, more?) => createFetch({ retry: { delay: 0, ...options }, ...more })
const retryAfter = (value) => () => new HttpResponse('later', { status: 429, headers: { 'retry-after': value } })

test.each([408, 429, 500, 502, 503, 504])('%d is retried', async (code) => {
  mock(code, 200)
  expect(attemptsOf(await client()(url)).map((each) => each.status)).toEqual([code, 200])
})

test.each([400, 401, 404, 501])('%d is not', async (code) => {
  const seen = mock(code, 200)
  expect([(await client()(url)).status, seen.length]).toEqual([code, 1])
})

test('the last response comes with its body unread', async () => {
  const seen = mock(503)
  expect([await (await client()(url)).text(), seen.length]).toEqual(['status 503', 3])
})

test('a network error and a slow answer are retried', async () => {
  mock(HttpResponse.error, () => delay('infinite'), 200)
  const attempts = attemptsOf(await client({}, { attemptTimeout: 1000 })(url))
  expect(attempts.map((each) => each.status ?? each.error.name)).toEqual(['TypeError', 'TimeoutError', 200])
})

test.each([
  [{ method: 'put' }, {}, 2],
  [{ method: 'DELETE' }, {}, 2],
  [{ method: 'QUERY' }, {}, 2],
  [{ method: 'POST' }, {}, 1],
  [{ method: 'PATCH' }, {}, 1],
  [{ method: 'POST', headers: [['IDEMPOTENCY-key', 'k']] }, {}, 2],
  [{ method: 'POST', headers: { 'idempotency-key': '' } }, {}, 1],
  [{ method: 'POST' }, { methods: ['post'] }, 2],
  [{ method: 'GET' }, { methods: ['post'] }, 1],
  [{ method: 'POST' }, { shouldRetry: async ({ response }) => response.status === 503 }, 2],
  [{ method: 'GET' }, { shouldRetry: () => undefined }, 2],
  [{ method: 'GET' }, { shouldRetry: () => false }, 1],
  [{ belay: { retry: false } }, {}, 1],
  [{ belay: { retry: { statuses: [200] } } }, {}, 1],
])('%j with %j sends %d', async (init, options, count) => {
  const seen = mock(503, 200)
  await client(options)(url, init)
  expect(seen).toHaveLength(count)
})

test('a call’s retry options are merged with the client’s', async () => {
  const seen = mock(418)
  await client({ statuses: [418] })(url, { belay: { retry: { attempts: 5 } } })
  expect(seen).toHaveLength(5)
})

test('Retry-After sets the wait, and an abort ends it at once', async () => {
  const seen = mock(retryAfter('50'))
  const controller = new AbortController()
  const onRetry = vi.fn(() => void setTimeout(() => controller.abort('left')))
  expect(await rejection(client({ onRetry })(url, { signal: controller.signal }))).toBe('left')
  expect(onRetry).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ attempt: 1, delay: expect.toSatisfy((ms) => ms >= 50_000 && ms <= 51_000) }),
  )
  expect(seen).toHaveLength(1)
})

test.each([
  ['259200', {}],
  ['30', { timeout: 20_000 }],
])('Retry-After of %s with %j ends the call now, with what it has', async (value, options) => {
  const seen = mock(retryAfter(value))
  expect([await (await client({}, options)(url)).text(), seen.length]).toEqual(['later', 1])
})

const answer = (status, headers) => () => new HttpResponse(null, { status, headers })
const keyed = (key) => ({ method: 'POST', headers: { 'idempotency-key': key } })

test.each([
  ['a key of undefined', [503], keyed(undefined), 1],
  ['a key of null', [503], keyed(null), 1],
  ['a 409 after its own keyed attempt', [503, 409, 200], keyed('k'), 3],
  ['a 409 at once', [409], keyed('k'), 1],
  ['a 409 with no key', [503, 409], { method: 'PUT' }, 2],
  ['x-should-retry: false', [answer(503, { 'x-should-retry': 'false' })], {}, 1],
  ['stripe-should-retry: false', [answer(429, { 'stripe-should-retry': 'false' })], {}, 1],
  ['x-should-retry: true on a write', [answer(503, { 'x-should-retry': 'true' })], { method: 'POST' }, 1],
])('%s', async (_, answers, init, count) => {
  const seen = mock(...answers)
  await client()(url, init)
  expect(seen).toHaveLength(count)
})

test.each([
  ['nothing', {}, {}, 1500],
  ['nothing, with a delay of our own', {}, { delay: 5 }, 5],
  ['a reset', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '4' }, { delay: 5 }, 4000],
  ['a Retry-After and a reset', { 'retry-after': '2', ratelimit: 'remaining=0, reset=9' }, {}, 2000],
])('after a 429 that names %s, the wait is that and at most a fifth more', async (_, headers, options, least) => {
  mock(answer(429, headers))
  const wait = await rejection(
    createFetch({ retry: { ...options, onRetry: ({ delay }) => Promise.reject(delay) } })(url),
  )
  expect(wait).toBeGreaterThanOrEqual(least)
  expect(wait).toBeLessThanOrEqual(least * 1.2)
})

test('hooks can read the response', async () => {
  mock(503, 200)
  const read = []
  const shouldRetry = async ({ response }) => void read.push(await response.clone().text())
  const onRetry = async ({ response }) => void read.push(await response.text())
  expect(await (await client({ shouldRetry, onRetry })(url)).text()).toBe('status 200')
  expect(read).toEqual(['status 503', 'status 503', 'status 200'])
})

test.each(['shouldRetry', 'onRetry'])('what %s rejects with is thrown, with the attempts behind it', async (hook) => {
  mock(503)
  const failure = new Error('hook')
  expect(await rejection(client({ [hook]: () => Promise.reject(failure) })(url))).toBe(failure)
  expect(attemptsOf(failure)).toMatchObject([{ status: 503 }])
})

test('throwOnError tells of the earlier attempts, above retry or below it', async () => {
  for (const stack of [compose(throwOnError(), retry({ delay: 0 })), compose(retry({ delay: 0 }), throwOnError())]) {
    mock(502, 503)
    const error = await rejection(stack(fetch)(url))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).not.toHaveProperty('status')
    expect(error.cause.attempts).toHaveLength(3)
    expect(await error.response.text()).toBe('status 503')
  }
})
