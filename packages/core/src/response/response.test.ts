import { gzipSync } from 'node:zlib'
import {
  collectGarbage,
  cutOff,
  drip,
  listenersOn,
  NOWHERE,
  ok,
  pause,
  range,
  rejection,
  reset,
  runScript,
  serve,
  stall,
  status,
  stubFetch,
  until,
} from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { createFetch, describeError, timeout } from '../index.ts'

/** A client on a parent signal, whose listeners show whether a call has been released. */
function watched(options?) {
  const controller = new AbortController()
  const client = createFetch({ signal: controller.signal, timeout: 20_000, retry: { delay: 0 }, ...options })
  return { client, controller, links: () => listenersOn(controller.signal) }
}

const ways = {
  text: (response) => response.text(),
  json: async (response) => JSON.stringify(await response.json()),
  bytes: async (response) => `${Buffer.from(await response.bytes())}`,
  arrayBuffer: async (response) => `${Buffer.from(await response.arrayBuffer())}`,
  blob: async (response) => (await response.blob()).text(),
  iteration: async (response) => `${Buffer.concat(await Array.fromAsync(response.body))}`,
  'a pipe': async (response) => (await Array.fromAsync(response.body.pipeThrough(new TextDecoderStream()))).join(''),
  'a new Response': (response) => new Response(response.body).text(),
  'a clone': (response) => response.clone().text(),
  'text, with a clone unread': (response) => response.clone() && response.text(),
  'text, after looking at the body': (response) => response.body && response.text(),
  async 'a BYOB reader'(response) {
    const reader = response.body.getReader({ mode: 'byob' })
    for (let text = ''; ; ) {
      const { done, value } = await reader.read(new Uint8Array(3))
      if (done) return text
      text += Buffer.from(value)
    }
  },
}

describe.each(Object.entries(ways))('a body read through %s', (_, read) => {
  test('arrives, and then nothing is left', async () => {
    const { url } = await serve((res) => res.write('{"a":', () => res.end('1}')))
    const { client, links } = watched()
    const response = await client(url)
    expect(links()).toBe(1)
    expect([await read(response), links()]).toEqual(['{"a":1}', 0])
  })

  test('rejects with the reason of an abort, which closes the socket', async () => {
    const { url, hits } = await serve(stall)
    const { client, controller } = watched()
    const reading = rejection(read(await client(url)))
    await collectGarbage()
    controller.abort('stop')
    expect(await reading).toBe('stop')
    await until(() => hits[0].cut)
  })

  test('rejects if it is cut off, and then nothing is left', async () => {
    const { url } = await serve(cutOff)
    const { client, links } = watched()
    expect([describeError(await rejection(read(await client(url)))).code, links()]).toEqual(['NETWORK', 0])
  })
})

test('it is the real response', async () => {
  const headers = {
    'set-cookie': ['a=1', 'b=2'],
    'content-encoding': 'gzip',
    'content-type': 'application/x-www-form-urlencoded',
  }
  const { url } = await serve(status(302, { location: '/moved' }), status(699, headers, gzipSync('a=%C3%A9')))
  const response = await createFetch()(url)
  expect(response).toBeInstanceOf(Response)
  expect(response).toMatchObject({ url: `${url}/moved`, redirected: true, type: 'basic', status: 699, bodyUsed: false })
  expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  expect(await Response.prototype.text.call(response.clone())).toBe('a=%C3%A9')
  expect((await response.formData()).get('a')).toBe('é')
  expect([response.bodyUsed, response.body.locked]).toEqual([true, true])
  await expect(response.text()).rejects.toThrow(TypeError)
  expect(() => response.clone()).toThrow(TypeError)
})

test('a body that is locked cannot be read another way', async () => {
  const response = await createFetch({ fetch: stubFetch(200) })(NOWHERE)
  const reader = response.body.getReader()
  await expect(response.text()).rejects.toThrow(TypeError)
  reader.releaseLock()
  expect(await response.text()).toBe('status 200')
})

test('a response with no body, or one that is cancelled, is released at once', async () => {
  const { url, hits } = await serve(status(204, {}, ''), stall)
  const { client, links } = watched()
  expect([(await client(url)).body, links()]).toEqual([null, 0])
  await (await client(url)).body.cancel()
  expect(links()).toBe(0)
  await until(() => hits[1].cut)
})

