import { hang, NOWHERE, networkError, never, ok, range, serve, slow, stubFetch, track, until } from '@belay/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createFetch, hedge } from '../index.ts'

test('the loser’s socket is closed, and is no failure of the origin’s', async () => {
  const { url, hits } = await serve(hang, ok)
  const client = createFetch({ hedge: { delay: 300 }, circuitBreaker: { minimumCalls: 1 } })
  expect(await (await client(url)).text()).toBe('ok')
  await until(() => hits[0].cut)
  expect((await client(url)).status).toBe(200)
})

describe('on a paused clock', () => {
  beforeEach(() => void vi.useFakeTimers())

  async function run(client, init?) {
    const call = client(NOWHERE, init).then(
      (response) => response.text(),
      (error) => error.name,
    )
    await vi.runAllTimersAsync()
    return call
  }
  const failsAfter = (ms) => () => slow(ms)().then(() => Promise.reject(networkError()))

  test.each([
    ['a quick answer is not hedged', [slow(50)], {}, 'slow', 1],
    ['nor is a quick failure', [503], {}, 'status 503', 1],
    ['nor is a PUT', [slow(500), 200], { method: 'PUT' }, 'slow', 1],
    ['the copy can win', [slow(500), 200], {}, 'status 200', 2],
    ['a bad answer does not win', [slow(500), 503], {}, 'slow', 2],
    ['the copy is awaited if the first fails', [failsAfter(150), slow(100)], {}, 'slow', 2],
    ['if both fail, the first counts', [failsAfter(150), 503], {}, 'TypeError', 2],
  ])('%s', async (_, steps, init, result, sent) => {
    const fetch = stubFetch(...steps)
    expect([await run(hedge({ delay: 100 })(fetch), init), fetch.calls.length]).toEqual([result, sent])
  })

  test('attempts sets the number of copies', async () => {
    const fetch = stubFetch(slow(5000))
    await run(hedge({ delay: 100, attempts: 3 })(fetch))
    expect(fetch.calls).toHaveLength(3)
  })

  test('an abort outranks a bad answer that came before it', async () => {
    const controller = new AbortController()
    const late503 = () => slow(150)().then(() => new Response(null, { status: 503 }))
    const call = track(hedge({ delay: 100 })(stubFetch(late503, slow(9000)))(NOWHERE, { signal: controller.signal }))
    await vi.advanceTimersByTimeAsync(160)
    controller.abort('stop')
    await vi.advanceTimersByTimeAsync(0)
    expect(call.error).toBe('stop')
  })

  test('copies are capped near a tenth of calls', async () => {
    const fetch = stubFetch(slow(500))
    const client = hedge({ delay: 100 })(fetch)
    for (const _ of range(500)) await run(client)
    expect(fetch.calls.length).toBeGreaterThan(550)
    expect(fetch.calls.length).toBeLessThanOrEqual(560)
  })

  test('the default delay is the observed p95', async () => {
    const onEvent = vi.fn()
    const client = createFetch({
      fetch: stubFetch(...range(100).map((ms) => slow(100 - ms)), never, 200),
      hedge: true,
      onEvent,
    })
    for (const _ of range(101)) await run(client)
    expect(onEvent.mock.calls.flat().filter(({ type }) => type === 'hedge')).toMatchObject([{ delay: 95 }])
  })
})
