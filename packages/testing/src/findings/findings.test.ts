import { setTimeout as wait } from 'node:timers/promises'
import { all, batch, createApi, createFetch, detach, fetchJson, scope, withRetry } from '@belay/core'
import { range } from '@belay/testkit'
import { beforeEach, expect, test } from 'vitest'
import { careful, findingsOf, kindsOf, openShop, SHOP } from '../shop.test-kit.ts'

beforeEach(() => void openShop())

async function retried(send, delay, attempts = 3) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send()
    } catch (error) {
      if (attempt === attempts) throw error
      await delay()
    }
  }
}
const post = (headers?) => careful('/orders', { method: 'POST', body: 'hat', headers })
const patiently = () => wait(2000)

async function limitEndsAtHeaders() {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), 1000)
  const response = await fetch(SHOP, controller).finally(() => clearTimeout(timer))
  return [response.status, await response.text()]
}

async function pushed() {
  const prices = []
  await all([1, 2, 3], async (id) => prices.push(await fetchJson(`${SHOP}/${id}`)))
  return { id: crypto.randomUUID(), prices }
}

test.each([
  ['a time limit that ends at the headers', limitEndsAtHeaders, ['hang']],
  [
    'a promise that a failure leaves unsettled',
    () => new Promise((resolve) => careful('/1').then(resolve, () => {})),
    ['hang'],
  ],
  ['Promise.all', () => Promise.all([careful('/1'), careful('/2')]), ['orphan']],
  ['results that are pushed, beside a random id', pushed, ['race']],
  ['a write that is retried', () => retried(post, patiently), ['repeated-write']],
  [
    'a new key for each attempt',
    () => retried(() => post({ 'idempotency-key': crypto.randomUUID() }), patiently),
    ['repeated-write'],
  ],
  [
    'a retry before Retry-After',
    () =>
      retried(
        () => careful('/1'),
        () => wait(500),
      ),
    ['retry-storm'],
  ],
  ['a retry without end', () => retried(() => careful('/1'), patiently, Infinity), ['retry-storm']],
  [
    'a failure that is swallowed',
    () =>
      post().then(
        () => {},
        () => {},
      ),
    ['lost-error'],
  ],
  ['a signal that is not passed on', ({ signal }) => signal.aborted || careful('/1'), ['ignored-abort']],
  [
    'a wait that ignores the signal',
    ({ signal }) => retried(() => careful('/1', { signal }), patiently),
    ['ignored-abort'],
  ],
  ['a timer that is not cleared', () => Promise.race([careful('/1'), wait(60_000)]), ['leak']],
])('it finds %s', async (_, task, kinds) => {
  expect(await kindsOf(task)).toEqual(kinds)
})

const client = createFetch({ circuitBreaker: true, rateLimit: true })
const api = createApi({ baseUrl: SHOP, idempotencyKey: true, token: () => api.post('/token').then(() => 't') })

async function polls() {
  const statuses = []
  for (const _ of range(3)) statuses.push(await careful('/status').catch(String))
  return statuses
}

test.each([
  [
    'a value that is random, or has the time in it',
    async () => [await all([1, 2], (id) => careful(`/${id}`).catch(String)), Math.random() < 0.5, new Date()],
  ],
  ['one key for all attempts', () => retried(() => post({ 'idempotency-key': 'k' }), patiently)],
  ['a fallback to a mirror', () => careful('/a').catch(() => careful('/b'))],
  [
    'an error with its cause',
    () => careful('/1').catch((cause) => Promise.reject(new Error('Sync failed', { cause }))),
  ],
  ['the same request, sent on purpose', polls],
  [
    'work that is detached',
    () => careful('/1').finally(() => detach(() => wait(5000).then(() => fetch(SHOP, { method: 'POST' })))),
  ],
  ['a response that is handed on unread', ({ signal }) => client(SHOP, { signal })],
  ['a Request that follows the signal', ({ signal }) => fetchJson(new Request(SHOP, { signal }), { timeout: 9000 })],
  ['an api that lives across runs, and signs in', ({ signal }) => api.post('/orders', { json: 1, signal })],
  ['a batch that reports its failures', ({ signal }) => batch(range(9), (id) => api.get(`/${id}`), { signal })],
  [
    'a scope',
    ({ signal }) =>
      scope(({ spawn }) => Promise.all([1, 2].map((id) => spawn(() => fetchJson(`${SHOP}/${id}`)))), { signal }),
  ],
  ['withRetry', ({ signal }) => withRetry(() => fetchJson(SHOP), { signal, attempts: 5 })],
])('it says nothing of %s', async (_, task) => {
  expect((await findingsOf(task)).map(({ message }) => message)).toEqual([])
})

test('a message says what happened, where, what to write and how to replay it', async () => {
  const task = () => retried(post, patiently)
  const [finding] = await findingsOf(task)
  expect(finding.message.replace(/ts:\d+/, 'ts:N')).toBe(`repeated-write at packages/testing/src/shop.test-kit.ts:N
  When POST /orders #1 is reset after the server has acted:
  POST http://127.0.0.1:1/orders was sent again with no Idempotency-Key, though the server may have acted on it.

      0 ms  POST /orders is sent
      2 ms  POST /orders is reset, after the server has acted
       2 s  POST /orders is sent again
       2 s  POST /orders is answered 200
       2 s  the task returns

  Make one Idempotency-Key for all the attempts, as createApi({ idempotencyKey: true }) from @belay/core does, or do not retry the write.
  Replay it: explore(task, { only: "POST /orders #1 is reset after the server has acted" })`)
  expect(await findingsOf(task, { only: finding.scenario })).toEqual([finding])
  expect(await kindsOf(task, { allow: ['repeated-write'] })).toEqual([])
})

test('the line is the one that sent the request', async () => {
  const [here, task] = [new Error().stack, () => fetch(SHOP).then((response) => response.status)]
  const [{ message }] = await findingsOf(task)
  expect(message).toContain(`hang at packages/testing/src/findings/${/findings.test.ts:\d+/.exec(here)}\n`)
})

test.each([
  ['query Prices { price }', []],
  ['mutation { order }', ['repeated-write']],
])('a GraphQL POST of %s that is retried gives %j', async (query, kinds) => {
  const send = () => careful('/graphql', { method: 'POST', body: JSON.stringify({ query }) })
  expect(await kindsOf(() => retried(send, patiently))).toEqual(kinds)
})

test('a request that the task drops for a newer one is no lost error', async () => {
  async function search() {
    const stale = new AbortController()
    const first = careful('/?q=a', { signal: stale.signal }).catch(
      (error) => stale.signal.aborted || Promise.reject(error),
    )
    await Promise.race([first, wait(100)])
    stale.abort()
    await first
    return careful('/?q=ab')
  }
  expect(await kindsOf(search)).toEqual([])
})

test('a timeline tells apart requests that differ in their query, and does not show it', async () => {
  const task = () => Promise.race(['/1?key=secret', '/2?key=secret'].map((path) => careful(path)))
  const [{ message }] = await findingsOf(task)
  expect([message.includes('GET /2 #2 is sent'), message.includes('secret')]).toEqual([true, false])
})
