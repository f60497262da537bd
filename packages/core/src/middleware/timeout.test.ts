import {
  collectGarbage,
  hang,
  NOWHERE,
  networkError,
  never,
  ok,
  rejection,
  serve,
  slow,
  stall,
  stalled,
  stubFetch,
  track,
  until,
} from '@belay/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import {
  attemptsOf,
  attemptTimeout,
  compose,
  createFetch,
  idleTimeout,
  retry,
  TimeoutError,
  timeout,
  withTimeout,
} from '../index.ts'

describe('on real sockets', () => {
  test('a hang rejects, closes the socket and leaves the caller’s signal alone', async () => {
    const { url, hits } = await serve(hang)
    const { signal } = new AbortController()
    const error = await rejection(timeout(500)(fetch)(`${url}/a?token=secret`, { signal }))
    expect(error).toBeInstanceOf(TimeoutError)
    expect(error).toMatchObject({
      phase: 'total',
      timeout: 500,
      message: `GET ${url}/a timed out after 500 ms (total)`,
    })
    expect(signal.aborted).toBe(false)
    await until(() => hits[0]?.cut)
  })

  test.each([
    ['total', { timeout: 700 }],
    ['idle', { idleTimeout: 100 }],
  ])('half a JSON document, then silence: %s', async (phase, options) => {
    const { url, hits } = await serve(stall)
    expect(await rejection(createFetch(options)(url).then((response) => response.json()))).toMatchObject({ phase })
    await until(() => hits[0].cut)
  })

  test('a stuck attempt is closed, and the next has a fresh signal', async () => {
    const { url, hits } = await serve(hang, ok)
    const response = await compose(retry({ delay: 0, attempts: 9 }), attemptTimeout(500))(fetch)(url)
    expect(await response.text()).toBe('ok')
    await until(() => hits[0].cut)
  })

  test.each([
    ['attemptTimeout', (res, block) => res.end('late', block)],
    ['idleTimeout', (res, block) => res.write('la', () => setTimeout(() => res.end('te', block), 20))],
  ])('%s first reads what arrived while the event loop was stalled', async (option, answer) => {
    const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700)
    const { url } = await serve((res) => answer(res, block))
    expect(await (await createFetch({ [option]: 500, retry: false })(url)).text()).toBe('late')
  })

  test('a timeout survives the collector', async () => {
    const { url } = await serve(stall)
    const reading = rejection(createFetch({ timeout: 700 })(new Request(url)).then((response) => response.text()))
    await collectGarbage()
    expect(await reading).toBeInstanceOf(TimeoutError)
  })
})

