import {
  all,
  CircuitOpenError,
  DisconnectError,
  fetchJson,
  install,
  OverloadError,
  scope,
  sleep,
  withRetry,
  withTimeout,
} from '@belay/core'
import { NOWHERE, networkError, never, rejection, reset, serve, status, until } from '@belay/testkit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { browser, call, read } from './client.js'

export function errors(start) {
  test.each([
    ['a bad status', status(401, { 'set-cookie': 'secret=1' }, 'secret')],
    ['a reset', reset],
    ['a page that is not JSON', status(200, {}, 'secret')],
  ])('%s upstream is a logged 502 that gives nothing away', async (_, answer) => {
    const upstream = await serve(answer)
    const onError = vi.fn(() => Promise.reject(new Error('the logger is down')))
    const handler = ({ fetch }) => fetchJson(`${upstream.url}/secret`, { fetch, belay: { retry: false } })
    const response = await browser((await start(handler, { errors: { onError } })).url)
    expect([response.status, response.headers.get('content-type')]).toEqual([502, 'application/problem+json'])
    expect(`${[...response.headers]} ${await response.text()}`).not.toMatch(/secret|401|127\.0/)
    expect(onError).toHaveBeenCalledOnce()
  })

  test.each([
    [() => Promise.reject(new CircuitOpenError('open', { retryAfter: 1200 })), 503, '2'],
    [() => Promise.reject(new OverloadError('full')), 503, null],
    [() => withTimeout(never, { timeout: 1 }), 504, null],
    [() => all([1], () => withRetry(never, { attemptTimeout: 1, delay: 0 })), 504, null],
    [() => Promise.reject(new Error('mine', { cause: networkError() })), 418, null],
    // Someone else's disconnect, from work that was shared. This client is still waiting.
    [() => Promise.reject(new DisconnectError()), 418, null],
  ])('errorHandler, case %#', async (handler, code, wait) => {
    const { url } = await start(handler, { errors: { onError() {} }, onOwnError: () => 'mine' })
    const response = await browser(url)
    expect([response.status, response.headers.get('retry-after')]).toEqual([code, wait])
  })

  test('without errorHandler, an upstream’s 401 is not the app’s', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const upstream = await serve(status(401))
    const response = await browser((await start(() => fetchJson(upstream.url), { errors: false })).url)
    expect(response.status).toBe(start.answersErrors ? 502 : 500)
  })

  test('the app’s own error handler is out of reach of the abort, so it can report', async () => {
    const shutdown = new AbortController()
    const onOwnError = () => sleep(1).then(() => 'reported')
    const handler = () => shutdown.abort() ?? Promise.reject(new Error('rollback failed'))
    const { url } = await start(handler, { signal: shutdown.signal, onOwnError })
    expect(await read(browser(url))).toBe('reported')
  })

  test('a real failure that comes with a disconnect still reaches the app', async () => {
    const [started, onOwnError] = [vi.fn(), vi.fn(() => 'heard')]
    const work = () => sleep(99_000).finally(() => Promise.reject(new Error('rollback failed')))
    const hangUp = call((await start(() => started() ?? scope(work), { onOwnError })).url)
    await until(() => started.mock.calls.length)
    hangUp()
    await until(() => onOwnError.mock.calls.length)
    expect(onOwnError.mock.calls[0][0].errors).toMatchObject([{ name: 'AbortError' }, { message: 'rollback failed' }])
  })

  test('a failure in the middle of a stream does not look like its end', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { url } = await start(async function* () {
      yield 'half'
      await withTimeout(never, { timeout: 50 })
    })
    expect(await rejection(read(browser(url)))).toBeInstanceOf(TypeError)
  })

  test('belay.fetch is the given client, or else the installed one', async () => {
    const answering = (text) => async () => new Response(text)
    onTestFinished(install({ fetch: answering('installed') }))
    const ask = async (options) => read(browser((await start(({ fetch }) => read(fetch(NOWHERE)), options)).url))
    expect([await ask({ fetch: answering('given') }), await ask({})]).toEqual(['given', 'installed'])
  })

  test('a bad option is refused by name', async () => {
    // Fastify loads a plugin asynchronously.
    await expect(async () => start(never, { timeout: '5s' })).rejects.toThrow('belay.timeout')
    await expect(async () => start(never, { errors: { log() {} } })).rejects.toThrow('no option log')
  })
}
