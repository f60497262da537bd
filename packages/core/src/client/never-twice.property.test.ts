import { NOWHERE, networkError, never, track } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import * as belay from '../index.ts'

const { attemptsOf, batch, compose, createFetch, describeError, fetchJson, install, withRetry } = belay

const refusedAt = (port) =>
  new TypeError('fetch failed', {
    cause: Object.assign(new Error('refused'), { code: 'ECONNREFUSED', address: '127.0.0.1', port }),
  })
const answer = (status, more?) => () => Object.defineProperties(new Response('{}', { status }), more ?? {})
const fail = (makeError) => () => Promise.reject(makeError())
const cut = () => new Response(new ReadableStream({ pull: (out) => out.error(new TypeError('terminated')) }))

/** What a server can do with a request, and whether it may then have acted. */
const outcomes = {
  refused: [fail(() => refusedAt(1)), false],
  throttled: [answer(429), false],
  'refused after a redirect': [fail(() => refusedAt(2)), true],
  'throttled after a redirect': [answer(429, { redirected: { value: true } }), true],
  reset: [fail(networkError), true],
  hang: [never, true],
  cut: [cut, true],
  certificate: [fail(() => networkError('CERT_HAS_EXPIRED')), true],
  ...Object.fromEntries([200, 400, 408, 503].map((status) => [status, [answer(status), true]])),
}

const layers = {
  retry: () => belay.retry({ delay: 1 }),
  hedge: () => belay.hedge({ delay: 5 }),
  timeout: () => belay.timeout(40),
  attemptTimeout: () => belay.attemptTimeout(20),
  throwOnError: () => belay.throwOnError(),
  circuitBreaker: () => belay.circuitBreaker({ minimumCalls: 2, cooldown: 5 }),
  concurrency: () => belay.concurrency(1),
  dedupe: () => belay.dedupe(),
  client: () => (fetch) => createFetch({ fetch }),
  'client with use': () => (fetch) =>
    createFetch({ fetch, use: [(next) => (input, init) => next(input, { ...init })] }),
  'client with a quota': () => (fetch) => createFetch({ fetch, rateLimit: true }),
  'client with a rate': () => (fetch) => createFetch({ fetch, rateLimit: { limit: 5, interval: 10 } }),
  'client that waits': () => (fetch) => {
    let hasAnswered = false
    const client = createFetch({
      fetch: (...call) => (hasAnswered ? fetch(...call) : new Response()),
      retry: { maxOutage: 3000 },
    })
    // Nothing waits for an origin that has never answered.
    const ready = client(NOWHERE).then(() => {
      hasAnswered = true
    })
    return (...call) => ready.then(() => client(...call))
  },
  wrapper: () => (next) => async (input, init) => next(input, { ...init }),
}

const tasks = {
  withRetry: (run) => () => withRetry(run, { delay: 1, attempts: 5, attemptTimeout: 70 }),
  batch: (run) => async () => {
    const { failed } = await batch([0], run, { retry: { delay: 1 } })
    if (failed[0]) throw failed[0].cause
  },
  'a loop by hand': (run) => () =>
    run().catch((error) => (describeError(error).retryable ? run() : Promise.reject(error))),
}

const oneOf = (table) => fc.constantFrom(...Object.keys(table))
const scripts = fc.array(oneOf(outcomes), { minLength: 1, maxLength: 5 })
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) }

function network(script) {
  const sent = []
  const fetch = async () => {
    const [give, mayHaveActed] = outcomes[script[sent.length % script.length]]
    sent.push(mayHaveActed)
    return give()
  }
  return { sent, fetch }
}

async function settle(promise) {
  const state = track(promise)
  for (let turns = 0; !state.settled && turns < 5000; turns++) await vi.advanceTimersToNextTimerAsync()
  expect(state.settled).toBe(true)
  return state
}

test('a write that the server may have acted on is never sent again, by any layer', async () => {
  vi.useFakeTimers()
  const writes = fc.record({
    method: fc.constantFrom('POST', 'PATCH', 'post'),
    key: fc.constantFrom(null, '', 'undefined'),
  })
  const check = async (script, stack, around, { method, key }, isInstalled) => {
    const { sent, fetch } = network(script)
    vi.stubGlobal('fetch', fetch)
    const undo = isInstalled ? install() : () => {}
    const client = compose(belay.timeout(90_000), ...stack.map((name) => layers[name]()))(globalThis.fetch)
    const call = () =>
      fetchJson(NOWHERE, { method, fetch: client, headers: key === null ? {} : { 'idempotency-key': key } })
    await settle(around.reduce((run, name) => tasks[name](run), call)()).finally(undo)
    expect(sent.slice(0, -1)).not.toContain(true)
  }
  const stacks = fc.array(oneOf(layers), { maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(scripts, stacks, fc.array(oneOf(tasks), { maxLength: 2 }), writes, fc.boolean(), check),
    settings,
  )
})

test('retryable agrees with what the retry loop does', async () => {
  vi.useFakeTimers()
  const check = async (name, method, stack) => {
    const call = (retry) => {
      const fetch = compose(...stack.map((layer) => layers[layer]()))(network([name]).fetch)
      return fetchJson(NOWHERE, { method, fetch: createFetch({ fetch, retry }) })
    }
    const { error } = await settle(call(false))
    if (!error) return
    const task = vi.fn(() => call(false))
    await settle(withRetry(task, { attempts: 2 }))
    expect(task.mock.calls.length > 1).toBe(describeError(error).retryable)
    if (method !== 'POST')
      expect(attemptsOf((await settle(call(true))).error).length > 1).toBe(describeError(error).retryable)
  }
  const stacks = fc.subarray(['timeout', 'attemptTimeout', 'throwOnError', 'concurrency', 'wrapper', 'dedupe'])
  await fc.assert(fc.asyncProperty(oneOf(outcomes), fc.constantFrom('GET', 'PUT', 'POST'), stacks, check), settings)
})
