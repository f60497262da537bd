import { inspect } from 'node:util'
import { json, NOWHERE, never, pause, range, rejection, reset, serve, status, stubFetch, until } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { sleep } from '../tasks/sleep.ts'
import { withRetry } from '../tasks/with-retry.ts'
import { describeError } from '../verdict/describe-error.ts'
import { createApi } from './create-api.ts'

const counting = (extra?) => {
  const token = vi.fn(async () => ({ token: `t${token.mock.calls.length}`, ...extra }))
  return token
}
/** Echoes the body to a call with this token, and answers 401 to any other. */
const accepting = (token) => (res, _, hit) =>
  hit.headers.authorization === `Bearer ${token}` ? res.end(hit.body) : status(401)(res)
const tokensOf = (hits) => hits.map(({ headers }) => headers.authorization?.replace('Bearer ', ''))
const echoToken = () => stubFetch((init) => Response.json(new Headers(init.headers).get('authorization')))

test('twenty 401s cause one refresh, and each write is sent again whole, even without retries', async () => {
  const { url, hits } = await serve(accepting('t2'))
  const token = counting()
  const api = createApi({ baseUrl: url, token, retry: false })
  expect(await Promise.all(range(20).map((json) => api.post('/', { json })))).toEqual(range(20))
  expect([token.mock.calls.length, hits.length]).toEqual([2, 40])
})

const streamOf = (text) => new Blob([text]).stream()

test.each([
  ['a stream', (api) => api.fetch('/', { method: 'POST', body: streamOf('abc'), duplex: 'half' })],
  ['a Request', (api, url) => api.fetch(new Request(url, { method: 'POST', body: 'abc' }))],
])('after a 401, %s is sent again whole', async (_, send) => {
  const { url } = await serve(accepting('t2'))
  const response = await send(createApi({ baseUrl: url, token: counting(), retry: false }), url)
  expect(await response.text()).toBe('abc')
})

test('a stream that is too long to keep is sent once, and its caller gets the 401', async () => {
  const { url, hits } = await serve(accepting('t2'))
  const api = createApi({ baseUrl: url, token: counting(), retry: { maxReplayBytes: 2 } })
  const response = await api.fetch('/', { method: 'POST', body: streamOf('abc'), duplex: 'half' })
  expect([response.status, await response.text()]).toEqual([401, 'status 401'])
  await api.get('/')
  expect(tokensOf(hits)).toEqual(['t1', 't2'])
})

test.each([counting(), vi.fn(() => 'always the same')])(
  'a late 401 causes no other refresh, case %#',
  async (token) => {
    const late = Promise.withResolvers()
    const fetch = stubFetch(
      () => late.promise,
      401,
      () => Response.json('ok'),
    )
    const api = createApi({ baseUrl: NOWHERE, token, fetch })
    const slow = api.get('/slow')
    await api.get('/quick')
    late.resolve(new Response(null, { status: 401 }))
    expect([await slow, token.mock.calls.length]).toEqual(['ok', 2])
  },
)

test('a second 401 is the answer', async () => {
  const { url, hits } = await serve(status(401))
  const error = await rejection(createApi({ baseUrl: url, token: counting() }).get('/'))
  expect([error.response.status, tokensOf(hits)]).toEqual([401, ['t1', 't2']])
})

test('calls that are refused whatever their token cause one refresh, however late each hears of it', async () => {
  vi.useFakeTimers()
  const token = counting()
  const fetch = (url) =>
    sleep(Number(new URL(url).searchParams.get('ms'))).then(() => new Response(null, { status: 401 }))
  const api = createApi({ baseUrl: NOWHERE, token, fetch })
  const calls = Promise.all([1, 10, 100].map((ms) => rejection(api.get('/', { query: { ms } }))))
  await vi.runAllTimersAsync()
  expect([(await calls).map(({ response }) => response.status), token.mock.calls.length]).toEqual([[401, 401, 401], 2])
})

test.each([
  [1000, 900],
  [3_600_000, 3_570_000],
])('a token that lasts %i ms is renewed after %i', async (expiresIn, renewAt) => {
  vi.useFakeTimers({ toFake: ['Date'], now: 0 })
  const api = createApi({ baseUrl: NOWHERE, token: counting({ expiresIn }), fetch: echoToken() })
  await api.get('/')
  vi.setSystemTime(renewAt - 1)
  expect(await api.get('/')).toBe('Bearer t1')
  vi.setSystemTime(renewAt)
  expect(await Promise.all([api.get('/'), api.get('/')])).toEqual(['Bearer t2', 'Bearer t2'])
})

