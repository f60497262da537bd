const RECENT_PAGES = 1000

/**
 * The pages that a walk has seen, in bounded memory: the last 1,000, and pages 1, 2, 4, 8 and so on. A loop too long for
 * the recent ones still comes round to one of the others, as in Brent's algorithm.
 */
export class Visited {
  readonly #recent = new Set<string>()
  readonly #checkpoints = new Set<string>()
  #count = 0

  has(url: string): boolean {
    return this.#recent.has(url) || this.#checkpoints.has(url)
  }

  add(url: string): void {
    if (++this.#count === 2 ** this.#checkpoints.size) this.#checkpoints.add(url)
    this.#recent.add(url)
    const [oldest] = this.#recent
    if (this.#recent.size > RECENT_PAGES) this.#recent.delete(oldest as string)
  }
}
