import { cutOff, NOWHERE, ok, rejection, serve, stubFetch } from '@belay/testkit'
import { expect, test } from 'vitest'
import { createFetch, describeError, fetchJson } from '../index.ts'

test('prefetch reads the body inside the attempt, so a cut is retried', async () => {
  const server = await serve(cutOff, ok)
  const response = await createFetch({ retry: { delay: 0 } })(server.url, { belay: { prefetch: 1024 } })
  expect(response.bodyUsed).toBe(false)
  expect(await response.text()).toBe('ok')
})

test('a POST that fails behind a middleware is not safe to send again', async () => {
  const fetch = createFetch({ fetch: stubFetch(503), use: [(next) => (input, init) => next(input, init)] })
  const error = await rejection(fetchJson(NOWHERE, { fetch, json: {} }))
  expect(describeError(error)).toMatchObject({ code: 'HTTP_503', retryable: false })
})
