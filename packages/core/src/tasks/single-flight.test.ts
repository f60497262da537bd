import { never, rejection, track } from '@belay/testkit'
import { beforeEach, expect, test, vi } from 'vitest'
import { currentSignal, singleFlight, sleep, withTimeout } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())

test('the task runs once for each key, and outlives the caller that started it', async () => {
  const shared = singleFlight()
  const task = vi.fn(() => sleep(100).then(() => 'value'))
  const calls = [withTimeout(() => shared('a', task), { timeout: 10 }), shared('a', task), shared('b', task)].map(track)
  await vi.runAllTimersAsync()
  expect([calls.map(({ value, error }) => value ?? error.name), task.mock.calls.length]).toEqual([
    ['TimeoutError', 'value', 'value'],
    2,
  ])
})

test('each caller leaves with its own reason, the last aborts the task, and a newcomer starts afresh', async () => {
  const shared = singleFlight()
  const signals = []
  const task = () => signals.push(currentSignal()) && never()
  const callers = [new AbortController(), new AbortController()]
  const calls = callers.map(({ signal }) => rejection(shared('a', task, { signal })))
  callers[0].abort('first')
  expect(signals[0].aborted).toBe(false)
  callers[1].abort('second')
  const newcomer = shared('a', () => 'fresh')
  expect([await Promise.all([...calls, newcomer]), signals[0].aborted]).toEqual([['first', 'second', 'fresh'], true])
})

test('a failure reaches every caller, and is not remembered', async () => {
  const shared = singleFlight()
  const failure = new Error('no')
  const fail = () => Promise.reject(failure)
  expect(await Promise.all([shared('a', fail), shared('a', never)].map(rejection))).toEqual([failure, failure])
  expect(await shared('a', () => 'yes')).toBe('yes')
})

test('a caller that has left already starts nothing', async () => {
  const task = vi.fn()
  expect(await rejection(singleFlight()('a', task, { signal: AbortSignal.abort('gone') }))).toBe('gone')
  expect(task).not.toHaveBeenCalled()
})
