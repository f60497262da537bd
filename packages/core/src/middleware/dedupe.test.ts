import {
  after,
  collectGarbage,
  hang,
  listenersOn,
  NOWHERE,
  ok,
  range,
  rejection,
  serve,
  slow,
  stall,
  status,
  stubFetch,
  until,
} from '@belay/testkit'
import nodeFetch from 'node-fetch'
import { describe, expect, test } from 'vitest'
import { attemptTimeout, compose, concurrency, createFetch, dedupe, rateLimit } from '../index.ts'

const text = async (pending) => (await pending).text()

describe.each([
  ['in use', () => createFetch({ use: [dedupe()], retry: false })],
  ['alone', () => dedupe()(fetch)],
])('dedupe %s', (_, makeClient) => {
  test('callers share one request, each gets a whole response, and nothing is cached or left', async () => {
    const { url, hits } = await serve(
      status(302, { location: '/to' }),
      status(699, { 'set-cookie': ['a', 'b'] }, 'body'),
    )
    const [client, { signal }] = [makeClient(), new AbortController()]
    const responses = await Promise.all(range(50).map(() => client(url, { signal })))
    for (const response of [responses[0].clone(), ...responses]) {
      expect(response).toMatchObject({ url: `${url}/to`, redirected: true, status: 699, ok: false })
      expect([response.headers.getSetCookie(), await response.text()]).toEqual([['a', 'b'], 'body'])
    }
    expect([hits.length, listenersOn(signal)]).toEqual([2, 0])
    await client(url)
    expect(hits).toHaveLength(3)
  })

  test.each([
    ['its headers', hang],
    ['its body', stall],
  ])('a request that is waiting for %s goes on until its last caller has left', async (_, answer) => {
    const { url, hits } = await serve(answer)
    const [client, callers] = [makeClient(), range(2).map(() => new AbortController())]
    const reads = callers.map(({ signal }) => rejection(text(client(url, { signal }))))
    await until(() => hits.length)
    callers[0].abort('first')
    expect([await reads[0], await text(fetch((await serve(ok)).url)), hits[0].cut]).toEqual(['first', 'ok', false])
    callers[1].abort('second')
    expect(await reads[1]).toBe('second')
    await until(() => hits[0].cut)
  })

  test('a caller that does not read holds up nobody', async () => {
    const { url } = await serve(status(200, {}, Buffer.alloc(8 << 20)))
    const client = makeClient()
    const [unread, read] = await Promise.all([client(url), client(url)])
    expect([(await read.arrayBuffer()).byteLength, unread.bodyUsed]).toEqual([8 << 20, false])
  })

  test('a read that starts after a write joins none from before it', async () => {
    const { url, hits } = await serve((res, count, { method }) =>
      after(method === 'GET' ? 300 : 0, status(200, {}, `${count}`))(res),
    )
    const client = makeClient()
    const before = text(client(url))
    await until(() => hits.length)
    await text(client(`${url}/other`, { method: 'POST' }))
    expect([await text(client(url)), await before]).toEqual(['3', '1'])
  })
})

const dispatcher = new (class Agent {})()
test.each([
  [{ headers: { A: '1', b: '2' } }, { headers: new Headers({ b: '2', a: '1' }) }, 1],
  [{ dispatcher, next: { tags: ['a'] } }, { next: { tags: ['a'] }, dispatcher }, 1],
  [{ belay: { timeout: 9000 } }, { cache: undefined }, 1],
  [{ headers: { authorization: 'a' } }, { headers: { authorization: 'b' } }, 2],
  [{ dispatcher }, { dispatcher: new dispatcher.constructor() }, 2],
  [{ redirect: 'manual' }, {}, 2],
  [{ method: 'HEAD' }, {}, 2],
  [{ method: 'PUT' }, { method: 'PUT' }, 2],
])('calls with %j and %j make %d', async (first, second, requests) => {
  const fetch = stubFetch(slow(5))
  const client = createFetch({ fetch, use: [dedupe()] })
  await Promise.all([first, second].map((init) => text(client(NOWHERE, init))))
  expect(fetch.calls).toHaveLength(requests)
})

test('a shared failure is retried for each caller, and one caller’s timeout spares the other', async () => {
  const { url } = await serve((res) => res.socket.destroy(), after(300, ok))
  const client = createFetch({ use: [dedupe()], retry: { delay: 0 } })
  const [hasty, patient] = [rejection(client(url, { belay: { timeout: 150 } })), text(client(url))]
  expect([(await hasty).name, await patient]).toEqual(['TimeoutError', 'ok'])
})

test('a shared request that waits for a rate does not give away its first caller’s slot', async () => {
  const stack = compose(concurrency(1), dedupe(), rateLimit({ limit: 1, interval: 20 }))
  const client = stack(stubFetch(200))
  expect(await Promise.all(range(4).map(() => text(client(NOWHERE))))).toEqual(Array(4).fill('status 200'))
})

test('a request that a caller has timed out on takes no more callers, so their retries get through', async () => {
  const { url } = await serve(hang, ok)
  const client = createFetch({ use: [dedupe()], retry: { delay: 0 } })
  const controller = new AbortController()
  const patient = rejection(client(url, { signal: controller.signal }))
  expect(await text(client(url, { belay: { attemptTimeout: 300 } }))).toBe('ok')
  controller.abort('left')
  expect(await patient).toBe('left')
})

test('one caller’s own time limit is not another’s, in the layers below either', async () => {
  const client = compose(attemptTimeout(9000), dedupe())(stubFetch(slow(50)))
  const [hasty, patient] = [rejection(client(NOWHERE, { belay: { attemptTimeout: 5 } })), text(client(NOWHERE))]
  expect([(await hasty).name, await patient]).toEqual(['TimeoutError', 'slow'])
})

test('the last of thousands of callers can read first, and what it does to its bytes is its own affair', async () => {
  const client = dedupe()(stubFetch(200))
  const responses = await Promise.all(range(5000).map(() => client(NOWHERE)))
  const { value } = await responses.at(-1).body.getReader().read()
  value.fill(0)
  expect(await responses[0].text()).toBe('status 200')
})

test('what every caller has read is not kept', async () => {
  const chunks = []
  const pull = (out) => {
    const chunk = new Uint8Array(1)
    chunks.push(new WeakRef(chunk))
    out.enqueue(chunk)
  }
  const client = dedupe()(stubFetch(() => new Response(new ReadableStream({ pull }))))
  const readers = await Promise.all(range(2).map(async () => (await client(NOWHERE)).body.getReader()))
  for (const _ of range(20)) for (const reader of readers) await reader.read()
  await until(async () => (await collectGarbage()) && !chunks[0].deref() && !chunks[10].deref())
  expect((await readers[0].read()).done).toBe(false)
})

test('a body that is a Node stream is shared too', async () => {
  const { url, hits } = await serve(ok)
  const client = createFetch({ fetch: nodeFetch, use: [dedupe()] })
  expect([await Promise.all(range(2).map(() => text(client(url)))), hits.length]).toEqual([['ok', 'ok'], 1])
})
