import { listenersOn, range, track } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { all, batch, batchStream, scope, sleep } from '../index.ts'

const ms = fc.integer({ min: 0, max: 50 })
const items = fc.array(fc.record({ takes: ms, ends: fc.constantFrom('well', 'well', 'well', 'rejects', 'throws') }), {
  maxLength: 20,
})
const bounds = fc.record(
  { timeout: fc.nat(200), itemTimeout: ms, attemptTimeout: ms, retry: fc.record({ delay: ms }) },
  { requiredKeys: [] },
)

const runners = {
  batch: async (...args) => (await batch(...args)).results,
  batchStream: (...args) => Array.fromAsync(batchStream(...args)),
  all: (...args) =>
    all(...args).then(
      (values) => values.map((key) => ({ key })),
      (error) => error.report.results,
    ),
  scope: (list, worker, { signal, timeout: limit }) =>
    scope(({ spawn }) => list.map((item) => spawn(() => worker(item, {}))), { signal, timeout: limit }).then(
      () => {},
      () => {},
    ),
}

test.each(Object.keys(runners))(
  '%s reports each item once, keeps its limit, and leaves nothing running',
  async (name) => {
    vi.useFakeTimers()
    const check = async (list, limit, options, abortAt) => {
      const controller = new AbortController()
      let [running, peak, lateStarts] = [0, 0, 0]
      const worker = ({ takes, ends }, { index }) => {
        if (controller.signal.aborted) lateStarts++
        if (ends === 'throws') throw 'at once'
        peak = Math.max(peak, ++running)
        return sleep(takes)
          .then(() => (ends === 'well' ? index : Promise.reject(new Error('later'))))
          .finally(() => running--)
      }
      const run = runners[name](list, worker, { ...options, concurrency: limit, signal: controller.signal })
      const state = track(
        run.then((results) => ({
          results,
          running,
          timers: vi.getTimerCount(),
          links: listenersOn(controller.signal),
        })),
      )
      await vi.advanceTimersByTimeAsync(abortAt)
      controller.abort()
      await vi.runAllTimersAsync()
      expect([state.value, lateStarts]).toMatchObject([{ running: 0, timers: 0, links: 0 }, 0])
      if (name === 'scope') return
      expect(state.value.results.map(({ key }) => key).sort((a, b) => a - b)).toEqual(range(list.length))
      expect(peak).toBeLessThanOrEqual(limit)
    }
    await fc.assert(fc.asyncProperty(items, fc.integer({ min: 1, max: 5 }), bounds, fc.nat(600), check), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 200),
    })
  },
)
