import { NOWHERE, pause, range, rejection, slow, stubFetch, track } from '@belay/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createFetch, HttpError, install, retry, timeout, withSignal } from '../index.ts'

const attempts = (count) => ({ retry: { attempts: count, delay: 0 } })

function installed(options?) {
  const undo = install(options)
  onTestFinished(undo)
  return undo
}

function network(...steps) {
  const stub = stubFetch(...steps)
  vi.stubGlobal('fetch', stub)
  return async (client = fetch, init?, url = NOWHERE) => {
    const before = stub.calls.length
    await client(url, init).catch(() => {})
    return stub.calls.length - before
  }
}

/** Other libraries' patches. The second is what MSW does. */
const patchers = {
  'passes its arguments on': (below) => (input, init) => below(input, init),
  'folds them into a Request, later': (below) => async (input, init) => {
    await pause(0)
    return below(new Request(input, init))
  },
}

test('a second install replaces the first until it is undone, in any order', async () => {
  const sent = network(503)
  const original = fetch
  const [undoFirst, undoSecond, undoThird] = [2, 3, 4].map((count) => installed(attempts(count)))
  expect(await sent()).toBe(4)
  undoThird()
  undoThird()
  expect(await sent()).toBe(3)
  undoFirst()
  expect(await sent(fetch, {}, `${NOWHERE}/other`)).toBe(3)
  undoSecond()
  expect(fetch).toBe(original)
})

describe.each(Object.entries(patchers))('beside a patcher that %s', (_, patcher) => {
  const patch = () => {
    globalThis.fetch = vi.fn(patcher(fetch))
    return fetch
  }

  test('an undo leaves their patch, and ends our policy', async () => {
    const sent = network(503)
    const undo = installed(attempts(3))
    const theirs = patch()
    expect(await sent()).toBe(3)
    undo()
    expect([fetch, await sent()]).toEqual([theirs, 1])
  })

  test('hot reload leaves one policy', async () => {
    const sent = network(503)
    const use = vi.fn((next, ...call) => next(...call))
    for (const _ of range(5)) {
      installed({ ...attempts(3), use: [(next) => (input, init) => use(next, input, init)] })
      patch()
    }
    expect([await sent(), use.mock.calls.length]).toEqual([3, 3])
  })

  test('a client or retry() above replaces the installed retry', async () => {
    const sent = network(503)
    installed(attempts(5))
    patch()
    expect(await sent(createFetch(attempts(2)))).toBe(2)
    expect(await sent(createFetch({ retry: false }))).toBe(1)
    expect(await sent(retry({ delay: 0 })(fetch))).toBe(3)
    expect(await sent(timeout(9000)(fetch))).toBe(5)
  })

  test('a client that is the global fetch does not recurse', async () => {
    const sent = network(503)
    globalThis.fetch = createFetch(attempts(3))
    expect(await sent()).toBe(3)
    patch()
    expect(await sent()).toBe(3)
    globalThis.fetch = createFetch(attempts(3))
    expect(await sent()).toBe(3)
  })
})

test('a client’s timeout replaces the installed ones; the installed signal, use and limits still apply', async () => {
  vi.useFakeTimers()
  network(slow(500))
  const shutdown = new AbortController()
  const use = vi.fn((next, ...call) => next(...call))
  const limits = { timeout: 100, attemptTimeout: 50, concurrency: { limit: 1, queue: 0 } }
  installed({ ...limits, signal: shutdown.signal, use: [(next) => (input, init) => use(next, input, init)] })
  const client = createFetch({ timeout: 1000 })
  const [first, second] = [track(client(NOWHERE).then((response) => response.text())), track(client(NOWHERE))]
  await vi.advanceTimersByTimeAsync(500)
  expect([first.value, second.error.name, use.mock.calls.length]).toEqual(['slow', 'OverloadError', 1])
  shutdown.abort('down')
  expect(await rejection(client(NOWHERE))).toBe('down')
})

test('a client that ignores the ambient signal does so over the installed fetch too', async () => {
  const sent = network(200)
  installed()
  const counts = withSignal(AbortSignal.abort(), async () => [
    await sent(),
    await sent(createFetch({ ambient: false })),
  ])
  expect(await counts).toEqual([0, 1])
})

test('match chooses the calls', async () => {
  const sent = network(503)
  installed({ ...attempts(3), match: (url, init) => url.pathname === '/path' && init.method === 'GET' })
  expect([await sent(), await sent(fetch, { method: 'PUT' }), await sent(fetch, {}, `${NOWHERE}/other`)]).toEqual([
    3, 1, 1,
  ])
})

test('throwOnError is refused, except per call', async () => {
  network(404)
  expect(() => install({ throwOnError: true })).toThrow('throwOnError')
  installed()
  expect(await rejection(fetch(NOWHERE, { belay: { throwOnError: true } }))).toBeInstanceOf(HttpError)
})

test('the 60 s defaults skip a call that brings its own signal', async () => {
  vi.useFakeTimers()
  network(slow(90_000))
  installed({ retry: false })
  const [bare, timed] = [track(fetch(NOWHERE)), track(fetch(NOWHERE, { signal: new AbortController().signal }))]
  await vi.advanceTimersByTimeAsync(90_000)
  expect([bare.error.phase, timed.value.status]).toEqual(['attempt', 200])
})

test('a token fetched from inside use does not recurse', async () => {
  const sent = network(200)
  installed({
    use: [(next) => (input, init) => pause(0).then(() => fetch(`${NOWHERE}/token`).then(() => next(input, init)))],
  })
  expect(await sent()).toBe(2)
})

test('a client above does not retry the installed timeout', async () => {
  const sent = network(slow(200))
  installed({ timeout: 5 })
  expect(await sent(createFetch())).toBe(1)
})

test('for 10 s after giving up, the same call gets one attempt, until one succeeds', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  let status = 503
  const sent = network(() => new Response(null, { status }))
  installed(attempts(3))
  expect([await sent(), await sent(), await sent()]).toEqual([3, 1, 1])
  expect([await sent(fetch, { method: 'PUT' }), await sent(fetch, {}, `${NOWHERE}?a`)]).toEqual([3, 3])
  expect([await sent(fetch, { belay: attempts(2) }), await sent(createFetch(attempts(2)))]).toEqual([2, 2])
  vi.advanceTimersByTime(10_000)
  expect([await sent(), await sent()]).toEqual([3, 1])
  status = 200
  await sent()
  status = 503
  expect(await sent()).toBe(3)
})

test('a wait in the installed queue does not count against a client’s attemptTimeout', async () => {
  vi.useFakeTimers()
  network(slow(80), slow(80), slow(9000))
  installed({ concurrency: 1 })
  const client = createFetch({ attemptTimeout: 100, retry: false })
  const calls = range(3).map(() => track(client(NOWHERE).then((response) => response.text())))
  await vi.advanceTimersByTimeAsync(260)
  expect(calls.map(({ value, error }) => value ?? error.phase)).toEqual(['slow', 'slow', 'attempt'])
})
