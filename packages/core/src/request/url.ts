import { listOf, refuse } from '../base/options.ts'
import { redactPath } from '../errors/redact.ts'

/** `url` as fetch would resolve it, if it is valid. */
export function parseUrl(
  url: string,
  base = globalThis.document?.baseURI ?? globalThis.location?.href,
): URL | undefined {
  try {
    return new URL(url, base)
  } catch {
    return undefined
  }
}

/** The parts of a URL that are safe to show: never its credentials, its query or a token in its path, nor the content of a `data:` URL. */
export function targetOf(url: string): { origin: string; path: string } {
  const parsed = parseUrl(url)
  if (parsed?.host) return { origin: parsed.origin, path: redactPath(parsed.pathname) }
  // A bare path is for a middleware further in to complete.
  return { origin: parsed?.protocol ?? '', path: redactPath(/^\/(?!\/)[^?#]*/.exec(url)?.[0] ?? '') }
}

/** The origin that was last found, and a slash. Most calls go where the last one went, and need not be parsed. */
let last: { origin: string; start: string } | undefined

export function originOf({ url }: { url: string }): string {
  if (last && url.startsWith(last.start)) return last.origin
  const parsed = parseUrl(url)
  if (!parsed?.host) return parsed?.protocol ?? ''
  last = { origin: parsed.origin, start: `${parsed.protocol}//${parsed.host}/` }
  return last.origin
}

/** How a message names a call. */
export function labelOf(call: { method: string; url: string }): string {
  const { origin, path } = targetOf(call.url)
  return `${call.method} ${origin}${path}`
}

/** A URL without its query and fragment. */
export const placeOf = (url: string): string => (parseUrl(url)?.href ?? url).replace(/[?#].*/s, '')

/** The check for an option that lists origins. */
export const readOrigins = listOf((value, name) => {
  const origin = originOf({ url: String(value) })
  return origin.includes('//') ? origin : refuse(value, name, 'a list of origins such as https://api.example.com')
})

/** How a message names a call that has been answered, and where it was redirected to, if it was. */
export function labelOfAnswer(call: { method: string; url: string }, response: Response): string {
  if (!response.redirected) return labelOf(call)
  const { origin, path } = targetOf(response.url)
  return `${labelOf(call)}, redirected to ${origin}${path},`
}
