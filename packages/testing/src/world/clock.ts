import { AsyncResource } from 'node:async_hooks'
import { createClock } from '@sinonjs/fake-timers'
import type { Site } from './site.ts'

/** A timer that the task has set. */
export interface TaskTimer {
  readonly site: Site
  readonly delay: number
  readonly isDetached: boolean
  readonly handle: { hasRef(): boolean }
}

/** What `Date.now` and `performance.now` give. */
export interface Moment {
  readonly date: number
  readonly performance: number
}

const clocks = new WeakMap<object, Clock>()

/** One run's simulated time. */
export class Clock {
  /** The task's timers that have not fired for the last time. */
  readonly timers = new Map<number, TaskTimer>()
  readonly #clock = createClock(0, Infinity)
  readonly #start: Moment
  readonly #onError: (error: unknown) => void

  /** `onError` gets what a timer's callback throws. */
  constructor(start: Moment, onError: (error: unknown) => void) {
    this.#start = start
    this.#onError = onError
  }

  /** Milliseconds since the run began. */
  get elapsed(): number {
    return this.#clock.now
  }

  get date(): number {
    return this.#start.date + this.elapsed
  }

  get performance(): number {
    return this.#start.performance + this.elapsed
  }

  get pending(): number {
    return this.#clock.countTimers()
  }

  /** The clock that `handle` is a timer of. */
  static of(handle: unknown): Clock | undefined {
    return typeof handle === 'object' && handle ? clocks.get(handle) : undefined
  }

  /** For the simulation's own steps. Gives the undo. */
  after(ms: number, action: () => void): () => void {
    const handle = this.#clock.setTimeout(action, ms)
    return () => this.#clock.clearTimeout(handle)
  }

  start(
    repeats: boolean,
    callback: () => void,
    ms: unknown,
    setBy: Pick<TaskTimer, 'site' | 'isDetached'>,
  ): TaskTimer['handle'] {
    // As in Node, a delay that is out of range is 1 ms.
    const delay = Number(ms) >= 1 && Number(ms) < 2 ** 31 ? Math.trunc(Number(ms)) : 1
    const fire = AsyncResource.bind(() => {
      if (!repeats) this.timers.delete(Number(handle))
      try {
        callback.call(handle)
      } catch (error) {
        this.#onError(error)
      }
    })
    const handle = this.#clock[repeats ? 'setInterval' : 'setTimeout'](fire, delay) as unknown as TaskTimer['handle']
    clocks.set(handle, this)
    this.timers.set(Number(handle), { ...setBy, delay, handle })
    return handle
  }

  stop(handle: unknown): void {
    this.timers.delete(Number(handle))
    this.#clock.clearTimeout(handle as never)
  }

  /** Moves on to the next timer, and fires it. */
  next(): void {
    this.#clock.next()
  }
}
