import { AsyncLocalStorage } from 'node:async_hooks'
import { NOWHERE, never, range, rejection, slow, stalled, stubFetch, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { concurrency, createFetch, OverloadError } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())
const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

test.each([
  ['read', (response) => response.text()],
  ['cancelled', (response) => response.body.cancel()],
  ['left unread for a second', () => tick(1000)],
])('a slot comes back when the body is %s', async (_, finish) => {
  const client = concurrency(1)(stubFetch(200))
  const first = await client(NOWHERE)
  const second = track(client(NOWHERE))
  await tick(100)
  expect(second.settled).toBe(false)
  await finish(first)
  await tick()
  expect(second.settled).toBe(true)
})

const endless = () => new Response(new ReadableStream({ pull: (out) => out.enqueue(new Uint8Array(8)) }))

test.each([
  ['paused', (body) => body.getReader().read()],
  ['let go', (body) => body.values({ preventCancel: true }).next()],
  ['piped it into a stream that is full', async (body) => void body.pipeThrough(new TransformStream())],
])('a slot comes back within a second when the reader has %s', async (_, read) => {
  const client = concurrency(1)(stubFetch(endless))
  const first = await client(NOWHERE)
  const second = track(client(NOWHERE))
  await tick(10)
  await read(first.body)
  await tick(999)
  expect(second.settled).toBe(true)
})

test('a steady reader keeps its slot, and a slot comes back only once', async () => {
  const client = concurrency(1)(stubFetch(endless))
  const reader = (await client(NOWHERE)).body.getReader()
  const waiting = range(2).map(() => track(client(NOWHERE)))
  for (const _ of range(10)) await reader.read().then(() => tick(300))
  expect(waiting[0].settled).toBe(false)
  await tick(600)
  await reader.cancel()
  await tick()
  expect(waiting.map(({ settled }) => settled)).toEqual([true, false])
})

test('a body being read keeps its slot until it fails; other origins have their own', async () => {
  const client = createFetch({ fetch: stubFetch(stalled, 200), concurrency: 1, idleTimeout: 5000 })
  track((await client(NOWHERE)).text())
  const [second, other] = [track(client(NOWHERE)), track(client('http://127.0.0.1:2/'))]
  await tick(4999)
  expect([second.settled, other.settled]).toEqual([false, true])
  await tick(1)
  expect(second.settled).toBe(true)
})

test('calls go in order, each in its own async context, and waiting is no part of an attempt', async () => {
  const local = new AsyncLocalStorage()
  const order = []
  const fetch = stubFetch(() => order.push(local.getStore()) && slow(80)())
  const client = createFetch({ fetch, concurrency: 1, attemptTimeout: 100, retry: false })
  const calls = Promise.all(range(4).map((n) => local.run(n, async () => (await client(NOWHERE)).text())))
  await tick(320)
  expect([await calls, order]).toEqual([Array(4).fill('slow'), range(4)])
})

test('a full queue is refused and not retried; an abort settles all who wait, and every slot comes back', async () => {
  const fetch = stubFetch(never, never, 200)
  const client = createFetch({ fetch, concurrency: { limit: 2, queue: 3 } })
  const controller = new AbortController()
  const calls = range(6).map(() => rejection(client(NOWHERE, { signal: controller.signal })))
  expect(await calls.pop()).toBeInstanceOf(OverloadError)
  controller.abort('stop')
  expect([await Promise.all(calls), fetch.calls.length, vi.getTimerCount()]).toEqual([Array(5).fill('stop'), 2, 0])
  expect(await Promise.all([client(NOWHERE), client(NOWHERE)])).toHaveLength(2)
})
