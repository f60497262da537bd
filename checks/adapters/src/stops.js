import { connect } from 'node:net'
import { all, scope, sleep } from '@belay/core'
import { hang, listenersOn, never, serve, until } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { browser, POST, read } from './client.js'

export function stops(start) {
  const reasons = [undefined, new Error('down'), 'down', new DOMException('too long', 'TimeoutError')]

  test.each(reasons)('a request that the parent signal stops with %s gets a 503, and no log', async (reason) => {
    const log = vi.spyOn(console, 'error')
    const [upstream, parent] = [await serve(hang), new AbortController()]
    const { url } = await start(({ fetch }) => read(fetch(upstream.url)), { signal: parent.signal })
    const pending = browser(url, POST)
    await until(() => upstream.hits.length)
    parent.abort(reason)
    expect(await (await pending).json()).toEqual({ type: 'about:blank', title: 'Service Unavailable', status: 503 })
    await until(() => upstream.hits[0].cut)
    expect(log).not.toHaveBeenCalled()
  })

  test.each([
    ['a batch', () => all([1, 2], () => sleep(99_000))],
    ['a scope', () => scope(({ spawn }) => spawn(() => sleep(99_000)))],
    ['an error of its own', () => sleep(99_000).catch((cause) => Promise.reject(new Error('wrapped', { cause })))],
    ['nothing, since it ignores the signal', never],
  ])('so does one that arrives after the abort, and reports it through %s', async (_, handler) => {
    const log = vi.spyOn(console, 'error')
    const { url } = await start(handler, { signal: AbortSignal.abort(new Error('down')), timeout: 99_000 })
    expect([(await browser(url)).status, log.mock.calls]).toEqual([503, []])
  })

  test('a handler that fails with the abort after its 503 is not logged either', async () => {
    const log = vi.spyOn(console, 'error')
    const gate = Promise.withResolvers()
    const handler = vi.fn(({ signal }) => gate.promise.then(() => signal.throwIfAborted()))
    const { url } = await start(handler, { signal: AbortSignal.abort(new Error('down')) })
    expect((await browser(url)).status).toBe(503)
    gate.resolve()
    expect((await browser(url)).status).toBe(503)
    expect(log).not.toHaveBeenCalled()
  })

  test('a stream that it stops is cut, and not logged as an error', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const parent = new AbortController()
    const handler = async function* () {
      yield 'half'
      await sleep(99_000)
    }
    const response = await browser((await start(handler, { signal: parent.signal })).url)
    parent.abort()
    await expect(response.text()).rejects.toThrow(TypeError)
    expect(log).not.toHaveBeenCalled()
  })

  test('without errorHandler it is still a 503', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { url } = await start(() => sleep(99_000), { signal: AbortSignal.abort(new Error('down')), errors: false })
    expect((await browser(url)).status).toBe(503)
  })

  test('an abort of the app’s own is no 503 while the parent signal is live', async () => {
    const { signal } = new AbortController()
    const { url } = await start(() => sleep(1, { signal: AbortSignal.abort() }), { signal, onOwnError: () => 'mine' })
    expect((await browser(url)).status).toBe(418)
    await until(() => !listenersOn(signal))
  })

  test('the signal may be null', async () => {
    expect(await read(browser((await start(() => 'ok', { signal: null, timeout: undefined })).url))).toBe('ok')
  })

  test('the 504 has none of the handler’s caching headers', async () => {
    const names = ['etag', 'expires', 'last-modified', 'cdn-cache-control', 'surrogate-control', 'content-disposition']
    const handler = ({ setHeader }) => {
      for (const name of [...names, 'cache-control']) setHeader(name, 'max-age=60')
      return never()
    }
    const { headers, status } = await browser((await start(handler, { timeout: 50 })).url)
    expect([status, headers.get('cache-control'), names.filter((name) => headers.has(name))]).toEqual([
      504,
      'no-store',
      [],
    ])
  })

  test('an upload that is still arriving at the deadline gets its 504, and is closed', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const handler = vi.fn()
    const socket = connect(new URL((await start(handler, { timeout: 50 })).url).port, '127.0.0.1')
    socket.write('POST / HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 99\r\n\r\n{')
    expect(Buffer.concat(await socket.toArray()).toString()).toMatch(/^HTTP\/1.1 504 Gateway Timeout.*"status":504}$/s)
    expect(handler).not.toHaveBeenCalled()
  })
}
