// Learns how many requests an origin takes at once before it answers 503.
//
// It assumes that an origin that turns away most of what it is sent is full. A smaller share may be chance.

/** A 503 is one strike, and each request sent forgives this much. */
const FORGIVEN = 0.5
const MAX_STRIKES = 4
/** The ceiling has doubled after this long, or after five answers' time if that is longer. */
const DOUBLING_TIME = 1500

export class Ceiling {
  height = Infinity
  #setAt = 0
  #strikes = 0

  /** When `load` requests may be in flight. It rises slowly at first, and then ever faster. */
  allowsAt(load: number, latency: number): number {
    if (load <= this.height) return 0
    return this.#setAt + Math.max(DOUBLING_TIME, 5 * latency) * Math.cbrt(Math.log2(load / this.height))
  }

  sent(load: number): void {
    this.#strikes = Math.max(0, this.#strikes - FORGIVEN)
    if (load > 4 * this.height) this.height = Infinity
  }

  /** `inFlight` is what the origin has not turned away so far. */
  rejected(inFlight: number, now: number): void {
    this.#strikes = Math.min(MAX_STRIKES, this.#strikes + 1)
    if (this.#strikes <= MAX_STRIKES - 1) return
    this.height = Math.max(1, inFlight)
    this.#setAt = now
  }
}
