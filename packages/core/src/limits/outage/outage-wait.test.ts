import { range, rejection, track } from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { all, batch, detach, drain, retry } from '../../index.ts'
import { lifecycles } from '../../server/index.ts'
import { finish, REFUSED, runBatch, simulatedOrigin } from '../origins.test-kit.ts'

/** An origin that gives `answer` for `ms` after so many requests. */
function outage(after, ms, answer = 502) {
  let count = 0
  let backAt
  return simulatedOrigin(({ time }) => {
    if (++count > after) backAt ??= time + ms
    return time < backAt ? answer : 200
  })
}
const failures = ({ arrivals }) => arrivals.filter(({ status }) => status !== 200)
const getEach = (api) => (id) => api.get(`/items/${id}`)

test.each([502, 503, 504, REFUSED])('a batch of reads loses nothing to 25 s of %s', async (answer) => {
  const origin = outage(300, 25_000, answer)
  const { failed, results } = await finish(runBatch(origin, 1000))
  expect([failed.length, results.every(({ attempts }) => attempts === 1)]).toEqual([0, true])
  expect(failures(origin).length).toBeLessThan(30)
  expect(origin.elapsed()).toBeLessThan(32_000)
  expect(vi.getTimerCount()).toBe(0)
})

test('writes are held back unsent, and none that may have arrived is sent again', async () => {
  const origin = outage(300, 25_000)
  const { failed } = await finish(runBatch(origin, 1000, 'post'))
  expect(failed.length).toBeLessThanOrEqual(25)
  expect([origin.arrivals.length, failed.some(({ error }) => error.retryable)]).toEqual([1000, false])
})

test('writes whose connection is refused lose nothing, and neither do keyed ones', async () => {
  expect((await finish(runBatch(outage(50, 25_000, REFUSED), 200, 'post'))).ok).toBe(true)
  const api = outage(50, 25_000).api({ idempotencyKey: true })
  expect((await finish(batch(range(200), () => api.post('/items')))).ok).toBe(true)
})

test('a read is the probe where there is one, so that no write is spent on it', async () => {
  const origin = outage(50, 25_000)
  const api = origin.api()
  await finish(batch(range(200), (id) => api[id % 4 ? 'post' : 'get'](`/items/${id}`)))
  expect(failures(origin).filter(({ time, method }) => time > 1000 && method === 'POST')).toEqual([])
})

test.each([{ rateLimit: { limit: 1, interval: 100 } }, { concurrency: 1 }])(
  'writes that are queued for %j leave that queue unsent',
  async (options) => {
    const origin = outage(20, 10_000)
    const api = origin.api(options)
    const { failed } = await finish(batch(range(200), () => api.post('/items'), { concurrency: 100 }))
    expect(failed.length).toBeLessThan(16)
  },
)

test('the calls that have waited follow the probe without a stampede', async () => {
  const origin = outage(500, 3000, REFUSED)
  await finish(batch(range(1500), getEach(origin.api()), { concurrency: 500 }))
  const after = origin.arrivals.filter(({ time, status }) => time > 3000 && status === 200)
  expect(after.filter(({ time }) => time < after[0].time + 12).length).toBeLessThan(20)
})

test('an open circuit is waited for, and each pause is told once', async () => {
  const events = []
  const onEvent = (event) => event.type === 'wait' && events.push(event)
  const api = outage(50, 10_000).api({ circuitBreaker: { minimumCalls: 3 }, onEvent })
  expect((await finish(batch(range(200), getEach(api)))).ok).toBe(true)
  expect(events.length).toBeLessThan(12)
  expect(events.at(-1)).toMatchObject({ reason: 'outage', delay: expect.any(Number) })
})

test('a source waits though no call fails beside it', async () => {
  const api = outage(1, 20_000).api()
  async function* pages() {
    for (const page of range(3)) yield api.get(`/pages/${page}`)
  }
  expect((await finish(batch(pages(), () => {}))).succeeded).toHaveLength(3)
})

test('retry.maxOutage waits anywhere, beside chosen attempts, and in a lone middleware', async () => {
  const origin = outage(1, 20_000)
  const fetch = retry({ attempts: 2, maxOutage: 30_000 })(origin.fetch)
  for (const _ of range(2)) expect((await finish(fetch('http://127.0.0.1:1/'))).status).toBe(200)
})

test('items that always fail hold up no other', async () => {
  const origin = simulatedOrigin(({ path }) => (path.endsWith('7') ? 503 : 200))
  expect((await finish(runBatch(origin, 500))).failed).toHaveLength(50)
  expect(origin.elapsed()).toBeLessThan(12_000)
})

describe('the wait ends', () => {
  test.each([
    ['at maxOutage, once for the whole batch', { maxOutage: 5000 }, 5000],
    ['half way to a deadline', { timeout: 20_000 }, 10_000],
  ])('%s', async (_, options, waited) => {
    const origin = outage(20, Infinity)
    const { failed } = await finish(batch(range(200), getEach(origin.api({ retry: { delay: 5 } })), options))
    expect(new Set(failed.map(({ error }) => error.code))).toEqual(new Set(['HTTP_502']))
    expect(origin.elapsed() - waited).toBeGreaterThan(-100)
    expect(origin.elapsed() - waited).toBeLessThan(1000)
  })

  test('when shouldRetry says so, which is asked once of each response', async () => {
    const origin = outage(20, Infinity)
    const shouldRetry = vi.fn(() => false)
    await finish(batch(range(28), getEach(origin.api({ retry: { shouldRetry } }))))
    expect([origin.arrivals.length, shouldRetry.mock.calls.length]).toEqual([28, 28])
  })

  test('at an abort, and leaves no timer', async () => {
    const controller = new AbortController()
    const state = track(batch(range(100), getEach(outage(20, Infinity).api()), { signal: controller.signal }))
    await vi.advanceTimersByTimeAsync(10_000)
    controller.abort()
    await vi.advanceTimersByTimeAsync(0)
    expect([state.value.aborted, vi.getTimerCount()]).toEqual([true, 0])
  })
})

const host = {
  method: 'GET',
  header() {},
  hasBegun: () => false,
  hasEnded: () => false,
  hasFailed: () => false,
  onDeadline() {},
}

test.each([
  ['outside a batch', (api) => Promise.allSettled(range(40).map(getEach(api)))],
  ['in all', (api) => rejection(all(range(40), getEach(api)))],
  ['with maxOutage: 0', (api) => batch(range(40), getEach(api), { maxOutage: 0 })],
  ['with chosen attempts', (api) => batch(range(40), () => api.get('/items', { retry: { attempts: 2 } }))],
  ['under a request', (api) => lifecycles()({}, host).run(() => batch(range(40), getEach(api)))],
  [
    'in detached work',
    (api) => batch(range(40), (id) => detach(() => getEach(api)(id), { onError() {} })).then(() => drain()),
  ],
])('nothing waits %s', async (_, work) => {
  const origin = outage(5, Infinity)
  await finish(work(origin.api()))
  expect(origin.elapsed()).toBeLessThan(5000)
})

test.each([
  ['has never answered', 0, REFUSED],
  ['answers 500', 5, 500],
])('nothing waits for an origin that %s', async (_, after, answer) => {
  const origin = outage(after, Infinity, answer)
  await finish(runBatch(origin, 40))
  expect(origin.elapsed()).toBeLessThan(5000)
})