describe('on a paused clock', () => {
  beforeEach(() => void vi.useFakeTimers())

  async function settlesAt(ms, promise) {
    const state = track(promise)
    await vi.advanceTimersByTimeAsync(ms - 1)
    expect(state.settled).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect(state.settled).toBe(true)
    expect(vi.getTimerCount()).toBe(0)
    return state
  }

  test.each([100, 2 ** 31, 2 ** 33 + 5])('%d ms is on time, even if the fetch ignores signals', async (ms) => {
    expect((await settlesAt(ms, timeout(ms)(never)(NOWHERE))).error).toBeInstanceOf(TimeoutError)
  })

  test('a body that ignores signals is cut on time too', async () => {
    const response = await timeout(100)(stubFetch(stalled))(NOWHERE)
    expect((await settlesAt(100, response.text())).error.phase).toBe('total')
  })

  test('a timeout of 0 sends nothing', async () => {
    const fetch = stubFetch(200)
    expect(await rejection(createFetch({ fetch, timeout: 0 })(NOWHERE))).toBeInstanceOf(TimeoutError)
    expect(fetch.calls).toEqual([])
  })

  test('a chunk every 50 ms for a minute is healthy', async () => {
    let left = 1200
    const pull = (controller) =>
      new Promise((done) => setTimeout(done, 50)).then(() =>
        left-- ? controller.enqueue(Uint8Array.of(46)) : controller.close(),
      )
    const fetch = stubFetch(() => new Response(new ReadableStream({ pull })))
    const text = (await createFetch({ fetch, attemptTimeout: 200, idleTimeout: 200 })(NOWHERE)).text()
    await vi.advanceTimersByTimeAsync(61_000)
    expect(await text).toHaveLength(1200)
  })

  test('idle time counts only while a reader waits', async () => {
    const response = await idleTimeout(100)(stubFetch(stalled))(NOWHERE)
    await vi.advanceTimersByTimeAsync(5000)
    expect((await settlesAt(100, response.body.getReader().read())).error.phase).toBe('idle')
  })

  test('the defaults are 60 s', async () => {
    const client = createFetch({ fetch: stubFetch(never, stalled), retry: false })
    expect((await settlesAt(60_000, client(NOWHERE))).error.phase).toBe('attempt')
    expect((await settlesAt(60_000, (await client(NOWHERE)).text())).error.phase).toBe('idle')
  })

  test.each([
    ['a timeout', { timeout: 200_000 }, {}],
    ['timeout: false', { timeout: false }, {}],
    ['Infinity', { timeout: Infinity }, {}],
    ['a call’s timeout', {}, { belay: { timeout: 200_000 } }],
    ['a large upload', {}, { method: 'PUT', body: new Uint8Array(2 ** 21) }],
    ['a streamed upload', {}, { method: 'POST', body: new ReadableStream(), duplex: 'half' }],
  ])('the default steps aside for %s', async (_, options, init) => {
    const client = createFetch({ fetch: stubFetch(slow(90_000)), ...options })
    const read = client(NOWHERE, init).then((response) => response.text())
    expect((await settlesAt(90_000, read)).value).toBe('slow')
  })

  test('the defaults yield to a task’s deadline, and apply again once it is lifted', async () => {
    const client = createFetch({ fetch: stubFetch(never, stalled), retry: false })
    let calls
    const task = async () => {
      calls = [track(client(NOWHERE)), track(client(NOWHERE).then((response) => response.text()))]
      await slow(90_000)()
    }
    withTimeout(task, { timeout: 100_000 })
    await vi.advanceTimersByTimeAsync(90_000)
    expect(calls).toMatchObject([{ settled: false }, { settled: false }])
    await vi.advanceTimersByTimeAsync(30_000)
    expect(calls.map(({ error }) => error.phase)).toEqual(['attempt', 'idle'])
  })

  test('the idle default steps aside for an event stream, and a chosen limit does not', async () => {
    const events = () =>
      new Response(new ReadableStream(), { headers: { 'content-type': 'text/event-stream; charset=utf-8' } })
    const read = async (options) => (await createFetch({ fetch: stubFetch(events), ...options })(NOWHERE)).text()
    const [byDefault, chosen] = [track(read({})), track(read({ idleTimeout: 60_000 }))]
    await vi.advanceTimersByTimeAsync(600_000)
    expect([byDefault.settled, chosen.error.phase]).toEqual([false, 'idle'])
  })

  test('an idle timeout tells of the attempts before it', async () => {
    const call = createFetch({ fetch: stubFetch(503, stalled), idleTimeout: 50, retry: { delay: 10 } })(NOWHERE)
    const { error } = await settlesAt(
      60,
      call.then((response) => response.text()),
    )
    expect(error).toMatchObject({ phase: 'idle', cause: { attempts: [{ status: 503 }, { status: 200 }] } })
  })

  test('a call overrides the client, through other middleware too', async () => {
    const passOn = (next) => (input, init) => next(input, init)
    const client = compose(retry(), passOn, timeout(5000))(never)
    await settlesAt(50, client(NOWHERE, { belay: { timeout: 50, retry: false } }))
  })

  test('a total timeout tells of the attempts before it, through other middleware too', async () => {
    const reset = Object.freeze(networkError())
    const passOn = (next) => (input, init) => next(input, init)
    const client = compose(timeout(1000), passOn, retry({ delay: 10 }))(stubFetch(reset, 503, never))
    const { error } = await settlesAt(1000, client(NOWHERE))
    expect(error).toMatchObject({ phase: 'total', cause: { reason: 'deadline' } })
    expect(attemptsOf(error).map((each) => each.status ?? each.error.name)).toEqual(['TypeError', 503, 'TimeoutError'])
    expect(error.cause.errors[0]).toBe(reset)
  })
})
