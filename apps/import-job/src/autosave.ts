import { sleep } from '@belay/core'
import { type Report, writeReport } from './report.ts'

/** Saves a report soon after each change, so that a job that is killed forgets only its last moments. */
export class Autosave {
  readonly #path: string
  readonly #report: () => Report
  #isStale = false

  constructor(path: string, report: () => Report) {
    this.#path = path
    this.#report = report
  }

  changed(): void {
    this.#isStale = true
  }

  /** Runs until `signal` aborts, and finishes the write that it has begun. Rejects if a write fails. */
  async run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const report = this.#isStale ? this.#report() : undefined
      this.#isStale = false
      if (report) await writeReport(this.#path, report)
      // A save costs more as the report grows, so the pause grows with it: 20 ms, and a second for each 50,000 rows.
      await sleep(20 + (report?.rows.length ?? 0) / 50, { signal }).catch(() => {})
    }
  }
}
