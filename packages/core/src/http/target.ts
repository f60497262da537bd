import { redactPath } from '../errors/redact.ts'

/** `url` as fetch would resolve it, if it is valid. */
export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href)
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

export const originOf = (call: { url: string }): string => targetOf(call.url).origin

/** How a message names a call. */
export function labelOf(call: { method: string; url: string }): string {
  const { origin, path } = targetOf(call.url)
  return `${call.method} ${origin}${path}`
}
