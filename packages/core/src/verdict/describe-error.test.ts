import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { NOWHERE, networkError, never, rejection, serve, stalled, status, stubFetch } from '@belay/testkit'
import { expect, test } from 'vitest'
import {
  CircuitOpenError,
  createFetch,
  DisconnectError,
  describeError,
  findCause,
  HttpError,
  OverloadError,
  PermanentError,
  RetryError,
  TimeoutError,
} from '../index.ts'

const httpError = (code) => new HttpError('failed', { response: new Response(null, { status: code }) })

test.each([
  [new TimeoutError('late', { phase: 'total', timeout: 1 }), 'TIMEOUT', true],
  [new DOMException('late', 'TimeoutError'), 'TIMEOUT', true],
  [AbortSignal.abort().reason, 'ABORTED', false],
  [new DisconnectError(), 'ABORTED', false],
  [networkError(), 'NETWORK', true],
  [networkError('CERT_HAS_EXPIRED'), 'NETWORK', false],
  [httpError(503), 'HTTP_503', true],
  [httpError(422), 'HTTP_422', false],
  [new CircuitOpenError(), 'CIRCUIT_OPEN', true],
  [new OverloadError(), 'OVERLOADED', true],
  [new PermanentError('bad', { code: 'INVALID' }), 'INVALID', false],
  [new Error('wrapped', { cause: new PermanentError() }), 'UNKNOWN', false],
  [new RetryError('gave up', { errors: [httpError(502)], attempts: [], reason: 'exhausted' }), 'HTTP_502', true],
  [new TypeError('x is not a function'), 'UNKNOWN', false],
  [new Error('plain'), 'UNKNOWN', true],
  ['text', 'UNKNOWN', true],
  [undefined, 'UNKNOWN', true],
  [Object.create(null), 'UNKNOWN', false],
])('describeError, case %#', (error, code, retryable) => {
  expect(describeError(error)).toEqual({ code, retryable, message: expect.any(String) })
})

test('a POST that may have arrived is not retryable, however it failed', async () => {
  for (const step of [503, never, stalled]) {
    const client = createFetch({ fetch: stubFetch(step), throwOnError: true, timeout: 20 })
    const failure = (init) => rejection(client(NOWHERE, { ...init, belay: { retry: false } }).then((got) => got.text()))
    expect(describeError(await failure({ method: 'POST' })).retryable).toBe(false)
    expect(describeError(await failure({ method: 'POST', headers: { 'idempotency-key': 'k' } })).retryable).toBe(true)
  }
})

test('no secret is in an error, even as a logger prints it', async () => {
  const { url } = await serve(status(503, { 'set-cookie': 'secret=1' }))
  const client = createFetch({ throwOnError: true, retry: { delay: 0 } })
  const error = await rejection(client(`${url}/a?key=secret#secret`, { headers: { authorization: 'secret' } }))
  expect(error.message).toBe(`GET ${url}/a answered 503`)
  expect(inspect(error, { depth: 9 })).not.toContain('secret')
  const refused = await rejection(client('http://me:secret@127.0.0.1/a?key=secret'))
  expect(describeError(refused).message).toMatch(/: http:\/\/127.0.0.1\/a$/)
})

test('findCause takes a class or a predicate, and survives cycles', () => {
  const wanted = new PermanentError('deep', { code: 'X' })
  const top = new Error('top')
  top.cause = new AggregateError([top, new Error('wrapper', { cause: wanted })])
  expect(findCause(top, PermanentError)).toBe(wanted)
  expect(findCause(top, Error)).toBe(top)
  expect(findCause(top, (error) => error.code === 'X')).toBe(wanted)
  expect(findCause(top, TimeoutError)).toBeUndefined()
  expect(describeError(top).code).toBe('UNKNOWN')
})

test('instanceof holds across builds, and stays exact for subclasses', () => {
  const other = createRequire(import.meta.url)('@belay/core')
  class Mine extends PermanentError {}
  expect(other.PermanentError).not.toBe(PermanentError)
  expect([new Mine(), new other.PermanentError()].map((error) => error instanceof other.PermanentError)).toEqual([
    true,
    true,
  ])
  expect([new Mine(), new PermanentError(), null].map((error) => error instanceof Mine)).toEqual([true, false, false])
  expect(new PermanentError() instanceof TimeoutError).toBe(false)
})
