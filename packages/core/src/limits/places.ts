import { noop } from '../base/values.ts'
import type { Call } from '../call/call.ts'
import { now } from '../signal/timer.ts'

/** A call's place in a line. */
export interface Place {
  readonly call: Call
  readonly number: number
  readonly since: number
  deadline: number
  hasWaited: boolean
  /** These two end its wait. */
  admit: () => void
  abort: (reason: unknown) => void
  previous?: Place | undefined
  next?: Place | undefined
}

/** Places in the order that they were created. It is a linked list, so that a call leaves from anywhere at no cost. */
export class Places {
  first: Place | undefined
  last: Place | undefined
  size = 0
  #created = 0

  create(call: Call): Place {
    const number = this.#created++
    return { call, number, since: now(), deadline: Infinity, hasWaited: false, admit: noop, abort: noop }
  }

  add(place: Place): void {
    // A new call goes last. One that comes back belongs near the front.
    let next = this.last && this.last.number > place.number ? this.first : undefined
    while (next && next.number < place.number) next = next.next
    this.#link(next ? next.previous : this.last, place)
    this.#link(place, next)
    this.size++
  }

  delete(place: Place): void {
    if (!place.previous && place !== this.first) return
    this.#link(place.previous, place.next)
    place.previous = place.next = undefined
    this.size--
  }

  #link(previous: Place | undefined, next: Place | undefined): void {
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.last = previous
  }
}
