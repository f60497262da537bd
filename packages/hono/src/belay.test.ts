import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { DisconnectError, sleep } from '@belay/core'
import { listen, listenersOn, ok, pause, serve, until } from '@belay/testkit'
import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { streamSSE } from 'hono/streaming'
import { describe, expect, test, vi } from 'vitest'
import { belay, errorHandler } from './index.ts'

function appWith(handler, options?) {
  const seen = { signal: undefined }
  const app = new Hono().use(belay(options)).onError(errorHandler())
  app.get('/', (c) => {
    seen.signal = c.var.belay.signal
    return handler(c)
  })
  return { app, seen }
}

describe('on a host that has only the request’s signal', () => {
  test('its abort is a disconnect, whatever its reason', async () => {
    const { app, seen } = appWith(() => sleep(99_000))
    expect((await app.request('/', { signal: AbortSignal.abort('a string') })).status).toBe(499)
    expect(seen.signal.reason).toBeInstanceOf(DisconnectError)
  })

  test.each([
    ['whole', (c) => c.text('data: a\n\n')],
    ['streamed', (c) => streamSSE(c, (stream) => sleep(20).then(() => stream.writeSSE({ data: 'a' })))],
  ])('an abort after a %s response is not, and nothing is left', async (_, handler) => {
    const [host, shutdown] = [new AbortController(), new AbortController()]
    const { app, seen } = appWith(handler, { signal: shutdown.signal })
    expect(await (await app.request('/', { signal: host.signal })).text()).toBe('data: a\n\n')
    host.abort()
    expect([seen.signal.aborted, listenersOn(shutdown.signal)]).toEqual([false, 0])
  })

  test('a cancelled stream is a disconnect', async () => {
    const { app, seen } = appWith((c) => c.body(new ReadableStream()))
    await (await app.request('/')).body.cancel()
    expect(seen.signal.reason).toBeInstanceOf(DisconnectError)
  })
})

test('errorHandler in app.use says what to write', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  await new Hono().use(belay(), errorHandler()).request('/')
  expect(log.mock.calls).toMatchObject([[{ message: expect.stringContaining('write app.onError(errorHandler())') }]])
})

test('middleware further out finishes a 504 undisturbed by a handler that answers meanwhile', async () => {
  const answered = Promise.withResolvers()
  const app = new Hono().use(
    async (c, next) => {
      await next()
      await answered.promise
      c.header('x-seen', `${c.res.status}`)
    },
    belay({ timeout: 10 }),
  )
  app.get('/', async (c) => {
    await pause(50)
    c.header('cache-control', 'max-age=60')
    setTimeout(answered.resolve)
    return c.text('late')
  })
  const { status, headers } = await app.request('/')
  expect([status, headers.get('x-seen'), headers.get('cache-control')]).toEqual([504, '504', 'no-store'])
})

test('an HTTPException keeps its response', async () => {
  const { app } = appWith(() => Promise.reject(new HTTPException(403, { message: 'no' })))
  const response = await app.request('/')
  expect([response.status, await response.text()]).toEqual([403, 'no'])
})

test('a whole body keeps its length and its cookies', async () => {
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]
  const { app } = appWith(() => new Response(Uint8Array.of(1, 2).buffer, { status: 201, headers }))
  const response = await fetch((await listen(createAdaptorServer({ fetch: app.fetch }))).url)
  expect([response.status, response.headers.get('content-length'), response.headers.getSetCookie()]).toEqual([
    201,
    '2',
    ['a=1', 'b=2'],
  ])
})

test('a fetched response that came chunked can be returned as it is', async () => {
  const upstream = await serve(ok)
  const { app } = appWith((c) => c.var.belay.fetch(upstream.url))
  expect(await (await fetch((await listen(createAdaptorServer({ fetch: app.fetch }))).url)).text()).toBe('ok')
})

test('an HTTP/2 cancel is a disconnect', async () => {
  const { app, seen } = appWith(() => sleep(99_000))
  const session = connect((await listen(createAdaptorServer({ fetch: app.fetch, createServer }))).url)
  const request = session.request({ ':path': '/' })
  await until(() => seen.signal)
  request.close(8)
  await once(seen.signal, 'abort')
  session.destroy()
  expect(seen.signal.reason).toBeInstanceOf(DisconnectError)
})

test('a mounted app with its own belay() stays under the outer deadline', async () => {
  let signal
  const inner = new Hono().use(belay()).get('/slow', (c) => {
    signal = c.var.belay.signal
    return new Promise(() => {})
  })
  const app = new Hono().use(belay({ timeout: 20 }))
  app.all('/inner/*', (c) => inner.fetch(new Request(c.req.url.replace('/inner', ''), c.req.raw), c.env))
  expect([(await app.request('/inner/slow')).status, signal.reason?.name]).toEqual([504, 'TimeoutError'])
})
