import { range } from '@belay/testkit'
import { expect, test } from 'vitest'
import { LearnedConcurrency } from './learned-concurrency.ts'
import { simulate } from './simulation.test-kit.ts'

const runs = (shape) => range(3).map((seed) => simulate({ ...shape, seed }))
const even = (ms) => () => ms
const mixed = (share, slow, fast) => (random) => (random() < share ? slow : fast)
const exponential = (mean) => (random) => -mean * Math.log(1 - random())
const PLENTY = 1e6

test.each([
  ['a little over capacity', { workers: 8, cost: even(40), rate: 220 }],
  ['twice capacity', { workers: 8, cost: even(40), rate: 400 }],
  ['four times capacity', { workers: 8, cost: even(40), rate: 800 }],
  ['a single worker', { workers: 1, cost: even(20), rate: 200 }],
  ['many slow workers', { workers: 50, cost: even(200), rate: 1000 }],
  ['work that takes 400 ms of its second', { workers: 16, cost: even(400), rate: 120, duration: 60_000 }],
  ['uneven work', { workers: 8, cost: mixed(0.1, 300, 10), rate: 400 }],
  ['random work', { workers: 8, cost: exponential(100), rate: 240, duration: 30_000 }],
  ['work that grows slower', { workers: 8, cost: (_, now) => 20 + now / 100, rate: 500, duration: 16_000 }],
  ['workers that leave', { workers: (now) => (now < 4000 ? 16 : 4), cost: even(40), rate: 400 }],
  ['workers that join', { workers: (now) => (now < 4000 ? 4 : 24), cost: even(40), rate: 800 }],
  ['a rush after a calm', { workers: 8, cost: even(40), rate: (now) => (now < 2000 ? 190 : 800) }],
  ['ten clients', { workers: 16, cost: exponential(50), rate: 800, clients: 10, duration: 16_000 }],
  ['an origin that sheds with 503', { workers: 10, backlog: 0, cost: even(40), rate: 600 }],
])('overload, with %s: nine tenths of the origin’s work is useful', (_, shape) => {
  for (const run of runs(shape)) expect(run.goodput).toBeGreaterThan(0.9)
})

test.each([
  ['fast and slow routes', { cost: mixed(0.2, 600, 5), rate: 400 }],
  ['routes that take nearly all their time', { cost: mixed(0.5, 900, 5), rate: 400 }],
  ['mostly slow routes', { cost: mixed(0.9, 500, 5), rate: 200 }],
  ['mostly slow routes and few calls', { cost: mixed(0.9, 500, 5), rate: 20, duration: 30_000 }],
  ['only slow routes', { cost: even(800), rate: 400 }],
  ['latencies of every kind', { cost: (random) => 50 + 700 * random(), rate: 300 }],
  ['latency that leaps', { cost: (_, now) => (now < 3000 ? 10 : 500), rate: 300 }],
  ['latency that comes and goes', { cost: (_, now) => (now % 2000 < 1000 ? 10 : 400), rate: 200 }],
  ['latency that drifts', { cost: (_, now) => 20 + now / 40, rate: 300 }],
  ['a rush after a calm', { cost: even(300), rate: (now) => (now < 3000 ? 10 : 500) }],
  ['a burst', { cost: even(500), burst: 200 }],
])('a healthy origin with %s is not held back', (_, shape) => {
  for (const run of runs({ workers: PLENTY, ...shape })) expect(run.success).toBeGreaterThan(0.99)
})

test('a route that hangs, or 503s that come by chance, do not hold back the other calls', () => {
  for (const trouble of [{ cost: mixed(0.3, 5000, 20) }, { cost: even(200), chance: 0.1 }]) {
    for (const run of runs({ workers: PLENTY, rate: 300, ...trouble })) {
      expect(run.succeeded + run.timedOut + run.rejected).toBe(run.calls)
      expect(run.longestWait).toBeLessThan(100)
    }
  }
})

test('a job is fed to a small origin as fast as it can take it', () => {
  const job = { cost: even(40), burst: 1000, timeout: Infinity, attemptTimeout: 1000 }
  for (const run of runs({ ...job, workers: 4 })) expect([run.success, run.time < 10_500]).toEqual([1, true])
  for (const run of runs({ ...job, workers: 10, backlog: 0 })) expect(run.success).toBeGreaterThan(0.93)
})

test('an origin that answers nothing is sent ever less, and is trusted again once it answers', () => {
  const limit = new LearnedConcurrency()
  let now = 0
  function wave(latency, ending) {
    const tickets = range(Math.min(100, limit.limit)).map(() => limit.send(now, 1000))
    for (const ticket of tickets) limit.settle(ticket, now + latency, ending)
    now += latency
  }
  for (const _ of range(20)) wave(1000, 'timed-out')
  expect(limit.limit).toBe(1)
  for (const _ of range(20)) wave(20, 'answered')
  expect(limit.limit).toBeGreaterThan(100)
})
