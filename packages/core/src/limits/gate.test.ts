// How the limits hold together.
import { NOWHERE, networkError, never, range, stubFetch, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { circuitBreaker, compose, concurrency, createFetch, dedupe, hedge, rateLimit } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())
const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
const after = (ms, status = 200) => new Promise((resolve) => setTimeout(resolve, ms, new Response(null, { status })))

const rate = { limit: 5, interval: 500 }
const passOn = (next) => (input, init) => next(input, { ...init })

test.each([
  ['one client', (fetch) => createFetch({ fetch, rateLimit: rate, concurrency: 20 })],
  ['the slots outside', compose(concurrency(20), rateLimit(rate))],
  ['the rate outside', compose(rateLimit(rate), concurrency(20))],
  ['a middleware between', compose(rateLimit(rate), passOn, concurrency(20))],
  ['two clients', (fetch) => createFetch({ rateLimit: rate, fetch: createFetch({ fetch, concurrency: 20 }) })],
])('after an origin’s pause both limits hold, with %s', async (_, wrap) => {
  const start = Date.now()
  const times = []
  let inFlight = 0
  let peak = 0
  const client = wrap(async () => {
    times.push(Date.now() - start)
    peak = Math.max(peak, ++inFlight)
    return after(Math.max(1, 4500 - times.at(-1))).finally(() => inFlight--)
  })
  const calls = range(60).map(() => track(client(NOWHERE)))
  await tick(12_000)
  expect([calls.every(({ value }) => value), peak, vi.getTimerCount()]).toEqual([true, 20, 0])
  expect(Math.min(...times.slice(5).map((time, index) => time - times[index]))).toBe(500)
})

test('calls keep their order through both queues, and no share of the rate is wasted', async () => {
  const start = Date.now()
  const sent = []
  const fetch = (_, { id }) => sent.push([id, Date.now() - start]) && after(30)
  const client = createFetch({ fetch, concurrency: 1, rateLimit: { limit: 2, interval: 100 } })
  for (const id of range(6)) client(NOWHERE, { id })
  await tick(300)
  expect(sent).toEqual([0, 30, 100, 130, 200, 230].map((time, id) => [id, time]))
})

test.each([
  ['a slot', { concurrency: 1 }],
  ['the rate', { rateLimit: { limit: 1, interval: 1000 } }],
  ['both', { concurrency: 1, rateLimit: { limit: 1, interval: 1000 } }],
])('when the circuit opens, calls that wait for %s are refused at once', async (_, limits) => {
  for (const failure of [503, networkError()]) {
    const fetch = stubFetch(failure instanceof Error ? failure : () => after(0, failure))
    const client = createFetch({ fetch, retry: false, circuitBreaker: { minimumCalls: 1 }, ...limits })
    const [, ...waiting] = range(5).map(() => track(client(NOWHERE)))
    await tick(1)
    expect(waiting.map(({ error }) => [error?.name, error?.retryAfter])).toEqual(
      Array(4).fill(['CircuitOpenError', 5000]),
    )
    expect([fetch.calls.length, vi.getTimerCount()]).toEqual([1, 0])
  }
})

test('a probe may wait in a queue, and one that is aborted there gives its place back', async () => {
  const fetch = stubFetch(
    () => after(0, 503),
    () => after(0),
  )
  const client = compose(
    circuitBreaker({ minimumCalls: 1, cooldown: 10 }),
    rateLimit({ limit: 1, interval: 100 }),
  )(fetch)
  track(client(NOWHERE))
  await tick(20)
  const caller = new AbortController()
  track(client(NOWHERE, { signal: caller.signal }))
  caller.abort()
  await tick()
  const probe = track(client(NOWHERE))
  await tick(90)
  expect(probe.value.status).toBe(200)
})

test('hedged copies that share a slot leave it free', async () => {
  const fetch = stubFetch(never, () => after(5))
  const layers = [concurrency(1), hedge({ delay: 10, attempts: 3 }), rateLimit({ limit: 1, interval: 100 })]
  const client = compose(...layers)(fetch)
  const calls = range(3).map(() => track(client(NOWHERE)))
  await tick(2000)
  expect([calls.map(({ value }) => value?.status), vi.getTimerCount()]).toEqual([[200, 200, 200], 0])
})

test.each([
  ['a slot', { concurrency: 1 }],
  ['a rate', { rateLimit: { limit: 2, interval: 1000 } }],
])('a shared request that waits below does not depend on its first caller for %s', async (_, limit) => {
  const below = createFetch({ fetch: stubFetch(200), rateLimit: { limit: 1, interval: 100 } })
  const client = createFetch({ fetch: below, use: [dedupe()], ...limit })
  await below(NOWHERE)
  const first = new AbortController()
  const calls = [track(client(NOWHERE, { signal: first.signal })), track(client(NOWHERE))]
  await tick(150)
  first.abort()
  await tick(1000)
  expect(calls[1].value.status).toBe(200)
})
