// The tests that people write for their own code, in a form that both jest and vitest can run.
const { once } = require('node:events')
const { createServer } = require('node:http')

const URL = 'http://127.0.0.1:2/users'
const retry = { delay: 0 }

/** What people write where there is no `Response`, or to save typing. */
const plainResponse = (value, status = 200) => ({
  ok: status < 300,
  status,
  json: async () => value,
  text: async () => JSON.stringify(value),
})

const failureOf = (promise) =>
  promise.then(
    () => 'it resolved',
    (error) => error,
  )

/** Needs nothing of the web platform but what jsdom has. */
exports.withMocks = (belay, { test, expect, afterEach, mocker }) => {
  const { batch, createApi, createFetch, fetchJson, install, sleep, TimeoutError, withRetry } = belay
  const realFetch = globalThis.fetch
  afterEach(() => {
    mocker.useRealTimers()
    globalThis.fetch = realFetch
  })

  test('a mock that gives plain objects is retried, and sees the call', async () => {
    const fetch = mocker
      .fn()
      .mockResolvedValueOnce(plainResponse(null, 503))
      .mockResolvedValue(plainResponse({ id: 1 }))
    const response = await createFetch({ fetch, retry })(URL, { method: 'PUT', body: 'hi' })
    expect(await response.json()).toEqual({ id: 1 })
    expect(fetch).toHaveBeenCalledTimes(2)
    expect(fetch).toHaveBeenLastCalledWith(URL, expect.objectContaining({ method: 'PUT', body: 'hi' }))
  })

  test('a global mock is seen by a client that was made before it', async () => {
    const client = createFetch()
    globalThis.fetch = mocker.fn().mockResolvedValue(plainResponse([1]))
    expect([await (await client(URL)).json(), await fetchJson(URL)]).toEqual([[1], [1]])
  })

  test('install goes over a mock, and its undo gives the mock back', async () => {
    const mock = mocker.fn().mockRejectedValueOnce(new TypeError('Failed to fetch')).mockResolvedValue(plainResponse(1))
    globalThis.fetch = mock
    const undo = install({ retry })
    expect(await (await fetch(URL)).json()).toBe(1)
    undo()
    expect(globalThis.fetch).toBe(mock)
  })

  test('createApi works over plain objects', async () => {
    const fetch = mocker
      .fn()
      .mockResolvedValueOnce(plainResponse(null, 401))
      .mockResolvedValue(plainResponse([1, 2]))
    const api = createApi({ baseUrl: URL, token: () => 't', idempotencyKey: true, fetch })
    expect(await api.post('/:id', { params: { id: 7 }, query: { since: new Date(0) }, json: {} })).toEqual([1, 2])
    expect(fetch).toHaveBeenLastCalledWith(`${URL}/7?since=1970-01-01T00%3A00%3A00.000Z`, expect.anything())
    const items = []
    for await (const item of api.paginate('/')) items.push(item)
    expect(items).toEqual([1, 2])
  })

  test('a bad status from a plain object is an HttpError', async () => {
    const fetch = createFetch({ fetch: mocker.fn().mockResolvedValue(plainResponse({}, 404)) })
    expect(await failureOf(fetchJson(URL, { fetch }))).toMatchObject({ name: 'HttpError', response: { status: 404 } })
  })

  test('fake timers drive the waits between attempts', async () => {
    mocker.useFakeTimers()
    const fetch = mocker.fn().mockResolvedValue(plainResponse(null, 503))
    const pending = createFetch({ fetch, retry: { delay: 5000 } })(URL)
    await mocker.advanceTimersByTimeAsync(4999)
    expect(fetch).toHaveBeenCalledTimes(1)
    await mocker.advanceTimersByTimeAsync(5001)
    expect([(await pending).status, fetch.mock.calls.length, mocker.getTimerCount()]).toEqual([503, 3, 0])
  })

  test.each(['timeout', 'attemptTimeout'])('fake timers drive %s', async (limit) => {
    mocker.useFakeTimers()
    const fetch = mocker.fn(() => new Promise(() => {}))
    const failure = failureOf(createFetch({ fetch, retry: false, [limit]: 30_000 })(URL))
    await mocker.advanceTimersByTimeAsync(30_000)
    expect(await failure).toBeInstanceOf(TimeoutError)
    expect(fetch.mock.calls[0][1].signal.aborted).toBe(true)
  })

  test('fake timers drive tasks', async () => {
    mocker.useFakeTimers()
    const flaky = mocker.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue('done')
    const pending = Promise.all([withRetry(flaky), batch([10, 90_000], (ms) => sleep(ms), { itemTimeout: 60_000 })])
    await mocker.runAllTimersAsync()
    const [value, { results }] = await pending
    expect([value, results.map(({ error }) => error?.code)]).toEqual(['done', [undefined, 'TIMEOUT']])
  })

  test("the environment's AbortController stops a call", async () => {
    const stop = new AbortController()
    const failure = failureOf(createFetch({ fetch: () => new Promise(() => {}) })(URL, { signal: stop.signal }))
    stop.abort()
    expect(await failure).toBe(stop.signal.reason)
  })
}

