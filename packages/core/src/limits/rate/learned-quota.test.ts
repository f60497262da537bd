import { dialects, meters, range } from '@belay/testkit'
import { describe, expect, test } from 'vitest'
import { LearnedQuota } from './learned-quota.ts'
import { simulate } from './simulation.test-kit.ts'

const kinds = {
  'a window on the clock': meters.fixedWindow,
  'a window that begins with a request': (window) => meters.fixedWindow(window, 'with a request'),
  'a sliding window': meters.slidingWindow,
  'a token bucket': meters.tokenBucket,
}

/** Each seed has another phase of the window, and other latencies. */
const runs = (kind, { window = 1000, limit, ...shape }) =>
  range(3).map((seed) =>
    simulate({ meter: kind(window), limit: typeof limit === 'number' ? () => limit : limit, seed, ...shape }),
  )

describe.each(Object.entries(kinds))('against %s', (_, kind) => {
  describe.each(Object.entries(dialects))('%s', (_, dialect) => {
    test.each([
      ['50 a second', { limit: 50, calls: 500 }, 0.15, 1.5],
      ['50 a second, for four clients', { limit: 50, calls: 500, clients: 4 }, 0.3, 1.6],
      ['50 a second, far away', { limit: 50, calls: 500, latency: 200 }, 0.15, 1.7],
      ['5 a second', { limit: 5, calls: 100, workers: 8 }, 0.25, 1.7],
      ['100 in five seconds', { limit: 100, window: 5000, calls: 400 }, 0.3, 1.2],
      ['60 a minute', { limit: 60, window: 60_000, calls: 400, workers: 8 }, 0.3, 1.1],
    ])('%s: all is done, with few refusals and little time lost', (_, shape, refusals, slowdown) => {
      const ideal = (shape.calls / shape.limit) * (shape.window ?? 1000)
      for (const run of runs(kind, { ...shape, dialect })) {
        expect(run.done).toBe(shape.calls)
        expect(run.refusedPerCall).toBeLessThan(refusals)
        expect(run.time / ideal).toBeLessThan(slowdown)
      }
    })
  })

  test('counts are spent and never passed', () => {
    for (const dialect of [dialects.GitHub, dialects.IETF]) {
      expect(runs(kind, { limit: 50, calls: 500, dialect }).map((run) => run.refused)).toEqual([0, 0, 0])
    }
  })

  test('a quota that grows is found, and so is one that shrinks', () => {
    // At 20 a second throughout, the first would take 55 s.
    for (const run of runs(kind, { limit: (time) => (time < 5000 ? 20 : 100), calls: 1100 })) {
      expect(run.time).toBeLessThan(21_000)
    }
    for (const run of runs(kind, { limit: (time) => (time < 5000 ? 100 : 20), calls: 1100 })) {
      expect(run.refusedPerCall).toBeLessThan(0.2)
    }
  })

  test('none of the clients that share a quota is starved', () => {
    for (const run of runs(kind, { limit: 50, calls: 4000, clients: 4 })) {
      expect(Math.min(...run.shares.map((share) => share.accepted))).toBeGreaterThan(4000 / 4 / 3)
    }
  })
})

test.each([0.02, 0.1, 0.25])('refusals that come by chance, %d of the time, do not slow it without end', (chance) => {
  for (const run of runs(meters.fixedWindow, { limit: 1e6, calls: 2000, chance })) {
    expect(run.done / (run.time / 1000)).toBeGreaterThan(10)
  }
})

const count = (remaining, reset) => ({ remaining, reset, limit: undefined, countsRequests: true, refills: false })
const answer = (...quotas) => ({ refused: false, retryAfter: undefined, quotas })
const refusal = (retryAfter?) => ({ refused: true, retryAfter, quotas: [] })

test('nothing waits until the origin refuses, or says that nothing is left', () => {
  const quota = new LearnedQuota()
  for (const remaining of [500, 3, 2, 1, 0]) {
    expect(quota.opensAt).toBe(0)
    quota.settle(quota.send(0), 0, answer(count(remaining, 1000)))
  }
  expect([quota.opensAt, quota.closedUntil]).toEqual([1000, 1000])
})

