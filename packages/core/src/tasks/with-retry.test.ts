import { NOWHERE, networkError, never, rejection, slow, stubFetch, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import {
  attemptsOf,
  createFetch,
  describeError,
  fetchJson,
  PermanentError,
  RetryError,
  shield,
  sleep,
  withRetry,
  withTimeout,
} from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

async function settle(promise) {
  const state = track(promise)
  await vi.runAllTimersAsync()
  return state
}

test('sleep is never early, and leaves nothing', async () => {
  const controller = new AbortController()
  const [long, endless] = [2 ** 31 + 1, Infinity].map((ms) => track(sleep(ms, { signal: controller.signal })))
  await vi.advanceTimersByTimeAsync(2 ** 31)
  expect(long.settled).toBe(false)
  await vi.advanceTimersByTimeAsync(1)
  controller.abort(0)
  await vi.advanceTimersByTimeAsync(0)
  expect([long.settled, endless.error, vi.getTimerCount()]).toEqual([true, 0, 0])
  await expect(sleep(-1)).rejects.toThrow(RangeError)
})

test('withTimeout rejects on time, and a task that ignored it can start nothing more', async () => {
  let late
  const task = async () => {
    await slow(500)()
    late = await rejection(sleep(1))
    throw late
  }
  const state = track(withTimeout(task, { timeout: 100 }))
  await vi.advanceTimersByTimeAsync(100)
  expect(state.error).toMatchObject({ name: 'TimeoutError', phase: 'total', timeout: 100 })
  await vi.runAllTimersAsync()
  expect(late).toBe(state.error)
})

test('it gives up with every error, even of a task that throws at once, or throws no Error', async () => {
  const thrown = ['text', undefined, new Error('last')]
  const { error } = await settle(
    withRetry(({ attempt }) => {
      throw thrown[attempt - 1]
    }),
  )
  expect(error).toBeInstanceOf(RetryError)
  expect(error).toMatchObject({ reason: 'exhausted', errors: thrown, cause: thrown[2] })
})

test.each([
  new PermanentError('no'),
  Object.assign(new Error('no'), { retryable: false }),
  new TypeError('bug'),
  new ReferenceError('bug'),
  AbortSignal.abort().reason,
])('%s is thrown as it is, unless shouldRetry says otherwise', async (failure) => {
  const task = vi.fn(() => Promise.reject(failure))
  expect((await settle(withRetry(task))).error).toBe(failure)
  expect(task).toHaveBeenCalledOnce()
  expect((await settle(withRetry(task, { shouldRetry: () => true }))).error.attempts).toHaveLength(3)
})

test('what a layer below has retried is not retried again, even wrapped', async () => {
  const fetch = stubFetch(503)
  const get = () => fetchJson(NOWHERE, { fetch: createFetch({ fetch }) })
  const { error } = await settle(withRetry(() => withRetry(get)))
  expect([error.name, attemptsOf(error).length, fetch.calls.length]).toEqual(['HttpError', 3, 3])
  await settle(withRetry(() => get().catch((cause) => Promise.reject(new Error('wrapped', { cause })))))
  expect(fetch.calls).toHaveLength(6)
})

test.each([
  [{ method: 'POST' }, 1],
  [{ method: 'POST', headers: { 'idempotency-key': 'k' } }, 3],
  [{ method: 'PUT' }, 3],
])('an attempt that sent %j, even shielded, and then failed is made %d times', async (init, count) => {
  const fetch = stubFetch(200)
  const task = () => shield(() => createFetch({ fetch })(NOWHERE, init)).then(() => Promise.reject(new Error('later')))
  await settle(withRetry(() => withRetry(task)))
  expect(fetch.calls).toHaveLength(count)
})

test('it obeys the Retry-After of an HttpError', async () => {
  const client = createFetch({
    fetch: stubFetch(() => new Response(null, { status: 429, headers: { 'retry-after': '9' } })),
    retry: false,
  })
  const { error } = await settle(withRetry(() => fetchJson(NOWHERE, { fetch: client }), { attempts: 2 }))
  expect(error.attempts[0].wait).toBeGreaterThanOrEqual(9000)
  expect(error.attempts[0].wait).toBeLessThanOrEqual(10_000)
})

test('a wait that would pass the deadline is not begun, and a timeout tells of earlier attempts', async () => {
  const task = ({ attempt }) => (attempt === 1 ? Promise.reject(new Error('first')) : never())
  expect((await settle(withRetry(task, { timeout: 100, delay: 200 }))).error.reason).toBe('deadline')
  const { error } = await settle(withRetry(task, { timeout: 100, delay: 0 }))
  expect([error.phase, error.cause.errors[0].message]).toEqual(['total', 'first'])
})

test.each([10, 150])('an abort at %d ms, in an attempt or a wait, rejects at once and leaves nothing', async (ms) => {
  const controller = new AbortController()
  const task = vi.fn(never)
  const state = track(withRetry(task, { attemptTimeout: 100, delay: 9000, signal: controller.signal }))
  await vi.advanceTimersByTimeAsync(ms)
  controller.abort('stop')
  await vi.advanceTimersByTimeAsync(0)
  expect([state.error, task.mock.calls.length, vi.getTimerCount()]).toEqual(['stop', 1, 0])
})

test('a RetryError is not retryable if its last error was a POST that may have arrived', async () => {
  const post = () => createFetch({ fetch: stubFetch(networkError()) })(NOWHERE, { method: 'POST' })
  const { error } = await settle(withRetry(post, { shouldRetry: () => true }))
  expect(describeError(error)).toMatchObject({ code: 'NETWORK', retryable: false })
})

test('an error is described as unsafe after a POST, and only for that attempt', async () => {
  const failure = new Error('one object, thrown again and again')
  const client = createFetch({ fetch: stubFetch(200) })
  const run = (method) => settle(withRetry(() => client(NOWHERE, { method }).then(() => Promise.reject(failure))))
  expect(describeError((await run('POST')).error).retryable).toBe(false)
  expect((await run('GET')).error.attempts).toHaveLength(3)
})

test('the response of an attempt that is retried is cancelled', async () => {
  const cancel = vi.fn()
  const fetch = stubFetch(() => new Response(new ReadableStream({ cancel }), { status: 503 }))
  await settle(withRetry(() => fetchJson(NOWHERE, { fetch: createFetch({ fetch, retry: false }) })))
  expect([fetch.calls.length, cancel.mock.calls.length]).toEqual([3, 2])
})

test.each([
  [2, 3],
  [3, 3],
  [4, 6],
  [8, 9],
])('attempts: %d over a client of 3 sends %d requests', async (attempts, requests) => {
  const fetch = stubFetch(503)
  await settle(withRetry(() => fetchJson(NOWHERE, { fetch: createFetch({ fetch }) }), { attempts }))
  expect(fetch.calls).toHaveLength(requests)
})

test('it waits for an error’s retryAfter, even through a wrapper, unless that is over a minute', async () => {
  const busy = (retryAfter) => () =>
    Promise.reject(new Error('wrapped', { cause: Object.assign(new Error('busy'), { retryAfter }) }))
  expect((await settle(withRetry(busy(400), { delay: 1 }))).error.attempts[0].wait).toBeGreaterThanOrEqual(400)
  expect((await settle(withRetry(busy(61_000)))).error.reason).toBe('retry-after')
})

test('an error of a fetch that its catcher marks as permanent is not retried', async () => {
  const fetch = stubFetch(networkError())
  const mark = (error) => Promise.reject(Object.assign(error, { retryable: false }))
  await settle(withRetry(() => createFetch({ fetch, retry: false })(NOWHERE).catch(mark)))
  expect(fetch.calls).toHaveLength(1)
})

test.each([
  ['its message', (response) => new Error(`Upstream answered ${response.status}`), [3, 9]],
  ['its response', (response) => Object.assign(new Error('failed'), { response }), [3, 9]],
  ['its cause', ({ status }) => new Error('failed', { cause: { status } }), [3, 9]],
  ['nothing, since it is about something else', () => new Error('deadlock'), [9, 24]],
])('attempts below count toward an error that names the status in %s', async (_, toError, expected) => {
  const requests = []
  for (const attempts of [3, 8]) {
    const below = vi.fn(async () => new Response(null, { status: 503 }))
    const fetch = createFetch({ fetch: below })
    track(withRetry(async () => Promise.reject(toError(await fetch(NOWHERE))), { attempts }))
    await vi.runAllTimersAsync()
    requests.push(below.mock.calls.length)
  }
  expect(requests).toEqual(expected)
})
