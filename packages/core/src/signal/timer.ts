/** `setTimeout` fires after 1 ms when given more than this. */
const LONGEST = 0x7fff_ffff

/** A monotonic clock, in milliseconds. */
export const now = (): number => performance.now()

export interface TimerOptions {
  /**
   * If the event loop was stalled when it came due, it waits once more, for as long as it was late. That lets the loop
   * read what arrived during the stall.
   */
  catchUp?: boolean
}

/** A timer of any length, `Infinity` included. */
export class Timer {
  #handle!: ReturnType<typeof setTimeout>
  #holds = true
  readonly #ms: number
  readonly #fire: () => void
  readonly #catchesUp: boolean

  constructor(ms: number, fire: () => void, options?: TimerOptions) {
    this.#ms = ms
    this.#fire = fire
    this.#catchesUp = options?.catchUp ?? false
    this.restart()
  }

  /** Starts it again, once it has fired. */
  restart(): void {
    this.#start(this.#ms, this.#catchesUp ? this.#afterCatchingUp(this.#ms, this.#fire) : this.#fire)
  }

  stop(): void {
    // Node then keeps its list for this duration, where it would tear it down and build it again for the next call.
    // A kept list stays until it would have fired, so long durations, which a client may choose, are left out.
    if (this.#ms <= 60_000) this.hold(false)
    clearTimeout(this.#handle)
  }

  /** Whether it keeps the process running, as it does at first. Browsers have no such thing. */
  hold(on: boolean): void {
    this.#holds = on
    if (on) this.#handle.ref?.()
    else this.#handle.unref?.()
  }

  #start(ms: number, fire: () => void): void {
    this.#handle =
      ms > LONGEST ? setTimeout(() => this.#start(ms - LONGEST, fire), LONGEST) : setTimeout(fire, Math.ceil(ms))
    if (!this.#holds) this.hold(false)
  }

  #afterCatchingUp(ms: number, fire: () => void): () => void {
    const due = now() + Math.ceil(ms)
    return () => {
      const late = Math.round(now() - due)
      if (late > 0) this.#start(Math.min(late, ms), fire)
      else fire()
    }
  }
}

/** What `work` gives within `ms`, or else nothing. It stops no work. */
export function within<T>(ms: number, work: T | PromiseLike<T>): Promise<T | undefined> {
  let timer: Timer
  const late = new Promise<undefined>((resolve) => {
    timer = new Timer(ms, () => resolve(undefined))
  })
  return Promise.race([work, late]).finally(() => timer.stop())
}
