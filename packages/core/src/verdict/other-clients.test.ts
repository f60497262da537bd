import { hang, rejection, reset, serve, status, until } from '@belay/testkit'
import axios from 'axios'
import got from 'got'
import ky from 'ky'
import OpenAI from 'openai'
import { describe, expect, test } from 'vitest'
import { batch, describeError, scope, TimeoutError, withRetry } from '../index.ts'
import { gatewayStatus } from '../server/gateway-status.ts'
import { comesFrom } from '../server/own-abort.ts'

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
    expect(comesFrom(await aborted, [controller.signal.reason])).toBe(true)
  })
})

describe.each(Object.entries(clients))('%s, with no answer', (_, get) => {
  test('is a failure of the network', async () => {
    const error = await rejection(get((await serve(reset)).url))
    expect([describeError(error).code, gatewayStatus(error)]).toEqual(['NETWORK', { status: 502 }])
  })

  test('has its report of our abort taken for that abort, even once the task has wrapped it', async () => {
    const { url } = await serve(hang)
    const task = ({ signal }) => get(url, signal).catch((cause) => Promise.reject(new Error('failed', { cause })))
    expect(await rejection(scope(task, { timeout: 60 }))).toBeInstanceOf(TimeoutError)
  })
})

const errorWith = (fields) => Object.assign(new Error('failed'), fields)

test.each(['CERT_HAS_EXPIRED', 'DEPTH_ZERO_SELF_SIGNED_CERT', 'ERR_FR_TOO_MANY_REDIRECTS'])('%s lasts', (code) => {
  expect(describeError(errorWith({ code }))).toMatchObject({ code: 'NETWORK', retryable: false })
})

test.each([
  ['a record of received headers', { statusCode: 401, headers: { date: new Date().toUTCString() } }, { status: 502 }],
  ['a response with only a status', { response: { status: 401 } }, { status: 502 }],
  ['a $response', { $response: { statusCode: 401, headers: {} } }, { status: 502 }],
  ['headers to send', { status: 401, headers: { 'www-authenticate': 'Bearer' } }, undefined],
  ['the id of the app’s own request', { status: 401, requestId: 'r1' }, undefined],
])('a 401 with %s is told to be an upstream’s or the app’s', (_, fields, answer) => {
  expect(gatewayStatus(errorWith(fields))).toEqual(answer)
})

test('a status and a Retry-After are found beside a body, and in any letter case', async () => {
  const error = errorWith({ status: 429, response: { status: 'error', headers: { 'Retry-After': '2' } } })
  const onRetry = ({ delay }) => Promise.reject(delay)
  expect(await rejection(withRetry(() => Promise.reject(error), { delay: 0, onRetry }))).toBeGreaterThanOrEqual(2000)
})
