import { dialects, meters, range, rejection } from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { batch, describeError } from '../../index.ts'
import { fadingCounter, finish, leakyBucket, runBatch, simulatedOrigin } from '../origins.test-kit.ts'

const answer = (status, headers?, body = null) => new Response(body, { status, headers })
const count = ({ arrivals }, status) => arrivals.filter((each) => each.status === status).length

function quota(limit, window, dialect) {
  const meter = meters.fixedWindow(window, 'with a request')
  return () => {
    const standing = meter(Date.now(), limit)
    return answer(standing.allowed ? 200 : 429, dialect(standing, Date.now()))
  }
}

describe.each(Object.entries(dialects))('in the dialect %s', (_, dialect) => {
  test.each([
    ['an hourly', 5, 3_600_000],
    ['a tight', 2, 1000],
  ])('a free route is not held up by %s one', async (_, limit, window) => {
    const search = quota(limit, window, dialect)
    const origin = simulatedOrigin(({ path }) => (path === '/search' ? search() : 200))
    const api = origin.api()
    const searching = batch(range(20), () => api.get('/search'))
    await vi.advanceTimersByTimeAsync(100)
    const names = range(300).map((id) => id.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]))
    const { failed } = await finish(batch(names, (name) => api.get(`/users/${name}`)))
    expect([failed.length, origin.elapsed() < 700]).toEqual([0, true])
    await finish(searching)
  })

  test('routes that share a quota are all done, with few refusals', async () => {
    const origin = simulatedOrigin(quota(20, 1000, dialect))
    const api = origin.api()
    const { ok } = await finish(
      batch(range(400), (id) => api.post(`/${['users', 'orders', 'mail', 'files'][id % 4]}/${id}`)),
    )
    expect([ok, count(origin, 429) < 100, origin.elapsed() < 30_000]).toEqual([true, true, true])
  })
})

test('other routes are tried sparingly while all are refused', async () => {
  const origin = simulatedOrigin(({ time }) =>
    time < 5000 ? answer(429, { 'retry-after': `${(5000 - time) / 1000}` }) : 200,
  )
  const api = origin.api()
  const first = api.get('/first')
  await vi.advanceTimersByTimeAsync(10)
  await finish(Promise.all([first, ...[...'abcdefghij'].map((name) => api.get(`/${name}`))]))
  expect(count(origin, 429)).toBeLessThanOrEqual(4)
})

test.each([1, 4])('%d calls that are always refused hold up nobody, and end', async (bad) => {
  const origin = simulatedOrigin(({ path }) => (range(bad).some((id) => path === `/items/${3 + 20 * id}`) ? 429 : 200))
  const { failed } = await finish(runBatch(origin, 100, 'post'))
  expect(failed).toHaveLength(bad)
  expect(origin.arrivals.findLast(({ status }) => status === 200).time).toBeLessThan(5000)
})

test('a refusal for too many at once does not close the origin until its reset', async () => {
  const origin = simulatedOrigin(({ load }) => (load < 4 ? 200 : answer(429, { 'x-ratelimit-reset': '120' })), {
    latency: 50,
  })
  expect([(await finish(runBatch(origin, 30))).ok, origin.elapsed() < 5000]).toEqual([true, true])
})

test('a spent quota is asked now and then, and believed no longer once a request passes', async () => {
  const origin = simulatedOrigin(({ time }) => (time < 10_000 ? answer(429, { 'retry-after': '86400' }) : 200))
  const api = origin.api()
  const outcomes = []
  for (const _ of range(30)) {
    outcomes.push(
      await finish(
        api.get('/').then(
          () => 'done',
          (error) => describeError(error).code,
        ),
      ),
    )
    await vi.advanceTimersByTimeAsync(1000)
  }
  expect([outcomes[1], count(origin, 429), outcomes.slice(-10)]).toEqual(['OVERLOADED', 3, Array(10).fill('done')])
})

test('a Retry-After that is an epoch time is read as one', async () => {
  const origin = simulatedOrigin(({ time }) =>
    time ? 200 : answer(429, { 'retry-after': `${Math.ceil(Date.now() / 1000) + 2}` }),
  )
  await finish(origin.api().post('/'))
  expect(origin.arrivals.map(({ time }) => time >= 2000 && time <= 3100)).toEqual([false, true])
})

test('a quota of a minute is waited for, though its reset rounds to 61 s', async () => {
  const origin = simulatedOrigin(quota(30, 60_000, dialects.GitHub))
  expect([(await finish(runBatch(origin, 100))).ok, count(origin, 429)]).toEqual([true, 0])
})

