import { now, Timer } from '../signal/timer.ts'

/** How long the event loop may be kept from turning. */
const MAX_BUSY = 10

/**
 * Work that never waits for I/O keeps timers and signals from being heard, and so could never be stopped. A timer that
 * should fire at once shows whether the event loop is turning.
 */
export class Heartbeat {
  readonly #onBeat: () => void
  #timer: Timer | undefined
  #since = 0
  #isAwaited = false

  constructor(onBeat: () => void) {
    this.#onBeat = onBeat
  }

  /** Whether to start no more work for now. If so, `onBeat` is called when the loop has turned. */
  isOverdue(): boolean {
    if (!this.#timer) {
      this.#since = now()
      this.#timer = new Timer(0, () => this.#beat())
    }
    this.#isAwaited = now() - this.#since > MAX_BUSY
    return this.#isAwaited
  }

  stop(): void {
    this.#timer?.stop()
    this.#timer = undefined
  }

  #beat(): void {
    this.#timer = undefined
    if (this.#isAwaited) this.#onBeat()
  }
}
