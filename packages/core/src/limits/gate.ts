// The one queue, in front of every limit. The limit says when it opens, and this says who goes then.

import { type Check, capacity } from '../base/options.ts'
import type { Call } from '../call/call.ts'
import { emit } from '../call/events.ts'
import type { RequestOutcome } from '../call/outcome.ts'
import { OverloadError } from '../errors/overload-error.ts'
import { labelOf } from '../request/url.ts'
import { now, Timer } from '../signal/timer.ts'
import { type WaitReason, waitUnder } from '../verdict/task-lifetime.ts'
import { permitOf } from './permit.ts'
import { type Place, Places } from './places.ts'

/** Gives back what a call took of a limit. There is no `outcome` if its request was not sent. */
export type Release = (outcome?: RequestOutcome) => void

export const DEFAULT_QUEUE = 10_000
const LONG_WAIT = 1000

/** The check for a `queue` option, which may be 0. */
export const queueLength: Check<number> = (value, name) => (value === 0 ? 0 : capacity(value, name))

export const notSent = (call: Call, why: string, options?: ConstructorParameters<typeof OverloadError>[1]) =>
  new OverloadError(`${labelOf(call)} was not sent: ${why}`, options)

const tooLate = (call: Call) => notSent(call, 'the origin is overloaded, and would not answer in time')

/** A limit, and the calls that wait for it. */
export abstract class Gate {
  /** What calls wait for here. For a `slot`, it opens when other calls end, rather than with time. */
  abstract readonly reason: Exclude<WaitReason, 'retry'>
  readonly #capacity: number
  readonly #places = new Places()
  /** One call at a time has the turn, from when the gate opens for it until it has taken its share. */
  #turn: Place | undefined
  #timer: Timer | undefined
  #announcedUntil = -Infinity

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  /** When the next call may go, on the clock of `now()`. Call `wake` whenever that may have come nearer. */
  protected abstract get opensAt(): number

  /** Counts a call that is leaving. */
  protected abstract take(call: Call): Release

  /** If a limit has this, a waiting call with less time left is refused. */
  protected timeNeeded?(place: Place): number

  /** Who goes next, if not the first in line. */
  protected chooseNext?(first: Place, last: Place): Place | undefined

  /** Whether a wait of `ms` is a pause, which listeners hear of, and not just the pace. */
  protected isPause(ms: number): boolean {
    return ms >= LONG_WAIT
  }

  /** The error for a call whose wait would be in vain. Call `review` when there may be new ones. */
  protected refusalFor?(call: Call): Error | undefined

  /** A call keeps its place, however often it comes back. */
  placeFor(call: Call): Place {
    return this.#places.create(call)
  }

  /** Lets the call through at a moment when the gate is open, no call is ahead, and it holds its other permits. */
  pass(place: Place): Release | Promise<Release> {
    const isClear = this.#places.size === 0 && !this.#turn && permitOf(place.call)?.isHeld !== false
    return isClear && this.opensAt <= now() ? this.take(place.call) : this.#wait(place)
  }

  protected get isFull(): boolean {
    return this.#places.size + (this.#turn ? 1 : 0) >= this.#capacity
  }

  /** The first of the waiting calls that `matches`. */
  protected find(matches: (call: Call) => boolean): Place | undefined {
    if (this.#turn && matches(this.#turn.call)) return this.#turn
    let place = this.#places.first
    while (place && !matches(place.call)) place = place.next
    return place
  }

  /** Gives the turn to the next call if the gate is open, or else waits until it is. */
  protected wake(): void {
    this.#timer?.stop()
    this.#timer = undefined
    const { first, last } = this.#places
    if (!first || !last || this.#turn) return
    const wait = this.opensAt - now()
    if (wait > 0) {
      if (wait === Infinity) return
      this.#timer = new Timer(wait, () => this.wake())
      this.#announce(first.call, wait)
      return
    }
    this.#turn = this.chooseNext?.(first, last) ?? first
    this.#places.delete(this.#turn)
    this.#turn.admit()
  }

  /** Ends the wait of each call that is now refused. */
  protected review(): void {
    for (let place = this.#places.first; place; place = place.next) {
      const refusal = this.refusalFor?.(place.call)
      if (refusal) place.abort(refusal)
    }
  }

  /** Tells of each pause once, and again if it grows. */
  #announce(call: Call, wait: number): void {
    const { reason } = this
    if (reason === 'slot' || !this.isPause(wait)) return
    const isKnown = now() < this.#announcedUntil && now() + wait < this.#announcedUntil + LONG_WAIT
    if (isKnown) return
    this.#announcedUntil = now() + wait
    emit(call, { type: 'wait', reason, delay: Math.ceil(wait) })
  }

  async #wait(place: Place): Promise<Release> {
    const { call } = place
    if (this.isFull && !place.hasWaited) {
      const wait = Math.ceil(this.opensAt - now())
      throw notSent(call, 'the queue is full', { retryAfter: wait < Infinity ? Math.max(1, wait) : undefined })
    }
    place.hasWaited = true
    for (;;) {
      try {
        await this.#waitForTurn(place)
        if (this.#timeToSpare(place) < 0) throw tooLate(call)
        await call.lifetime.race(permitOf(call)?.renew())
        call.lifetime.throwIfAborted()
        if (this.opensAt <= now()) return this.take(call)
      } finally {
        if (this.#turn === place) this.#turn = undefined
        this.wake()
      }
    }
  }

  async #waitForTurn(place: Place): Promise<void> {
    const { call } = place
    const refusal = this.refusalFor?.(call)
    if (refusal) throw refusal
    const turn = new Promise<void>((admit, abort) => Object.assign(place, { admit, abort }))
    place.deadline = call.lifetime.deadline
    // It also keeps the process running, which what opens the gate may not do.
    const timer = new Timer(Math.max(0, this.#timeToSpare(place)), () => place.abort(tooLate(call)))
    this.#places.add(place)
    call.lifetime.add(place)
    permitOf(call)?.giveBack(place.abort)
    this.wake()
    try {
      await waitUnder(call.lifetime, this.reason, turn)
    } finally {
      timer.stop()
      call.lifetime.remove(place)
      this.#places.delete(place)
    }
  }

  #timeToSpare(place: Place): number {
    return this.timeNeeded ? place.deadline - now() - this.timeNeeded(place) : Infinity
  }
}
