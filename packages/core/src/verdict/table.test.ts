// The verdict table, with a real failure behind each row.
import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import { cutOff, hang, listen, ok, refusing, rejection, reset, serve, stall, status } from '@belay/testkit'
import {
  certificate,
  serveDamagedRecords,
  serveInternalErrorAlert,
  serveRefusedStreams,
  serveTls,
} from '@belay/testkit/tls'
import * as undici from 'undici'
import { describe, expect, test } from 'vitest'
import { attemptsOf, createFetch, describeError, fetchJson } from '../index.ts'

const authority = await certificate('Authority', { pathLength: 0 })
const trusted = await certificate('server', { issuer: authority })
const trusting = () => ({
  fetch: undici.fetch,
  dispatcher: new undici.Agent({ connect: { ca: authority.cert }, allowH2: true }),
})

const answering = (answer, init?) => async () => ({ url: (await serve(answer)).url, ...init })
const overTls = (start) => async () => ({ url: (await start()).url, ...trusting() })
const certified = (options) => overTls(async () => serveTls(await certificate('server', await options())))
const redirectingTo = (target) => async () => answering(status(303, { location: await target() }))()

const throughProxy = (code) => async () => {
  const proxy = createServer().on('connect', (_, socket) => socket.end(`HTTP/1.1 ${code} No\r\n\r\n`))
  const dispatcher = new undici.ProxyAgent((await listen(proxy)).url)
  return { url: (await serveTls(trusted)).url, fetch: undici.fetch, dispatcher }
}

/** What each layer makes of the failure that `setUp` arranges. */
async function observe(setUp) {
  const { url, fetch, options, ...init } = await setUp()
  async function fail(more, method) {
    const client = createFetch({ fetch, retry: { delay: 0 }, ...options, ...more })
    return rejection(fetchJson(url, { ...init, method, fetch: client }))
  }
  const events = []
  const [retried, once, posted] = [await fail({}), await fail({ retry: false }), await fail({}, 'POST')]
  await fail({ retry: false, circuitBreaker: { minimumCalls: 1 }, onEvent: (event) => events.push(event.type) })
  // A verdict does not change because the call was retried.
  expect(describeError(retried)).toMatchObject({
    code: describeError(once).code,
    retryable: describeError(once).retryable,
  })
  return {
    isRetried: attemptsOf(retried).length === 3,
    retryable: describeError(retried).retryable,
    opensCircuit: events.includes('circuit'),
    postIsSafe: describeError(posted).retryable,
  }
}

test.each([
  ['a refused connection', async () => ({ url: await refusing() })],
  ['a refused HTTP/2 stream', overTls(() => serveRefusedStreams(trusted))],
])('%s is the origin’s fault, and nothing was done', async (_, setUp) => {
  expect(await observe(setUp)).toEqual({ isRetried: true, retryable: true, opensCircuit: true, postIsSafe: true })
})

test.each([
  ['a reset', answering(reset)],
  ['an attempt timeout', answering(hang, { options: { attemptTimeout: 50 } })],
  ['a body that is cut off', answering(cutOff)],
  ['a body that stalls', answering(stall, { options: { idleTimeout: 50 } })],
  ['a damaged TLS record', overTls(() => serveDamagedRecords(trusted))],
  ['a TLS internal-error alert', overTls(serveInternalErrorAlert)],
  ['a refused connection after a redirect', redirectingTo(refusing)],
  [
    'a refused stream after a redirect',
    async () => ({ url: `${(await serveRefusedStreams(trusted)).url}/moved`, ...trusting() }),
  ],
  ['a proxy that cannot reach the origin', throughProxy(502)],
  ...[500, 503, 520, 522, 524, 529].map((code) => [`a ${code}`, answering(status(code))]),
])('%s is the origin’s fault, and the server may have acted', async (_, setUp) => {
  expect(await observe(setUp)).toEqual({ isRetried: true, retryable: true, opensCircuit: true, postIsSafe: false })
})

test.each([
  ['a 429', answering(status(429)), true],
  ['a 429 after a redirect', redirectingTo(async () => (await serve(status(429))).url), false],
  ['a 408', answering(status(408)), false],
])('%s is nobody’s fault', async (_, setUp, postIsSafe) => {
  expect(await observe(setUp)).toEqual({ isRetried: true, retryable: true, opensCircuit: false, postIsSafe })
})

test.each([
  ['a self-signed certificate', certified(() => ({}))],
  ['an expired certificate', certified(() => ({ issuer: authority, expired: true }))],
  ['a certificate for another address', certified(() => ({ issuer: authority, address: '127.0.0.9' }))],
  [
    'a chain that is too long',
    certified(async () => ({ issuer: await certificate('Middle', { issuer: authority, pathLength: 0 }) })),
  ],
  ['a redirect loop', answering(status(302, { location: '/' }))],
  ['a bad Location', answering(status(302, { location: 'http://[' }))],
  ['a failed integrity', answering(ok, { integrity: 'sha256-AAAA' })],
  ['headers that are too large', answering(status(200, { 'x-big': 'x'.repeat(20_000) }))],
  ['a body that is not in its encoding', answering(status(200, { 'content-encoding': 'gzip' }))],
  ['a 407', answering(status(407))],
  ['a proxy’s 403', throughProxy(403)],
  ['a proxy’s 407', throughProxy(407)],
  [
    'a closed dispatcher',
    async () => {
      const init = trusting()
      await init.dispatcher.close()
      return answering(ok, init)()
    },
  ],
])('%s is the set-up’s fault', async (_, setUp) => {
  expect(await observe(setUp)).toEqual({ isRetried: false, retryable: false, opensCircuit: false, postIsSafe: false })
})

test('a redirect to the same server, which then refuses, is no proof', async () => {
  const server = createServer((_, res) => {
    server.close()
    res.writeHead(303, { location: '/done', connection: 'close' }).end()
  })
  const error = await rejection(createFetch()((await listen(server)).url, { method: 'POST' }))
  expect([error.cause.code, describeError(error).retryable]).toEqual(['ECONNREFUSED', false])
})

describe.each(['PUT', 'POST'])('the caller’s own upload, in a %s', (method) => {
  const lostConnection = Object.assign(new Error('upstream'), { code: 'ECONNRESET' })
  const failing = () => new ReadableStream({ pull: (out) => out.error(lostConnection) })
  test.each([
    ['a missing file', (url) => [url, { method, duplex: 'half', body: createReadStream('no-such-file') }]],
    ['a stream that fails as a network would', (url) => [url, { method, duplex: 'half', body: failing() }]],
    ['a Request’s stream', (url) => [new Request(url, { method, duplex: 'half', body: failing() })]],
    [
      'a generator that throws',
      (url) => {
        async function* body() {
          yield Buffer.from('some')
          throw new Error('no more')
        }
        return [url, { method, duplex: 'half', body: body() }]
      },
    ],
  ])('%s is not the network’s fault', async (_, call) => {
    const { url } = await serve(ok)
    const client = createFetch({ circuitBreaker: { minimumCalls: 1 } })
    const error = await rejection(client(...call(url)))
    expect(describeError(error)).toMatchObject({ code: expect.not.stringMatching('NETWORK'), retryable: false })
    expect([attemptsOf(error).length, (await client(url)).status]).toEqual([1, 200])
  })
})
