import { hash } from '../../base/hash.ts'
import type { Call } from '../../call/call.ts'
import { fillIn, headerOf } from '../../request/arguments.ts'
import { originOf, parseUrl } from '../../request/url.ts'

/** Says which of an origin's quotas a call uses. */
export type QuotaKey = (url: URL, init: RequestInit) => string | number | null | undefined

function nameOf(call: Call, key: QuotaKey | undefined): ReturnType<QuotaKey> {
  if (!key) return headerOf(call, 'authorization')
  // An invalid URL is for fetch to refuse.
  const url = parseUrl(call.url)
  return url && key(url, fillIn(call))
}

/** Names the quota that a call uses. */
export function quotaOf(call: Call, key: QuotaKey | undefined): string {
  const name = String(nameOf(call, key) ?? '')
  return name ? `${originOf(call)} ${hash(name)}` : originOf(call)
}
