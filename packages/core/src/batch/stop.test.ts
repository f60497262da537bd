import { listenersOn, never, range, rejection, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { all, batch, batchStream, sleep } from '../index.ts'
import { finish, simulatedOrigin } from '../limits/origins.test-kit.ts'

beforeEach(() => void vi.useFakeTimers())

function stopAfter(ms) {
  const controller = new AbortController()
  setTimeout(() => controller.abort(), ms)
  return controller.signal
}
const codes = ({ results }) => results.map((result) => result.error?.code ?? 'done')

test('no new item starts, those in flight have their grace, and then they are aborted', async () => {
  const stop = stopAfter(10)
  const work = [() => sleep(500), () => sleep(5000), never, () => {}]
  const report = await finish(batch(work, (task) => task(), { stop, concurrency: 3 }))
  expect(codes(report)).toEqual(['done', 'ABORTED', 'ABORTED', 'NOT_STARTED'])
  expect([report.aborted, report.results[2].error.retryable]).toEqual([true, false])
  expect([listenersOn(stop), vi.getTimerCount()]).toEqual([0, 0])
})

test('an item that only waits ends at once, unless it has written something', async () => {
  const refusal = () => new Response(null, { status: 429, headers: { 'retry-after': '3' } })
  const api = simulatedOrigin(({ path, time }) => (path === '/busy' && time < 1000 ? refusal() : 200)).api()
  const ended = []
  const work = async (writes) => {
    if (writes) await api.post('/orders')
    await api.post('/busy').finally(() => ended.push(writes))
  }
  const state = track(batch([false, true], work, { stop: stopAfter(100), grace: 10_000 }))
  await vi.advanceTimersByTimeAsync(100)
  expect(ended).toEqual([false])
  await vi.advanceTimersByTimeAsync(5000)
  expect([codes(state.value), state.value.failed[0].error.retryable]).toEqual([['ABORTED', 'done'], true])
})

function* failing() {
  yield* range(2)
  throw new Error('no more pages')
}

test('a source that throws lets the items in flight finish, but for all', async () => {
  expect(codes((await finish(rejection(batch(failing(), () => sleep(500))))).report)).toEqual(['done', 'done'])
  expect(codes((await finish(rejection(all(failing(), () => sleep(500))))).report)).toEqual(['ABORTED', 'ABORTED'])
})

test('batchStream ends with no error, and a stop that has come already starts nothing', async () => {
  const results = await finish(
    Array.fromAsync(batchStream(range(100).values(), () => sleep(50), { stop: stopAfter(10) })),
  )
  expect(results.map(({ ok }) => ok)).toEqual(Array(8).fill(true))
  expect(codes(await batch([0], () => {}, { stop: AbortSignal.abort() }))).toEqual(['NOT_STARTED'])
})
