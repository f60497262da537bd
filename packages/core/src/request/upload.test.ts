import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import {
  collectGarbage,
  NOWHERE,
  never,
  ok,
  pause,
  refusing,
  rejection,
  reset,
  serve,
  status,
  stubFetch,
  until,
} from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { createFetch, dedupe, describeError, findCause, retry, timeout } from '../index.ts'

const client = (options?) => createFetch({ retry: { delay: 0, ...options } })
const put = (body) => ({ method: 'PUT', body, duplex: 'half' })
const bytes = (text) => new TextEncoder().encode(text)
async function* chunks(...parts) {
  for (const part of parts) yield bytes(part)
}

test.each([
  ['a string', () => 'a=1'],
  ['a Buffer', () => Buffer.from('a=1')],
  ['a DataView', () => new DataView(bytes('xa=1x').buffer, 1, 3)],
  ['an ArrayBuffer', () => bytes('a=1').buffer],
  ['a Blob', () => new Blob(['a=1'])],
  ['URLSearchParams', () => new URLSearchParams({ a: '1' })],
  ['a web stream', () => ReadableStream.from(chunks('a', '=1'))],
  ['a Node stream', () => Readable.from(['a', '=1'])],
  ['an async generator', () => chunks('a', '=1')],
])('%s is sent whole on every attempt', async (_, body) => {
  const { url, hits } = await serve(status(503), reset, ok)
  await client()(url, put(body()))
  expect(hits.map((hit) => `${hit.body}`)).toEqual(['a=1', 'a=1', 'a=1'])
})

test('a Request’s body is sent again, with its length and type', async () => {
  const { url, hits } = await serve(status(503), ok)
  await client()(new Request(url, put('doc')))
  const sent = hits.map(({ body, headers }) => `${body} ${headers['content-length']} ${headers['content-type']}`)
  expect(sent).toEqual(Array(2).fill('doc 3 text/plain;charset=UTF-8'))
})

test.each([false, true])('FormData parses on every attempt (in a Request: %s)', async (inRequest) => {
  const { url, hits } = await serve(status(503), ok)
  const form = new FormData()
  form.set('file', new File(['content'], 'a.txt'))
  await (inRequest ? client()(new Request(url, put(form))) : client()(url, put(form)))
  expect(hits).toHaveLength(2)
  for (const { body, headers } of hits) {
    const file = (await new Response(body, { headers }).formData()).get('file')
    expect([file.name, await file.text()]).toEqual(['a.txt', 'content'])
  }
})

test('what the caller changes after the call is not sent', async () => {
  const { url, hits } = await serve(status(503), ok)
  const [target, body, headers] = [new URL(`${url}/one`), Buffer.from('one'), new Headers({ 'x-n': 'one' })]
  const call = client()(target, { ...put(body), headers })
  target.pathname = '/two'
  body.write('two')
  headers.set('x-n', 'two')
  await call
  expect(hits.map((hit) => `${hit.path} ${hit.body} ${hit.headers['x-n']}`)).toEqual(Array(2).fill('/one one one'))
})

test.each([
  [10, 2],
  [9, 1],
])('with maxReplayBytes %d, a stream of 10 is sent %d times, whole', async (maxReplayBytes, count) => {
  const { url, hits } = await serve(status(503), ok)
  await client({ maxReplayBytes })(url, put(chunks('01234', '56789')))
  expect(hits.map((hit) => `${hit.body}`)).toEqual(Array(count).fill('0123456789'))
})

test('a long upload is not kept, and not read ahead', async () => {
  let made = 0
  const body = new ReadableStream({ pull: (out) => (made++ < 2000 ? out.enqueue(new Uint8Array(1e5)) : out.close()) })
  let held = 0
  const fetch = stubFetch(async (init) => {
    await pause(20)
    expect(made).toBeLessThan(20)
    await collectGarbage()
    const before = process.memoryUsage().arrayBuffers
    for await (const _ of init.body);
    await collectGarbage()
    held = process.memoryUsage().arrayBuffers - before
    return new Response(null, { status: 503 })
  })
  await createFetch({ fetch })(NOWHERE, put(body))
  expect([fetch.calls.length, made]).toEqual([1, 2001])
  expect(held).toBeLessThan(5e6)
})

