import type { Call } from '../../call/call.ts'
import { fillIn, headerOf } from '../../request/arguments.ts'
import { originOf, parseUrl } from '../../request/url.ts'

/** Says which of an origin's quotas a call uses. */
export type QuotaKey = (url: URL, init: RequestInit) => string | number | null | undefined

/** 64 bits, from two FNV-1a hashes with different primes. The text is usually a secret, and may be long. */
function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x811c9dc5]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul(high ^ text.charCodeAt(index), 0x5bd1e995)
  }
  return `${low} ${high}`
}

function nameOf(call: Call, key: QuotaKey | undefined): ReturnType<QuotaKey> {
  if (!key) return headerOf(call, 'authorization')
  // An invalid URL is for fetch to refuse.
  const url = parseUrl(call.url)
  return url && key(url, fillIn(call))
}

/** Names the quota that a call uses. */
export const quotaOf = (call: Call, key: QuotaKey | undefined): string =>
  `${originOf(call)} ${hash(String(nameOf(call, key) ?? ''))}`
