import { remembered } from './test-hooks.ts'

const MAX_ORIGINS = 10_000

/** State per origin for at most 10,000 of them. The one used longest ago is forgotten first. */
export class OriginTable<T> {
  readonly #table = remembered(() => new Map<string, T>())
  #newest: string | undefined

  get size(): number {
    return this.#table().size
  }

  get(origin: string): T | undefined {
    return this.#table().get(origin)
  }

  has(origin: string): boolean {
    return this.#table().has(origin)
  }

  delete(origin: string): void {
    this.#table().delete(origin)
  }

  set(origin: string, state: T): void {
    const table = this.#table()
    // A Map iterates in order of insertion, so inserting again marks it as the newest.
    table.delete(origin)
    table.set(origin, state)
    this.#newest = origin
    if (table.size > MAX_ORIGINS) table.delete(table.keys().next().value as string)
  }

  obtain(origin: string, create: () => T): T {
    const known = this.get(origin)
    const state = known ?? create()
    if (known === undefined || origin !== this.#newest) this.set(origin, state)
    return state
  }
}
