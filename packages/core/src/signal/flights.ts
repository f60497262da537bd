// Sharing with counted cancellation: the one mechanism under `singleFlight` and `dedupe`.

import { noop } from '../base/values.ts'
import { isUnder, withNoOwner } from './context.ts'
import { outsideItem } from './job-item.ts'
import { Lifetime } from './lifetime.ts'

interface Flight<T> {
  readonly lifetime: Lifetime
  readonly result: Promise<T>
  callers: number
}

/** Work in progress, by key. A key is held only while someone waits for it, so the callers bound the table. */
export class Flights<Key, T> {
  readonly #flights = new Map<Key, Flight<T>>()

  /**
   * Waits for the work under `key`, and starts it if there is none. The work belongs to no caller: its lifetime is
   * aborted when the last of them has left, with that one's reason.
   */
  async join(key: Key, caller: Lifetime, work: (lifetime: Lifetime) => T | PromiseLike<T>): Promise<T> {
    caller.throwIfAborted()
    const running = this.#flights.get(key)
    if (running && isUnder(running.lifetime))
      throw new TypeError('A shared task has asked for its own key, and would wait for itself')
    const flight = running ?? this.#start(key, work)
    // A follower hears of the abort at once, so that a newcomer in the same turn starts afresh.
    const departure = {
      abort: (reason: unknown) => {
        if (--flight.callers > 0) return
        this.#forget(key, flight.lifetime)
        flight.lifetime.abort(reason)
      },
    }
    flight.callers++
    caller.add(departure)
    try {
      return await caller.race(flight.result)
    } finally {
      caller.remove(departure)
    }
  }

  #start(key: Key, work: (lifetime: Lifetime) => T | PromiseLike<T>): Flight<T> {
    const lifetime = new Lifetime()
    let settle!: (outcome: Promise<T>) => void
    const result = new Promise<T>((resolve) => {
      settle = resolve
    })
    result.catch(noop)
    const flight = { lifetime, result, callers: 0 }
    // It is listed before it begins, since it may ask for a key at once.
    this.#flights.set(key, flight)
    settle(withNoOwner(async () => outsideItem(() => work(lifetime))).finally(() => this.#forget(key, lifetime)))
    return flight
  }

  #forget(key: Key, lifetime: Lifetime): void {
    if (this.#flights.get(key)?.lifetime === lifetime) this.#flights.delete(key)
  }
}
