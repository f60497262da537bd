import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { NOWHERE, never, pause, range, slow, stubFetch, track } from '@belay/testkit'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { all, BatchError, batch, batchStream, createFetch, describeError, PermanentError, sleep } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

async function settle(promise) {
  const state = track(promise)
  await vi.runAllTimersAsync()
  return state.value ?? state.error
}
const codes = ({ results }) => results.map((result) => (result.ok ? 'ok' : result.error.code))
const abortIn = (ms) => {
  const controller = new AbortController()
  setTimeout(() => controller.abort('stop'), ms)
  return controller.signal
}

function lazy(failAt = Infinity) {
  const source = { pulled: 0, closed: false, [Symbol.asyncIterator]: items }
  async function* items() {
    try {
      while (source.pulled < failAt) yield source.pulled++
      throw new Error('source')
    } finally {
      source.closed = true
    }
  }
  return source
}

test('mixed outcomes are reported in input order, with progress, and JSON leaves the cause out', async () => {
  const cause = new PermanentError('bad email', { code: 'INVALID', cause: new Error('raw') })
  const outcomes = [
    () => sleep(9).then(() => 'late'),
    () => Promise.reject(cause),
    () => JSON.parse('{'),
    () => Promise.reject(null),
  ]
  const onProgress = vi.fn()
  const report = await settle(batch(outcomes, (run) => run(), { key: (_, index) => `row ${index}`, onProgress }))
  expect(report).toMatchObject({ ok: false, aborted: false, succeeded: [{ key: 'row 0', value: 'late', attempts: 1 }] })
  expect(codes(report)).toEqual(['ok', 'INVALID', 'UNKNOWN', 'UNKNOWN'])
  expect(report.failed[0].cause).toBe(cause)
  expect(JSON.stringify(report)).not.toMatch(/cause|raw/)
  expect(onProgress).toHaveBeenLastCalledWith({ done: 4, succeeded: 1, failed: 3, total: 4 })
})

test.each([
  [[1], { concurrency: 0 }, 'batch.concurrency'],
  [[1], { concurrency: 1.5 }, 'batch.concurrency'],
  [[1], { retries: 2 }, 'retries'],
  [5, {}, 'iterable'],
  [undefined, {}, 'iterable'],
  [Promise.resolve([]), {}, 'not a promise'],
])('%j with %j is refused before any work', async (items, options, message) => {
  const worker = vi.fn()
  await expect(batch(items, worker, options)).rejects.toThrow(message)
  expect(worker).not.toHaveBeenCalled()
})

test('a key or onProgress that throws costs no other item', async () => {
  const options = { key: (item) => item.id, onProgress: () => JSON.parse('') }
  expect(codes(await batch([{ id: 1 }, null, { id: 3 }], () => 1, options))).toEqual(['ok', 'UNKNOWN', 'ok'])
})

test('an item past itemTimeout gives up its slot, even if it ignores its signal', async () => {
  const report = await settle(
    batch([never, () => 1], (run) => run(), { concurrency: 1, itemTimeout: 100, retry: true }),
  )
  expect(codes(report)).toEqual(['TIMEOUT', 'ok'])
})

test('attempts are retried and counted, but not after an unsafe request', async () => {
  const client = createFetch({ fetch: stubFetch(200) })
  const worker = async (method) => (await client(NOWHERE, { method })) && never()
  const { failed } = await settle(batch(['GET', 'POST'], worker, { retry: true, attemptTimeout: 50 }))
  expect(failed.map(({ attempts, error }) => [attempts, error.code, error.retryable])).toEqual([
    [3, 'TIMEOUT', true],
    [1, 'TIMEOUT', false],
  ])
})

test('after an abort, items in flight say how they ended, and the rest are not started', async () => {
  const work = [() => 1, () => sleep(9000), slow(200), () => Promise.reject(new Error('waits')), never, () => 1]
  const report = await settle(
    batch(work, (run) => run(), { concurrency: 4, retry: { delay: 9000 }, signal: abortIn(100) }),
  )
  expect([report.aborted, codes(report)]).toEqual([true, ['ok', 'ABORTED', 'ok', 'ABORTED', 'ABORTED', 'NOT_STARTED']])
  expect(report.failed.map(({ attempts, error }) => [attempts, error.retryable])).toEqual([
    [1, true],
    [1, true],
    [1, false],
    [0, true],
  ])
})

test('a lazy source is pulled only as slots free up, and closed at the timeout', async () => {
  const source = lazy()
  const report = await settle(batch(source, () => sleep(40), { concurrency: 2, timeout: 50 }))
  expect([codes(report), source.pulled, source.closed]).toEqual([['ok', 'ok', 'TIMEOUT', 'TIMEOUT'], 4, true])
})

test('a source that hangs does not hold up an abort', async () => {
  const source = { [Symbol.asyncIterator]: () => ({ next: never, return: never }) }
  expect(await settle(batch(source, () => 1, { signal: abortIn(10) }))).toMatchObject({ ok: false, aborted: true })
})

test('the timeout holds against an endless source and workers that never wait', async () => {
  vi.useRealTimers()
  expect((await batch(lazy(), () => 1, { timeout: 20 })).aborted).toBe(true)
})

test('a source that throws rejects with what was done', async () => {
  const error = await settle(batch(lazy(3), (item) => sleep(item === 1 ? 9000 : 1), { concurrency: 2 }))
  expect(error).toBeInstanceOf(BatchError)
  expect(error.message).toBe('The source of the batch failed with 2 of 3 items done')
  expect([error.cause.message, codes(error.report)]).toEqual(['source', ['ok', 'ABORTED', 'ok']])
})