test('a slow producer does not delay the first attempt', async () => {
  const { url, hits } = await serve(status(503), ok)
  async function* body() {
    yield bytes('first ')
    await until(() => hits.length)
    yield bytes('last')
  }
  await client()(url, put(body()))
  expect(hits.map((hit) => `${hit.body}`)).toEqual(['first last', 'first last'])
})

test('a stream that fails, or never ends, is not sent again', async () => {
  vi.useFakeTimers()
  for (const body of [new ReadableStream({ pull: (out) => out.error(new Error('disk')) }), new ReadableStream()]) {
    const fetch = stubFetch(503)
    const call = createFetch({ fetch })(NOWHERE, put(body))
    await vi.runAllTimersAsync()
    expect([(await call).status, fetch.calls.length]).toEqual([503, 1])
  }
})

test.each(['PUT', 'POST'])(
  'a file that fails to open while its %s waits in line is named as the cause',
  async (method) => {
    const { url, hits } = await serve(ok)
    const fetch = createFetch({ concurrency: 1 })
    const ahead = await fetch(url)
    const body = createReadStream(new URL('missing', import.meta.url))
    const call = rejection(fetch(url, { ...put(body), method }))
    await until(() => body.errored)
    await ahead.text()
    expect(findCause(await call, (cause) => cause.code === 'ENOENT')).toBe(body.errored)
    expect([describeError(await call).retryable, hits.length]).toEqual([false, 1])
  },
)

test('a POST that is reset after the server acted is sent once, and is not safe to send again', async () => {
  const { url, hits } = await serve(reset)
  const error = await rejection(client()(url, { method: 'POST', body: 'charge' }))
  expect([hits.length, describeError(error)]).toMatchObject([1, { code: 'NETWORK', retryable: false }])
})

test('a POST that was refused is safe to send again, unless a redirect came first', async () => {
  const closed = await refusing()
  const { url } = await serve(status(303, { location: closed }))
  const retryable = async (to) => describeError(await rejection(client()(to, { method: 'POST' }))).retryable
  expect([await retryable(closed), await retryable(url)]).toEqual([true, false])
})

describe.each([
  ['aborted', () => createFetch({ signal: AbortSignal.abort() })],
  [
    'turned away by a full queue',
    () => {
      const full = createFetch({ fetch: never, timeout: false, concurrency: { limit: 1, queue: 0 } })
      full(NOWHERE)
      return full
    },
  ],
  ['timed out before it left', () => createFetch({ timeout: 5, use: [() => never] })],
])('a call that is %s', (_, makeClient) => {
  test.each(['PUT', 'POST'])('closes the upload of a %s', async (method) => {
    const cancel = vi.fn()
    const init = (body) => ({ method, body, duplex: 'half' })
    const file = new Readable({ read() {} })
    await rejection(makeClient()(NOWHERE, init(new ReadableStream({ cancel }))))
    await rejection(makeClient()(new Request(NOWHERE, init(new ReadableStream({ cancel })))))
    await rejection(makeClient()(NOWHERE, init(file)))
    await until(() => cancel.mock.calls.length === 2 && file.destroyed)
    expect(cancel).toHaveBeenCalledTimes(2)
  })
})

const oneShotCalls = [
  ['a web stream', (url) => [url, put(ReadableStream.from(chunks('a', 'b')))]],
  ['a Node stream', (url) => [url, { ...put(Readable.from(['a', 'b'])), method: 'POST' }]],
  ['a Request', (url) => [new Request(url, put('ab'))]],
]

