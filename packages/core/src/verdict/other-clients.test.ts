import { hang, rejection, reset, serve, status, until } from '@belay/testkit'
import axios from 'axios'
import got from 'got'
import ky from 'ky'
import OpenAI from 'openai'
import { describe, expect, test } from 'vitest'
import { batch, describeError, scope, TimeoutError, withRetry } from '../index.ts'
import { gatewayStatus, isAbort } from '../server/gateway-status.ts'

const clients = {
  axios: (url, signal?) => axios.get(url, { signal, proxy: false }),
  ky: (url, signal?) => ky(url, { signal, retry: 0 }),
  got: (url, signal?) => got(url, { signal, retry: { limit: 0 } }),
  OpenAI: (baseURL, signal?) => new OpenAI({ baseURL, apiKey: 'test', maxRetries: 0 }).models.list({ signal }),
}

describe.each(Object.entries(clients))('a task that uses %s', (_, get) => {
  test.each([
    ['a 401', status(401), 1, 'HTTP_401'],
    ['a 503', status(503), 3, 'HTTP_503'],
    ['a 503 that says not to retry', status(503, { 'x-should-retry': 'false' }), 1, 'HTTP_503'],
    ['a reset', reset, 3, expect.any(String)],
  ])('meets %s', async (_, answer, requests, code) => {
    const { url, hits } = await serve(answer)
    const error = await rejection(withRetry(() => get(url), { delay: 0 }))
    expect([hits.length, describeError(error)]).toMatchObject([requests, { code, retryable: requests > 1 }])
  })

  test('waits for a Retry-After', async () => {
    const { url } = await serve(status(429, { 'retry-after': '2' }))
    const onRetry = ({ delay }) => Promise.reject(delay)
    expect(await rejection(withRetry(() => get(url), { delay: 0, onRetry }))).toBeGreaterThanOrEqual(2000)
  })

  test('has its report of our abort taken for that abort', async () => {
    const { url } = await serve(hang)
    expect(await rejection(scope(({ signal }) => get(url, signal), { timeout: 60 }))).toBeInstanceOf(TimeoutError)
    const { failed } = await batch([url], (item, { signal }) => get(item, signal), { timeout: 60 })
    expect(failed[0].error.code).toBe('TIMEOUT')
  })

  test('gives a server a 502 for an upstream’s status, and nothing to log for an abort', async () => {
    const { url, hits } = await serve(status(401), hang)
    expect(gatewayStatus(await rejection(get(url)))).toEqual({ status: 502 })
    const controller = new AbortController()
    const aborted = rejection(get(url, controller.signal))
    await until(() => hits.length === 2)
    controller.abort()
    expect(isAbort(await aborted)).toBe(true)
  })
})
