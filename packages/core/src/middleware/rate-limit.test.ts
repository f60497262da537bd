import { NOWHERE, never, range, track } from '@belay/testkit'
import { RateLimiterMemory, RateLimiterUnion } from 'rate-limiter-flexible'
import { beforeEach, expect, test, vi } from 'vitest'
import { createFetch } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

function setUp(options, more?) {
  const sent = []
  const start = Date.now()
  const fetch = async (_, { id }) => sent.push([id, Date.now() - start]) && new Response(null)
  const client = createFetch({ fetch, rateLimit: options, ...more })
  return { sent, call: (id, init?) => track(client(NOWHERE, { id, ...init })) }
}

test('no window holds more than the limit, calls keep their order, and no timer is left', async () => {
  const { call, sent } = setUp({ limit: 2, interval: 100 }, { attemptTimeout: 10 })
  call(0)
  await vi.advanceTimersByTimeAsync(90)
  for (const id of [1, 2, 3, 4]) call(id)
  await vi.advanceTimersByTimeAsync(110)
  expect(sent).toEqual([0, 90, 100, 190, 200].map((time, id) => [id, time]))
  expect(vi.getTimerCount()).toBe(0)
})

test('a call that times out in line gives up its place', async () => {
  const { call, sent } = setUp({ limit: 1, interval: 100 })
  const calls = [call(0), call(1, { belay: { timeout: 50 } }), call(2)]
  await vi.runAllTimersAsync()
  expect([calls[1].error.phase, sent]).toEqual([
    'total',
    [
      [0, 0],
      [2, 100],
    ],
  ])
})

test('a full queue is refused, with the time to the next opening', async () => {
  const { call } = setUp({ limit: 1, interval: 100, queue: 2 })
  const calls = range(4).map((id) => call(id))
  await vi.advanceTimersByTimeAsync(200)
  expect(calls.map(({ error }) => error?.retryAfter)).toEqual([undefined, undefined, undefined, 100])
})

test('a limiter paces calls, and only the head of the line asks again', async () => {
  const limiter = new RateLimiterMemory({ points: 5, duration: 1 })
  const consume = vi.spyOn(limiter, 'consume')
  const { call, sent } = setUp({ limiter })
  for (const id of range(50)) call(id)
  await vi.advanceTimersByTimeAsync(8500)
  expect(sent).toHaveLength(45)
  expect(consume.mock.calls.length).toBeLessThan(110)
})

test.each([
  ['fails', () => Promise.reject(new Error('down')), {}, 'OverloadError'],
  ['hangs', never, {}, 'OverloadError'],
  ['hangs past the deadline', never, { timeout: 100 }, 'TimeoutError'],
])('when the limiter’s store %s, nothing is sent', async (_, consume, options, name) => {
  const { call, sent } = setUp({ limiter: { consume } }, options)
  const state = call(0)
  await vi.advanceTimersByTimeAsync(10_000)
  expect([state.error.name, sent]).toEqual([name, []])
})

test('a union is waited for, and its refusals waste few of the longer limit’s points', async () => {
  const second = new RateLimiterMemory({ keyPrefix: 'second', points: 5, duration: 1 })
  const minute = new RateLimiterMemory({ keyPrefix: 'minute', points: 18, duration: 60 })
  const { call, sent } = setUp({ limiter: new RateLimiterUnion(second, minute) })
  const calls = range(20).map((id) => call(id))
  await vi.advanceTimersByTimeAsync(61_000)
  expect(calls.every(({ value }) => value)).toBe(true)
  expect(sent).toEqual(range(20).map((id) => [id, [0, 1000, 2000, 60_000][Math.floor(id / 5)]]))
})

test('a union with a store that fails is a failure', async () => {
  const broken = new RateLimiterMemory({ keyPrefix: 'broken', points: 1, duration: 1 })
  vi.spyOn(broken, 'consume').mockRejectedValue(new Error('down'))
  const limiter = new RateLimiterUnion(broken, new RateLimiterMemory({ points: 0, duration: 1 }))
  const state = setUp({ limiter }).call(0)
  await vi.advanceTimersByTimeAsync(0)
  expect([state.error.message, state.error.cause.broken.message]).toEqual([expect.stringContaining('failed'), 'down'])
})

test('execEvenly may hold a call for longer than a store may take, and the whole limit is used', async () => {
  const { call, sent } = setUp({ limiter: new RateLimiterMemory({ points: 4, duration: 60, execEvenly: true }) })
  for (const id of range(8)) call(id)
  await vi.advanceTimersByTimeAsync(120_000)
  expect(sent.map(([, time]) => time / 1000)).toEqual([0, 15, 20, 30, 60, 75, 80, 90])
})

test('a limit that never resets is not waited for', async () => {
  const { call, sent } = setUp({ limiter: new RateLimiterMemory({ points: 1, duration: 0 }) })
  const calls = range(3).map((id) => call(id))
  await vi.advanceTimersByTimeAsync(0)
  expect([sent.length, calls[2].error.retryAfter, vi.getTimerCount()]).toEqual([1, undefined, 0])
  expect(calls[2].error.message).toContain('never resets')
})

test('with no queue, every call that the limiter has room for goes', async () => {
  const { call } = setUp({ limiter: new RateLimiterMemory({ points: 3, duration: 1 }), queue: 0 })
  const calls = range(5).map((id) => call(id))
  await vi.advanceTimersByTimeAsync(0)
  expect(calls.map(({ value, error }) => value?.status ?? error.retryAfter)).toEqual([200, 200, 200, 1000, 1000])
})

test.each([
  { limit: 1 },
  { interval: 1 },
  { limit: 1, interval: 1, key: () => '' },
  { limiter: { consume() {} }, limit: 1 },
])('options that do not go together are refused: %o', (options) =>
  expect(() => setUp(options)).toThrow('rateLimit takes one of'),
)
