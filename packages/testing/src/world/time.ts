// Gives the task's code the simulated clock, through every way that Node has to tell or to wait for the time.

import { access } from 'node:fs/promises'
import { syncBuiltinESMExports } from 'node:module'
import timers from 'node:timers'
import timerPromises from 'node:timers/promises'
import { promisify } from 'node:util'
import { onAbort } from '../faults/answer.ts'
import { Clock } from './clock.ts'
import { currentWorld, isDetached } from './context.ts'
import { patch, type Undo, undoAll } from './patch.ts'
import { Site } from './site.ts'

type Start = (callback: (...args: unknown[]) => void, ms?: unknown, ...args: unknown[]) => unknown

const callerOf = (below: (...args: never[]) => unknown) => ({ site: new Site(below), isDetached: isDetached() })

const simulatedStart = (repeats: boolean) => (real: unknown) => {
  const start: Start = (callback, ms, ...args) => {
    const clock = typeof callback === 'function' ? currentWorld()?.clock : undefined
    if (!clock) return (real as Start)(callback, ms, ...args)
    function fire(this: unknown) {
      callback.apply(this, args)
    }
    return clock.start(repeats, fire, ms, callerOf(start))
  }
  return repeats
    ? start
    : Object.assign(start, { [promisify.custom]: (ms: number, value: unknown) => timerPromises.setTimeout(ms, value) })
}

const simulatedStop = (real: unknown) => (handle: unknown) => {
  const current = currentWorld()?.clock
  const clock = Clock.of(handle) ?? (typeof handle === 'number' && current?.timers.has(handle) ? current : undefined)
  if (clock) clock.stop(handle)
  else (real as (handle: unknown) => void)(handle)
}

const simulatedSleep = (real: typeof timerPromises.setTimeout) =>
  function sleep(
    ms?: number,
    value?: unknown,
    options: { signal?: AbortSignal; ref?: boolean } = {},
  ): Promise<unknown> {
    const clock = currentWorld()?.clock
    const { signal, ref = true } = options
    if (!clock || signal?.aborted) return real(ms, value, options)
    const caller = callerOf(sleep)
    return new Promise((resolve) => {
      const handle = clock.start(false, () => end(value), ms, caller) as NodeJS.Timeout
      // Node's own gives the error for an abort.
      const stopListening = onAbort(signal, () => end(real(0, value, options)))
      function end(outcome: unknown) {
        clock?.stop(handle)
        stopListening()
        resolve(outcome)
      }
      if (!ref) handle.unref()
    })
  }

const simulatedTimeoutSignal = (real: typeof AbortSignal.timeout) =>
  function timeout(ms: number): AbortSignal {
    const clock = currentWorld()?.clock
    if (!clock) return real.call(AbortSignal, ms)
    const controller = new AbortController()
    const abort = () => controller.abort(new DOMException('The operation was aborted due to timeout', 'TimeoutError'))
    const handle = clock.start(false, abort, ms, callerOf(timeout)) as NodeJS.Timeout
    handle.unref()
    return controller.signal
  }

function simulatedDate(real: DateConstructor): DateConstructor {
  const now = () => currentWorld()?.clock.date ?? real.now()
  const date: DateConstructor = new Proxy(real, {
    construct: (_, args, target) =>
      Reflect.construct(real, args.length > 0 ? args : [now()], target === date ? real : target),
    get: (_, name) => (name === 'now' ? now : Reflect.get(real, name)),
  })
  return date
}

export function simulateTime(): Undo {
  const undo = undoAll([
    ...[globalThis, timers].flatMap((owner) => [
      patch(owner, 'setTimeout', simulatedStart(false)),
      patch(owner, 'setInterval', simulatedStart(true)),
      patch(owner, 'clearTimeout', simulatedStop),
      patch(owner, 'clearInterval', simulatedStop),
    ]),
    patch(timerPromises, 'setTimeout', simulatedSleep),
    patch(AbortSignal, 'timeout', simulatedTimeoutSignal),
    patch(globalThis, 'Date', simulatedDate),
    patch(performance, 'now', (real) => () => currentWorld()?.clock.performance ?? real.call(performance)),
    // Jitter would otherwise make each exploration different.
    patch(Math, 'random', (real) => () => currentWorld()?.random() ?? real()),
  ])
  syncBuiltinESMExports()
  return () => {
    undo()
    syncBuiltinESMExports()
  }
}

/** Whether a test runner has stopped the real clock. No fake one stops I/O, or the process's uptime. */
export async function areTimersFake(): Promise<boolean> {
  if ('clock' in setTimeout || '_isMockFunction' in setTimeout) return true
  let hasFired = false
  const timer = setTimeout(() => {
    hasFired = true
  })
  for (let turns = 0, end = process.uptime() + 0.1; !hasFired && (turns < 10 || process.uptime() < end); turns++) {
    await access('.').catch(() => {})
  }
  clearTimeout(timer)
  return !hasFired
}
