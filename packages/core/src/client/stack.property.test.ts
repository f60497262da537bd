import { listenersOn, NOWHERE, networkError, never, range, track } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import {
  attemptTimeout,
  circuitBreaker,
  compose,
  concurrency,
  createFetch,
  dedupe,
  hedge,
  idleTimeout,
  linkSignal,
  propagateDeadline,
  rateLimit,
  retry,
  throwOnError,
  timeout,
} from '../index.ts'

const ms = fc.integer({ min: 0, max: 120 })
const small = fc.integer({ min: 1, max: 3 })
const layer = (name, ...args) => fc.tuple(fc.constant(name), ...args)
const clientOptions = {
  timeout: ms,
  concurrency: fc.oneof(small, fc.constant(true)),
  rateLimit: fc.constant(true),
  circuitBreaker: fc.record({ minimumCalls: small }),
}
const layers = fc.oneof(
  layer('timeout', ms),
  layer('attemptTimeout', ms),
  layer('idleTimeout', ms),
  layer('retry', fc.record({ attempts: small, delay: ms })),
  layer('hedge', fc.record({ attempts: small, delay: ms })),
  layer('circuitBreaker', fc.record({ minimumCalls: small, cooldown: ms })),
  layer('concurrency', fc.record({ limit: small, queue: small })),
  layer('rateLimit', fc.record({ limit: small, interval: ms })),
  layer('concurrency', fc.constant(true)),
  layer('rateLimit', fc.constant(true)),
  layer('sharedLimit', small),
  layer('createFetch', fc.record(clientOptions, { requiredKeys: [] })),
  ...['dedupe', 'throwOnError', 'linkSignal', 'propagateDeadline', 'passOn'].map((name) => layer(name)),
)
const answers = fc.record({
  after: ms,
  kind: fc.constantFrom(200, 404, 429, 503, 'reset', 'hang', 'stall', 'cut'),
  heeds: fc.boolean(),
})

/** A network on the fake clock, which knows which of its requests and bodies are still open. */
function fakeNetwork(script) {
  const network = { sent: 0, open: new Set(), fetch }
  function fetch(_, { signal }) {
    const { after: ms, kind, heeds } = script[network.sent++ % script.length]
    const id = network.sent
    const close = () => void network.open.delete(id)
    const pull = (out) => {
      if (kind === 'stall') return never()
      close()
      return kind === 'cut' ? out.error(new TypeError('terminated')) : out.close()
    }
    network.open.add(id)
    return new Promise((resolve, reject) => {
      const fail = (error) => reject(close() ?? error)
      const answer = () =>
        kind === 'reset'
          ? fail(networkError())
          : resolve(
              new Response(new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 }), {
                status: Number(kind) || 200,
              }),
            )
      if (kind !== 'hang') setTimeout(answer, ms)
      if (heeds || kind === 'hang') signal.addEventListener('abort', () => fail(signal.reason))
    })
  }
  return network
}

const stacks = fc.array(layers, { maxLength: 6 })
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) }

/** The library's own limiter leaves timers, which would hide Belay's. */
function limiterOf(points) {
  let window = { endsAt: 0, used: 0 }
  async function consume() {
    if (Date.now() >= window.endsAt) window = { endsAt: Date.now() + 100, used: 0 }
    const result = { remainingPoints: Math.max(0, points - ++window.used), msBeforeNext: window.endsAt - Date.now() }
    return window.used > points ? Promise.reject(result) : result
  }
  return { consume }
}

function clientOf(stack, parent, fetch) {
  const make = {
    ...{
      timeout,
      attemptTimeout,
      idleTimeout,
      retry,
      hedge,
      circuitBreaker,
      concurrency,
      rateLimit,
      throwOnError,
      dedupe,
    },
    sharedLimit: (points) => rateLimit({ limiter: limiterOf(points) }),
    createFetch: (options) => (fetch) => createFetch({ fetch, ...options }),
    linkSignal: () => linkSignal(parent.signal),
    propagateDeadline: () => propagateDeadline([NOWHERE]),
    passOn: () => (next) => async (input, init) => next(input, { ...init }),
  }
  return compose(linkSignal(parent.signal), ...stack.map(([name, options]) => make[name](options)))(fetch)
}

test('any stack settles each call, sends nothing after an abort, and leaves nothing behind', async () => {
  vi.useFakeTimers()
  const check = async (stack, script, calls, abortAt) => {
    const [caller, parent] = [new AbortController(), new AbortController()]
    const network = fakeNetwork(script)
    const client = clientOf(stack, parent, network.fetch)
    const read = (response) => response.text()
    const call = () =>
      client(NOWHERE, { signal: caller.signal }).then(read, (error) =>
        error.response ? read(error.response) : Promise.reject(error),
      )
    const states = range(calls).map(() => track(call()))

    await vi.advanceTimersByTimeAsync(abortAt)
    const pending = states.filter((state) => !state.settled)
    // If every call is over, all must have been released without the abort's help.
    if (!pending.length) expect([listenersOn(caller.signal), listenersOn(parent.signal)]).toEqual([0, 0])
    const { sent } = network
    caller.abort('stop')
    await vi.advanceTimersByTimeAsync(0)
    expect(pending.map((state) => state.error)).toEqual(pending.map(() => 'stop'))
    // The fake network's own timers.
    await vi.advanceTimersByTimeAsync(120)
    const left = [network.open.size, vi.getTimerCount(), listenersOn(caller.signal), listenersOn(parent.signal)]
    expect([network.sent, left]).toEqual([sent, [0, 0, 0, 0]])
  }
  const moments = fc.oneof(ms, fc.integer({ min: 0, max: 3000 }))
  await fc.assert(fc.asyncProperty(stacks, fc.array(answers, { minLength: 1 }), small, moments, check), settings)
})

test('no stack of limits deadlocks or loses a slot, whoever leaves its queues and whenever', async () => {
  vi.useFakeTimers()
  const isLimit = ([name]) => !/timeout|createFetch/i.test(name)
  const finite = answers.filter(({ kind }) => kind !== 'hang' && kind !== 'stall')
  const callers = fc.array(fc.record({ startAt: ms, leaveAfter: fc.option(ms, { freq: 2 }) }), { maxLength: 12 })
  const check = async (stack, script, plans) => {
    let network = fakeNetwork(script)
    const client = clientOf(stack.filter(isLimit), new AbortController(), (url, init) => network.fetch(url, init))
    const call = async (signal?) => (await client(NOWHERE, { signal })).text()
    const calls = plans.map(async ({ startAt, leaveAfter }) => {
      const caller = new AbortController()
      await new Promise((resolve) => setTimeout(resolve, startAt))
      if (leaveAfter !== null) setTimeout(() => caller.abort(), leaveAfter)
      return call(caller.signal)
    })
    const all = track(Promise.allSettled(calls))
    await vi.advanceTimersByTimeAsync(3_600_000)
    expect(all.settled).toBe(true)

    network = fakeNetwork([{ after: 1, kind: 200 }])
    const last = track(call())
    await vi.advanceTimersByTimeAsync(60_000)
    expect(last).toEqual({ settled: true, value: '' })
  }
  await fc.assert(fc.asyncProperty(stacks, fc.array(finite, { minLength: 1 }), callers, check), settings)
})