test('counts that show plenty of room outrank the pace of an earlier refusal', async () => {
  const roomy = { 'x-ratelimit-limit': '40', 'x-ratelimit-remaining': '35', 'x-ratelimit-reset': '10' }
  let requests = 0
  const origin = simulatedOrigin(() => (++requests === 2 ? answer(429, { 'retry-after': '1' }) : answer(200, roomy)))
  const api = origin.api()
  await finish(batch(range(30), () => api.get('/'), { concurrency: 1 }))
  expect(origin.elapsed()).toBeLessThan(3000)
})

test.each([
  ['a given rate', { limit: 100, interval: 1000 }],
  ['a limiter', { limiter: { consume: async () => ({ remainingPoints: 9 }) } }],
])('under %s, a refused write keeps its place and is sent again', async (_, rateLimit) => {
  const origin = simulatedOrigin(({ time }) => (time ? 200 : answer(429, { 'retry-after': '1' })))
  const api = origin.api({ rateLimit })
  const first = api.post('/items/1')
  await vi.advanceTimersByTimeAsync(10)
  await finish(Promise.all([first, api.post('/items/2')]))
  expect(origin.arrivals.map(({ path, time }) => [path, time > 1000])).toEqual([
    ['/items/1', false],
    ['/items/1', true],
    ['/items/2', true],
  ])
})

describe('isRefusal', () => {
  const isRefusal = async (response) => (await response.json()).throttled

  test('finds one in a 200, which then counts as no write', async () => {
    const api = simulatedOrigin(({ time }) => answer(200, {}, time ? '{}' : '{"throttled":true}')).api({
      rateLimit: { isRefusal },
    })
    const { failed } = await finish(batch([0], () => api.post('/graphql'), { itemTimeout: 50 }))
    expect(failed[0].error).toMatchObject({ code: 'TIMEOUT', retryable: true })
    expect(await finish(api.post('/graphql'))).toEqual({})
  })

  test('that meets a page which is not JSON keeps the default answer, and any other error is the caller’s', async () => {
    const origin = simulatedOrigin(({ time }) => (time ? answer(200, {}, '1') : answer(502, {}, '<html>')))
    expect(await finish(origin.api({ rateLimit: { isRefusal } }).get('/'))).toBe(1)
    const bug = new RangeError('bug')
    expect(await finish(rejection(origin.api({ rateLimit: { isRefusal: () => Promise.reject(bug) } }).get('/')))).toBe(
      bug,
    )
  })
})

describe('a 503', () => {
  const limitReq = (burst) => {
    const allows = leakyBucket(20, burst)
    return ({ time }) => (allows(time) ? 200 : 503)
  }

  test.each([
    ['with a burst', () => limitReq(20), 'get', 0.99, 30_000],
    ['with a burst', () => limitReq(20), 'post', 0.85, 30_000],
    ['with no burst', () => limitReq(0), 'get', 0.99, 45_000],
    [
      'on connections',
      () =>
        ({ load }) =>
          load < 2 ? 200 : 503,
      'get',
      0.99,
      15_000,
    ],
    [
      'on connections',
      () =>
        ({ load }) =>
          load < 2 ? 200 : 503,
      'post',
      0.85,
      15_000,
    ],
  ])('from a limit %s slows the pace: %$', async (_, limiter, method, share, time) => {
    const origin = simulatedOrigin(limiter(), { latency: 50 })
    const { succeeded } = await finish(runBatch(origin, 300, method))
    expect(succeeded.length / 300).toBeGreaterThanOrEqual(share)
    expect(origin.elapsed()).toBeLessThan(time)
    if (method === 'post') expect(origin.arrivals).toHaveLength(300)
  })

  test.each([0.05, 0.2])('that comes by chance, %d of the time, costs little more than a 502', async (chance) => {
    const times = []
    for (const status of [502, 503]) {
      const origin = simulatedOrigin(() => (Math.random() < chance ? status : 200))
      await finish(runBatch(origin, 1000, 'post'))
      times.push(origin.elapsed())
    }
    expect(times[1] / times[0]).toBeLessThan(1.5)
  })
})

test('sixteen clients get through a limiter that counts refusals too', async () => {
  const allows = fadingCounter(20, 10_000)
  const origin = simulatedOrigin(({ time }) => (allows(time) ? 200 : 429))
  const reports = await finish(Promise.all(range(16).map(() => runBatch(origin, 10))))
  expect(reports.flatMap(({ failed }) => failed)).toEqual([])
})
