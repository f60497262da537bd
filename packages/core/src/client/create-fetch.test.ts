import {
  hang,
  NOWHERE,
  networkError,
  ok,
  pause,
  rejection,
  serve,
  stalled,
  status,
  stubFetch,
  until,
} from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { attemptsOf, createFetch, HttpError, retry, TimeoutError, timeout } from '../index.ts'

const quick = { retry: { delay: 0 } }

test.each([
  [{ timeout: Number.NaN }, RangeError, 'timeout'],
  [{ idleTimeout: -1 }, RangeError, 'idleTimeout'],
  [{ attemptTimeout: '500' }, TypeError, 'attemptTimeout'],
  [{ timeout: null }, TypeError, 'timeout'],
  [{ retry: 3 }, TypeError, 'retry'],
  [{ retry: { attempts: 0 } }, RangeError, 'retry.attempts'],
  [{ retry: { attempts: '2' } }, TypeError, 'retry.attempts'],
  [{ retry: { statuses: 503 } }, RangeError, 'retry.statuses'],
  [{ retry: { limit: 2 } }, TypeError, 'limit'],
  [{ retries: 3 }, TypeError, 'retries'],
  [{ signal: new AbortController() }, TypeError, 'signal'],
  [{ use: [{}] }, TypeError, 'use'],
  [{ concurrency: 0 }, RangeError, 'concurrency'],
  [{ concurrency: { queue: 1 } }, TypeError, 'concurrency.limit'],
  [{ rateLimit: { limit: 1 } }, TypeError, 'interval'],
  [{ circuitBreaker: { failureRatio: 50 } }, RangeError, 'failureRatio'],
  [{ hedge: { delay: -1 } }, RangeError, 'hedge.delay'],
  [{ propagateDeadline: ['orders:80'] }, TypeError, 'propagateDeadline'],
])('%j is refused by name', (options, kind, name) => {
  expect(() => createFetch(options)).toThrow(kind)
  expect(() => createFetch(options)).toThrow(name)
})

test('false turns a limit off', async () => {
  const limits = { concurrency: { limit: false }, rateLimit: { limit: false, interval: 99_000 } }
  const client = createFetch({ fetch: stubFetch(200), ...limits })
  expect(await Promise.all([client(NOWHERE), client(NOWHERE)])).toHaveLength(2)
})

test('undefined counts as not given', async () => {
  const fetch = stubFetch(503)
  const client = createFetch({ fetch, timeout: undefined, retry: { attempts: 2, delay: 0 } })
  await client(NOWHERE, { belay: { retry: { attempts: undefined } } })
  expect(fetch.calls).toHaveLength(2)
})

test.each([[{ belay: { timout: 1 } }], [{ signal: {} }], [{ method: 'POST', headers: [['a']] }]])(
  'a call with %j rejects',
  async (init) => {
    for (const client of [createFetch({ fetch: stubFetch(200) }), timeout(1)(stubFetch(200))]) {
      await expect(client(NOWHERE, init)).rejects.toThrow(TypeError)
    }
  },
)

test('unknown keys reach every attempt, and the caller’s init is not changed', async () => {
  const fetch = stubFetch(503)
  const extra = { dispatcher: {}, next: { revalidate: 1 }, cf: {} }
  await createFetch({ fetch })(NOWHERE, Object.freeze({ ...extra, belay: quick }))
  expect(fetch.calls.map(({ init }) => init)).toEqual(Array(3).fill({ ...extra, signal: expect.any(AbortSignal) }))
})

test('init wins over a Request, which keeps the rest', async () => {
  const { url, hits } = await serve(ok)
  const request = () =>
    new Request(url, { method: 'PUT', headers: { a: '1' }, signal: AbortSignal.abort('stop'), referrer: `${url}/from` })
  expect(await rejection(createFetch()(request()))).toBe('stop')
  await createFetch()(request(), { method: 'DELETE', headers: { b: '2' }, signal: null })
  expect(hits).toMatchObject([{ method: 'DELETE', headers: { b: '2' } }])
  expect(hits[0].headers.a).toBeUndefined()
  await createFetch()(new Request(request(), { signal: null, referrer: `${url}/from` }))
  expect(hits[1]).toMatchObject({ method: 'PUT', headers: { a: '1', referer: `${url}/from` } })
})

