import { dialects, meters, NOWHERE, range, serve, status, stubFetch, track } from '@belay/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { compose, createFetch, OverloadError, rateLimit, throwOnError } from '../../index.ts'

const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
const answer = (status, headers?) => new Response(null, { status, headers })
const wait = (seconds) => answer(429, { 'retry-after': `${seconds}` })
const outcomeOf = ({ value, error }) => value?.status ?? error?.name

/** `respond` gets the time since the start, and the call's id. Each answer takes 10 ms. */
function setUp(respond, options = {}) {
  const start = Date.now()
  const sent = []
  async function fetch(_, { id }) {
    const time = Date.now() - start
    const response = respond(time, id)
    sent.push({ id, time, status: response.status })
    return new Promise((resolve) => setTimeout(resolve, 10, response))
  }
  const client = createFetch({ fetch, rateLimit: true, ...options })
  return { sent, call: (id, init?, url = NOWHERE) => track(client(url, { id, ...init })) }
}

describe('on a fake clock', () => {
  beforeEach(() => void vi.useFakeTimers())

  test('nothing waits for an origin that refuses nothing, and no timer is left', async () => {
    const { call, sent } = setUp(() => answer(200))
    for (const id of range(500)) call(id)
    await tick(10)
    expect([sent.filter(({ time }) => time === 0).length, vi.getTimerCount()]).toEqual([500, 0])
  })

  test('one call that is always refused, with long waits, does not end those behind it', async () => {
    const { call } = setUp((_, id) => (id === 'bad' ? wait(10) : answer(200)))
    const bad = call('bad')
    await tick(20)
    const others = range(5).map((id) => call(id))
    await tick(200_000)
    expect([bad, ...others].map(outcomeOf)).toEqual([429, 200, 200, 200, 200, 200])
  })

  test.each(Object.entries(dialects))('a job of POSTs is done once each, with one attempt: %s', async (_, dialect) => {
    const meter = meters.fixedWindow(1000)
    const { call, sent } = setUp(
      () => {
        const standing = meter(Date.now(), 20)
        return answer(standing.allowed ? 200 : 429, dialect(standing, Date.now()))
      },
      { retry: { attempts: 1 } },
    )
    const calls = range(100).map((id) => call(id, { method: 'POST' }))
    await tick(8000)
    expect(calls.map(outcomeOf)).toEqual(Array(100).fill(200))
    expect(sent.filter(({ status }) => status === 200)).toHaveLength(100)
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each([
    ['429', () => wait(2)],
    ['403 with a Retry-After', () => answer(403, { 'retry-after': '2' })],
    ['403 with nothing left', () => answer(403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '2' })],
  ])('one %s pauses every call, and the refused one keeps its place', async (_, refusal) => {
    const { call, sent } = setUp((time) => (time === 0 ? refusal() : answer(200)), { attemptTimeout: 50 })
    call(0)
    await tick(100)
    const later = [call(1), call(2)]
    await tick(1900)
    expect(sent).toHaveLength(1)
    await tick(1000)
    expect([sent.map(({ id }) => id), later.map(outcomeOf)]).toEqual([
      [0, 0, 1, 2],
      [200, 200],
    ])
  })

  test.each([
    ['a plain 403', () => answer(403)],
    ['a refusal that says not to retry', () => answer(429, { 'x-should-retry': 'false', 'retry-after': '9' })],
  ])('%s goes to its caller at once, and holds up no other', async (_, refusal) => {
    const { call, sent } = setUp(refusal)
    const first = call(0)
    await tick(10)
    call(1)
    await tick(10_000)
    expect([outcomeOf(first), sent.map(({ time }) => time)]).toEqual([refusal().status, [0, 10]])
  })

  test('retry: false sends nothing twice, but its next call waits', async () => {
    const { call, sent } = setUp(() => wait(1), { retry: false })
    const first = call(0)
    await tick(10)
    call(1)
    await tick(5000)
    expect([outcomeOf(first), sent.map(({ time }) => time)]).toEqual([429, [0, 1010]])
  })

  test('a write is not sent again if its 429 came after a redirect', async () => {
    const redirected = () => Object.defineProperty(wait(1), 'redirected', { value: true })
    const { call, sent } = setUp((time) => (time === 0 ? redirected() : answer(200)))
    const calls = [call('write', { method: 'POST' }), call('read')]
    await tick(2000)
    expect([calls.map(outcomeOf), sent.length]).toEqual([[429, 200], 3])
  })

  const as = (authorization) => ({ headers: { Authorization: authorization } })

  test('one customer’s refusal holds up no other, even with a single slot between them', async () => {
    const events = []
    const options = { concurrency: 1, onEvent: (event) => events.push(event) }
    const { call } = setUp((_, id) => (id === 'ada' ? wait(5) : answer(200)), options)
    const calls = [call('ada', as('secret-a')), call('ada', as('secret-a')), call('bao', as('secret-b')), call('none')]
    await tick(100)
    expect(calls.map(outcomeOf)).toEqual([undefined, undefined, 200, 200])
    expect(JSON.stringify(events)).not.toContain('secret')
  })

  test('key replaces the header, within one origin', async () => {
    const key = vi.fn((url) => url.pathname)
    const { call } = setUp((time) => (time === 0 ? wait(5) : answer(200)), { rateLimit: { key } })
    call(0, as('a'), 'http://127.0.0.1:1/search')
    await tick(10)
    const urls = ['http://127.0.0.1:1/search', 'http://127.0.0.1:1/core', 'http://127.0.0.1:2/search']
    const calls = urls.map((url) => call(1, as('b'), url))
    await tick(10)
    expect(calls.map(outcomeOf)).toEqual([undefined, 200, 200])
    expect(key.mock.calls[0][1]).toMatchObject({ method: 'GET', headers: { authorization: 'a' } })
  })

  test.each([
    ['says nothing', () => answer(429)],
    ['says to wait a second', () => wait(1)],
  ])('it ends when an origin that %s has refused everything for maxRetryAfter', async (_, refusal) => {
    let isOpen = false
    const { call, sent } = setUp(() => (isOpen ? answer(200) : refusal()), { retry: { maxRetryAfter: 3000 } })
    const calls = range(20).map((id) => call(id))
    await tick(2900)
    expect(calls.some(({ settled }) => settled)).toBe(false)
    await tick(200)
    expect(calls.map(outcomeOf).sort()).toEqual([429, ...Array(19).fill('OverloadError')])
    expect([sent.length < 35, vi.getTimerCount()]).toEqual([true, 0])

    isOpen = true
    await tick(calls[19].error.retryAfter)
    const again = range(5).map((id) => call(id))
    await tick(200)
    expect(again.map(outcomeOf)).toEqual(Array(5).fill(200))
  })

  test.each([
    ['a refusal', () => wait(3600), 429],
    ['a success', () => answer(200, { 'ratelimit-remaining': '0', 'ratelimit-reset': '3600' }), 200],
  ])('%s that names a longer wait ends all calls but one that allows it', async (_, last, status) => {
    const { call, sent } = setUp((time) => (time === 0 ? wait(1) : time < 2000 ? last() : answer(200)))
    const first = call(0)
    await tick(10)
    const patient = { belay: { retry: { maxRetryAfter: false } } }
    const waiting = [call(1), call(2, patient)]
    await tick(1100)
    const late = call(3)
    await tick()
    expect([first, ...waiting, late].map(outcomeOf)).toEqual([status, 'OverloadError', undefined, 'OverloadError'])
    expect(late.error.retryAfter).toBeGreaterThan(3_590_000)
    await tick(3_600_000)
    expect([outcomeOf(waiting[1]), sent.length]).toEqual([200, 3])
  })

  test('a call that is always refused ends, and does not take the others with it', async () => {
    const { call } = setUp((_, id) => answer(id === 'too large' ? 429 : 200))
    const refused = call('too large')
    await tick(10)
    const others = []
    for (const id of range(200)) {
      others.push(call(id))
      await tick(500)
    }
    await tick(10_000)
    expect([outcomeOf(refused), new Set(others.map(outcomeOf))]).toEqual([429, new Set([200])])
  })

  test('deadlines and aborts apply: a wait that cannot end in time is not begun', async () => {
    const { call, sent } = setUp(() => wait(5), { timeout: 500 })
    const refused = call(0)
    await tick(10)
    const caller = new AbortController()
    const waiting = [call(1), call(2, { signal: caller.signal })]
    caller.abort('stop')
    await tick(500)
    expect([outcomeOf(refused), waiting[0].error.phase, waiting[1].error]).toEqual([429, 'total', 'stop'])
    expect([sent.length, vi.getTimerCount()]).toEqual([1, 0])
  })

  test('a full queue refuses newcomers, and not the call that comes back to its place', async () => {
    const { call } = setUp((time) => (time < 1500 ? wait(1) : answer(200)), { rateLimit: { queue: 2 } })
    const calls = [call(0)]
    await tick(10)
    calls.push(call(1), call(2))
    await tick(1005)
    calls.push(call(3))
    await tick(2000)
    expect(calls.map(outcomeOf)).toEqual([200, 200, 'OverloadError', 200])
    expect(calls[2].error).toBeInstanceOf(OverloadError)
    expect(calls[2].error.retryAfter).toBe(1000)
  })

  test('what was learned is reported', async () => {
    const events = []
    const onEvent = (event) => event.type === 'limit' && events.push(event)
    const { call } = setUp((time, id) => (time === 0 && id >= 30 ? wait(1) : answer(200)), { onEvent })
    for (const id of range(31)) call(id)
    await tick(2000)
    expect(events).toMatchObject([{ kind: 'rate', limit: 30, origin: 'http://127.0.0.1:1' }])
  })

  test('it works alone, over throwOnError, under another, and with a mock that has no headers', async () => {
    for (const layers of [[rateLimit()], [rateLimit(), throwOnError()], [rateLimit(), rateLimit()]]) {
      const fetch = stubFetch(429, () => ({ status: 200 }))
      const call = track(compose(...layers)(fetch)(NOWHERE))
      await tick(200)
      expect([outcomeOf(call), fetch.calls.length]).toEqual([200, 2])
    }
  })
})

describe('on real sockets', () => {
  const streamOf = (text) => ({ method: 'POST', duplex: 'half', body: new Blob([text]).stream() })

  test.each([
    ['a stream', (url) => [url, streamOf('row')]],
    ['a Request', (url) => [new Request(url, { method: 'POST', body: 'row' })]],
  ])('%s is sent again whole, and never after it was taken', async (_, argumentsFor) => {
    const { url, hits } = await serve(status(429), status(429), status(503))
    const response = await createFetch({ rateLimit: true })(...argumentsFor(url))
    expect([response.status, hits.map(({ body }) => `${body}`)]).toEqual([503, ['row', 'row', 'row']])
  })

  test('a stream that is too long to keep gets its refusal, with the body unread', async () => {
    const { url, hits } = await serve(status(429))
    const response = await createFetch({ rateLimit: true, retry: { maxReplayBytes: 2 } })(url, streamOf('row'))
    expect([await response.text(), hits.length]).toEqual(['status 429', 1])
  })
})
