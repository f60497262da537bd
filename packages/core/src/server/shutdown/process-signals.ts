import { singleton } from '../../base/singleton.ts'
import { now, Timer } from '../../signal/timer.ts'

// One pair of listeners for all the shutdowns in a process, so that it ends when the last is over.

/** A shutdown, as the process sees it. */
export interface Participant {
  readonly grace: number
  start(): Promise<void>
}

const SIGNALS = ['SIGTERM', 'SIGINT'] as const

/** A launcher such as npm passes on a Ctrl-C that the process has had already. */
const SAME_SIGNAL = 1000

/** How long a process may take to end by itself after its shutdown, as its logs are flushed. */
const EXIT_TIME = 1000

class ProcessSignals {
  /** Those that a signal begins. */
  readonly #listening = new Set<Participant>()
  /** Those that the app has begun, and that are not over. */
  readonly #led = new Set<Participant>()
  #signalledAt: number | undefined
  #interruptedAt: number | undefined
  #isLeftToApp = false

  add(shutdown: Participant): void {
    // First in line, so that the app's `once` listeners are still there to be seen.
    if (this.#listening.size === 0) for (const name of SIGNALS) process.prependListener(name, this.#onSignal)
    this.#listening.add(shutdown)
  }

  /** After a signal the listeners stay, or the same signal again would end the process there and then. */
  remove(shutdown: Participant): void {
    if (this.#signalledAt !== undefined && !this.#isLeftToApp) return
    if (!this.#listening.delete(shutdown) || this.#listening.size > 0) return
    for (const name of SIGNALS) process.off(name, this.#onSignal)
    this.#signalledAt = this.#interruptedAt = undefined
    this.#isLeftToApp = false
  }

  /** The app has begun `shutdown` itself. If that is for a signal, ending the process is left to it. */
  lead(shutdown: Participant, over: Promise<void>): void {
    this.#isLeftToApp ||= this.#signalledAt !== undefined
    this.#led.add(shutdown)
    over.then(() => this.#led.delete(shutdown))
  }

  readonly #onSignal = (name: string) => {
    if (name === 'SIGINT') {
      this.#interruptedAt ??= now()
      if (now() - this.#interruptedAt > SAME_SIGNAL) process.exit(130)
    }
    if (this.#signalledAt !== undefined) return
    this.#signalledAt = now()
    this.#isLeftToApp = this.#led.size > 0
    this.#shutDown(process.listenerCount(name) > 1)
  }

  async #shutDown(othersListen: boolean): Promise<void> {
    const shutdowns = [...this.#listening]
    await Promise.all(shutdowns.map((each) => each.start()))
    if (this.#isLeftToApp) return
    // A listener takes the place of the signal's default, which is to end the process. A pool would keep it running.
    const time = Math.max(EXIT_TIME, ...shutdowns.map(({ grace }) => (othersListen ? grace : 0)))
    new Timer(time, () => this.#isLeftToApp || process.exit()).hold(false)
  }
}

export const processSignals = (): ProcessSignals => singleton('process-signals', () => new ProcessSignals())
