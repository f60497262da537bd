import { fieldsOf, noop } from '../../base/values.ts'
import type { Call } from '../../call/call.ts'
import { timedOut } from '../../errors/timeout-error.ts'
import { originOf } from '../../request/url.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { now } from '../../signal/timer.ts'
import { Gate, notSent, type Release } from '../gate.ts'
import type { Place } from '../places.ts'

/** The part of a `rate-limiter-flexible` limiter that is used. The key is the origin. */
export interface Limiter {
  consume(key: string): PromiseLike<unknown>
}

/** A store that is down may keep its client waiting without end. */
const STORE_TIMEOUT = 10_000

/** With `execEvenly`, a limiter holds back its answer for up to a `duration`, which is in seconds. */
function timeoutFor(limiter: Limiter): number {
  const { execEvenly, duration } = fieldsOf(limiter)
  return STORE_TIMEOUT + (execEvenly && typeof duration === 'number' ? duration * 1000 : 0)
}

/** A field of a limiter's result, or of each result in a `RateLimiterUnion`'s. Nothing if one of them is an error. */
function numbersIn(answer: unknown, field: string): number[] {
  const fields = fieldsOf(answer)
  const numbers = (field in fields ? [fields] : Object.values(fields)).map((result) => fieldsOf(result)[field])
  return numbers.every((number) => typeof number === 'number') ? numbers : []
}

/** A limit that is kept in a store, which each call has to ask. */
export class LimiterGate extends Gate {
  readonly reason = 'quota'
  readonly #limiter: Limiter
  #closedUntil = 0
  #pendingRequests = 0
  /** No more calls ask at once than may pass. A refusal costs a round trip, and in a union the other limits' points. */
  #pointsLeft = 0

  constructor(limiter: Limiter, queue: number) {
    super(queue)
    this.#limiter = limiter
  }

  protected get opensAt(): number {
    return this.#pendingRequests < Math.max(1, this.#pointsLeft) || this.#closedUntil > now()
      ? this.#closedUntil
      : Infinity
  }

  protected take(): Release {
    this.#pendingRequests++
    return noop
  }

  override async pass(place: Place): Promise<Release> {
    do {
      // A full queue is no reason to refuse a call for which the store may have room.
      if (this.isFull && !place.hasWaited && this.#closedUntil <= now()) this.take()
      else await super.pass(place)
    } while (!(await this.#ask(place.call)))
    return noop
  }

  async #ask(call: Call): Promise<boolean> {
    const timeout = timeoutFor(this.#limiter)
    const request = new Lifetime(call.lifetime)
    request.startTimer(timeout, () => request.abort(timedOut('The limiter', 'attempt', timeout)))
    try {
      const answer = await request.race(this.#limiter.consume(originOf(call)))
      this.#pointsLeft = Math.min(...numbersIn(answer, 'remainingPoints'))
      return true
    } catch (cause) {
      call.lifetime.throwIfAborted()
      // It rejects with a result when the limit is reached, and with an error when its store fails.
      const waits = numbersIn(cause, 'msBeforeNext')
      // Behind a store that hangs, each call would otherwise wait for the timeouts of all those ahead.
      this.#pointsLeft = waits.length > 0 ? 0 : Infinity
      if (waits.length === 0) throw notSent(call, 'the rate limiter failed', { cause })
      if (waits.some((wait) => wait < 0)) throw notSent(call, 'the rate limit is spent, and never resets', { cause })
      this.#closedUntil = now() + Math.max(1, ...waits)
      return false
    } finally {
      request.end()
      this.#pendingRequests--
      this.wake()
    }
  }
}
