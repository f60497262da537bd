import { fieldsOf } from '../base/values.ts'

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

/** The platform's error for a URL with a password quotes that URL. This gives one that does not, or else `error` itself. */
export function withoutPassword(error: unknown): unknown {
  const { name, message } = fieldsOf(error)
  const isQuoted = name === 'TypeError' && /\/\/[^\s/]*@/.test(String(message))
  return isQuoted ? new TypeError(redactMessage(String(message))) : error
}
