import type { BatchProgress } from '@belay/core'
import type { JobSummary } from './options.ts'
import type { Standing } from './progress.ts'

const COUNTED_AS = { succeeded: 'succeeded', failed: 'failed', 'in-doubt': 'inDoubt', duplicate: 'duplicates' } as const

/** A run's counts. */
export class Tally {
  readonly #counts = { succeeded: 0, failed: 0, inDoubt: 0, duplicates: 0 }
  readonly #total: number | undefined
  readonly #onProgress: (progress: BatchProgress) => unknown
  #done = 0
  #ran = 0

  constructor(total: number | undefined, onProgress: (progress: BatchProgress) => unknown) {
    this.#total = total
    this.#onProgress = onProgress
  }

  get standing(): Omit<Standing, 'waitingFor' | 'gaveUpFor'> {
    return { ...this.#counts, done: this.#done, ran: this.#ran, total: this.#total }
  }

  add(status: keyof typeof COUNTED_AS, hasRun = false): void {
    this.#counts[COUNTED_AS[status]]++
    this.#done++
    if (hasRun) this.#ran++
    const { succeeded, failed, inDoubt } = this.#counts
    // As in a batch, what the listener throws is ignored.
    try {
      const result = this.#onProgress({ done: this.#done, succeeded, failed: failed + inDoubt, total: this.#total })
      if (result instanceof Promise) result.catch(() => {})
    } catch {}
  }

  summary(aborted: boolean): JobSummary {
    const { failed, inDoubt } = this.#counts
    return { ok: !aborted && failed + inDoubt === 0, aborted, ...this.#counts }
  }
}
