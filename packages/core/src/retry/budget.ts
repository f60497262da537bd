import { OriginTable } from '../base/origin-table.ts'
import { now } from '../signal/timer.ts'

export interface BudgetSettings {
  /** The requests that an origin starts with, and never has more of. */
  reserve: number
  /** What `earn` gives back. */
  earning: number
  /** Time alone gives one request back this often. Default: never. */
  refillInterval?: number
}

/** Extra requests that may be sent to each origin: a reserve to begin with, earned back a little at a time. */
export class Budget {
  /** Only origins below their full reserve are listed, so a healthy client has nothing to look up. */
  readonly #spent = new OriginTable<{ tokens: number; at: number }>()
  readonly #settings: BudgetSettings

  constructor(settings: BudgetSettings) {
    this.#settings = settings
  }

  get isFull(): boolean {
    return this.#spent.size === 0
  }

  spend(origin: string): boolean {
    const { reserve, refillInterval = Infinity } = this.#settings
    const time = now()
    const spent = this.#spent.obtain(origin, () => ({ tokens: 0, at: time }))
    spent.tokens = Math.max(0, spent.tokens - (time - spent.at) / refillInterval)
    spent.at = time
    const allowed = spent.tokens + 1 <= reserve
    if (allowed) spent.tokens++
    return allowed
  }

  earn(origin: string): void {
    const spent = this.#spent.get(origin)
    if (!spent) return
    spent.tokens -= this.#settings.earning
    if (spent.tokens <= 0) this.#spent.delete(origin)
  }
}