/** Needs a real fetch. */
exports.withNetwork = (belay, { test, expect, afterEach, mocker }, { HttpResponse, http, setupServer }) => {
  const { attemptsOf, createApi, createFetch, describeError, fetchJson, install } = belay
  let server
  afterEach(() => server?.close())
  function intercept(...answers) {
    server = setupServer(...answers.map((answer) => http.all(URL, answer, { once: true })))
    server.listen({ onUnhandledFrame: 'error' })
  }
  const unavailable = () => new HttpResponse(null, { status: 503 })
  const echo = async ({ request }) => HttpResponse.json(await request.text())

  test('a mock may give a new Response each time', async () => {
    const fetch = createFetch({ fetch: mocker.fn(async () => Response.json({ id: 1 })) })
    expect([await fetchJson(URL, { fetch }), await (await fetch(URL)).text()]).toEqual([{ id: 1 }, '{"id":1}'])
  })

  test('a mock may give one Response for every attempt', async () => {
    const fetch = mocker.fn().mockResolvedValue(new Response('busy', { status: 503 }))
    const response = await createFetch({ fetch, retry })(URL)
    expect([response.status, fetch.mock.calls.length]).toEqual([503, 3])
  })

  test("MSW's network error and 503 are retried, with the body", async () => {
    intercept(() => HttpResponse.error(), unavailable, echo)
    const response = await createFetch({ retry })(new Request(URL, { method: 'PUT', body: 'hi' }))
    expect([await response.json(), attemptsOf(response).length]).toEqual(['hi', 3])
  })

  test('install goes over MSW', async () => {
    intercept(unavailable, echo)
    const undo = install({ retry })
    expect((await fetch(URL).finally(undo)).status).toBe(200)
  })

  test('createApi refreshes its token under MSW', async () => {
    intercept(() => new HttpResponse(null, { status: 401 }), echo)
    const token = mocker.fn(() => 't')
    expect(await createApi({ baseUrl: URL, token }).post('', { json: 1 })).toBe('1')
    expect(token).toHaveBeenCalledTimes(2)
  })

  test('a handler that never answers meets the timeout', async () => {
    intercept(() => new Promise(() => {}))
    expect(describeError(await failureOf(createFetch({ timeout: 50 })(URL))).code).toBe('TIMEOUT')
  })

  // jsdom has a Blob of its own, which Node's fetch would send as "[object Blob]".
  test("a Request's body is the same on a real second attempt", async () => {
    let requests = 0
    server = createServer((req, res) => req.pipe(res.writeHead(++requests < 2 ? 503 : 200)))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const request = new Request(`http://127.0.0.1:${server.address().port}`, { method: 'PUT', body: 'hi' })
    expect([await (await createFetch({ retry })(request)).text(), requests]).toEqual(['hi', 2])
  })

  // Under jest, the errors of Node's fetch come from another realm, and so fail `instanceof TypeError`.
  test('a real reset is retried, and a real body is read', async () => {
    let requests = 0
    server = createServer((req, res) => (++requests < 3 ? req.socket.resetAndDestroy() : res.end('"é"')))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const fetch = createFetch({ retry })
    const url = `http://127.0.0.1:${server.address().port}`
    expect([await (await fetch(url)).json(), requests]).toEqual(['é', 3])
    expect(await fetchJson(url, { fetch })).toBe('é')
    expect(new Uint8Array(await (await fetch(url)).arrayBuffer())).toHaveLength(4)
  })
}