test('a stale count that comes last is ignored', () => {
  const quota = new LearnedQuota()
  const [first, second] = [quota.send(0), quota.send(1)]
  quota.settle(second, 10, answer(count(0, 5000)))
  quota.settle(first, 20, answer(count(1, 5000)))
  expect(quota.opensAt).toBe(5010)
})

test('a count holds through answers that have none, until its reset', () => {
  const quota = new LearnedQuota()
  const [first, second] = [quota.send(0), quota.send(0)]
  quota.settle(first, 10, answer(count(0, 5000)))
  quota.settle(second, 20, answer())
  expect(quota.opensAt).toBe(5010)
  quota.settle(quota.send(5010), 5020, answer())
  quota.send(5020)
  expect(quota.opensAt).toBe(0)
})

test('an origin that refuses everything is asked ever less often, and is given a fresh start after a rest', () => {
  const quota = new LearnedQuota()
  let requests = 0
  for (; quota.refusedFor < 60_000; requests++) {
    const now = Math.max(0, quota.opensAt)
    quota.settle(quota.send(now), now + 10, refusal())
  }
  expect(requests).toBeLessThan(25)
  quota.settle(quota.send(3_600_000), 3_600_010, refusal())
  expect(quota.refusedFor).toBe(10)
})

test.each([
  ['names no time', undefined, 6],
  ['names a time', 1000, 0],
])('a long wait for an origin that %s ends with its last tries', (_, retryAfter, tries) => {
  const quota = new LearnedQuota()
  const overdue = []
  while (!quota.hasRefusedFor(60_000)) {
    const now = Math.max(0, quota.opensAt)
    if (quota.refusedFor > 60_000) overdue.push(quota.refusedFor)
    quota.settle(quota.send(now), now + 10, { ...refusal(retryAfter), maxWait: 60_000 })
  }
  expect(overdue).toHaveLength(tries)
  for (const refusedFor of overdue) expect(quota.refusedFor - refusedFor).toBeLessThan(1000)
})

test('yesterday’s pace does not slow today’s calls', () => {
  const quota = new LearnedQuota()
  for (const now of range(20)) quota.settle(quota.send(now), now, answer())
  quota.settle(quota.send(20), 20, refusal(1000))
  expect(quota.rate).toBe(20)
  quota.send(86_400_000)
  expect(quota.opensAt).toBeCloseTo(86_400_000)
})

test.each([
  [1, undefined, 2000],
  [1, 1000, 10_000],
  [100, 1000, 10_000],
])('one refusal after %d calls, far apart, does not hold a burst to their pace', (calls, retryAfter, within) => {
  const quota = new LearnedQuota()
  for (const index of range(calls)) quota.settle(quota.send(index * 30_000), index * 30_000, answer())
  const start = calls * 30_000
  quota.settle(quota.send(start), start, refusal(retryAfter))
  let now = start
  for (const _ of range(100)) {
    now = Math.max(now, quota.opensAt)
    quota.settle(quota.send(now), now, answer())
  }
  expect(now - start).toBeLessThan(within)
})

test.each([
  [5000, 0],
  [30_000, 0],
  [30_000, 1],
  [60_000, 3],
])('after a gap of %d ms and %d passes, a refusal does not hold a batch to its average over the gap', (gap, passes) => {
  const quota = new LearnedQuota()
  for (const now of range(30)) quota.settle(quota.send(now), now, answer())
  for (const _ of range(passes)) quota.settle(quota.send(gap), gap, answer())
  quota.settle(quota.send(gap), gap, refusal(1000))
  let now = gap
  for (const _ of range(200)) {
    now = Math.max(now, quota.opensAt)
    quota.settle(quota.send(now), now, answer())
  }
  expect(now - gap).toBeLessThan(10_000)
})

test('503s on either side of an outage say nothing of a pace', () => {
  const quota = new LearnedQuota()
  const unavailable = { ...answer(), unavailable: true }
  quota.settle(quota.send(0), 1, unavailable)
  for (const now of [10, 20, 30]) quota.settle(quota.send(now), now + 1, answer())
  for (const now of [12_000, 12_010]) quota.settle(quota.send(now), now + 1, unavailable)
  quota.settle(quota.send(12_100), 12_101, answer())
  expect(quota.rate).toBe(Infinity)
})
