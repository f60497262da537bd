const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi

function looksLikeToken(segment: string): boolean {
  const rest = segment.replace(UUID, '')
  return rest.length >= 24 && /\d/.test(rest) && /[a-z]/i.test(rest)
}

/** Shortens each segment of a path that looks like a token, as a webhook's does. */
export const redactPath = (path: string): string =>
  path.replace(/[^/]{24,}/g, (segment) => (looksLikeToken(segment) ? `${segment.slice(0, 4)}...` : segment))

/** Takes credentials, queries and tokens out of the URLs in a message. Runtimes quote them whole. */
export const redactMessage = (message: string): string =>
  message
    .replace(/(\/\/)[^\s/]*@/g, '$1')
    .replace(/(\/[^\s/?]*)\?[^\s)'"]+/g, '$1')
    .replace(/(\/\/[^\s/]+)(\/[^\s)'"]+)/g, (_, origin, path) => origin + redactPath(path))
