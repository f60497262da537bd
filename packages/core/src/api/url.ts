// Prevents a path, a parameter or a link from leading a call, and its token, anywhere but to the API.
import type { Check } from '../base/options.ts'
import { classOf } from '../base/values.ts'
import { originOf, parseUrl } from '../request/url.ts'
import { type Field, overlay, queryOf } from './query.ts'

/** A URL with a scheme or a host of its own. A colon alone does not make one: `users:search` is a path. */
const ABSOLUTE = /^([/\\]{2}|[a-z][a-z\d+.-]*:[/\\]|(https?|blob|data|file|javascript|mailto):)/i
/** What the URL parser skips, and so what could hide a scheme or a host. */
const IGNORED = /^[\0- ]+|[\t\n\r]/g

/** Most paths, which the URL parser would leave as they are. */
const PLAIN_PATH = /^\/?[\w-][\w/-]*$/

export const hasCredentials = (url: URL) => url.username !== '' || url.password !== ''

export const urlText: Check<string> = (value, name) => {
  if (typeof value === 'string' || classOf(value) === 'URL') return String(value)
  throw new TypeError(`${name} must be a string or a URL`)
}

/** An API's base URL, read once. Every path goes under its `folder`. */
export interface Base extends Pick<URL, 'href' | 'origin' | 'protocol' | 'host' | 'pathname' | 'search'> {
  folder: string
}

export function readBaseUrl(value: unknown, name: string): Base {
  const url = parseUrl(urlText(value, name))
  if (!url || !/^https?:$/.test(url.protocol) || hasCredentials(url)) {
    throw new TypeError(`${name} must be an http or https URL without credentials`)
  }
  const { href, origin, protocol, host, pathname, search } = url
  return { href, origin, protocol, host, pathname, search, folder: origin + pathname.replace(/\/*$/, '/') }
}

function toSegment(value: unknown, name: string): string {
  const isText = typeof value === 'string' && !/^\.{0,2}$|\p{Surrogate}/u.test(value)
  if (isText || typeof value === 'bigint' || Number.isFinite(value)) return encodeURIComponent(String(value))
  throw new TypeError(`params.${name} must be a number, or well-formed text other than '', '.' and '..'`)
}

/** Puts the value of each `:name` that begins a segment in its place. */
export function fillParams(path: string, params?: Record<string, unknown>): string {
  if (params === undefined && !path.includes(':')) return path
  const unused = new Set(Object.keys(params ?? {}).filter((name) => params?.[name] !== undefined))
  const filled = path.replace(/^[^?#]*/, (pathname) =>
    pathname.replace(/(^|\/):([a-z_]\w*)/gi, (_, slash, name) => {
      unused.delete(name)
      return slash + toSegment(params?.[name], name)
    }),
  )
  // In axios, `params` is the query. To drop it in silence could turn "delete these" into "delete all".
  const [extra] = unused
  if (extra !== undefined) throw new TypeError(`params.${extra} is not in the path; did you mean query?`)
  return filled
}

/** Resolves a link against `from`, refuses another origin, and lays the link's query and `query` over the base's. */
export function resolveLink(base: Base, link: string, from: string, query: Field[] = [], subject = 'The path'): string {
  const url = parseUrl(link, from)
  if (!url || hasCredentials(url))
    throw new TypeError(`${subject} must be a valid URL of the origin ${base.origin}, without credentials`)
  if (url.protocol !== base.protocol || url.host !== base.host) {
    throw new TypeError(
      `${subject} is on another origin, ${originOf({ url: url.href })}, and not on the API's origin ${base.origin}`,
    )
  }
  if (query.length === 0 && base.search === '' && !/[?#]/.test(url.href)) return url.href
  const given = query.filter(({ text }) => text)
  const fields = overlay(overlay(queryOf(base), queryOf(url)), given)
  url.search = fields.map(({ text }) => text).join('&')
  url.hash = ''
  return url.href
}

/** The URL of a path under `base`. An absolute URL may be anywhere on the same origin. */
export function resolvePath(base: Base, path: string, query?: Field[]): string {
  if (!query && !base.search && PLAIN_PATH.test(path)) return base.folder + path.replace(/^\//, '')
  const text = path.replace(IGNORED, '')
  if (ABSOLUTE.test(text)) return resolveLink(base, text, base.href, query)
  if (/^([?#]|$)/.test(text)) return resolveLink(base, base.origin + base.pathname + text, base.href, query)
  const { folder } = base
  const url = resolveLink(base, folder + text.replace(/^[/\\]/, ''), base.href, query)
  if (!url.startsWith(folder)) throw new TypeError('A path must stay under baseUrl')
  return url
}
