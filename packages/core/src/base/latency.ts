const SAMPLES = 200
const REFRESH_EVERY = 20
/** Stands in until there are enough samples. */
const FIRST_GUESS = 500

/** The 95th percentile of an origin's last 200 times to headers. */
export class Latency {
  p95 = FIRST_GUESS
  readonly #samples: number[] = []
  #seen = 0

  add(ms: number): void {
    this.#samples[this.#seen++ % SAMPLES] = ms
    if (this.#seen % REFRESH_EVERY) return
    const sorted = [...this.#samples].sort((a, b) => a - b)
    this.p95 = sorted[Math.ceil(sorted.length * 0.95) - 1] as number
  }
}
