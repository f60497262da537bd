import { networkError, rejection, serve, status, stubFetch } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { createFetch, retry } from '../index.ts'

const coded = (error, more) => Object.assign(error, more)
const failed = (cause) => new TypeError('fetch failed', { cause })

async function attempts(error, wrap = (fetch) => createFetch({ fetch, retry: { delay: 0 } })) {
  const fetch = stubFetch(error)
  await rejection(wrap(fetch)('http://127.0.0.1:8080/'))
  return fetch.calls.length
}
const alone = retry({ delay: 0 })

test.each([
  ['Node', networkError('UND_ERR_SOCKET')],
  [
    'Node, for a host with an unlucky name',
    failed(coded(new Error('getaddrinfo cert.invalid'), { code: 'ENOTFOUND' })),
  ],
  ['Node, for a body shorter than its length', networkError('UND_ERR_RES_CONTENT_LENGTH_MISMATCH')],
  ['Bun', coded(new Error('The socket connection was closed unexpectedly'), { code: 'ECONNRESET' })],
  ['Deno', failed(new Error('error sending request for url (http://a.example/redirect): connection reset'))],
  ['workerd', coded(new Error('Network connection lost.'), { retryable: true })],
  ['Chromium', new TypeError('Failed to fetch')],
  ['Firefox', new TypeError('NetworkError when attempting to fetch resource.')],
  ['Safari, with an error tracker', new TypeError('Load failed (certs.example.com)')],
])('a network failure is retried: %s', async (_, error) => {
  expect([await attempts(error), await attempts(error, alone)]).toEqual([3, 3])
})

test('a bare TypeError from a client’s own fetch is a network failure, whatever it says', async () => {
  expect(await attempts(new TypeError('La requête a échoué'))).toBe(3)
})

test.each([
  ['a certificate', networkError('DEPTH_ZERO_SELF_SIGNED_CERT')],
  ['a chain', networkError('UNABLE_TO_VERIFY_LEAF_SIGNATURE')],
  ['a certificate on Deno', failed(new Error('invalid peer certificate: UnknownIssuer'))],
  [
    'a redirect loop on Bun',
    coded(new TypeError('The response redirected too many times'), { code: 'TooManyRedirects' }),
  ],
  ['a redirect loop on workerd', new TypeError('Too many redirects.http://a.example/, http://a.example/')],
  ['a bug', new TypeError('client.send is not a function')],
  ['any other error', new Error('no')],
])('a mistake is not: %s', async (_, error) => {
  expect([await attempts(error), await attempts(error, alone)]).toEqual([1, 1])
})

test.each([
  ['an invalid URL', () => ['no such url']],
  ['an unknown scheme', () => ['gopher://127.0.0.1/']],
  ['credentials in the URL', (url) => [url.replace('//', '//user:password@')]],
  ['a GET with a body', (url) => [url, { body: 'x' }]],
  ['a bad header name', (url) => [url, { headers: { 'a b': 'c' } }]],
  ['a control byte in a header', (url) => [url, { headers: { a: 'b\u0001' } }]],
  ['a wrong content-length', (url) => [url, { method: 'PUT', body: 'x', headers: { 'content-length': '5' } }]],
  ['a stream with no duplex', (url) => [url, { method: 'PUT', body: new Blob(['x']).stream() }]],
  ['a redirect loop', (url) => [url]],
])('the real fetch is not retried for %s', async (_, call) => {
  const { url } = await serve(status(302, { location: '/' }))
  const onRetry = vi.fn()
  expect(await rejection(createFetch({ retry: { onRetry } })(...call(url)))).toBeInstanceOf(TypeError)
  expect(onRetry).not.toHaveBeenCalled()
})
