// Which version of a file a response holds. Resuming rests on this: two versions must never be spliced.
import { placeOf } from '../../request/url.ts'
import { isUnencoded, lengthOf } from '../../response/progress.ts'

export interface Version {
  /** The header that names it, and its value, which is also what `If-Range` takes. */
  readonly header: 'etag' | 'last-modified'
  readonly validator: string
  readonly length: number | undefined
  /** Without its query: a redirect may sign the same place afresh. */
  readonly place: string
}

/** Where a response's bytes lie in the whole file. `end` is the first byte that it does not hold. */
export interface Part {
  readonly end: number | undefined
  readonly total: number | undefined
}

/** Nothing, unless it is a whole file with a strong validator, whose bytes are as the server sent them. */
export function versionOf(response: Response): Version | undefined {
  const { headers } = response
  const etag = headers.get('etag')
  const validator = etag ?? headers.get('last-modified')
  if (!validator || response.status !== 200 || headers.get('accept-ranges') === 'none') return undefined
  // A response with no URL was made by a middleware, which may have changed the bytes.
  if (!response.url || !isUnencoded(response)) return undefined
  // A file may change twice in a second, so its date is strong only once that second is over (RFC 9110, 8.8.2.2).
  const isStrong = etag ? !/^W\//i.test(etag) : Date.parse(headers.get('date') ?? '') - Date.parse(validator) >= 1000
  if (!isStrong) return undefined
  return {
    header: etag ? 'etag' : 'last-modified',
    validator,
    length: lengthOf(response),
    place: placeOf(response.url),
  }
}

/** Nothing, unless `response` holds the same version from exactly `offset`. */
export function partOf(
  response: Response,
  version: Version,
  offset: number,
  knownTotal: number | undefined,
): Part | undefined {
  const { headers, status } = response
  // A mirror must show more than a date: the same strong tag, and below, the same length.
  const isMirror =
    version.header === 'etag' && version.length !== undefined && !headers.get('content-range')?.endsWith('*')
  const isSameFile =
    headers.get(version.header) === version.validator && (isMirror || placeOf(response.url) === version.place)
  if (!isSameFile || !isUnencoded(response)) return undefined
  if (status === 200 && offset === 0)
    return lengthOf(response) === knownTotal ? { end: knownTotal, total: knownTotal } : undefined

  const range = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(headers.get('content-range') ?? '')
  if (status !== 206 || !range) return undefined
  const end = Number(range[2]) + 1
  const total = range[3] === '*' ? knownTotal : Number(range[3])
  const fits = Number(range[1]) === offset && offset < end && total !== undefined && end <= total
  const hasItsLength = (lengthOf(response) ?? end - offset) === end - offset
  return fits && hasItsLength && total === (knownTotal ?? total) ? { end, total } : undefined
}
