import { createApi, describeError, detach, drain, shield, singleFlight, sleep } from '@belay/core'
import { faulty } from '@belay/testing'
import { json, NOWHERE, never, range, refusing, rejection, serve, status, stubFetch } from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { readJournal, runJob } from './index.ts'
import { describeProgress } from './progress.ts'
import { scratchJournal, statusesIn } from './scratch.test-kit.ts'

const key = (id) => id
const answer = (status) => new Response(null, { status })
const keysOf = ({ calls }) => calls.map(({ init }) => new Headers(init.headers).get('idempotency-key'))

function setUp(fetch, apiOptions?) {
  const journal = scratchJournal()
  const api = createApi({ baseUrl: NOWHERE, fetch, retry: false, ...apiOptions })
  return { api, journal, run: (items, worker, options?) => runJob(items, worker, { journal, key, ...options }) }
}

test('values are kept, duplicates are counted, and a second run does nothing', async () => {
  const { run, journal } = setUp(never)
  const worker = vi.fn((id, { index }) => (id === 'big' ? 1n : { index }))
  for (const _ of range(2)) {
    const summary = await run([1, '1', 1, 'big', 1.5], worker)
    expect(summary).toEqual({ ok: true, aborted: false, succeeded: 4, failed: 0, inDoubt: 0, duplicates: 1 })
  }
  expect(worker).toHaveBeenCalledTimes(4)
  const entries = await Array.fromAsync(readJournal(journal), ({ key, value }) => [key, value])
  expect(entries).toEqual([
    [1, { index: 0 }],
    ['1', { index: 1 }],
    ['big', undefined],
    [1.5, { index: 4 }],
  ])
})

test.each([
  ['a 422', [422], 'failed', 1],
  ['a 500', [500], 'in-doubt', 1],
  ['a 409', [409], 'in-doubt', 1],
  ['a reset', ['reset'], 'in-doubt', 1],
  ['an answer that is cut off', ['cut'], 'in-doubt', 1],
  ['a 422 on its second write', ['ok', 422], 'in-doubt', 2],
])('after %s an item is %s, and is run again only when redo asks', async (_, steps, status, requests) => {
  const fetch = vi.fn(faulty(steps, async () => Response.json({ id: 1 })))
  const { api, run, journal } = setUp(fetch)
  const worker = () => api.post('/a').then(() => api.post('/b'))
  for (const _ of range(2)) await run([0], worker)
  expect([await statusesIn(journal), fetch.mock.calls.length]).toEqual([{ 0: status }, requests])
  expect((await run([0], worker, { redo: () => true })).ok).toBe(true)
})

test('willWrite puts an item in doubt, and keeps it from being retried', async () => {
  const { run } = setUp(never)
  const worker = vi.fn((_, { willWrite }) =>
    willWrite().then(() => Promise.reject(new Error('the database went away'))),
  )
  expect((await run([0], worker, { retry: { delay: 0 } })).inDoubt).toBe(1)
  expect(worker).toHaveBeenCalledTimes(1)
})