test('a Request can be the init', async () => {
  const { url, hits } = await serve(ok)
  await createFetch()(url, new Request(NOWHERE, { method: 'POST', body: 'x', headers: { a: '1' } }))
  expect(hits).toMatchObject([{ method: 'POST', headers: { a: '1' }, body: Buffer.from('x') }])
})

test('the fetch below is looked up at each call, and called with no receiver', async () => {
  const client = createFetch()
  const mock = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', mock)
  for (const each of [client, createFetch({ fetch: mock }), retry()(mock)]) await { each }.each(NOWHERE)
  expect(mock.mock.contexts).toEqual([undefined, undefined, undefined])
})

describe('use', () => {
  test('it runs once per attempt, with its own filled-in init', async () => {
    const seen = []
    const sign = (next) => (input, init) => {
      seen.push(structuredClone([init.method, init.headers]))
      init.headers.authorization = `token ${seen.length}`
      return next(input, init)
    }
    const { url, hits } = await serve(status(503), ok)
    await createFetch({ ...quick, use: [sign] })(new Request(url, { method: 'delete', headers: { 'X-A': '1' } }))
    expect(seen).toEqual(Array(2).fill(['DELETE', { 'x-a': '1' }]))
    expect(hits.map((hit) => hit.headers.authorization)).toEqual(['token 1', 'token 2'])
  })

  test('a network failure through it is retried, and its own error is not', async () => {
    const own = networkError()
    let attempt = 0
    const failSecond = (next) => (input, init) => (++attempt === 2 ? Promise.reject(own) : next(input, init))
    expect(
      await rejection(createFetch({ ...quick, fetch: stubFetch(networkError()), use: [failSecond] })(NOWHERE)),
    ).toBe(own)
    expect(attemptsOf(own)).toHaveLength(2)
  })

  test('a signal of its own adds to Belay’s', async () => {
    const { url, hits } = await serve(hang)
    const own = (ms) => (next) => async (input, init) => {
      await pause(1)
      return next(input, { ...init, signal: AbortSignal.timeout(ms) })
    }
    expect(await rejection(createFetch({ timeout: 300, use: [own(20_000)] })(url))).toBeInstanceOf(TimeoutError)
    await until(() => hits[0].cut)
    const error = await rejection(createFetch({ ...quick, use: [own(20)] })(url))
    expect([error instanceof DOMException, attemptsOf(error).length]).toEqual([true, 1])
  })

  test('the timeout covers a body that it makes up', async () => {
    const response = await createFetch({ timeout: 20, use: [() => async () => stalled()] })(NOWHERE)
    expect(await rejection(response.text())).toBeInstanceOf(TimeoutError)
  })

  test('a token fetched from inside it skips it, and the limits', async () => {
    const fetch = stubFetch(503, 200)
    const auth = (next) => async (input, init) => {
      await pause(1)
      await (await client(`${NOWHERE}/token`)).text()
      return next(input, init)
    }
    const client = createFetch({ ...quick, fetch, concurrency: 1, use: [auth] })
    await client(NOWHERE)
    expect(fetch.calls.map(({ input }) => input.slice(NOWHERE.length))).toEqual(['/token', '/token', ''])
  })
})

test('a polyfilled signal with no reason still gives an AbortError', async () => {
  const signal = Object.assign(new EventTarget(), { aborted: true })
  expect(await rejection(createFetch()(NOWHERE, { signal }))).toMatchObject({ name: 'AbortError' })
})

test('an HttpError from the user’s middleware is not retried, and is no failure of the origin’s', async () => {
  const failure = new HttpError('the token service is down', { response: new Response(null, { status: 503 }) })
  const client = createFetch({
    ...quick,
    circuitBreaker: { minimumCalls: 1 },
    use: [() => () => Promise.reject(failure)],
  })
  expect([await rejection(client(NOWHERE)), await rejection(client(NOWHERE))]).toEqual([failure, failure])
  expect(attemptsOf(failure)).toHaveLength(1)
})
