import { NOWHERE, never, stubFetch, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { createFetch, dedupe } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

async function eventsOf(options, init?) {
  const events = []
  const client = createFetch({ onEvent: (event) => events.push(event), ...options })
  track(client(`${NOWHERE}?key=secret`, { headers: { authorization: 'secret' }, ...init }))
  await vi.runAllTimersAsync()
  expect(JSON.stringify(events)).not.toContain('secret')
  for (const event of events) expect(event).toMatchObject({ origin: 'http://127.0.0.1:1', path: '/path' })
  return events.filter(({ type }) => type !== 'send')
}

test('attempts, retries, a timeout and the give-up', async () => {
  const fetch = stubFetch(new TypeError('Failed to fetch secret'), 503, never)
  expect(await eventsOf({ fetch, attemptTimeout: 40, retry: { delay: 5 } })).toMatchObject([
    { type: 'attempt', attempt: 1, error: 'NETWORK' },
    { type: 'retry', attempt: 1, delay: 5, error: 'NETWORK' },
    { type: 'attempt', attempt: 2, status: 503 },
    { type: 'retry', attempt: 2, status: 503 },
    { type: 'timeout', phase: 'attempt', timeout: 40 },
    { type: 'attempt', attempt: 3, error: 'TIMEOUT', duration: 40, aborted: false },
    { type: 'give-up', reason: 'exhausted' },
  ])
})

test('a hedge, whose loser is aborted and has no error', async () => {
  const events = await eventsOf({ fetch: stubFetch(never, 200), hedge: { delay: 10 } })
  expect(events).toMatchObject([{ type: 'hedge' }, { attempt: 2, status: 200 }, { attempt: 1, aborted: true }])
  expect(events[2]).not.toHaveProperty('error')
})

test('a circuit change', async () => {
  const events = await eventsOf({ fetch: stubFetch(500), retry: false, circuitBreaker: { minimumCalls: 1 } })
  expect(events).toMatchObject([{ type: 'attempt' }, { type: 'circuit', state: 'open', previous: 'closed' }])
})

test('a listener that throws or rejects changes nothing', async () => {
  const throws = () => JSON.parse('')
  for (const onEvent of [throws, async () => throws()]) {
    const call = track(createFetch({ fetch: stubFetch(503, 200), onEvent })(NOWHERE))
    await vi.runAllTimersAsync()
    expect(call.value.status).toBe(200)
  }
})

test('a call that a listener makes goes through the client’s middleware', async () => {
  const fetch = stubFetch(200)
  const sign = (next) => (input, init) => next(input, { ...init, headers: { signed: 'yes' } })
  const logs = []
  const onEvent = ({ type, path }) =>
    type === 'attempt' && path !== '/log' && logs.push(client(new URL('/log', NOWHERE)))
  const client = createFetch({ fetch, use: [sign], onEvent })
  await client(NOWHERE)
  await Promise.all(logs)
  expect(fetch.calls.map(({ init }) => init.headers.signed)).toEqual(['yes', 'yes'])
})

test('a Belay middleware in use does not double the events', async () => {
  const events = await eventsOf({ fetch: stubFetch(200), use: [dedupe()] })
  expect(events).toMatchObject([{ type: 'attempt', attempt: 1, status: 200 }])
})