test('a response that is dropped, unread or half read, is released when it is collected', async () => {
  const { url, hits } = await serve(stall)
  const { client, links } = watched({ timeout: 3_600_000, concurrency: 5, hedge: { delay: 60_000 } })
  await client(url).then(() => {})
  await client(url).then((response) => response.body.getReader().read())
  await until(async () => (await collectGarbage()) && !links() && hits.every((hit) => hit.cut))
  expect(hits).toHaveLength(2)
})

test('an event stream whose response was collected can still be read, and aborted', async () => {
  const { url, hits } = await serve(drip(1e6, 5))
  const controller = new AbortController()
  const reader = (await createFetch()(new Request(url, { signal: controller.signal }))).body.getReader()
  await collectGarbage()
  expect((await reader.read()).done).toBe(false)
  await collectGarbage()
  controller.abort('stop')
  expect(await rejection(reader.closed)).toBe('stop')
  await until(() => hits[0].cut)
})

test('an abort before the read begins is what the read rejects with', async () => {
  const { client, controller } = watched({ fetch: stubFetch(200) })
  const [first, second] = [await client(NOWHERE), await client(NOWHERE)]
  controller.abort('stop')
  expect([await rejection(first.text()), await rejection(second.body.getReader().read())]).toEqual(['stop', 'stop'])
})

test('nothing is read ahead of the reader', async () => {
  const pull = vi.fn((out) => out.enqueue(Buffer.from('pooled')))
  const fetch = stubFetch(() => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })))
  await (await createFetch({ fetch })(NOWHERE)).body.getReader().read()
  await pause(10)
  expect(pull).toHaveBeenCalledOnce()
})

test.each([false, true])(
  'a 503 with an endless body is closed before the wait (a tracer has a clone: %s)',
  async (traced) => {
    const { url, hits } = await serve(drip(1e6, 5, 503))
    const clones = []
    const tracer = (...call) => fetch(...call).then((response) => clones.push(response.clone()) && response)
    const { client, controller } = watched({ fetch: traced ? tracer : fetch, timeout: false, retry: { delay: 50_000 } })
    const call = rejection(client(url))
    await until(() => hits[0]?.cut)
    controller.abort('stop')
    expect(await call).toBe('stop')
  },
)

test('a discarded response that had arrived whole leaves its connection open for reuse', async () => {
  const { url, hits } = await serve(status(503), ok)
  await (await createFetch({ retry: { delay: 20 } })(url)).text()
  expect(hits[0].socket.destroyed).toBe(false)
})

test('the late answer of a fetch that ignores its signal is cancelled', async () => {
  const cancel = vi.fn()
  const late = () => pause(30).then(() => new Response(new ReadableStream({ cancel })))
  await rejection(timeout(1)(stubFetch(late))(NOWHERE))
  await until(() => cancel.mock.calls.length)
  expect(cancel).toHaveBeenCalledOnce()
})

test('ten thousand calls share one listener on their parent, and leave none', async () => {
  const { client, links } = watched({ fetch: stubFetch(200), timeout: false })
  const responses = await Promise.all(range(10_000).map(() => client(NOWHERE)))
  expect(links()).toBe(1)
  await Promise.all(responses.map((response) => response.text()))
  expect(links()).toBe(0)
})

test.each([
  ['succeeds', 'console.log(await (await client(url + "/ok")).text())', 'ok'],
  ['is never read', 'console.log((await client(url + "/ok")).status)', '200'],
  ['fails', 'console.log(await client(url + "/reset").catch((error) => error.cause.attempts.length))', '3'],
  ['throws at once', 'console.log(await client("no url").catch((error) => error.name))', 'TypeError'],
  [
    'waits on a body that holds nothing open',
    `const stub = createFetch({ timeout: 50, fetch: async () => new Response(new ReadableStream()) })
     console.log(await (await stub(url)).text().catch((error) => error.name))`,
    'TimeoutError',
  ],
  ['waits in line', 'await client(url + "/ok"); console.log((await client(url + "/ok")).status)', '200'],
])('a script whose call %s ends by itself, and not early', async (_, line, printed) => {
  const { url } = await serve((res, _count, { path }) => (path === '/ok' ? ok(res) : reset(res)))
  const script = `import { createFetch } from '@belay/core'
    const url = '${url}'
    const limits = { concurrency: 1, circuitBreaker: true, hedge: { delay: 99_000 }, rateLimit: { limit: 9, interval: 99_000 } }
    const client = createFetch({ timeout: 99_000, retry: { delay: 20 }, ...limits })
    ${line}`
  expect(await runScript(script, import.meta.dirname)).toBe(printed)
})