test("one caller's abort does not fail the sign-in for another", async () => {
  const signIn = Promise.withResolvers()
  const token = vi.fn(() => signIn.promise)
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  const leaver = new AbortController()
  const [first, second] = [rejection(api.get('/', { signal: leaver.signal })), api.get('/')]
  await until(() => token.mock.calls.length)
  leaver.abort('left')
  expect([await first, token.mock.calls[0][0].signal.aborted]).toEqual(['left', false])
  signIn.resolve('t')
  expect(await second).toBe('Bearer t')
})

test('a sign-in runs to its end though its only caller leaves, and the next call waits for it', async () => {
  const slow = Promise.withResolvers()
  const token = vi.fn(() => slow.promise)
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  expect((await rejection(api.get('/', { belay: { timeout: 20 } }))).name).toBe('TimeoutError')
  const next = api.get('/')
  slow.resolve({ token: 'only', scheme: 'Token' })
  expect([await next, token.mock.calls.length, token.mock.calls[0][0].signal.aborted]).toEqual(['Token only', 1, false])
})

test.each([
  ['fails', () => Promise.reject(new Error('down'))],
  ['hangs', never],
])('a token that is still good outlives a renewal that %s', async (_, renewal) => {
  vi.useFakeTimers()
  const token = vi.fn(renewal).mockResolvedValueOnce({ token: 'old', expiresIn: 3_600_000 })
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  await api.get('/')
  await vi.advanceTimersByTimeAsync(3_575_000)
  const answer = api.get('/')
  await vi.advanceTimersByTimeAsync(5000)
  expect([await answer, token.mock.calls.length]).toEqual(['Bearer old', 2])
})

test.each([-5000, Number.NaN])('a token whose life comes out as %d is used', async (expiresIn) => {
  const token = counting({ expiresIn })
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  expect([await api.get('/'), await api.get('/')]).toEqual(['Bearer t1', 'Bearer t1'])
})

test('sign-ins that fail are spaced out, and calls meanwhile fail as the last did', async () => {
  vi.useFakeTimers()
  const wrong = new Error('wrong secret')
  const token = vi.fn().mockRejectedValue(wrong)
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  for (const _ of range(100)) expect(await rejection(api.get('/'))).toBe(wrong)
  expect(token).toHaveBeenCalledTimes(3)
  token.mockResolvedValue('right')
  await vi.advanceTimersByTimeAsync(1000)
  expect(await api.get('/')).toBe('Bearer right')
})

test.each([
  ['nothing', {}, '', 4],
  ['insufficient_scope in a header', { 'www-authenticate': 'Bearer error="insufficient_scope"' }, '', 1],
  ['insufficient_scope in its body', {}, '{"error":"insufficient_scope"}', 1],
])('a route whose 401 says %s causes few sign-ins', async (_, headers, body, signIns) => {
  vi.useFakeTimers()
  const token = counting()
  const fetch = async (url) => (url.endsWith('admin') ? new Response(body, { status: 401, headers }) : Response.json(1))
  const api = createApi({ baseUrl: NOWHERE, token, fetch })
  for (const _ of range(20))
    expect([(await rejection(api.get('/admin'))).response.status, await api.get('/me')]).toEqual([401, 1])
  expect(token).toHaveBeenCalledTimes(signIns)
})

test('a sign-in that hangs ends after a minute, though calls keep coming', async () => {
  vi.useFakeTimers()
  const token = vi.fn().mockReturnValueOnce(never()).mockReturnValue('new')
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  const first = rejection(api.get('/'))
  await vi.advanceTimersByTimeAsync(60_000)
  expect([(await first).name, token.mock.calls[0][0].signal.aborted]).toEqual(['TimeoutError', true])
  expect(await api.get('/')).toBe('Bearer new')
})