describe('keys', () => {
  const keyed = { idempotencyKey: true }

  test('are the same in each attempt and run, and differ by job, item and count', async () => {
    const fetch = stubFetch(() => answer(fetch.calls.length % 2 ? 200 : 500))
    const { api, run } = setUp(fetch, keyed)
    const twice = () => api.post('/', { json: 1 }).then(() => api.post('/', { json: 1 }))
    await run([0], twice, { retry: { attempts: 2, delay: 0 } })
    await run([0, 1], twice, { concurrency: 1 })
    await setUp(fetch).run([0], twice)
    const distinct = [...new Set(keysOf(fetch))]
    expect(keysOf(fetch).map((each) => distinct.indexOf(each))).toEqual([0, 1, 0, 1, 0, 1, 2, 3, 4, 5])
  })

  test.each([
    ['its body has changed', (api, round) => api.post('/', { json: round })],
    ['the caller’s key has changed', (api, round) => api.post('/', { headers: { 'idempotency-key': `${round}` } })],
    ['it is older than keyLifetime', (api) => api.post('/'), { keyLifetime: 5 }],
  ])('a write is not sent again if %s', async (_, write, options = {}) => {
    const fetch = stubFetch(500)
    const { api, run, journal } = setUp(fetch, keyed)
    expect((await run([0], () => write(api, 1), options)).failed).toBe(1)
    await sleep(10)
    await run([0], () => write(api, 2), options)
    const [entry] = await Array.fromAsync(readJournal(journal))
    expect([entry.status, entry.error.code, fetch.calls.length]).toEqual(['in-doubt', 'IN_DOUBT', 1])
  })

  test('a write is not sent again to another name of the API', async () => {
    const fetch = stubFetch(500)
    const { run } = setUp(fetch)
    const writeTo = (baseUrl) => run([0], () => createApi({ baseUrl, fetch, retry: false, ...keyed }).post('/'))
    await writeTo(NOWHERE)
    expect([(await writeTo(NOWHERE.replace('127.0.0.1', 'localhost'))).inDoubt, fetch.calls.length]).toEqual([1, 1])
  })

  test('of a form do not depend on its boundary', async () => {
    const fetch = stubFetch(500)
    const { api, run } = setUp(fetch, keyed)
    const body = new FormData()
    body.set('file', new Blob(['a']))
    for (const _ of range(2))
      await run([0], () =>
        api.fetch(new Request(NOWHERE, { method: 'POST', body })).then(() => Promise.reject(new Error('later'))),
      )
    expect([fetch.calls.length, new Set(keysOf(fetch)).size]).toEqual([2, 1])
  })
})

test('an item that has been reported writes no more, and shared or detached work belongs to none', async () => {
  const fetch = stubFetch(() => answer(200))
  const { api, run, journal } = setUp(fetch, { token: () => api.post('/token').then(() => 't') })
  const reported = Promise.withResolvers()
  let late
  await run([0], async () => {
    late = rejection(shield(() => reported.promise.then(() => api.put('/late'))))
    detach(() => reported.promise.then(() => api.post('/audit')))
    await singleFlight()('key', () => api.post('/shared'))
    throw new Error('failed')
  })
  reported.resolve()
  await drain()
  expect([describeError(await late).code, fetch.calls.length, await statusesIn(journal)]).toEqual([
    'ITEM_OVER',
    3,
    { 0: 'failed' },
  ])
})

test('a stop leaves the rest for the next run, and still counts earlier ones', async () => {
  const { run } = setUp(never)
  const stop = new AbortController()
  await run([8, 9], () => {})
  const worker = (id) => id === 2 && (stop.abort() ?? sleep(5000))
  const summary = await run(range(10), worker, { stop: stop.signal, grace: 0, concurrency: 1 })
  expect(summary).toMatchObject({ ok: false, aborted: true, succeeded: 4, failed: 0 })
  expect(await run(range(10), () => {})).toMatchObject({ ok: true, succeeded: 10 })
})

describe('an outage', () => {
  test.each([{}, { retry: false }])('costs no item, one at a time, with %j', async (options) => {
    let backAt
    const { url } = await serve((res, count) => {
      if (count > 3) backAt ??= performance.now() + 600
      return (performance.now() < backAt ? status(502) : json(1))(res)
    })
    const api = createApi({ baseUrl: url, retry: { delay: 1 }, ...options })
    const summary = await runJob(range(30), (id) => api.put(`/${id}`), {
      journal: scratchJournal(),
      key,
      concurrency: 1,
    })
    expect(summary).toMatchObject({ ok: true, succeeded: 30 })
  })

  test.each([{}, { retry: false }])('past maxOutage stops the run and burns no item, with %j', async (options) => {
    const api = createApi({ baseUrl: await refusing(), ...options })
    const summary = await runJob(range(500), () => api.post('/'), { journal: scratchJournal(), key, maxOutage: 300 })
    expect(summary).toMatchObject({ aborted: true, failed: 0, inDoubt: 0 })
  })

  test('is not assumed for one item that always gets a 503', async () => {
    const { api, run } = setUp(async (url) => answer(url.endsWith('/3') ? 503 : 200))
    expect(await run(range(20), (id) => api.put(`/${id}`))).toMatchObject({ aborted: false, succeeded: 19, failed: 1 })
  })
})

