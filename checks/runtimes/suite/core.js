// One suite for the built core. A case returns a string if it cannot run on this runtime, saying why.
import {
  attemptsOf,
  batch,
  createFetch,
  currentSignal,
  describeError,
  fetchJson,
  install,
  RetryError,
  sleep,
  withSignal,
  withTimeout,
} from '@belay/core'
import { apiCases } from './api.js'
import { pause, rejection, runCases, same, scripted, until } from './kit.js'
import { verdictCases } from './verdicts.js'

const client = (options) => createFetch({ retry: { delay: 1 }, ...options })
const text = async (pending) => (await pending).text()

const cases = {
  ...apiCases,
  async 'a reset and a 503 are retried'({ script }) {
    const response = await client()(script('reset', 503, 'ok').url)
    same([await response.text(), attemptsOf(response).length], ['ok', 3])
  },
  async 'a refused connection is a TypeError that tells the whole story'({ refusing }) {
    const error = await rejection(client()(refusing))
    same(
      [error instanceof TypeError, error.cause instanceof RetryError, describeError(error).code],
      [true, true, 'NETWORK'],
    )
  },
  async 'a mistake is not retried'({ script }) {
    for (const call of [
      ['http://'],
      [script('ok').url, { body: 'on a GET' }],
      [script('ok').url, { headers: { 'a b': 'c' } }],
    ]) {
      same(attemptsOf(await rejection(client()(...call))).length > 1, false)
    }
  },
  async 'a redirect loop is not retried'({ script, isBrowser }) {
    if (isBrowser) return 'a browser does not say why a fetch failed'
    same(attemptsOf(await rejection(client()(script('loop').url))).length, 1)
  },
  async 'a POST is sent once'({ script }) {
    const { url, hits } = script('reset')
    const error = await rejection(client()(url, { method: 'POST', body: 'charge' }))
    same([(await hits()).length, describeError(error).retryable], [1, false])
  },
  async 'a Request’s body is sent again'({ script }) {
    const { url, hits } = script(503, 'ok')
    await text(client()(new Request(url, { method: 'PUT', body: 'doc' })))
    same(
      (await hits()).map((hit) => hit.body),
      ['doc', 'doc'],
    )
  },
  async 'a stream is sent again'({ script, isBrowser }) {
    if (isBrowser) return 'a browser streams uploads only over HTTP/2'
    const { url, hits } = script(503, 'ok')
    await text(client()(url, { method: 'PUT', body: new Blob(['doc']).stream(), duplex: 'half' }))
    same(
      (await hits()).map((hit) => hit.body),
      ['doc', 'doc'],
    )
  },
  async 'each timeout closes its socket'({ script }) {
    for (const [option, answer, phase] of [
      ['timeout', 'stall', 'total'],
      ['attemptTimeout', 'hang', 'attempt'],
      ['idleTimeout', 'stall', 'idle'],
    ]) {
      const { url, closed } = script(answer)
      same((await rejection(text(client({ [option]: 500, retry: false })(url)))).phase, phase)
      await closed()
    }
  },
  async 'an abort rejects with its very reason, in flight and in the body'({ script }) {
    for (const answer of ['hang', 'stall']) {
      const [{ url, hits, closed }, controller] = [script(answer), new AbortController()]
      const failure = rejection(
        client()(url, { signal: controller.signal }).then(({ body }) => body.pipeTo(new WritableStream())),
      )
      await until(async () => (await hits()).length)
      await pause(50)
      controller.abort(new Error('left'))
      same((await failure) === controller.signal.reason, true)
      await closed()
    }
  },
  async 'the response is the real one'({ script }) {
    const { url } = script('loop', 'ok')
    const response = await client({ timeout: 9000 })(url)
    const [viaStream, viaRuntime, viaBlob] = [response.clone(), response.clone(), response.clone()]
    same([response instanceof Response, response.redirected, response.url, response.bodyUsed], [true, true, url, false])
    const bodies = [
      response.text(),
      new Response(viaStream.body).text(),
      Response.prototype.text.call(viaRuntime),
      text(viaBlob.blob()),
    ]
    same([await Promise.all(bodies), response.bodyUsed], [['ok', 'ok', 'ok', 'ok'], true])
    same((await rejection(response.text())).name, 'TypeError')
  },
  async 'a timeout with clones unread leaves no rejection unhandled'({ script }) {
    const { url, closed } = script('stall')
    const response = await client({ timeout: 500 })(url)
    const copy = response.clone().clone()
    await closed()
    same((await rejection(copy.text())).phase, 'total')
  },
  async 'a discarded response is closed'({ script }) {
    const { url, closed } = script('endless', 'ok')
    same(await text(client()(url)), 'ok')
    await closed()
  },
  async 'fetchJson retries a body that is cut off'({ script }) {
    same(await fetchJson(script('cutOff', 'json').url, { fetch: client() }), { a: 1 })
  },
  async 'install wraps the global fetch, and layers do not multiply'({ script }) {
    const { url, hits } = script(503)
    const original = fetch
    const undo = install({ retry: { delay: 1 } })
    const keepsMethods = typeof fetch.preconnect === typeof original.preconnect
    await text(fetch(url))
      .then(() => text(client()(url)))
      .finally(undo)
    same([(await hits()).length, fetch === original, keepsMethods], [6, true, true])
  },
  async 'hedging, the limits and the breaker work together'({ script }) {
    const limited = client({
      hedge: { delay: 300 },
      concurrency: 2,
      rateLimit: { limit: 2, interval: 20 },
      circuitBreaker: { minimumCalls: 3 },
    })
    // Chromium's cache would hold the copy back until the first has answered.
    same(await text(limited(script('hang', 'ok').url, { cache: 'no-store' })), 'ok')
    same((await rejection(limited(script(503).url))).name, 'CircuitOpenError')
  },
  async 'a batch stops at its timeout, with signals passed by hand'() {
    const { results } = await batch([1, 9000, 1], (ms, { signal }) => sleep(ms, { signal }), {
      concurrency: 1,
      timeout: 500,
    })
    same(
      results.map((result) => result.ok || result.error.code),
      [true, 'TIMEOUT', 'NOT_STARTED'],
    )
  },
  async 'the ambient signal reaches a fetch'({ script, isBrowser }) {
    if (isBrowser) {
      same(withSignal(AbortSignal.abort(), currentSignal), undefined)
      return 'a browser has no AsyncLocalStorage'
    }
    const { url, closed } = script('hang')
    await rejection(withTimeout(() => pause(1).then(() => client()(url)), { timeout: 500 }))
    await closed()
  },
}

function runtimeName() {
  if ('document' in globalThis) return 'browser'
  return /^(node|bun|deno)/i.exec(globalThis.navigator?.userAgent ?? 'node')?.[0].toLowerCase() ?? 'workerd'
}

export const runCore = ({ upstream, refusing, troubles }) =>
  runCases(
    { ...cases, ...verdictCases },
    {
      upstream,
      refusing,
      troubles,
      runtime: runtimeName(),
      isBrowser: 'document' in globalThis,
      script: (...answers) => scripted(upstream, ...answers),
    },
  )
