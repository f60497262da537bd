// Sharing with counted cancellation: the one mechanism under `singleFlight` and `dedupe`.
import { noop } from '../base/values.ts'
import { shield } from './ambient.ts'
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
    const flight = this.#flights.get(key) ?? this.#start(key, work)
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
    const result = shield(async () => work(lifetime)).finally(() => this.#forget(key, lifetime))
    result.catch(noop)
    const flight = { lifetime, result, callers: 0 }
    this.#flights.set(key, flight)
    return flight
  }

  #forget(key: Key, lifetime: Lifetime): void {
    if (this.#flights.get(key)?.lifetime === lifetime) this.#flights.delete(key)
  }
}
