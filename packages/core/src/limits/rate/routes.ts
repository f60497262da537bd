import type { Call } from '../../call/call.ts'
import { SAFE_METHODS } from '../../request/arguments.ts'
import { parseUrl } from '../../request/url.ts'

/** Past this many names in one place of a path, the rest are taken for ids. */
const MAX_NAMES = 8
const MAX_PLACES = 64
const MAX_SEGMENTS = 6

/** Sorts calls into routes, in bounded memory. Paths that differ only in ids are one route. */
export class Routes {
  /** The names that have followed each start of a route. */
  readonly #names = new Map<string, Set<string>>()

  of({ method, url }: Pick<Call, 'method' | 'url'>): string {
    const segments = (parseUrl(url)?.pathname ?? '').split('/').filter(Boolean).slice(0, MAX_SEGMENTS)
    let route = SAFE_METHODS.includes(method) ? 'read ' : 'write '
    for (const segment of segments) {
      if (!this.#names.has(route) && this.#names.size < MAX_PLACES) this.#names.set(route, new Set())
      const names = this.#names.get(route)
      if (!names) break
      if (names.size < MAX_NAMES && /^[^\d%@]{1,40}$/.test(segment)) names.add(segment)
      route += names.has(segment) ? `/${segment}` : '/*'
    }
    return route
  }
}
