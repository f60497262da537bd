import { NOWHERE, range, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { createFetch } from '../../index.ts'

beforeEach(() => void vi.useFakeTimers())
const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** An origin whose workers take requests in order, and finish them even if their callers have left. */
function origin(workers, cost) {
  const freeAt = Array(workers).fill(0)
  async function fetch(_, { id }) {
    const worker = freeAt.indexOf(Math.min(...freeAt))
    freeAt[worker] = Math.max(Date.now(), freeAt[worker]) + cost(id)
    fetch.sent++
    return new Promise((resolve) => setTimeout(resolve, freeAt[worker] - Date.now(), new Response(null)))
  }
  fetch.sent = 0
  return fetch
}

/** Makes `calls` calls, 10 ms apart in groups of `group`, and lets them end. */
async function traffic(client, calls, group, initOf = () => ({})) {
  const states = []
  for (const id of range(calls)) {
    states.push(track(client(NOWHERE, { id, ...initOf(id) })))
    if (id % group === group - 1) await tick(10)
  }
  await tick(2000)
  const count = (name) => states.filter(({ value, error }) => (value ? 'ok' : error?.name) === name).length
  return { states, ok: count('ok'), refused: count('OverloadError') }
}

test('in overload, what is sent is answered in time and the rest is refused unsent', async () => {
  const fetch = origin(4, () => 40)
  const limits = []
  const onEvent = (event) => event.type === 'limit' && limits.push(event)
  const client = createFetch({ fetch, timeout: 1000, concurrency: true, onEvent })
  const { ok, refused } = await traffic(client, 1200, 3)
  expect(ok).toBeGreaterThan(400)
  expect([fetch.sent, refused, vi.getTimerCount()]).toEqual([ok, 1200 - ok, 0])
  expect(limits.at(-1).kind).toBe('concurrency')
  expect(limits.at(-1).limit).toBeLessThan(20)
})

test('a pause for a quota does not leave an overloaded origin idle or its work wasted', async () => {
  const workers = origin(4, () => 40)
  const refusal = () => new Response(null, { status: 429 })
  let requests = 0
  const fetch = async (url, init) => (++requests === 100 ? refusal() : workers(url, init))
  const { ok } = await traffic(createFetch({ fetch, timeout: 1000, concurrency: true, rateLimit: true }), 2400, 3)
  expect(ok).toBeGreaterThan(750)
  expect(workers.sent - ok).toBeLessThan(20)
})

test('a call with no deadline is not starved by fresher ones', async () => {
  const client = createFetch({ fetch: origin(4, () => 40), timeout: 1000, concurrency: true })
  const doneAt = []
  const start = Date.now()
  const timed = (url, init) => client(url, init).finally(() => init.belay && doneAt.push(Date.now() - start))
  const { states } = await traffic(timed, 1500, 3, (id) => (id === 600 ? { belay: { timeout: false } } : {}))
  expect([states[600].value.status, doneAt[0] < 3500]).toEqual([200, true])
})

test('a healthy origin is sent everything, slow routes and all', async () => {
  const fetch = origin(500, (id) => (id % 3 ? 5 : 900))
  expect((await traffic(createFetch({ fetch, timeout: 1000, concurrency: true }), 1200, 4)).ok).toBe(1200)
})

test('open bodies hold up no call', async () => {
  const client = createFetch({ fetch: async () => new Response(new ReadableStream()), concurrency: true })
  const calls = range(200).map(() => track(client(NOWHERE)))
  await tick()
  expect(calls.every(({ value }) => value)).toBe(true)
})

test.each([true, 4])(
  'where the headers come before the work, concurrency: %s still keeps it useful',
  async (concurrency) => {
    const workers = origin(4, () => 40)
    async function fetch(url, init) {
      const done = workers(url, init)
      return new Response(new ReadableStream({ pull: (out) => done.then(() => out.close()) }))
    }
    const client = createFetch({ fetch, timeout: 1000, concurrency })
    const { ok } = await traffic(async (url, init) => [await (await client(url, init)).text()], 1600, 2)
    expect(ok).toBeGreaterThan(750)
  },
)