test('a slow sign-in spends no attempt, and the rate holds after it and after a 401', async () => {
  vi.useFakeTimers({ now: 0 })
  const sentAt = []
  const fetch = stubFetch((init) => {
    sentAt.push(Date.now())
    return Response.json(1, { status: init.headers.get('authorization') === 'Bearer t1' ? 401 : 200 })
  })
  const next = counting()
  const token = () => sleep(next.mock.calls.length === 0 ? 5000 : 0).then(next)
  const api = createApi({
    baseUrl: NOWHERE,
    token,
    fetch,
    attemptTimeout: 100,
    rateLimit: { limit: 2, interval: 1000 },
  })
  const calls = Promise.all(range(4).map(() => api.post('/')))
  await vi.runAllTimersAsync()
  expect([await calls, sentAt.map((ms) => Math.floor(ms / 1000))]).toEqual([
    [1, 1, 1, 1],
    [5, 5, 6, 6, 7, 7],
  ])
})

test('a token that runs out while a call is queued is renewed, although that call holds the only slot', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 0 })
  const slowly = (res) => {
    vi.setSystemTime(5000)
    json('ok')(res)
  }
  const { url, hits } = await serve(json('t1'), slowly, json('t2'), json('ok'))
  const token = async () => ({ token: await api.post('/login'), expiresIn: 1000 })
  const api = createApi({ baseUrl: url, concurrency: 1, token })
  await Promise.all([api.get('/'), api.get('/')])
  expect(tokensOf(hits)).toEqual([undefined, 't1', undefined, 't2'])
})

test('a token that is due at once is fetched once for each call', async () => {
  const api = createApi({ baseUrl: NOWHERE, token: counting({ expiresIn: 0 }), fetch: echoToken() })
  expect([await api.get('/'), await api.get('/')]).toEqual(['Bearer t1', 'Bearer t2'])
})

test("an outage of the sign-in is described as one, is not retried again, and opens no circuit of the api's", async () => {
  const { url, hits } = await serve(reset, reset, reset, json('t'), json('ok'))
  const options = { retry: { delay: 0 }, circuitBreaker: { minimumCalls: 1 } }
  const api = createApi({ baseUrl: url, ...options, token: () => api.get('/login') })
  expect([describeError(await rejection(api.get('/'))), hits.length]).toMatchObject([
    { code: 'NETWORK', retryable: true },
    3,
  ])
  expect(await api.get('/')).toBe('ok')
})

test('a download that resumes after its token has ended gets a new one', async () => {
  const cut = (res) => res.writeHead(200, { etag: '"a"', 'content-length': 4 }).write('ab', () => res.socket.end())
  const { url, hits } = await serve(
    cut,
    status(401),
    status(206, { etag: '"a"', 'content-range': 'bytes 2-3/4' }, 'cd'),
  )
  const response = await createApi({ baseUrl: url, token: counting(), retry: { delay: 0 } }).fetch('/')
  expect([await response.text(), tokensOf(hits)]).toEqual(['abcd', ['t1', 't1', 't2']])
})

test('a failed sign-in reaches its callers as it is, and is not remembered', async () => {
  const failure = new Error('wrong password')
  const token = vi.fn().mockRejectedValueOnce(failure).mockResolvedValue('t')
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  expect(await Promise.all([rejection(api.get('/')), rejection(api.post('/'))])).toEqual([failure, failure])
  expect(await api.get('/')).toBe('Bearer t')
})

test('a write that was never sent, since the sign-in met a 503, is safe to make again', async () => {
  const fetch = stubFetch(503)
  const api = createApi({ baseUrl: NOWHERE, fetch, token: () => api.post('/login') })
  expect([describeError(await rejection(api.post('/mail'))).retryable, fetch.calls.length]).toEqual([true, 1])
})

test.each([
  ['at once', (api) => api.post('/login')],
  ['later', (api) => pause(1).then(() => api.post('/login'))],
  ['later, with its signal', (api, signal) => pause(1).then(() => api.post('/login', { signal }))],
])('the token function may call the same api %s', async (_, signIn) => {
  const { url, hits } = await serve(json('t1'), status(401), json('t2'), json('ok'))
  const api = createApi({ baseUrl: url, concurrency: 1, token: ({ signal }) => signIn(api, signal) })
  expect(await Promise.all([api.get('/'), api.get('/')])).toEqual(['ok', 'ok'])
  expect(tokensOf(hits)).toEqual([undefined, 't1', undefined, 't2', 't2'])
})

test('a call that the token function leaves for later has the token', async () => {
  const signedIn = Promise.withResolvers()
  let later
  const token = () => {
    later = signedIn.promise.then(() => api.get('/'))
    return 't'
  }
  const api = createApi({ baseUrl: NOWHERE, token, fetch: echoToken() })
  signedIn.resolve(await api.get('/'))
  expect(await later).toBe('Bearer t')
})