describe('all', () => {
  test('gives the values in order', async () => {
    expect(await settle(all(new Set([30, 10]), (ms) => sleep(ms).then(() => ms)))).toEqual([30, 10])
    expect(await all([], never)).toEqual([])
  })

  test('item 2 of 20 fails: the others are aborted and awaited, none starts, and no failure is lost', async () => {
    const [first, second] = [new Error('first'), new Error('clean-up')]
    const worker = async (item) => {
      if (item === 2) throw first
      await sleep(9000).finally(() => slow(3000)().then(() => item === 0 && Promise.reject(second)))
    }
    const error = await settle(all(range(20), worker, { concurrency: 3 }))
    expect(error).toMatchObject({ name: 'BatchError', cause: first, errors: [first, second] })
    expect(codes(error.report)).toEqual(['UNKNOWN', 'ABORTED', 'UNKNOWN', ...Array(17).fill('NOT_STARTED')])
  })

  test('an abort is the cause', async () => {
    expect(await settle(all([1], () => sleep(9000), { signal: abortIn(5) }))).toMatchObject({
      cause: 'stop',
      errors: [],
    })
  })
})

describe('batchStream', () => {
  test('yields as items finish', async () => {
    expect((await settle(Array.fromAsync(batchStream([30, 10, 20], (ms) => sleep(ms))))).map(({ key }) => key)).toEqual(
      [1, 2, 0],
    )
  })

  test('goes at the pace of its loop, and leaving aborts what is in flight and closes the source', async () => {
    const source = lazy()
    const reasons = []
    const worker = (item) => item === 0 || sleep(9000).catch((reason) => reasons.push(reason.name))
    const consume = async () => {
      for await (const _ of batchStream(source, worker, { concurrency: 3 })) return slow(100)().then(() => 'left')
    }
    expect([await settle(consume()), source.pulled, source.closed]).toEqual(['left', 3, true])
    expect(reasons).toEqual(['AbortError', 'AbortError'])
  })

  test('never ends quietly with items unreported', async () => {
    const run = (items, options?) =>
      settle(Array.fromAsync(batchStream(items, () => sleep(10), { concurrency: 1, ...options })))
    expect(codes({ results: await run(range(3), { signal: abortIn(15) }) })).toEqual(['ok', 'ABORTED', 'NOT_STARTED'])
    expect(await run(lazy(), { signal: abortIn(15) })).toBe('stop')
    expect((await run(lazy(2))).message).toBe('source')
  })
})

test('a worker’s context can be spread', async () => {
  expect(await all([1], (_, context) => ({ ...context }))).toEqual([
    { signal: expect.any(AbortSignal), attempt: 1, index: 0 },
  ])
})

test('the timeout stops a fetch inside a lazy source', async () => {
  const fetch = stubFetch(never)
  async function* pages() {
    yield 1
    yield await createFetch({ fetch })(NOWHERE)
  }
  const report = await settle(batch(pages(), () => 1, { timeout: 50 }))
  expect([report.aborted, fetch.calls.length, fetch.calls[0].init.signal.reason.timeout]).toEqual([true, 1, 50])
})

test('a BatchError is not retryable once an item has sent a POST', async () => {
  const post = () => createFetch({ fetch: stubFetch(200) })(NOWHERE, { method: 'POST' })
  expect(
    describeError(await settle(all([1], () => post().then(() => Promise.reject(new Error('db')))))).retryable,
  ).toBe(false)
})

describe('no item is lost', () => {
  beforeEach(() => void vi.useRealTimers())

  test.each([
    ['an array', () => range(20), (items) => items.splice(0)],
    ['a Set', () => new Set(range(20)), (items) => items.clear()],
  ])('of %s that is emptied after the call', async (_, make, empty) => {
    const items = make()
    const [report, stream] = [batch(items, () => sleep(1)), batchStream(items, () => 1)]
    empty(items)
    expect([(await report).succeeded.length, (await Array.fromAsync(stream)).length]).toEqual([20, 20])
  })

  test.each([
    ['a readline interface', () => createInterface({ input: Readable.from(range(2000).map((n) => `${n}\n`)) })],
    ['a stream', () => Readable.from(range(2000)).resume()],
  ])('of %s that is flowing before the loop starts', async (_, make) => {
    const results = batchStream(make(), () => 1)
    await pause(20)
    expect(await Array.fromAsync(results)).toHaveLength(2000)
  })

  test('and a source is closed if its loop is left before it starts', async () => {
    const cancel = vi.fn()
    await batchStream(new ReadableStream({ cancel }), () => 1).return()
    expect(cancel).toHaveBeenCalledOnce()
  })

  test('and items that do no I/O do not keep an abort from being heard', async () => {
    expect((await batch(lazy(), () => 1, { signal: abortIn(20) })).aborted).toBe(true)
  })
})

test.each(['throws', 'ends'])('a source that %s when it hears of the abort does not pass for finished', async (how) => {
  vi.useRealTimers()
  function start(run) {
    const controller = new AbortController()
    const { signal } = controller
    const last = new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => (how === 'ends' ? resolve({ done: true }) : reject(signal.reason)))
    })
    const steps = [{ value: 1 }, last]
    const source = { [Symbol.asyncIterator]: () => ({ next: () => steps.shift() }) }
    return run(source, () => void setTimeout(() => controller.abort('stop')), { signal })
  }
  expect(await start(batch)).toMatchObject({ ok: false, aborted: true, succeeded: [{ item: 1 }] })
  const stream = start(batchStream)
  await stream.next()
  await expect(stream.next()).rejects.toBe('stop')
})
