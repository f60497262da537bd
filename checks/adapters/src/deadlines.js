import { setTimeout } from 'node:timers/promises'
import { currentSignal, remaining, sleep, TimeoutError } from '@belay/core'
import { hang, never, pause, range, rejection, serve, until } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { browser, call, POST, read } from './client.js'

export function deadlines(start) {
  test.each([
    ['answers', (request) => request.setHeader('x-late', '1') && 'late'],
    ['fails', () => Promise.reject(new Error('late'))],
  ])('the deadline gives one 504, and a handler that %s later does no harm', async (_, finish) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const gate = Promise.withResolvers()
    let late
    const handler = async (request) => {
      if (late) return 'next'
      request.setHeader('access-control-allow-origin', '*')
      request.setHeader('content-encoding', 'gzip')
      await gate.promise
      late = await rejection(sleep(1))
      return (await finish(request)) ?? 'late'
    }
    const { url } = await start(handler, { timeout: 300, errors: false })
    const response = await browser(url)
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([504, '*'])
    expect(await response.json()).toEqual({ type: 'about:blank', title: 'Gateway Timeout', status: 504 })
    gate.resolve()
    await until(() => late)
    expect(late).toBeInstanceOf(TimeoutError)
    expect(await read(browser(url))).toBe('next')
  })

  test.each([{}, false])('it closes the upstream call, with errorHandler options %j', async (errors) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const upstream = await serve(hang)
    const { url } = await start(({ fetch }) => read(fetch(upstream.url)), { timeout: 500, errors })
    expect((await browser(url, POST)).status).toBe(504)
    await until(() => upstream.hits[0].cut)
    if (errors) expect(log.mock.calls).toEqual([[expect.any(TimeoutError)]])
  })

  test('a library that reports the deadline as an AbortError is logged as the timeout', async () => {
    const onError = vi.fn()
    const handler = ({ signal }) => setTimeout(99_000, '', { signal })
    expect((await browser((await start(handler, { timeout: 10, errors: { onError } })).url)).status).toBe(504)
    await until(() => onError.mock.calls.length)
    expect(onError.mock.calls[0][0]).toBeInstanceOf(TimeoutError)
  })

  test('a handler that catches the abort and answers at once is too late', async () => {
    const { url } = await start(() => sleep(99_000).catch(() => 'fallback'), { timeout: 10 })
    expect((await browser(url)).status).toBe(504)
  })

  test.each([
    [{ timeout: 90_000, route: { timeout: 30_000 } }, undefined, 30],
    [{ timeout: 30_000, route: { timeout: 90_000 } }, undefined, 30],
    [{ timeout: 90_000 }, '30000', 90],
    [{ timeout: 90_000, trustDeadline: true }, '30000', 30],
    [{ trustDeadline: true }, '30000', 30],
    ...['999999', 'soon', '-5', '1.5', '1e3', '10, 20'].map((sent) => [
      { timeout: 90_000, trustDeadline: true },
      sent,
      90,
    ]),
  ])('%j with X-Request-Timeout %s leaves %d s', async (options, sent, seconds) => {
    const { url } = await start(() => `${Math.ceil(remaining() / 10_000) * 10}`, options)
    expect(await read(browser(url, { headers: sent && { 'x-request-timeout': sent } }))).toBe(`${seconds}`)
  })

  test('a request whose time has already run out never reaches the handler', async () => {
    const handler = vi.fn()
    const { url } = await start(handler, { trustDeadline: true })
    expect((await browser(url, { headers: { 'x-request-timeout': '0' } })).status).toBe(504)
    expect(handler).not.toHaveBeenCalled()
  })

  test('the parent signal reaches a write', async () => {
    const shutdown = new AbortController()
    const { url } = await start(() => shutdown.abort('down') ?? rejection(sleep(99_000)), { signal: shutdown.signal })
    expect(await read(browser(url, POST))).toBe('down')
  })

  test('the parent signal reaches work that ignores disconnects, however long ago its client left', async () => {
    const [shutdown, signals] = [new AbortController(), []]
    const app = await start(({ signal }) => signals.push(signal) && never(), {
      signal: shutdown.signal,
      cancelOnDisconnect: false,
    })
    call(app.url)
    await until(() => signals.length)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    await app.close()
    await until(() => !app.sockets.size)
    vi.advanceTimersByTime(60_000)
    shutdown.abort('down')
    expect(signals[0].reason).toBe('down')
  })

  test('requests never share a context, and work that runs on after the response has none', async () => {
    const later = []
    const { url } = await start(async ({ signal }) => {
      await sleep(1)
      later.push(pause(100).then(currentSignal))
      return `${currentSignal() === signal}`
    })
    expect(await Promise.all(range(10).map(() => read(browser(url))))).toEqual(Array(10).fill('true'))
    expect(await Promise.all(later)).toEqual(Array(10).fill(undefined))
  })

  test('the context of an app that never finishes ends 5 s after the abort', async () => {
    let [signal, contexts] = []
    const gates = [Promise.withResolvers(), Promise.withResolvers()]
    const { url } = await start((request) => {
      signal = request.signal
      contexts = gates.map(({ promise }) => promise.then(currentSignal))
      return never()
    })
    const hangUp = call(url)
    await until(() => signal)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    hangUp()
    await until(() => signal.aborted)
    vi.advanceTimersByTime(4999)
    gates[0].resolve()
    expect(await contexts[0]).toBe(signal)
    vi.advanceTimersByTime(1)
    gates[1].resolve()
    expect(await contexts[1]).toBeUndefined()
  })
}