test.each([
  ['a 401', {}],
  ['a sign-in that fails', { token: () => Promise.reject(new Error('wrong secret')) }],
])('%s for 20 items in a row stops the run, and leaves them for the next', async (_, options) => {
  const { api, run, journal } = setUp(stubFetch(401), options)
  const worker = vi.fn(() => api.post('/'))
  expect([(await run(range(500), worker)).aborted, await statusesIn(journal)]).toEqual([true, {}])
  expect(worker.mock.calls.length).toBeLessThan(30)
  expect((await run(range(3), worker)).failed).toBe(3)
  expect((await run(range(3), () => {})).succeeded).toBe(3)
})

test.each([502, 401])('items in a row that always get a %i stop one run, but not the next', async (code) => {
  const isBad = (url) => Number(url.split('/').at(-1)) < 20
  const { api, run } = setUp(async (url) => answer(isBad(url) ? code : 200), { retry: { delay: 1 } })
  const summaries = []
  while (summaries.length < 5 && summaries.at(-1)?.aborted !== false)
    summaries.push(await run(range(40), (id) => api.put(`/${id}`), { maxOutage: 300 }))
  expect(summaries[0]).toMatchObject({ aborted: true, failed: 0 })
  expect(summaries.at(-1)).toMatchObject({ aborted: false, succeeded: 20, failed: 20 })
})

test('a source that ends because of a stop has not been run whole', async () => {
  const stop = new AbortController()
  async function* items() {
    yield 0
    stop.abort()
  }
  expect(await setUp(never).run(items(), () => {}, { stop: stop.signal })).toMatchObject({ ok: false, aborted: true })
})

test('a stopped run counts the earlier status of what it has left', async () => {
  const { run } = setUp(never)
  await run(range(3), (_, { willWrite }) => willWrite().then(() => Promise.reject(new Error('lost'))))
  const stop = new AbortController()
  const options = { stop: stop.signal, grace: 0, redo: () => true }
  expect(await run(range(3), () => stop.abort() ?? sleep(5000), options)).toMatchObject({ aborted: true, inDoubt: 3 })
})

test('a source that throws rejects the run, and what was done is kept', async () => {
  const { run, journal } = setUp(never)
  async function* items() {
    yield 0
    throw new RangeError('no more')
  }
  await expect(run(items(), () => sleep(10))).rejects.toThrow('no more')
  expect(await statusesIn(journal)).toEqual({ 0: 'succeeded' })
})

test.each([
  [{ key: () => undefined }, /key must give .* undefined for item 0/],
  [{ key: () => Number.NaN }, /key must give .* NaN/],
  [{ key: undefined }, /runJob.key must be a function/],
  [{ journal: '' }, /runJob.journal/],
  [{ maxOutage: -1 }, /runJob.maxOutage/],
  [{ concurency: 2 }, /no option concurency/],
])('%o is refused by name', async (options, message) => {
  await expect(setUp(never).run([0], () => {}, options)).rejects.toThrow(message)
})

test('the bar has counts, the rate or what it waits for, and the time left', () => {
  const standing = { done: 50, ran: 50, total: 200, failed: 1, inDoubt: 0 }
  expect(describeProgress(standing, 10)).toBe('[#####---------------] 50/200, 1 failed, 10/s, 15 s left')
  expect(describeProgress({ ...standing, total: undefined, waitingFor: 'a quota' }, 0)).toBe(
    '50 done, 1 failed, waiting for a quota',
  )
})