test.each(oneShotCalls)('%s that is too long to keep passes through Belay’s own middleware in use', async (_, call) => {
  const { url, hits } = await serve(ok)
  await createFetch({ use: [timeout(9000), dedupe()], retry: { maxReplayBytes: 1 } })(...call(url))
  expect(hits.map((hit) => `${hit.body}`)).toEqual(['ab'])
})

test.each([false, { delay: 0 }])('a producer may fill one buffer again and again (retry: %j)', async (retry) => {
  function* refill() {
    const buffer = Buffer.alloc(2)
    for (const letter of 'abcd') yield buffer.fill(letter)
  }
  async function* generator() {
    yield* refill()
  }
  for (const body of [generator(), ReadableStream.from(refill())]) {
    const { url, hits } = await serve(status(503), ok)
    await createFetch({ retry })(url, put(body))
    expect(hits.map((hit) => `${hit.body}`)).toEqual(Array(retry ? 2 : 1).fill('aabbccdd'))
  }
})

test('a middleware can read a Request’s body on every attempt, as one that signs it does', async () => {
  const { url, hits } = await serve(status(503), ok)
  const sign = (next) => async (input, init) =>
    next(input, { ...init, headers: { ...init.headers, signed: await input.clone().text() } })
  await createFetch({ use: [sign], retry: { delay: 0 } })(new Request(url, put('doc')))
  expect(hits.map((hit) => `${hit.body} ${hit.headers.signed}`)).toEqual(['doc doc', 'doc doc'])
})

describe('a middleware that calls next twice', () => {
  const twice = (next) => async (input, init) => {
    const first = await next(input, init)
    return next(input, init).catch((error) => Object.assign(first, { error }))
  }

  describe.each([
    ['alone', () => [twice]],
    ['above one of Belay’s', () => [twice, dedupe()]],
    ['below one of Belay’s', () => [timeout(9000), twice]],
    ['above a retry', () => [twice, retry({ statuses: [] })]],
  ])('%s', (_, use) => {
    test.each(oneShotCalls)('sends %s each time', async (_, call) => {
      const { url, hits } = await serve(status(401), status(503), ok)
      await createFetch({ use: use(), retry: { delay: 0, methods: ['PUT', 'POST'] } })(...call(url))
      expect(hits.map((hit) => `${hit.body}`)).toEqual(['ab', 'ab', 'ab', 'ab'])
    })
  })

  test.each(oneShotCalls)('sends %s whole after the first request was refused or aborted', async (_, call) => {
    const [closed, { url, hits }] = [await refusing(), await serve(ok)]
    const failing = [(init) => ({ ...init, signal: AbortSignal.abort() }), (init) => init]
    for (const change of failing) {
      const fetch = (input, init) => globalThis.fetch(init.isFirst ? closed : input, init)
      const again = (next) => (input, init) =>
        next(input, { ...change(init), isFirst: true }).catch(() => next(input, init))
      await createFetch({ fetch, use: [again] })(...call(url))
    }
    expect(hits.map((hit) => `${hit.body}`)).toEqual(['ab', 'ab'])
  })

  test('is refused a body that was too long to keep, and still has the first response', async () => {
    const { url, hits } = await serve(status(401))
    const response = await createFetch({ use: [twice], retry: { maxReplayBytes: 1 } })(url, put(chunks('a', 'b')))
    expect([response.error.code, await response.text(), hits.length]).toEqual(['BODY_SPENT', 'status 401', 1])
  })
})

test('a Request’s headers are those that it had when the call was made', async () => {
  const { url, hits } = await serve(status(503), ok)
  const request = new Request(url, { ...put('doc'), headers: { 'x-n': 'one' } })
  const call = client()(request)
  request.headers.set('x-n', 'two')
  await call
  expect(hits.map((hit) => `${hit.body} ${hit.headers['x-n']}`)).toEqual(['doc one', 'doc one'])
})
