import { NOWHERE, networkError, never, range, rejection, slow, stalled, stubFetch } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { CircuitOpenError, circuitBreaker, compose, createFetch, retry, withTimeout } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

/** `call(step)` makes one call, which the origin answers with `step`, and gives its status or its error's name. */
function setUp(options?, more?) {
  const changes = []
  const onChange = ({ state }) => changes.push(state)
  const fetch = (_, init) => stubFetch(init.step)(NOWHERE, init)
  const client = createFetch({
    fetch,
    retry: false,
    circuitBreaker: { minimumCalls: 4, onChange, ...options },
    ...more,
  })
  const call = (step, init?, url = NOWHERE) =>
    client(url, { step, ...init }).then(
      ({ status }) => status,
      (error) => error.name,
    )
  const calls = async (...steps) => {
    for (const step of steps) await call(step)
  }
  return { client, call, calls, changes }
}

test('it opens at half of the minimum, for that origin alone, and says when to come back', async () => {
  const { client, call, calls, changes } = setUp()
  await calls(200, 503, 404)
  expect(changes).toEqual([])
  await calls(networkError())
  await vi.advanceTimersByTimeAsync(2000)
  expect(await rejection(client(NOWHERE))).toMatchObject({ name: 'CircuitOpenError', retryAfter: 3000 })
  expect(await call(200, {}, 'http://127.0.0.1:2/')).toBe(200)
})

test('old failures leave the window, but a run of them opens it however slow', async () => {
  const { calls, changes } = setUp()
  await calls(503, 503, 503)
  await vi.advanceTimersByTimeAsync(31_000)
  await calls(200, 200, 200, 503)
  for (const _ of range(3)) {
    expect(changes).toEqual([])
    await vi.advanceTimersByTimeAsync(31_000)
    await calls(503)
  }
  expect(changes).toEqual(['open'])
})

test('4xx answers, aborts and the user’s own errors are no failures', async () => {
  const { call, calls, changes } = setUp({ minimumCalls: 1 })
  await calls(429, 408, new Error('mine'))
  const late = withTimeout(() => call(never), { timeout: 10 }).catch(() => {})
  await vi.advanceTimersByTimeAsync(10)
  await late
  expect(changes).toEqual([])
})

test('a call’s own timeout is one, and spares a call beside it', async () => {
  const { call, changes } = setUp({ minimumCalls: 1 })
  const both = Promise.all([call(never, { belay: { timeout: 10 } }), call(slow(50))])
  await vi.advanceTimersByTimeAsync(50)
  expect([await both, changes]).toEqual([['TimeoutError', 200], ['open']])
})

test('a timeout in the queue is not', async () => {
  const { call, changes } = setUp({ minimumCalls: 1 }, { concurrency: 1 })
  const both = Promise.all([call(slow(50)), call(200, { belay: { timeout: 10 } })])
  await vi.advanceTimersByTimeAsync(50)
  expect([await both, changes]).toEqual([[200, 'TimeoutError'], []])
})

test('one probe goes through; an aborted one gives its place back; late failures change nothing', async () => {
  const { call, calls, changes } = setUp()
  const lateFailure = (ms) => call(() => slow(ms)().then(() => new Response(null, { status: 500 })))
  const late = [4000, 5005, 5020, 5020, 5020, 5020].map(lateFailure)
  await calls(503, 503, 503, 503)
  await vi.advanceTimersByTimeAsync(5000)
  const controller = new AbortController()
  const probe = call(never, { signal: controller.signal })
  controller.abort()
  await probe
  const ten = Promise.all(range(10).map(() => call(slow(10))))
  await vi.advanceTimersByTimeAsync(20)
  await Promise.all(late)
  expect(await ten).toEqual([200, ...Array(9).fill('CircuitOpenError')])
  expect(changes).toEqual(['open', 'half-open', 'closed'])
})

test('a failed probe opens it for another cooldown', async () => {
  const { call, calls, changes } = setUp({ minimumCalls: 1 })
  await calls(503)
  await vi.advanceTimersByTimeAsync(5000)
  expect([await call(503), await call(200), changes]).toEqual([503, 'CircuitOpenError', ['open', 'half-open', 'open']])
})

test('an open circuit is not retried, and tells of the attempt before', async () => {
  const fetch = stubFetch(503)
  const call = rejection(compose(retry({ attempts: 9 }), circuitBreaker({ minimumCalls: 1 }))(fetch)(NOWHERE))
  await vi.runAllTimersAsync()
  expect(await call).toBeInstanceOf(CircuitOpenError)
  expect([(await call).cause.attempts.length, fetch.calls.length]).toEqual([2, 1])
})

const cutBody = () => new Response(new ReadableStream({ pull: (out) => out.error(new TypeError('terminated')) }))

test.each([
  ['is cut off', cutBody, {}],
  ['stalls', stalled, { idleTimeout: 10 }],
  ['stalls until the total timeout', stalled, { timeout: 10 }],
])('a body that %s is one failure, and after a probe opens it again', async (_, step, options) => {
  const { client, changes } = setUp({}, options)
  async function read() {
    const failure = rejection(client(NOWHERE, { step }).then((response) => response.text()))
    await vi.advanceTimersByTimeAsync(10)
    await failure
  }
  for (const _ of range(4)) {
    expect(changes).toEqual([])
    await read()
  }
  await vi.advanceTimersByTimeAsync(5000)
  await read()
  expect(changes).toEqual(['open', 'half-open', 'closed', 'open'])
})

test('a timeout that was spent mostly in the queue, or on a slow reader, is no failure', async () => {
  const { client, call, changes } = setUp({ minimumCalls: 1 }, { concurrency: 1, timeout: 100 })
  const both = Promise.all([client(NOWHERE, { step: slow(90) }).then((response) => response.text()), call(never)])
  await vi.advanceTimersByTimeAsync(100)
  await client(NOWHERE, { step: stalled })
  await vi.advanceTimersByTimeAsync(100)
  expect([await both, changes]).toEqual([['slow', 'TimeoutError'], []])
})
