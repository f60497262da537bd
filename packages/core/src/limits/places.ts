import { Line, type Linked } from '../base/line.ts'
import { noop } from '../base/values.ts'
import type { Call } from '../call/call.ts'
import { now } from '../signal/timer.ts'

/** A call's place in a line. */
export interface Place extends Linked<Place> {
  readonly call: Call
  readonly number: number
  readonly since: number
  deadline: number
  hasWaited: boolean
  /** These two end its wait. */
  admit: () => void
  abort: (reason: unknown) => void
}

/** Places in the order that they were created. */
export class Places extends Line<Place> {
  #created = 0

  create(call: Call): Place {
    const number = this.#created++
    return { call, number, since: now(), deadline: Infinity, hasWaited: false, admit: noop, abort: noop }
  }

  add(place: Place): void {
    // A new call goes last. One that comes back belongs near the front.
    let next = this.last && this.last.number > place.number ? this.first : undefined
    while (next && next.number < place.number) next = next.next
    this.insert(place, next)
  }
}
