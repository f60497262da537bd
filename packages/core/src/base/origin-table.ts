const MAX_ORIGINS = 10_000

/** State per origin for at most 10,000 of them. The one used longest ago is forgotten first. */
export class OriginTable<T> extends Map<string, T> {
  #newest: string | undefined

  obtain(origin: string, create: () => T): T {
    const known = this.get(origin)
    if (known !== undefined && origin === this.#newest) return known
    const state = known ?? create()
    // A Map iterates in order of insertion, so inserting again marks it as the newest.
    this.delete(origin)
    this.set(origin, state)
    this.#newest = origin
    if (this.size > MAX_ORIGINS) this.delete(this.keys().next().value as string)
    return state
  }
}
