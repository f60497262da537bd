import { toText } from '../base/chunks.ts'
import { parseUrl, targetOf } from '../request/url.ts'
import { hasCredentials } from './url.ts'

// One step of a redirect, by the Fetch standard. It differs in two ways: fewer headers leave the origin, and a write is
// never quietly turned into a read by a 301.

/** One request of a chain. */
export interface Hop {
  readonly url: URL
  readonly method: string
  readonly headers: Headers
  readonly hasBody: boolean
}

const BODY_HEADER = /^content-(type|length|encoding|language|location)$/

/** What any origin may see. Without its key, a write that is retried would be done twice. */
const HARMLESS =
  /^(accept(-\w+)?|range|if-(range|match|none-match|(un)?modified-since)|user-agent|cache-control|pragma|idempotency-key)$/

export const isHarmless = (name: string): boolean => HARMLESS.test(name) || BODY_HEADER.test(name)

export function shown(url: URL): string {
  const { origin, path } = targetOf(url.href)
  return origin + path
}

/** As the platform's own, it is a `TypeError` that no retry can help. */
export const badRedirect = (code: string, problem: string): TypeError =>
  new TypeError(`fetch failed: ${problem}`, { cause: Object.assign(new Error(problem), { code }) })

/** Servers send UTF-8 there, which a header shows byte by byte. */
function readLocation(location: string, from: URL): URL {
  const isRaw = /[\x80-\xff]/.test(location)
  const url = parseUrl(isRaw ? toText([Uint8Array.from(location, (each) => each.charCodeAt(0))]) : location, from.href)
  if (url && /^https?:$/.test(url.protocol) && !hasCredentials(url)) return url
  throw badRedirect('BAD_REDIRECT', `${shown(from)} redirects to something other than an http URL without credentials`)
}

/** The request that follows when `hop` is answered with a redirect. Only `trusted` origins get all of its headers. */
export function nextHop(hop: Hop, status: number, location: string, trusted: readonly string[]): Hop {
  const url = readLocation(location, hop.url)
  const method = hop.method.toUpperCase()
  const becomesGet = status === 303 ? method !== 'GET' && method !== 'HEAD' : status <= 302 && method === 'POST'
  if (becomesGet && status === 301) {
    throw badRedirect(
      'MOVED',
      `POST ${shown(hop.url)} has moved to ${shown(url)} (301), where it would become a GET and write nothing`,
    )
  }
  const isKept = ([name]: [string, string]) => {
    if (becomesGet && BODY_HEADER.test(name)) return false
    return url.origin === hop.url.origin || isHarmless(name) || (name !== 'host' && trusted.includes(url.origin))
  }
  const headers = new Headers([...hop.headers].filter(isKept))
  return { url, headers, method: becomesGet ? 'GET' : hop.method, hasBody: hop.hasBody && !becomesGet }
}