test("a call that is made during someone else's sign-in waits for the token", async () => {
  const { url, hits } = await serve((res, _, { path }) => {
    if (path === '/login') bystander.resolve(res)
    else json('ok')(res)
  })
  const bystander = Promise.withResolvers()
  const api = createApi({ baseUrl: url, token: () => api.post('/login') })
  const first = api.get('/')
  const login = await bystander.promise
  const second = api.get('/')
  json('t1')(login)
  await Promise.all([first, second])
  expect(tokensOf(hits)).toEqual([undefined, 't1', 't1'])
})

test('a write, and the sign-in that its 401 causes, each wait out a refusal', async () => {
  const { url, hits } = await serve(json('t1'), status(401), status(429), json('t2'), status(429), json('ok'))
  const api = createApi({ baseUrl: url, token: () => api.post('/login') })
  expect(await api.post('/charge')).toBe('ok')
  expect(tokensOf(hits)).toEqual([undefined, 't1', undefined, undefined, 't2', 't2'])
})

test("the sign-in's POST does not keep the first caller's task from being retried", async () => {
  const { url } = await serve(json('t1'), status(503), json('ok'))
  const api = createApi({ baseUrl: url, retry: false, token: () => api.post('/login') })
  expect(await withRetry(() => api.get('/'), { delay: 0 })).toBe('ok')
})

test("a call's own Authorization, or its removal, takes the token's place", async () => {
  const fetch = echoToken()
  const api = createApi({ baseUrl: NOWHERE, token: never, fetch })
  expect(await api.get('/', { headers: { Authorization: 'Basic a' } })).toBe('Basic a')
  expect(await api.get('/', { headers: { Authorization: undefined } })).toBe(null)
})

test('middleware in use sees the token, so that it can sign it', async () => {
  const seen = []
  const record = (next) => (input, init) => seen.push(init.headers.authorization) && next(input, init)
  await createApi({ baseUrl: NOWHERE, token: () => 't\n', use: [record], fetch: echoToken() }).get('/')
  expect(seen).toEqual(['Bearer t'])
})

test.each(['secret\r\nx-admin: 1', 'secret’', '', undefined, { access_token: 'secret' }])(
  'the token %j is refused without being quoted',
  async (token) => {
    const fetch = echoToken()
    const error = await rejection(createApi({ baseUrl: NOWHERE, token: () => token, fetch }).get('/'))
    expect([inspect(error), fetch.calls]).toEqual([expect.stringMatching(/^TypeError: token (?!.*secret)/s), []])
  },
)

test('an expiresIn that is no number is refused by name', async () => {
  const api = createApi({ baseUrl: NOWHERE, token: counting({ expiresIn: '3600' }), fetch: echoToken() })
  await expect(api.get('/')).rejects.toThrow('expiresIn')
})

test('the token is in no error and no event', async () => {
  const { url } = await serve(status(401), status(503), (res) => res.destroy(), status(500, {}, 'bad: Bearer secret'))
  const events = []
  const api = createApi({
    baseUrl: url,
    token: () => 'secret',
    retry: { delay: 1 },
    onEvent: (each) => events.push(each),
  })
  const error = await rejection(api.get('/'))
  expect([error.name, events.length > 0]).toEqual(['HttpError', true])
  expect(inspect([error, events], { depth: 20 }) + JSON.stringify([error, events])).not.toContain('secret')
})

test('the token follows no redirect to another origin, and a 401 from there causes no refresh', async () => {
  const other = await serve(status(401))
  const { url, hits } = await serve(status(307, { location: other.url }))
  const api = createApi({ baseUrl: url, token: counting() })
  for (const _ of range(2)) expect((await api.fetch('/')).status).toBe(401)
  expect([tokensOf(hits), tokensOf(other.hits)]).toEqual([
    ['t1', 't1'],
    [undefined, undefined],
  ])
})

test('a write that was redirected before its 401 is not sent again', async () => {
  const { url, hits } = await serve(status(303, { location: '/receipt' }), status(401), json('ok'))
  const api = createApi({ baseUrl: url, token: counting() })
  expect((await rejection(api.post('/charge'))).response.status).toBe(401)
  await api.get('/receipt')
  expect(tokensOf(hits)).toEqual(['t1', 't1', 't2'])
})
